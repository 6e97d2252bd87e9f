namespace EolTasks.Package.Tests.Tool;

/// <summary>What 'fix --index' has to leave as it is.</summary>
[TestClass]
public class IndexProtectionTests
{
    [TestMethod]
    [DataRow("--skip-worktree", "S")]
    [DataRow("--assume-unchanged", "h")]
    public void A_file_that_git_is_told_to_overlook_keeps_its_mark(string mark, string tag)
    {
        using Scratch scratch = Staged("a \n");
        scratch.Git("update-index", mark, "a.md");
        scratch.Tool("fix", "--index").Expect(1);
        Assert.AreEqual(($"{tag} a.md\n", "a \n"), (scratch.Git("ls-files", "-v"), scratch.Git("show", ":a.md")));
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "It makes links.")]
    public void A_staged_link_keeps_its_target()
    {
        using Scratch scratch = Staged("a\n");
        scratch.Shell("ln -s a.md link.md; git add .; rm link.md");
        scratch.Tool("fix", "--index").Expect(0);
        Assert.AreEqual("a.md", scratch.Git("show", ":link.md"));
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "It makes links.")]
    public void A_link_in_the_place_of_the_working_file_is_not_followed()
    {
        using Scratch scratch = Staged("a \n");
        scratch.Shell("mv a.md other.md; ln -s other.md a.md");
        scratch.Tool("fix", "--index");
        Assert.AreEqual("a \n", scratch.Read("other.md"));
    }

    [TestMethod]
    public void A_working_file_that_was_deleted_stays_so()
    {
        using Scratch scratch = Staged("a \n");
        File.Delete(scratch["a.md"]);
        scratch.Tool("fix", "--index").Expect(0);
        Assert.AreEqual(("a\n", false), (scratch.Git("show", ":a.md"), File.Exists(scratch["a.md"])));
    }

    [TestMethod]
    public void A_working_file_that_cannot_be_written_is_reported()
    {
        using Scratch scratch = Staged("a \n");
        scratch.Shell("chmod 444 a.md");
        Expect.Exactly(scratch.Tool("fix", "--index").Expect(2).Found(), "a.md : warning EOL103");
    }

    [TestMethod]
    public void Only_the_named_files_are_repaired()
    {
        using Scratch scratch = Staged("a \n");
        scratch.Write("b.md", "b \n").Git("add", ".");
        scratch.Tool("fix", "--index", "b.md").Expect(0);
        Assert.AreEqual("a \nb\n", scratch.Git("show", ":a.md", ":b.md"));
    }

    [TestMethod]
    [DataRow("git config core.autocrlf true")]
    [DataRow("echo '* text=auto' > .gitattributes")]
    public void The_CRLF_that_git_stores_stays(string conversion)
    {
        using Scratch scratch = Staged("a \r\nb\r\n");
        scratch.Shell(conversion);
        scratch.Tool("fix", "--index").Expect(0);
        Assert.AreEqual("a\r\nb\r\n", scratch.Git("show", ":a.md"));
    }

    [TestMethod]
    public void An_edit_in_the_moment_of_the_last_staging_is_still_seen()
    {
        using Scratch scratch = Staged("a \n");
        const string Touch = "touch -t 202001010000";
        scratch.Shell($"git config core.trustctime false; echo 1 > b.md; {Touch} b.md; git add b.md");
        scratch.Shell($"echo 2 > b.md; {Touch} b.md .git/index");
        scratch.Tool("fix", "--index").Expect(0);
        Assert.AreEqual("b.md\n", scratch.Git("diff", "--name-only"));
    }

    [TestMethod]
    public void The_lock_and_the_private_index_of_another_command_stay()
    {
        using Scratch scratch = Staged("a \n").Write(".git/index.lock", "theirs").Write(".git/eoltasks-index-1", "");
        scratch.Tool("fix", "--index").Expect(2);
        Assert.AreEqual("theirs.git/eoltasks-index-1\n", scratch.Shell("cat .git/index.lock; ls .git/eoltasks-*"));
    }

    [TestMethod]
    public void A_damaged_index_is_named_and_is_no_defect()
    {
        using Scratch scratch = new Scratch().Write("a.md", "a\n").Write("sub/b.md", "b\n");
        scratch.Commit();
        scratch.Write("a.md", "a \n").Git("add", "a.md");
        string index = scratch.Read(".git/index");
        IEnumerable<string> damaged = Enumerable.Range(2, 40).Select(i => 4 * i)
            .SelectMany(at => new[] { index[..at], index.Remove(at, 4).Insert(at, "\0\0\0\0") })
            .Append(index.Replace("\u0004a.md", "\u0004\0.md"));
        List<string> errors =
        [
            .. damaged.Select(bytes => scratch.Write(".git/index", bytes).Tool("check", "--staged"))
                .Where(exit => exit.Code == 2)
                .Select(exit => exit.Output + exit.Error),
        ];
        Assert.IsGreaterThan(3, errors.Count);
        Expect.Exactly(errors.Where(error => !error.Contains("index") || error.Contains("EOL111")));
    }

    private static Scratch Staged(string content)
    {
        Scratch scratch = new Scratch().Write("a.md", content);
        scratch.Shell("git init -q; git add .");
        return scratch;
    }
}
