using EolTasks.Core.Model;
using EolTasks.Core.Report;

namespace EolTasks.Core.Tests;

/// <summary>One commit in clones with different settings, made by the real git.</summary>
[TestClass]
public class CloneTests
{
    [TestMethod]
    [DataRow("", "crlf", "false", "run 'eoltasks init'", "a\n")]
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
        Assert.Contains(hint, Said(scratch, "clone/a.txt")[^1].Message);
    }

    [TestMethod]
    [DataRow("a.txt", "add the lines '[*.txt]', 'end_of_line = lf' to the end of .editorconfig.")]
    [DataRow("a.txt a.cs", "To fix that, run 'eoltasks init'.")]
    public void A_disagreement_gets_a_step_of_its_own_only_if_one_attribute_causes_it(string files, string advice)
    {
        using Scratch scratch = new Scratch().Write(".editorconfig", "[*]\nend_of_line = crlf\n");
        scratch.Write(".gitattributes", "*.txt text eol=lf\n").Write("a.txt", "a\n").Write("a.cs", "a\n");
        scratch.Shell("git init -q; git config core.autocrlf input");
        Assert.EndsWith(advice, scratch.Check(files.Split(' ')).Message());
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
            scratch.CreateContext(folder: "clone")
                .RunOn(files).Files.Where(file => file.HasFindingsOrProblem).Select(file => file.Path),
            scratch["clone/30.txt"]);
    }

    /// <summary>The diagnostics of a check, and then its causes.</summary>
    internal static Diagnostic[] Said(Scratch scratch, string file)
    {
        RunContext context = scratch.CreateContext();
        RunResult outcome = context.RunOn(file);
        IEnumerable<Diagnostic> causes = new LikelyCauses(outcome, context.Workspace, isPartial: false).OtherCauses()
            .Select(cause => new Diagnostic("", Severity.Message, null, cause.InlineText));
        return [.. outcome.Diagnostics, .. causes];
    }
}
