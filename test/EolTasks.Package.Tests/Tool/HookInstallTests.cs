using System.Text.RegularExpressions;

namespace EolTasks.Package.Tests.Tool;

[TestClass]
public class HookInstallTests
{
    [TestMethod]
    public void From_a_tool_path_the_hook_names_no_versioned_folder()
    {
        using Scratch scratch = Repository();
        scratch.Tool("init", "--hook").Expect(0);
        Assert.DoesNotContain(".store", scratch.Read(".git/hooks/pre-commit"));
        AssertHookRepairs(scratch);
    }

    [TestMethod]
    public void Through_dnx_the_hook_needs_no_feed()
    {
        using Scratch scratch = Repository();
        scratch.Variables["NUGET_PACKAGES"] = scratch[".git/packages"];
        string[] dnx = ["dnx", "EolTasks.Tool@" + Packages.Version, "--yes", "--source", Packages.Feed, "--"];
        scratch.Run("dotnet", [.. dnx, "init", "--hook"]).Expect(0);
        AssertHookRepairs(scratch);

        string said = scratch.Write("a.md", "c \n").Run("dotnet", [.. dnx, "check"]).Output;
        scratch.Shell(Regex.Match(said, @"safely: (.*?)\r?\n").Groups[1].Value.Replace('\\', '/'));
        Assert.AreEqual("c\n", scratch.Read("a.md"));
    }

    [TestMethod]
    [DataRow(".husky/_/pre-commit", ".husky/_", "Add this to .husky/pre-commit:")]
    [DataRow("lefthook.yml", ".git/hooks", "Add this to lefthook.yml:")]
    [DataRow(".pre-commit-config.yaml", ".git/hooks", "Add this to .pre-commit-config.yaml:")]
    public void Under_a_hook_manager_its_own_file_is_named(string sign, string hooks, string expected)
    {
        using Scratch scratch = Repository().Write(sign, "");
        scratch.Git("config", "core.hooksPath", hooks);
        Assert.Contains(expected, scratch.Tool("init", "--hook").Expect(0).Output);
        Assert.IsFalse(File.Exists(scratch[".git/hooks/pre-commit"]));
        Assert.AreEqual("", scratch.Read(sign));
    }

    [TestMethod]
    public void Nothing_is_written_outside_the_repository()
    {
        using Scratch scratch = new Scratch().Write("repo/a.md", "a\n").Write("home/gitconfig", "");
        scratch.Commit("repo");
        scratch.Git("config", "--global", "core.hooksPath", scratch["home/hooks"]);
        Assert.Contains("nothing was written", scratch.Tool("init", "--hook", "repo").Expect(0).Output);
        Assert.IsFalse(Directory.Exists(scratch["home/hooks"]));
    }

    [TestMethod]
    public void On_a_branch_without_the_tool_manifest_the_hook_says_that_it_checked_nothing()
    {
        using Scratch scratch = new Scratch().Write("a.md", "a\n");
        scratch.Commit();
        scratch.Write("dotnet-tools.json", "{ \"commands\": [\"eoltasks\"] }").Tool("init", "--hook").Expect(0);
        File.Delete(scratch["dotnet-tools.json"]);
        Exit commit = scratch.Write("a.md", "b\n").Run("git", ["commit", "-qam", "b"]).Expect(0);
        Assert.Contains("this branch has no tool manifest", commit.Error);
    }

    private static Scratch Repository()
    {
        Scratch scratch = new Scratch().Write("a.md", "a\n");
        scratch.Commit();
        return scratch;
    }

    private static void AssertHookRepairs(Scratch scratch)
    {
        scratch.Write("a.md", "b \n").Git("commit", "-qam", "next");
        Assert.AreEqual("b\n", scratch.Git("show", "HEAD:a.md"));
    }
}
