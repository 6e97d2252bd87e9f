using System.Text;
using System.Text.RegularExpressions;
using EolTasks.Core.Check;
using EolTasks.Core.Repair;
using EolTasks.Core.Report;

namespace EolTasks.Core.Tests;

/// <summary>Only the changed lines.</summary>
[TestClass]
public class ScopeTests
{
    [TestMethod]
    [DataRow("", "a \nb\nc", "a \nB \nc", "EOL003:2:2", "a \nB\nc")]
    [DataRow("", "a \nb", "a \nB", "EOL001:2:2", "a \nB\n")]
    [DataRow("insert_final_newline = false", "a\nb\n", "A\nb\n", "", "A\nb\n")]
    [DataRow("insert_final_newline = false", "a\nb\n", "a\nB\n", "EOL002:2:2", "a\nB")]
    [DataRow("end_of_line = lf", "a\r\nb\r\n", "a\r\nB\r\n", "", "a\r\nB\r\n")]
    [DataRow("end_of_line = lf", "a\r\nb\r\n", "a\r\nB\nC", "EOL004:2:2 EOL001:3:2", "a\r\nB\r\nC\r\n")]
    [DataRow("", "a\r\nb\nc\n", "a\r\nb\nc\nD\r\nE\r\nF\r\n", "EOL005:4:2", "a\r\nb\nc\nD\nE\nF\n")]
    [DataRow(
        "",
        "\n\na \n\n\nb \n",
        "\n\na \n\n\nB\n \n\n\nC \nb \n",
        "EOL003:7:1 EOL008:8:1 EOL003:10:2",
        "\n\na \n\n\nB\n\nC\nb \n")]
    [DataRow("", "a \nb\nc \n", "a \nc \n", "", "a \nc \n")]
    [DataRow("charset = utf-8-bom", "a\nb\n", "a\nB\n", "", "a\nB\n")]
    [DataRow(
        "",
        "\u00FF\u00FEa\0 \0\n\0b\0\n\0",
        "\u00FF\u00FEa\0 \0\n\0B\0 \0\n\0",
        "EOL003:2:2",
        "\u00FF\u00FEa\0 \0\n\0B\0\n\0")]
    public void Old_lines_are_neither_reported_nor_repaired(
        string pairs, string before, string after, string found, string repaired)
    {
        using var scratch = new Scratch();
        scratch.Write(".editorconfig", $"[*]\n{pairs}\n").Write("a.txt", before).Commit();
        Assert.AreEqual(
            found,
            scratch.Write("a.txt", after).CreateContextSince("HEAD", "lines", rules: "all").RunOn("a.txt").Codes());
        Assert.AreEqual("", scratch.CreateContextSince("HEAD", "lines", RunMode.Fix, "all").RunOn("a.txt").Codes());
        Assert.AreEqual(repaired, scratch.Read("a.txt"));
    }

    [TestMethod]
    public void A_new_file_counts_whole()
    {
        using Scratch scratch = new Scratch().Write("old.txt", "x\n");
        scratch.Commit();
        scratch.Write("added.txt", "a \n").Git("add", "-A");
        scratch.Write("untracked.txt", "bb \n");
        RunResult outcome = scratch.CreateContextSince("HEAD", "lines").RunOn("added.txt", "untracked.txt");
        Assert.AreEqual("EOL003:1:2 EOL003:1:3", outcome.Codes());
    }

    [TestMethod]
    public void A_renamed_file_keeps_its_old_lines()
    {
        const string Old = "one \ntwo \nthree \nfour \n";
        using Scratch scratch = new Scratch().Write("old é.txt", Old).Write("same.txt", "x \n");
        scratch.Commit();
        scratch.Git("mv", "old é.txt", "new ü.txt");
        scratch.Git("mv", "same.txt", "moved.txt");
        scratch.Write("new ü.txt", Old + "five \n").Git("add", "-A");
        Assert.AreEqual(
            "EOL003:5:5", scratch.CreateContextSince("HEAD", "lines").RunOn("new ü.txt", "moved.txt").Codes());
    }

