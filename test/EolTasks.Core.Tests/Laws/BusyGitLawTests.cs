namespace EolTasks.Core.Tests.Laws;

/// <summary>
/// The Busy tools law for git: while it has stopped at a conflict, nothing that we write keeps it from finishing or
/// undoing its work. HookManagerTests holds the hook managers to the same law.
/// </summary>
[TestClass]
[TestCategory("Slow")]
public class BusyGitLawTests
{
    private const string Conflicted = "conflicted.cs";
    private const string Incoming = "incoming.cs";
    private const string Unrelated = "unrelated.cs";
    private const string Faulty = "fault \n";

    private static readonly string[] Commands =
    [
        "fix",
        "fix --safe",
        $"fix {Conflicted} {Incoming}",
        "fix --since HEAD",
        "fix --staged",
        "fix --index",
        "fix --diff",
        "merge",
        "init --refresh",
    ];

    [TestMethod]
    [DataRow("git merge other", "git merge --abort", "git merge --continue")]
    [DataRow("git rebase other", "git rebase --abort", "git rebase --continue")]
    [DataRow("git rebase --apply other", "git rebase --abort", "git rebase --continue")]
    [DataRow("git cherry-pick other", "git cherry-pick --abort", "git cherry-pick --continue")]
    [DataRow("git cherry-pick -n main..other", "git reset --merge", "git commit -m picked")]
    [DataRow("git checkout other -- .; git stash; git reset --hard HEAD~; git stash pop", "git reset --merge", "true")]
    [DataRow("git config core.splitIndex true; git merge other", "git merge --abort", "git merge --continue")]
    [DataRow("git update-index --index-version 4; git merge other", "git merge --abort", "git merge --continue")]
    public void Git_can_still_abort_and_continue(string start, string abort, string resume)
    {
        using Scratch scratch = Stopped(start);
        string markers = scratch.Read("repo/" + Conflicted);
        string index = scratch.Git("-C", "repo", "ls-files", "--stage");
        foreach (string command in Commands)
        {
            scratch.Session("repo").Run(command.Split(' '));
            Assert.AreEqual(markers, scratch.Read("repo/" + Conflicted), command);
            Assert.AreEqual(index, scratch.Git("-C", "repo", "ls-files", "--stage"), command);
        }

        // A copy has other inodes, so git has to look at its files again.
        scratch.Shell("cp -R repo copy; git -C copy update-index -q --unmerged --refresh");
        scratch.Shell($"cd repo; {abort}");
        scratch.Shell($"cd copy; echo resolved > {Conflicted}; git add {Conflicted}; GIT_EDITOR=true {resume}");
    }

    [TestMethod]
    public void A_file_that_the_merge_has_not_touched_is_repaired_and_the_others_are_explained()
    {
        using Scratch scratch = Stopped("git merge other");
        string output = scratch.Session("repo").Run("fix").Expect(1).Output;
        Assert.AreEqual("fault\n", scratch.Read("repo/" + Unrelated));
        Assert.Contains("because it has a conflict that is not resolved yet", output);
        Assert.Contains("because it is staged in a merge with unresolved conflicts", output);
    }

    [TestMethod]
    public void The_preview_shows_only_what_a_repair_would_write()
    {
        using Scratch scratch = Stopped("git merge other");
        string patch = scratch.Session("repo").Run("fix", "--diff").Output;
        Expect.Exactly(
            patch.Split('\n').Where(line => line.StartsWith("+++ ", StringComparison.Ordinal)),
            "+++ b/" + Unrelated, "+++ b/own.cs");
        Assert.AreEqual("", scratch.Session("repo").Run("fix", "--diff", "--index").Output);
    }

    [TestMethod]
    public void Without_git_no_tracked_file_is_repaired()
    {
        using Scratch scratch = Stopped("git merge other");
        scratch.Variables["PATH"] = "";
        scratch.Session("repo").Run("fix").Expect(1);
        Assert.AreEqual(Faulty, scratch.Read("repo/" + Incoming));
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux, IgnoreMessage = "It needs links.")]
    public void A_link_does_not_lead_around_the_protection()
    {
        using Scratch scratch = Stopped("git merge other");
        string markers = scratch.Read("repo/" + Conflicted);
        scratch.Shell($"ln -s repo/{Conflicted} a.cs; ln -s repo/{Incoming} b.cs; ln -s repo folder");
        scratch.Session().Run("fix", "a.cs", "b.cs").Expect(1);
        scratch.Session().Run("fix", "folder/" + Conflicted, "folder/" + Incoming).Expect(1);
        Assert.AreEqual((markers, Faulty), (scratch.Read("repo/" + Conflicted), scratch.Read("repo/" + Incoming)));
    }

    [TestMethod]
    public void An_editor_gets_a_conflicted_file_back_as_it_sent_it()
    {
        using Scratch scratch = Stopped("git merge other");
        string markers = scratch.Read("repo/" + Conflicted);
        Assert.AreEqual(markers, scratch.Session("repo", markers).Run("fix", "--stdin-path", Conflicted, "-").Output);
    }

    [TestMethod]
    public void Once_the_conflicts_are_resolved_everything_is_repaired()
    {
        using Scratch scratch = Stopped("git merge other");
        scratch.Write("repo/" + Conflicted, Faulty).Git("-C", "repo", "add", Conflicted);
        scratch.Session("repo").Run("fix").Expect(0);
        Assert.AreEqual("fault\n", scratch.Read("repo/" + Conflicted));
        Assert.AreEqual("fault\n", scratch.Read("repo/" + Incoming));
    }

    /// <summary>Both branches edit one line of a file, and each also adds or edits a file of its own.</summary>
    private static Scratch Stopped(string start)
    {
        var scratch = new Scratch(prefersMemory: true);
        scratch.Write("repo/" + Conflicted, "base \n").Write("repo/" + Unrelated, Faulty);
        scratch.Write("repo/own.cs", "").Commit("repo");
        scratch.Git("-C", "repo", "checkout", "-qb", "other");
        scratch.Write("repo/" + Conflicted, "other \n").Write("repo/" + Incoming, Faulty).Git("-C", "repo", "add", ".");
        scratch.Git("-C", "repo", "commit", "-qm", "other");
        scratch.Git("-C", "repo", "checkout", "-q", "main");
        scratch.Write("repo/" + Conflicted, "main \n").Write("repo/own.cs", Faulty);
        scratch.Git("-C", "repo", "commit", "-qam", "main");
        scratch.Run(Scratch.Bash, ["-c", start], folder: "repo").Expect(1);
        Assert.Contains(Conflicted, scratch.Git("-C", "repo", "ls-files", "--unmerged"));
        return scratch;
    }
}
