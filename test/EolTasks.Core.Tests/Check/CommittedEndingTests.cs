using EolTasks.Core.Model;
using EolTasks.Core.Repair;

namespace EolTasks.Core.Tests;

[TestClass]
public class CommittedEndingTests
{
    [TestMethod]
    public void Under_autocrlf_a_file_that_loses_its_committed_CRLF_gets_it_back()
    {
        using Scratch scratch = Committed("a\r\nb\r\n").Write("a.md", "a\nc\n");
        scratch.Git("config", "core.autocrlf", "true");
        Assert.AreEqual("EOL011:1:2", scratch.CreateContext(raw: On).RunOn("a.md").Codes());
        Assert.AreEqual(
            ("", "a\r\nc\r\n"), (scratch.CreateContext(RunMode.Fix, On).RunOn("a.md").Codes(), scratch.Read("a.md")));
    }

    [TestMethod]
    public void Under_autocrlf_a_commit_that_lost_the_CRLF_is_reported_whatever_is_on_disk()
    {
        using Scratch scratch = Committed("a\r\nb\r\n").Write("a.md", "a\nc\n");
        scratch.Commit();
        scratch.Shell("git config core.autocrlf true; rm a.md; git checkout -q a.md");
        Assert.Contains(
            "from CRLF to LF", scratch.CreateContextSince("HEAD~1", rules: "EOL011").RunOn("a.md").Message());
    }

    private static readonly RawSettings On = new() { Rules = "EOL011" };

    [TestMethod]
    [DataRow("a\r\nb\r\n", "a\nc\n", "a\r\nc\r\n")]
    [DataRow("a\nb\n", "a\r\nc\r\n", "a\nc\n")]
    public void A_changed_ending_is_reported_only_if_asked_for_and_converted_back(
        string old, string now, string fixedUp)
    {
        using Scratch scratch = Committed(old).Write("a.md", now);
        Assert.AreEqual(
            ("", "EOL011:1:2"), (scratch.Check("a.md").Codes(), scratch.CreateContext(raw: On).RunOn("a.md").Codes()));
        Assert.AreEqual(
            ("", fixedUp), (scratch.CreateContext(RunMode.Fix, On).RunOn("a.md").Codes(), scratch.Read("a.md")));
    }

    [TestMethod]
    public void A_renamed_file_is_compared_with_the_base_and_keeps_its_old_lines()
    {
        const string Old = "first line \r\nsecond line\r\nthird line\r\n";
        using Scratch scratch = Committed(Old);
        scratch.Git("mv", "a.md", "b.md");
        scratch.Write("b.md", Old.Replace("\r", "")).Commit();
        Assert.AreEqual(
            "EOL011:1:12", scratch.CreateContextSince("HEAD~1", "lines", rules: "EOL011").RunOn("b.md").Codes());
        scratch.CreateContextSince("HEAD~1", "lines", RunMode.Fix, "EOL011").RunOn("b.md");
        Assert.AreEqual(Old, scratch.Read("b.md"));
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void What_git_converts_is_no_change(bool isConfigKept)
    {
        using var scratch = new Scratch();
        scratch.Write("origin/a.md", "a\nb\n").Commit("origin");
        string[] setting = ["-c", "core.autocrlf=true"];
        scratch.Git(
            [.. isConfigKept ? ["clone", .. setting] : (string[])[.. setting, "clone"], "-q", "origin", "clone"]);
        Assert.AreEqual(
            "",
            scratch.Write("clone/a.md", "a\r\ncc\r\n").CreateContext(raw: On, folder: "clone").RunOn("a.md").Codes());
    }

    [TestMethod]
    public void In_a_mixture_the_committed_ending_wins()
    {
        using Scratch scratch = Committed("1\r\n2\r\n3\r\n").Write("a.md", "1\r\n2\r\n3\r\n4\n5\n6\n7\n");
        scratch.Fix("a.md");
        Assert.StartsWith("4\t0", scratch.Git("diff", "--numstat"));
    }

    private static Scratch Committed(string content)
    {
        Scratch scratch = new Scratch().Write("a.md", content);
        scratch.Commit();
        return scratch;
    }
}
