using System.Text;
using EolTasks.Core.Config;
using EolTasks.Core.Git;

namespace EolTasks.Core.Tests;

/// <summary>Generated patterns, judged by the real git.</summary>
[TestClass]
[OSCondition(
    OperatingSystems.Linux, IgnoreMessage = "It needs names that differ only in case, or that Windows forbids.")]
public class GitDifferentialTests
{
    private const int Rounds = 60;

    private static readonly string[] Folders = ["", "a/", "a/b/", "a/b/a/", "B/", "c d/", "é/"];
    private static readonly string[] Files =
    [
        .. Folders.SelectMany(folder => new[]
        {
            "f", "f.x", "F.X", "ab.y", "é.x", "g h", "#i", "!j", "[k]", "l ", "1", "m\\n", "-",
        }.Select(name => folder + name)),
    ];
    private static readonly string[] Names = ["text", "eol", "binary", "diff", "m", "n", "linguist-generated"];

    private static readonly string[] Segments =
    [
        "*", "*", "**", "a", "b", "B", "f", "f*", "*.x", "*.X", "?.x", "??.x", "é", "é.*", "a?.y", "*b*", "[a-f]*",
        "[!a]", "[^f]*", "[]k[]*", "[[:digit:]]", "[[:upper:]]*", "[[:bad:]]", "[a-]", "[f",
        "\\#i", "\\!j", "\\[k]", "l\\ ", "g?h", "c*d", "m\\\\n", "***", "f.**", "f\\",
    ];

    [TestMethod]
    [TestCategory("Slow")]
    public void Ignored_files_are_those_of_git_check_ignore()
    {
        int ignored = 0;
        ForEachRound((scratch, random) =>
        {
            foreach (string file in new[]
            {
                ".gitignore",
                "a/.gitignore",
                "a/b/.gitignore",
                ".git/info/exclude",
                "home/git/ignore",
            })
            {
                WriteLines(
                    scratch,
                    random,
                    file,
                    () => Pick(random, "", "", "!", "#") + Pattern(random) + Pick(random, "", "", "  "));
            }

            // Not f.x or F.X: under core.ignorecase they are one file to git, but two to check-ignore.
            string[] trackable = [.. Files.Where(file => !file.EndsWith("f.x", StringComparison.OrdinalIgnoreCase))];
            scratch.Git("--literal-pathspecs", "add", "-f", "--", Pick(random, trackable), Pick(random, trackable));
            string[] expected = [.. Ask(scratch, "check-ignore")];
            RunContext context = scratch.CreateContext();
            Expect.Exactly(
                Files.Where(file => FolderOf(context, file).Git.Ignores(Path.GetFileName(file))).Where(IsNoPathspec),
                [.. expected.Where(IsNoPathspec)]);
            ignored += expected.Length;
        });
        Assert.IsInRange(Rounds * 5, Rounds * (Files.Length - 5), ignored);

        // check-ignore looks these up in the index as patterns, and so may take an untracked file for tracked.
        static bool IsNoPathspec(string file) => !file.Contains('[') && !file.Contains('\\');
    }

    [TestMethod]
    [TestCategory("Slow")]
    public void Attributes_are_those_of_git_check_attr() => ForEachRound((scratch, random) =>
    {
        foreach (string file in new[]
        {
            ".gitattributes",
            "a/.gitattributes",
            "a/b/.gitattributes",
            ".git/info/attributes",
            "home/git/attributes",
        })
        {
            WriteLines(scratch, random, file, () =>
                Pick(
                    random,
                    Pattern(random),
                    Pattern(random),
                    Pattern(random),
                    "*",
                    "[attr]m",
                    "[attr]n",
                    "!f",
                    "\"g h\"",
                    "\"\\303\\251.x\"",
                    " \t\"c d/*\"")
                + string.Concat(Enumerable.Range(0, random.Next(4)).Select(_ => Pick(random, " ", "\t")
                    + Pick(random, "", "", "-", "!") + Pick(random, Names)
                    + Pick(random, "", "", "", "", "=auto", "=lf", "$"))));
        }

        RunContext context = scratch.CreateContext();
        IEnumerable<string> actual = Files.SelectMany(file =>
        {
            List<AttributeLine> lines = [];
            GitFolderRules folder = FolderOf(context, file).Git;
            folder.MatchAttributes(Path.GetFileName(file), lines);
            var attributes = new GitAttributes(lines, folder.Macros);
            return Names.Select(name => $"{file}|{name}|{attributes.Get(name)?.Value ?? "unspecified"}");
        });
        string[] expected = [.. Ask(scratch, ["check-attr", .. Names]).Chunk(3).Select(row => string.Join('|', row))];
        Assert.HasCount(Files.Length * Names.Length, expected);
        Expect.Exactly(expected.Except(actual));
    });

    private static void ForEachRound(Action<Scratch, Random> compare)
    {
        using var scratch = new Scratch();
        scratch.Git("init", "-q");
        Array.ForEach(Files, file => scratch.Write(file, ""));
        for (int seed = 0; seed < Rounds; seed++)
        {
            File.Delete(scratch[".git/index"]);
            scratch.Git("config", "core.ignorecase", seed % 4 == 3 ? "true" : "false");
            compare(scratch, new Random(seed));
        }
    }

    private static string[] Ask(Scratch scratch, params string[] command) =>
        Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(
            scratch.Run(
                "git",
                [command[0], "--stdin", "-z", .. command.Skip(1)],
                AsBytes(string.Join('\0', Files) + "\0")).Output))
            .Split('\0', StringSplitOptions.RemoveEmptyEntries);

    private static FolderConfig FolderOf(RunContext context, string file) =>
        context.Workspace.FolderConfigs
            .ForFolder(Path.GetDirectoryName(Path.Combine(context.Workspace.BaseFolder, file)));

    private static void WriteLines(Scratch scratch, Random random, string file, Func<string> line)
    {
        string ending = Pick(random, "\n", "\r\n");
        scratch.Write(
            file,
            AsBytes(Pick(random, "", "\uFEFF")
                + string.Join(ending, Enumerable.Range(0, random.Next(6)).Select(_ => line()))
                + Pick(random, "", ending)));
    }

    private static string Pattern(Random random) =>
        Pick(random, "", "", "/")
            + string.Join('/', Enumerable.Range(0, Pick(random, 1, 1, 2, 3)).Select(_ => Pick(random, Segments)))
            + Pick(random, "", "", "", "/");

    private static string AsBytes(string text) => Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(text));

    private static T Pick<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];
}
