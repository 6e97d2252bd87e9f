using System.Text.RegularExpressions;

namespace EolTasks.Core.Tests;

/// <summary>Holds the engine's source to the layers that docs/architecture.md shows.</summary>
[TestClass]
public class LayerTests
{
    private static readonly string Core = Path.Combine(Scratch.RepositoryRoot, "src", "EolTasks.Core");

    private static readonly string[] Order =
        [
            .. Regex.Matches(
                File.ReadAllText(Path.Combine(Scratch.RepositoryRoot, "docs/architecture.md")),
                @"^\| \d+ \| `(\w+)`",
                RegexOptions.Multiline).Select(row => row.Groups[1].Value),
        ];

    [TestMethod]
    public void Every_folder_is_a_layer() =>
        Expect.Exactly(Directory.GetDirectories(Core).Select(Path.GetFileName).Except(["bin", "obj"]), Order);

    [TestMethod]
    public void No_layer_reaches_up_or_to_the_root()
    {
        // The root's types need no using directive, nor do those of Model, so they are looked for by name.
        string[] root = [.. Directory.GetFiles(Core, "*.cs").SelectMany(DeclaredIn)];
        string[] model = [.. Sources("Model").SelectMany(DeclaredIn)];
        List<string> faults = [];
        foreach ((int level, string layer) in Order.Index())
        {
            string[] unseen = [.. root, .. level < Array.IndexOf(Order, "Model") ? model : []];
            string[] above =
            [
                .. Order.Skip(level + 1).Select(upper => $@"Core\.{upper}\b|(?<![.\w]){upper}\.({TypesOf(upper)})\b"),
                .. unseen.Select(type => $@"(?<![.\w]){type}\b"),
            ];
            foreach (string file in Sources(layer))
            {
                string code = Regex.Replace(File.ReadAllText(file), @"//.*|""[^""\n]*""", "");
                faults.AddRange(Regex.Matches(code, string.Join('|', above))
                    .Select(match => $"{Path.GetRelativePath(Core, file)}: {match.Value}"));
            }
        }

        Expect.Exactly(faults);
    }

    [TestMethod]
    public void Only_the_two_lowest_layers_are_imported_everywhere() => Expect.Exactly(
        Sources(".")
            .SelectMany(File.ReadLines)
            .Where(line => line.StartsWith("global using EolTasks", StringComparison.Ordinal)),
        [.. Order.Take(2).Select(layer => $"global using EolTasks.Core.{layer};")]);

    [TestMethod]
    public void No_line_of_source_or_tests_is_over_120_columns() => Expect.Exactly(
        from folder in new[] { "src", "test", "samples" }
        from file
            in Directory.GetFiles(Path.Combine(Scratch.RepositoryRoot, folder), "*.cs", SearchOption.AllDirectories)
        where !Regex.IsMatch(file, @"[/\\]obj[/\\]")
        from line in File.ReadLines(file)
        where line.Length > 120
        select line);

    private static string[] Sources(string layer) =>
        Directory.GetFiles(Path.Combine(Core, layer), "*.cs", SearchOption.AllDirectories);

    private static IEnumerable<string> DeclaredIn(string file) =>
        Regex.Matches(File.ReadAllText(file), @"(?m)^internal [a-z ]+ ([A-Z]\w+)")
            .Select(match => match.Groups[1].Value);

    private static string TypesOf(string layer) =>
        string.Join('|', Sources(layer).Select(Path.GetFileNameWithoutExtension));
}
