using System.Text.RegularExpressions;
using EolTasks.Core.Model;

namespace EolTasks.Core.Tests.Laws;

/// <summary>One commit in clones with different settings, made by the real git.</summary>
[TestClass]
public class CloneLawTests
{
    private static readonly string[] Settings = ["true", "input", "false"];

    public static IEnumerable<(string, string)> Configurations =>
        from wanted in new[] { "", "lf", "crlf" }
        from attributes in new[]
        {
            "", "* -text", "* text=auto", "* text", "*.txt text eol=lf", "* text eol=crlf", "* text=auto eol=lf",
            "* text=auto eol=crlf",
        }
        select (wanted, attributes);

    [TestMethod]
    [DynamicData(nameof(Configurations))]
    [TestCategory("Slow")]
    public void What_passes_in_one_clone_passes_in_all_or_that_one_is_told_and_the_advice_settles_it(
        string wanted, string attributes)
    {
        string[] contents = ["a\nb\n", "a\r\nb\r\n", "a\r\nb\n"];
        foreach (string committed in TestDepth.Choose([contents[attributes.Length % 3]], contents))
        {
            using Scratch scratch = Origin(
                (".editorconfig", "root = true\n[*]\n" + (wanted == "" ? "" : $"end_of_line = {wanted}\n")),
                (".gitattributes", attributes + "\n"),
                ("a.txt", committed));
            Diagnostic[][] said = Clones(scratch, "origin", "");
            string context = $"{Regex.Escape(committed)}: "
                + $"{string.Join(" | ", said.Select(all => string.Join(' ', all.Select(d => d.Message))))}";
            bool failsSomewhere = said.Any(all => all.Any(d => d.Severity > Severity.Message));
            Assert.IsFalse(failsSomewhere && said.Any(all => all.Length == 0), context);

            // A fault in what is committed hides a disagreement of the settings, so there may be two pieces of advice
            // in turn.
            foreach ((string round, string next) in new[] { ("", "second-"), ("second-", "third-") })
            {
                if (said.SelectMany(all => all)
                    .FirstOrDefault(d => Regex.IsMatch(d.Message, "To fix that|renormalize")) is not { } advice)
                {
                    break;
                }

                string clone = round + Settings[Array.FindIndex(said, all => all.Contains(advice))];
                Settle(scratch, clone, advice.Message);
                said = Clones(scratch, clone, next);
                bool mayRemain = round == "" && advice.Message.Contains("renormalize");
                Expect.Exactly(said.SelectMany(all => all)
                    .Where(d => !mayRemain || d.Severity > Severity.Message)
                    .Select(d => $"{context} then {d.Message}"));
            }
        }
    }

    /// <summary>
    /// Commits the bytes as they are, even against the attributes, as a repository has them whose attributes came
    /// later.
    /// </summary>
    private static Scratch Origin(params (string Name, string Bytes)[] files)
    {
        var scratch = new Scratch();
        scratch.Git("init", "-q", "--bare", "-b", "main", "origin");
        string commit = "commit refs/heads/main\ncommitter test <test@example.invalid> 0 +0000\ndata 0\n"
            + string.Concat(
                files.Select(file => $"M 644 inline {file.Name}\ndata {file.Bytes.Length}\n{file.Bytes}\n"));
        scratch.Run("git", ["-c", "fastimport.unpackLimit=0", "fast-import", "--quiet"], commit, "origin").Expect(0);
        return scratch;
    }

    private static Diagnostic[][] Clones(Scratch scratch, string origin, string prefix)
    {
        return Array.ConvertAll(Settings, CloneAndCheck);

        Diagnostic[] CloneAndCheck(string autocrlf)
        {
            scratch.Git("clone", "-q", "--template=", "-c", "core.autocrlf=" + autocrlf, origin, prefix + autocrlf);
            return CloneTests.Said(scratch, $"{prefix}{autocrlf}/a.txt");
        }
    }

    private static void Settle(Scratch scratch, string clone, string advice)
    {
        if (advice.Contains("eoltasks init"))
        {
            scratch.Session(clone).Run("init", "--write").Expect(0);
            scratch.Git("-C", clone, "add", "-A");
        }
        else
        {
            scratch.FollowAdvice(advice.Replace($" {clone}/", " "), clone);
        }

        scratch.Git("-C", clone, "add", "--renormalize", ".");
        scratch.Git("-C", clone, "commit", "-qm", "settle");
    }
}
