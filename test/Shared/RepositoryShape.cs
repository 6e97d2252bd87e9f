namespace EolTasks.Tests;

/// <summary>
/// A repository that grows in one direction. The tests count the work on it, and the benchmark times it.
/// </summary>
/// <param name="Name">What there is more of.</param>
/// <param name="Size">The benchmark's smaller size.</param>
/// <param name="Files">For a size, each file's path and content.</param>
internal sealed record RepositoryShape(string Name, int Size, Func<int, IEnumerable<(string Path, string Text)>> Files)
{
    private const string Faulty = "a \nb\n";
    private const string Project = "<Project Sdk='Microsoft.NET.Sdk'></Project>\n";

    public static RepositoryShape[] All { get; } =
    [
        new("files in a folder", 5000, n => Many(n, i => $"a/{i}.cs")),
        new("folders", 1000, n => Many(n, i => $"a{i}/a.cs")),
        new("depth", 30, n => Many(50, i => $"{Repeat(n, _ => "d/")}{i}.cs")),
        new("projects", 100, n => Many(n, i => $"p{i}/a.cs").Concat(Many(n, i => $"p{i}/p.csproj", Project))),
        new("items", 2000, n => Many(n, i => $"tests/Fixtures/{i}.cs").Append(("tests/t.csproj", Listing(n)))),
        new(
            "configs to correct",
            30,
            n => Many(n, i => $"p{i}/a.cs").Concat(Many(n, i => $"p{i}/.editorconfig", Config))),
        new("items and removals in turn", 2000, n => Many(n, i => $"a/{i}.cs").Append(("t.csproj", InTurn(n)))),
        new("projects in a folder", 200, n => Many(n, i => $"{i}.cs").Concat(Many(n, i => $"{i}.csproj", Project))),
        new(
            "central package versions",
            100,
            n => Many(n, i => $"p{i}/a.cs").Concat(Many(n, i => $"p{i}/p.csproj", Project))
                .Append(
                    ("Directory.Packages.props", Items(n, i => $"<PackageVersion Include='p{i}' Version='1' />\n")))),
        new("sections", 500, n => WithConfig(".editorconfig", n, i => $"[a/{i}.cs]\ninsert_final_newline = true\n")),
        new("attribute patterns", 1000, n => WithConfig(".gitattributes", n, i => $"a/{i}.cs text\n")),
        new("ignore patterns", 1000, n => WithConfig(".gitignore", n, i => $"a/x{i}.cs\n")),
        new("flaws in a config", 500, n => WithConfig(".editorconfig", n, i => $"[a/{i}.cs]\nend_of_line = x{i}\n")),
        new("findings and hunks", 5000, n => [("a.cs", Repeat(n, i => $"a{i} \nb\nc\nd\ne\n"))]),
    ];

    private static string Config => "[*]\ninsert_final_newline = false\nend_of_line = lf\n";

    public void WriteTo(string folder, int size, Func<string, string>? edit = null)
    {
        foreach ((string path, string text) in Files(size))
        {
            string full = Path.Combine(folder, path);
            Directory.CreateDirectory(Path.GetDirectoryName(full)!);
            File.WriteAllText(
                full, edit is not null && path.EndsWith(".cs", StringComparison.Ordinal) ? edit(text) : text);
        }
    }

    private static IEnumerable<(string, string)> Many(int count, Func<int, string> path, string text = Faulty) =>
        Enumerable.Range(0, count).Select(i => (path(i), text));

    private static IEnumerable<(string, string)> WithConfig(string name, int count, Func<int, string> line) =>
        Many(count, i => $"a/{i}.cs").Append((name, Repeat(count, line)));

    private static string Listing(int count) => Items(count, i => $"<Compile Include='Fixtures/{i}.cs' />\n");

    private static string InTurn(int count) =>
        Items(count, i => $"<Compile {(i % 2 == 0 ? "Include" : "Remove")}='a/{i}.cs' />\n");

    private static string Items(int count, Func<int, string> item) =>
        $"<Project><ItemGroup>\n{Repeat(count, item)}</ItemGroup></Project>\n";

    private static string Repeat(int count, Func<int, string> part) =>
        string.Concat(Enumerable.Range(0, count).Select(part));
}
