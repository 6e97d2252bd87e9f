using EolTasks.Core.Repair;
using EolTasks.Core.Report;

namespace EolTasks.Core.Tests.Laws;

/// <summary>The smallest repositories in which a verdict could depend on what a repair does to other files.</summary>
[TestClass]
public class ExampleTests
{
    [TestMethod]
    public void In_a_checkout_by_another_git_a_repair_leaves_nothing_for_the_next_check()
    {
        using Scratch scratch = ForeignCheckout("a.txt");
        Assert.AreEqual(1, scratch.CreateContext(RunMode.Fix, folder: "clone").RunOn("a.txt").RepairedCount);
        Assert.AreEqual("EOL108", scratch.CreateContext(folder: "clone").RunOn("a.txt").Codes());
    }

    [TestMethod]
    public void A_new_file_that_the_check_does_not_name_is_not_converted()
    {
        using Scratch scratch = ForeignCheckout("a.txt", "b.txt", "c.txt").Write("clone/z.txt", "z\r\n");
        string[] files = ["a.txt", "b.txt", "c.txt", "z.txt"];
        Assert.IsFalse(scratch.CreateContext(folder: "clone").RunOn(files).Files[3].HasFindingsOrProblem);
        RunResult fix = scratch.CreateContext(RunMode.Fix, folder: "clone").RunOn(files);
        Assert.AreEqual((3, "z\r\n"), (fix.RepairedCount, scratch.Read("clone/z.txt")));
    }

    [TestMethod]
    public void A_repair_that_undoes_a_change_does_not_report_the_old_lines()
    {
        using var scratch = new Scratch();
        scratch.Write("a.txt", "a\\ \nb\n").Commit();
        scratch.Write("a.txt", "a\\ \nb \n");
        Assert.AreEqual("", scratch.CreateContextSince("HEAD", mode: RunMode.Fix).RunOn("a.txt").Codes());
        Assert.AreEqual(
            ("", "a\\ \nb\n"), (scratch.CreateContextSince("HEAD").RunOn("a.txt").Codes(), scratch.Read("a.txt")));
    }

    [TestMethod]
    public void An_old_line_does_not_count_because_git_aligns_the_diff_anew()
    {
        using var scratch = new Scratch();
        scratch.Write("a.txt", "b \n\na\n\n").Commit();
        scratch.Write("a.txt", " \nb \n\nc\n");
        Assert.AreEqual("", scratch.CreateContextSince("HEAD", "lines", RunMode.Fix).RunOn("a.txt").Codes());
        Assert.AreEqual(
            ("", "\nb \n\nc\n"),
            (scratch.CreateContextSince("HEAD", "lines").RunOn("a.txt").Codes(), scratch.Read("a.txt")));
    }

    private static Scratch ForeignCheckout(params string[] files)
    {
        var scratch = new Scratch();
        Array.ForEach(files, file => scratch.Write("origin/" + file, "a \nb\n"));
        scratch.Write("origin/.editorconfig", "[*]\nend_of_line = lf\n")
            .Write("origin/.gitattributes", "* text=auto\n");
        scratch.Commit("origin");
        scratch.Git("-c", "core.autocrlf=true", "clone", "-q", "origin", "clone");
        return scratch;
    }
}
