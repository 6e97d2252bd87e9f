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

    [TestMethod]
    [OSCondition(OperatingSystems.Linux, IgnoreMessage = "It needs Unix modes.")]
    public void The_mode_of_a_file_is_kept()
    {
        using Scratch scratch = WithNewAttributes("a\n", CrLf);
        scratch.Shell("chmod 600 a.x");
        scratch.Tool("init", "--refresh").Expect(0);
        Assert.AreEqual(("a\r\n", "600\n"), (scratch.Read("a.x"), scratch.Shell("stat -c %a a.x")));
    }

    [TestMethod]
    [DataRow("chmod 400 a.x", "read-only")]
    [DataRow("ln a.x untracked", "hard link")]
    [OSCondition(OperatingSystems.Linux, IgnoreMessage = "It needs Unix modes and links.")]
    public void A_file_that_cannot_be_written_is_named_and_the_others_are_refreshed(string setUp, string cause)
    {
        using Scratch scratch = WithNewAttributes("a\n", CrLf).Write("b.x", "b\n");
        scratch.Shell("git add b.x; " + setUp);
        string error = scratch.Tool("init", "--refresh").Expect(2).Error;
        Assert.Contains("'a.x'", error);
        Assert.Contains(cause, error);
        Assert.AreEqual(("a\n", "b\r\n"), (scratch.Read("a.x"), scratch.Read("b.x")));
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux, IgnoreMessage = "It wraps git in a script.")]
    public void A_file_that_is_saved_during_the_run_keeps_the_edit()
    {
        using Scratch scratch = WithNewAttributes("a\n", CrLf);
        BeforeGit(scratch, "checkout-index", "echo saved >> a.x");
        scratch.Tool("init", "--refresh").Expect(0);
        Assert.AreEqual("a\nsaved\n", scratch.Read("a.x"));
    }

    [TestMethod]
    [DataRow("checkout-index", "TERM")]
    [DataRow("checkout-index", "KILL")]
    [DataRow("--index-info", "KILL")]
    [DataRow("--refresh", "KILL")]
    [OSCondition(OperatingSystems.Linux, IgnoreMessage = "It wraps git in a script.")]
    public void An_interrupted_run_leaves_no_edit_and_the_next_one_finishes(string moment, string signal)
    {
        using Scratch scratch = WithNewAttributes("a\n", CrLf);
        string path = scratch.Variables["PATH"];
        scratch.Variables["TMPDIR"] = Directory.CreateDirectory(scratch[".git/temporary"]).FullName;
        BeforeGit(scratch, moment, $"kill -{signal} $PPID; exit 1");
        Assert.AreNotEqual(0, scratch.Run(Packages.Tool, ["init", "--refresh"]).Code);
        scratch.Variables["PATH"] = path;
        Assert.AreEqual("", scratch.Git("diff"));

        scratch.Tool("init", "--refresh").Expect(0);
        Assert.AreEqual(("a\r\n", "?? .gitattributes\n"), (scratch.Read("a.x"), scratch.Git("status", "--porcelain")));
    }

    /// <summary>Puts a git on the PATH that runs a script before each command with a given argument.</summary>
    private static void BeforeGit(Scratch scratch, string argument, string script)
    {
        string git = scratch.Shell("command -v git").Trim();
        scratch.Write(".git/bin/git", $"""
            #!/bin/sh
            case "$*" in *{argument}*) {script};; esac
            exec {git} "$@"
            """);
        scratch.Shell("chmod +x .git/bin/git");
        scratch.Variables["PATH"] = scratch[".git/bin"] + ":" + scratch.Variables["PATH"];
    }

    private static Scratch WithNewAttributes(string content, string attributes)
    {
        Scratch scratch = new Scratch().Write("a.x", content);
        scratch.Commit();
        return scratch.Write(".gitattributes", attributes);
    }
}
