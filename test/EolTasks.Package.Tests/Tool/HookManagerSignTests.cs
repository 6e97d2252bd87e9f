namespace EolTasks.Package.Tests.Tool;

/// <summary>What a repair does at each sign of a hook manager. HookManagerTests runs the real managers.</summary>
[TestClass]
public class HookManagerSignTests
{
    private const string LefthookPatch = ".git/info/lefthook-unstaged.patch";

    [TestMethod]
    public void Under_pre_commit_only_the_working_file_is_repaired_and_the_commit_is_refused()
    {
        using Scratch scratch = WithStagedFault();
        scratch.Variables["PRE_COMMIT"] = "1";
        Assert.Contains("Only the working files were repaired", scratch.Tool("fix", "--index").Expect(1).Error);
        Assert.AreEqual(("b \n", "b\n"), (scratch.Git("show", ":a.md"), scratch.Read("a.md")));

        scratch.Git("add", "a.md");
        Assert.AreEqual(new ProcessResult(0, "", ""), scratch.Tool("fix", "--index"));
    }

    [TestMethod]
    [DataRow(LefthookPatch, "fix --index")]
    [DataRow(LefthookPatch, "fix --staged")]
    [DataRow(LefthookPatch, "fix")]
    [DataRow(".git/lint-staged_unstaged.patch", "fix --index")]
    public void While_a_manager_holds_a_patch_nothing_is_written(string patch, string command)
    {
        using Scratch scratch = WithStagedFault().Write(patch, "diff");
        ProcessResult exit = scratch.Tool(command.Split(' ')).Expect(1);
        Assert.Contains(patch, exit.Output + exit.Error);
        Assert.AreEqual(("b \n", "b \n"), (scratch.Git("show", ":a.md"), scratch.Read("a.md")));
    }

    [TestMethod]
    public void A_linked_work_tree_finds_the_patch_in_the_shared_folder()
    {
        using Scratch scratch = WithStagedFault().Write(LefthookPatch, "diff");
        scratch.Git("worktree", "add", "-q", "linked");
        scratch.Write("linked/a.md", "b \n").ToolWith(["fix"], folder: "linked").Expect(1);
        Assert.AreEqual("b \n", scratch.Read("linked/a.md"));
    }

    [TestMethod]
    public void A_patch_from_before_the_last_commit_holds_nothing_back()
    {
        using Scratch scratch = WithStagedFault().Write(LefthookPatch, "diff");
        File.SetLastWriteTimeUtc(scratch[LefthookPatch], DateTime.UtcNow.AddHours(-1));
        scratch.Tool("fix", "--index").Expect(0);
        Assert.AreEqual("b\n", scratch.Git("show", ":a.md"));
    }

    private static Scratch WithStagedFault()
    {
        Scratch scratch = new Scratch().Write("a.md", "a\n");
        scratch.Commit();
        scratch.Write("a.md", "b \n").Git("add", "a.md");
        return scratch;
    }
}
