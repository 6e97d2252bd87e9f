using System.Text.RegularExpressions;
using EolTasks.Core.Git;
using EolTasks.Core.Terms;

namespace EolTasks.Core.Tests;

/// <summary>One commit in clones with different settings, made by the real git.</summary>
[TestClass]
public class CloneTests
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
        foreach (string committed in new[] { "a\nb\n", "a\r\nb\r\n", "a\r\nb\n" })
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
                    .FirstOrDefault(d => Regex.IsMatch(d.Message, "To settle it|renormalize")) is not { } advice)
                {
                    break;
                }

                string clone = round + Settings[Array.FindIndex(said, all => all.Contains(advice))];
                Settle(scratch, clone, advice.Message);
                said = Clones(scratch, clone, next);
                bool mayRemain = round == "" && !advice.Message.Contains("To settle it");
                Expect.Exactly(said.SelectMany(all => all)
                    .Where(d => !mayRemain || d.Severity > Severity.Message)
                    .Select(d => $"{context} then {d.Message}"));
            }
        }
    }

    [TestMethod]
    [DataRow(
        "",
        "crlf",
        "false",
        "start clone/.gitattributes with '*.txt text=auto eol=crlf', '.editorconfig",
        "a\n")]
    [DataRow("* text=auto", "lf", "false", "git add --renormalize", "a\r\n")]
    [DataRow("* text=auto", "lf", "true", "git add --renormalize", "a\r\n")]
    public void The_clone_that_fails_is_told_what_mends_it_for_all(
        string attributes, string wanted, string autocrlf, string hint, string committed)
    {
        using var scratch = new Scratch();
        scratch.Write("origin/.editorconfig", $"[*]\nend_of_line = {wanted}\n")
            .Write("origin/a.txt", committed)
            .Commit("origin");
        scratch.Write("origin/.gitattributes", attributes).Commit("origin");
        scratch.Git("clone", "-q", "-c", "core.autocrlf=" + autocrlf, "origin", "clone");
        Assert.Contains(hint, scratch.Check("clone/a.txt").Diagnostics.Single(d => d.Code == "EOL004").Message);
    }

    [TestMethod]
    public void The_advice_follows_the_sections_and_leaves_an_explicit_attribute_standing()
    {
        using var scratch = new Scratch();
        scratch.Write(".editorconfig", "[*]\nend_of_line = crlf\n[*.{sh,py}]\nend_of_line = lf\n")
            .Write("my docs/.editorconfig", "[**.md]\nend_of_line = lf\n");
        scratch.Write(".gitattributes", "*.txt text eol=lf\n")
            .Write("a.txt", "a\n")
            .Write("my docs/a.cs", "a\n")
            .Git("init", "-q");
        scratch.Git("config", "core.autocrlf", "input");
        Assert.Contains(
            "end .editorconfig with '[*.txt]', 'end_of_line = lf'; and start .gitattributes with "
                + "'*.cs text=auto eol=crlf', "
                + "'.editorconfig text=auto eol=crlf', '.gitattributes text=auto eol=crlf', "
                + "'*.sh text=auto eol=lf', "
            + "'*.py text=auto eol=lf', 'my[[:space:]]docs/**/*.md text=auto eol=lf', and commit",
            scratch.Check("a.txt", "my docs/a.cs").Message());
    }

    [TestMethod]
    [DataRow("core.autocrlf=true", "", "lf", "\r\n")]
    [DataRow("core.eol=crlf", "* text=auto", "lf", "\r\n")]
    [DataRow("core.eol=lf", "* text=auto", "crlf", "\n")]
    public void A_checkout_by_a_git_whose_config_we_cannot_see_is_known_by_the_index(
        string unseen, string attributes, string wanted, string ending)
    {
        using var scratch = new Scratch();
        scratch.Write("origin/.editorconfig", $"[*]\nend_of_line = {wanted}\n")
            .Write("origin/.gitattributes", attributes);
        scratch.Write("origin/a.txt", "a\n").Write("origin/b.txt", "b\n").Commit("origin");
        scratch.Git("-c", unseen, "clone", "-q", "origin", "clone");
        scratch.Git("-C", "clone", "config", "core.eol", wanted);
        scratch.Write("clone/b.txt", "edited" + ending).Write("clone/new.md", "new" + ending);
        Assert.AreEqual(
            ("a" + ending, "EOL108"),
            (scratch.Read("clone/a.txt"), scratch.Check("clone/a.txt", "clone/b.txt", "clone/new.md").Codes()));
    }

    [TestMethod]
    public void A_new_eol_attribute_blames_no_file_that_git_wrote_before_it_but_a_script()
    {
        using var scratch = new Scratch();
        scratch.Write("origin/a.txt", "a\n").Write("origin/b.txt", "b\n").Write("origin/c.sh", "c\n").Commit("origin");
        scratch.Git("clone", "-q", "-c", "core.autocrlf=true", "origin", "clone");
        File.SetLastWriteTimeUtc(
            scratch.Write("clone/.gitattributes", "* text=auto eol=lf\n")["clone/.gitattributes"],
            DateTime.UtcNow.AddMinutes(1));
        Assert.AreEqual(
            "EOL004:1:3 EOL004:1:2",
            scratch.Write("clone/b.txt", "bb\r\n").Check("clone/a.txt", "clone/b.txt", "clone/c.sh").Codes());
    }

    [TestMethod]
    public void A_file_that_an_editor_converted_is_not_taken_for_gits_doing()
    {
        using var scratch = new Scratch();
        scratch.Write(".editorconfig", "[*]\nend_of_line = lf\n").Write("a.txt", "a\n").Write("b.txt", "b\n").Commit();
        Assert.AreEqual("EOL004:1:2", scratch.Write("a.txt", "a\r\n").Check("a.txt").Codes());
    }

    [TestMethod]
    public void Git_gives_the_blobs_of_many_edited_files_in_a_few_batches()
    {
        using var scratch = new Scratch();
        string[] files = [.. Enumerable.Range(10, 40).Select(i => $"{i}.txt")];
        Array.ForEach(files, file => scratch.Write("origin/" + file, file == "30.txt" ? "a\r\n" : file + "\n"));
        scratch.Write("origin/.editorconfig", "[*]\nend_of_line = lf\n").Commit("origin");
        scratch.Git("clone", "-q", "-c", "core.autocrlf=true", "origin", "clone");
        Array.ForEach(files, file => scratch.Write("clone/" + file, "edited\r\n"));
        Expect.Exactly(
            scratch.Job(folder: "clone").On(files).Files.Where(file => file.HasFaults).Select(file => file.Path),
            scratch["clone/30.txt"]);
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
            return [.. scratch.Check($"{prefix}{autocrlf}/a.txt").Diagnostics];
        }
    }

    private static void Settle(Scratch scratch, string clone, string advice)
    {
        scratch.Follow(advice.Replace($" {clone}/", " "), clone);
        scratch.Git("-C", clone, "add", "--renormalize", ".");
        scratch.Git("-C", clone, "commit", "-qm", "settle");
    }
}
