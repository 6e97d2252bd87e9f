using System.Globalization;
using System.Text;

namespace EolTasks.Benchmarks;

/// <summary>Generated, clean C# in a git repository, configured as real ones are. The same on every run.</summary>
internal static class Corpus
{
    private const int FileSize = 6 * 1024, FilesPerFolder = 10;
    private const string Attributes = "* text=auto\n*.cs diff=csharp\n*.sh text eol=lf\n*.png binary\n*.jpg binary\n";

    /// <summary>An .editorconfig with 200 keys, a .gitignore with 250 patterns, and a .gitattributes.</summary>
    public static string Repository(Bench bench, string name)
    {
        string root = Directory.CreateDirectory(Path.Combine(bench.Root, name)).FullName;
        File.WriteAllText(Path.Combine(root, ".editorconfig"), EditorConfig());
        File.WriteAllText(Path.Combine(root, ".gitignore"), "[Bb]in/\n[Oo]bj/\n" + Lines(248, IgnorePattern));
        File.WriteAllText(Path.Combine(root, ".gitattributes"), Attributes);
        Bench.Run(root, "git", "init", "-q");
        return root;
    }

    public static void AddFiles(string folder, int count)
    {
        for (int i = 0; i < count; i++)
        {
            string parent = Directory.CreateDirectory(Path.Combine(folder, $"Area{i / FilesPerFolder:0000}")).FullName;
            File.WriteAllBytes(Path.Combine(parent, $"Component{i}.cs"), Source(i, FileSize));
        }
    }

    /// <summary>Stages everything, and waits until the files are old enough to be recorded as clean.</summary>
    public static void Settle(string root)
    {
        Bench.Run(root, "git", "add", "-A");
        Thread.Sleep(2500);
    }

    public static void Commit(string root) =>
        Bench.Run(root, "git", "-c", "user.name=a", "-c", "user.email=a", "-c", "gc.auto=0", "commit", "-qm", "base");

    public static byte[] Source(int seed, int size)
    {
        var random = new Random(seed);
        var source = new StringBuilder($"namespace Corpus;\n\ninternal static class Component{seed}\n{{\n");
        for (int member = 0; source.Length < size - 100; member++)
        {
            string comment = "Returns the value that the caller asked for, or else the default."[..random.Next(10, 60)];
            source.Append(CultureInfo.InvariantCulture, $"    // {comment}.\n");
            source.Append(CultureInfo.InvariantCulture, $"    public static int Get{member}(int x)\n");
            source.Append(CultureInfo.InvariantCulture, $"    {{\n        return x + {random.Next()};\n    }}\n\n");
        }

        return Encoding.ASCII.GetBytes(source.Append("}\n").ToString());
    }

    private static string EditorConfig() => $$"""
        root = true
        [*]
        end_of_line = lf
        insert_final_newline = true
        trim_trailing_whitespace = true
        indent_style = space
        [*.md]
        trim_trailing_whitespace = false
        [*.{json,yml,yaml}]
        indent_size = 2
        [*.{csproj,props,targets}]
        indent_size = 2
        [tests/**.cs]
        indent_size = 4
        [*.{cs,vb}]
        {{Lines(96, i => $"dotnet_style_option_{i} = true:suggestion")}}
        [*.cs]
        {{Lines(96, i => $"dotnet_diagnostic.XY{1000 + i}.severity = none")}}
        """;

    private static string IgnorePattern(int i) => (i % 8) switch
    {
        < 3 => $"*.ext{i}",
        3 => $"[Tt]ool{i}/",
        4 => $"cache{i}/",
        5 => $"_Tool{i}*",
        6 => $"**/out{i}/*",
        _ => $"*.[Ll]og{i}s",
    };

    private static string Lines(int count, Func<int, string> line) =>
        string.Concat(Enumerable.Range(0, count).Select(i => line(i) + "\n"));

    public static void CopyTracked(string repository, string to) =>
        Bench.Run(repository, "git", "checkout-index", "-a", "-f", $"--prefix={to}/");
}
