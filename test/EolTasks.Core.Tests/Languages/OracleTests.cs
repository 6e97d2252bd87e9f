using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace EolTasks.Core.Tests;

[TestClass]
public class OracleTests
{
    private static readonly int Generated = TestDepth.Choose(600, 3000);

    public TestContext TestContext { get; set; }

    [TestMethod]
    [DataRow(".cs")]
    [DataRow(".vb")]
    [DataRow(".md")]
    [TestCategory("Slow")]
    public void A_generated_program_means_the_same_after_a_repair(string extension)
    {
        var situations = new Tally();
        for (int seed = 0; seed < Generated; seed++)
        {
            string text = new RandomPrograms(seed).Of(extension);
            text = extension == ".md" ? text : Oracles.WithBlanksAtEveryLineEnd(text, seed % 3 == 0 ? "\t " : " ");
            situations.Compare(
                $"seed {seed}",
                extension,
                seed % 2 == 0 ? text : text.Replace("\n", "\r\n"),
                seed % 4 < 2 ? "" : "indent_style = " + (seed % 8 < 4 ? "tab" : "space"));
        }

        TestContext.WriteLine($"{extension}: {situations}");
        Expect.Exactly(situations.Failures.OrderBy(failure => failure.Length).Take(8));
        Assert.IsGreaterThan(Generated / 2, situations.Files, "Most programs must parse, or the oracle says nothing.");
        Assert.IsGreaterThan(Generated / 2, situations.Trimmed);
    }

    [TestMethod]
    [TestCategory("Slow")]
    public void CSharp_without_inactive_junk_is_trimmed_wherever_Roslyn_sees_no_literal()
    {
        string[] programs = [.. Enumerable.Range(0, Generated).Select(seed => new RandomPrograms(seed).Of(".cs"))
            .Where(text => !text.Contains("  #if", StringComparison.Ordinal)
                && !(text.Contains("#if A\n", StringComparison.Ordinal)
                    && text.Contains("#el", StringComparison.Ordinal)))
            .Select(text => Oracles.WithBlanksAtEveryLineEnd(text, " "))
            .Where(text => Oracles.Meanings(".cs", text)[0] is not null)];
        Assert.IsGreaterThan(Generated / 4, programs.Length);
        Expect.Exactly(
            programs.Where(text => Oracles.NeedlessBlanks(new InMemoryFile("a.cs", text).Fixed) > 0).Take(3));
    }

    /// <summary>EOLTASKS_REPOSITORIES lists checkouts, separated as in PATH. They are only read.</summary>
    [TestMethod]
    [TestCategory("RealRepositories")]
    public void Real_repositories_mean_the_same_after_a_repair()
    {
        if (Environment.GetEnvironmentVariable("EOLTASKS_REPOSITORIES") is not { Length: > 0 } repositories)
        {
            Assert.Inconclusive("EOLTASKS_REPOSITORIES is not set.");
            return;
        }

        List<string> failures = [];
        foreach (string repository in repositories.Split(Path.PathSeparator))
        {
            foreach (string extension in new[] { ".cs", ".vb", ".md" })
            {
                var situations = new Tally();
                foreach (string file in Directory.EnumerateFiles(
                    repository, "*" + extension, SearchOption.AllDirectories))
                {
                    foreach (string blanks in extension == ".md" ? new[] { " ", "  " } : [" "])
                    {
                        situations.Compare(
                            file,
                            extension,
                            Oracles.WithBlanksAtEveryLineEnd(File.ReadAllText(file), blanks),
                            "",
                            quotesText: false);
                    }
                }

                TestContext.WriteLine($"{Path.GetFileName(repository)} {extension}: {situations}");
                failures.AddRange(situations.Failures);
            }
        }

        Expect.Exactly(failures);
    }

    private sealed class Tally
    {
        private int _lines, _left;

        public int Files { get; private set; }

        public int Trimmed { get; private set; }

        public List<string> Failures { get; } = [];

        /// <summary>All rules are on but those for line endings, which do change literals.</summary>
        public void Compare(string label, string extension, string text, string pairs, bool quotesText = true)
        {
            string[] before = Oracles.Meanings(extension, text);
            var sample = new InMemoryFile(
                "a" + extension,
                Encoding.UTF8.GetBytes(text),
                "end_of_line = unset; generated_code = false;" + pairs,
                "all");
            if (before.All(meaning => meaning is null))
            {
                return;
            }

            string[] after = Oracles.Meanings(extension, Encoding.UTF8.GetString(sample.Repair.Content));
            Files++;
            _lines += text.Count(c => c == '\n');
            Trimmed +=
                sample.ScanResult.Findings?.Listed.Count(
                    v => v.Rule.Code == "EOL003" && v.Blocker is not { BlocksEveryLevel: true }) ?? 0;
            _left += sample.Repair.Remaining.Findings?.Counts[2] ?? 0;
            if (before.Zip(after).Any(pair => pair.First is not null && pair.First != pair.Second))
            {
                Failures.Add(quotesText
                    ? $"{label}: {JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}"
                    : label);
            }
        }

        public override string ToString() => $"{Files} files, {_lines} lines, {Trimmed} trimmed, {_left} reported and "
            + $"left, {Failures.Count} changed in meaning";
    }
}
