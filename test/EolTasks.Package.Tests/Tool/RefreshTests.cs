namespace EolTasks.Package.Tests.Tool;

[TestClass]
public class RefreshTests
{
    private const string CrLf = "* text=auto eol=crlf\n";

    [TestMethod]
    public void An_uncommitted_conversion_of_a_binary_file_stays()
    {
        using Scratch scratch = WithNewAttributes("a\n", "a.x binary\n").Write("a.x", "a\r\n");
        scratch.Tool("init", "--refresh").Expect(0);
        Assert.AreEqual("a\r\n", scratch.Read("a.x"));
    }

    [TestMethod]
    public void What_git_takes_for_binary_keeps_its_bytes()
    {
        const string Bytes = "\u0091\u0002\u00E3\u0004\n\u0005\u00F6\u0017";
        using Scratch scratch = WithNewAttributes(Bytes, CrLf);
        scratch.Tool("init", "--refresh").Expect(0);
        Assert.AreEqual((Bytes, ""), (scratch.Read("a.x"), scratch.Git("status", "--porcelain", "a.x")));
    }

    [TestMethod]
    public void A_second_run_finishes_one_that_a_locked_index_cut_off()
    {
        using Scratch scratch = WithNewAttributes("a\n", CrLf).Write(".git/index.lock", "");
        scratch.Tool("init", "--refresh").Expect(2);
        File.Delete(scratch[".git/index.lock"]);
        scratch.Tool("init", "--refresh").Expect(0);
        Assert.AreEqual(("a\r\n", ""), (scratch.Read("a.x"), scratch.Git("status", "--porcelain", "a.x")));
    }

    [TestMethod]
    public void What_is_staged_stays_staged_and_nothing_else_is()
    {
        using Scratch scratch = WithNewAttributes("a\n", CrLf).Write("b.x", "b\n");
        scratch.Git("add", "b.x");
        string before = scratch.Git("ls-files", "--stage");
        Assert.StartsWith("refreshed 2 files", scratch.Tool("init", "--refresh").Expect(0).Output);
        Assert.AreEqual(before, scratch.Git("ls-files", "--stage"));
    }

    private static Scratch WithNewAttributes(string content, string attributes)
    {
        Scratch scratch = new Scratch().Write("a.x", content);
        scratch.Commit();
        return scratch.Write(".gitattributes", attributes);
    }
}