    [TestMethod]
    public void A_file_without_a_diff_keeps_its_old_lines()
    {
        using Scratch scratch = new Scratch().Write(".gitattributes", "*.min -diff\n").Write("a b.min", "m \n");
        scratch.Commit();
        scratch.Write("a b.min", "m \nn \n").Git("add", "-A");
        Assert.AreEqual("EOL003:2:2", scratch.CreateContextSince("HEAD", "lines").RunOn("a b.min").Codes());
    }

    [TestMethod]
    [DataRow("false")]
    [DataRow("true")]
    public void Trailing_whitespace_is_that_of_git_diff_check_whatever_the_user_has_set(string autocrlf)
    {
        using var scratch = new Scratch();
        var random = new Random(7);
        string[] files = [.. Enumerable.Range(0, 150).Select(i => $"{i}.txt")];
        Array.ForEach(files, file => scratch.Write("origin/" + file, Lines(random.Next(1, 30))));
        scratch.Commit("origin");
        scratch.Git("clone", "-q", "-c", "core.autocrlf=" + autocrlf, "origin", "clone");
        foreach (string file in files)
        {
            string edited = string.Concat(
                Regex.Split(scratch.Read("origin/" + file), "(?<=\n)")
                    .Select(line => random.Next(8) switch { 0 => "", 1 => Lines(2), 2 => line + Lines(1), _ => line }));
            scratch.Write("origin/" + file, edited)
                .Write("clone/" + file, autocrlf == "true" ? edited.Replace("\n", "\r\n") : edited);
        }

        string[] expected =
        [
            .. Regex.Matches(
                scratch.Run("git", ["-C", "origin", "diff", "--check"]).Output,
                @"(?m)^(\S+:\d+): trailing whitespace").Select(match => match.Groups[1].Value),
        ];
        expected = [.. WithoutMovedLines(scratch, expected)];
        File.AppendAllText(
            scratch["clone/.git/config"],
            "[diff]\nalgorithm = patience\ncontext = 9\ninterHunkContext = 9\nnoprefix\nindentHeuristic = false\n"
                + "external = false\n[color]\nui = always\n",
            Encoding.ASCII);
        Assert.IsGreaterThan(200, expected.Length);
        RunContext context =
            scratch.CreateContextSince("HEAD", "lines", folder: "clone") with
            {
                Options = new RunOptions(RunMode.Check, FindingDetail.AllFindings),
            };
        RunResult outcome = context.RunOn(files);
        Expect.Exactly(
            outcome.CheckedFiles.SelectMany(file => file.Findings.Listed.Select(
                found => $"{Path.GetFileName(file.Path)}:{found.Position.Line}")),
            expected);
        Expect.Exactly(outcome.Diagnostics.Where(d => d.Line == 0).Select(d => d.Message));

        string Lines(int count) => string.Concat(
            Enumerable.Range(0, count).Select(
                _ => new[] { "a", "b", "  c", "", "}" }[random.Next(5)] + (random.Next(2) == 0 ? " \n" : "\n")));
    }

    /// <summary>Each line that git shows as removed excuses the first added line with the same text.</summary>
    private static IEnumerable<string> WithoutMovedLines(Scratch scratch, string[] places)
    {
        Dictionary<string, List<string>> removed = scratch.Git("-C", "origin", "diff").Split("+++ b/").Skip(1)
            .Select(patch => patch.Split('\n'))
            .ToDictionary(lines => lines[0], lines => lines.Where(line => line.StartsWith('-')).ToList());
        foreach (string[] place in places.Select(place => place.Split(':')))
        {
            int number = int.Parse(place[1], System.Globalization.CultureInfo.InvariantCulture);
            if (!removed[place[0]].Remove("-" + scratch.Read("origin/" + place[0]).Split('\n')[number - 1]))
            {
                yield return string.Join(':', place);
            }
        }
    }
}
