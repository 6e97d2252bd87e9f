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
        Assert.Contains($" tool exec EolTasks.Tool@{Packages.Version} ", scratch.Read(".git/hooks/pre-commit"));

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
        ProcessResult commit = scratch.Write("a.md", "b\n").Run("git", ["commit", "-qam", "b"]).Expect(0);
        Assert.Contains("this branch has no tool manifest", commit.Error);
    }

    [TestMethod]
    [DataRow(false, DisplayName = "A new hook")]
    [DataRow(true, DisplayName = "The line for a hook that exists")]
    [OSCondition(OperatingSystems.Linux, IgnoreMessage = "It builds a PATH from links.")]
    public void The_hook_works_under_the_short_PATH_of_a_graphical_client(bool hasHook)
    {
        using Scratch scratch = Repository().WithTool();
        if (hasHook)
        {
            scratch.Write(".git/hooks/pre-commit", "#!/bin/sh\n").Shell("chmod +x .git/hooks/pre-commit");
        }

        string output = scratch.Tool("init", "--hook").Expect(0).Output;
        File.AppendAllText(scratch[".git/hooks/pre-commit"], hasHook ? output.Split('\n')[1] + "\n" : "");
        ShortenPath(scratch);
        AssertHookRepairs(scratch);
    }

    [TestMethod]
    [DataRow("my src", "git add -A; git commit -qm next")]
    [DataRow(".", "git commit -qam next")]
    [DataRow(".", "git commit -qm next a.md")]
    [OSCondition(OperatingSystems.Linux, IgnoreMessage = "It builds a PATH from links.")]
    public void The_hook_follows_a_tool_manifest_below_the_root(string startFolder, string commit)
    {
        using Scratch scratch = WithManifestBelowRoot();
        string output = scratch.ToolWith(["init", "--hook"], folder: startFolder).Expect(0).Output;
        Assert.Contains("(cd './my src' && dotnet tool run eoltasks fix", output);

        ShortenPath(scratch);
        scratch.Write("a.md", "b \n").Shell(commit);
        Assert.AreEqual(("b\n", "b\n"), (scratch.Git("show", "HEAD:a.md"), scratch.Read("a.md")));
        Assert.AreEqual("", scratch.Git("status", "--porcelain"));
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux, IgnoreMessage = "It pastes into bash.")]
    public void The_advice_of_a_hook_that_changes_folder_works_where_the_user_is()
    {
        using Scratch scratch = WithManifestBelowRoot();
        scratch.Tool("init", "--hook").Expect(0);
        scratch.Write("notes.txt", "b \n").Git("add", "notes.txt");
        string said = scratch.Run("git", ["commit", "-qm", "next"]).Expect(1).Error;
        scratch.Shell(Regex.Match(said, "To repair at the full level: (.*)").Groups[1].Value);
        Assert.AreEqual("b\n", scratch.Git("show", ":notes.txt"));
    }

    [TestMethod]
    [DataRow("repo/other")]
    [DataRow(".")]
    public void The_recipe_for_coding_agents_works_from_any_folder(string folder)
    {
        using Scratch scratch = new Scratch().WithTool().Write("repo/src/a.cs", "old \n").Write("repo/other/b.cs", "");
        scratch.Commit("repo");
        string page = File.ReadAllText(Path.Combine(Scratch.RepositoryRoot, "docs/hooks.md"));
        string recipe = Regex.Match(page, @"\$ (eoltasks fix .*EOL011.*)").Groups[1].Value;
        string edited = scratch.Write("repo/src/a.cs", "old \nnew \n")["repo/src/a.cs"].Replace('\\', '/');
        scratch.Run(Scratch.Bash, ["-c", recipe.Replace("$PWD/Program.cs", edited)], folder: folder).Expect(0);
        Assert.AreEqual("old \nnew\n", scratch.Read("repo/src/a.cs"));
    }

    private static Scratch WithManifestBelowRoot()
    {
        Scratch scratch = new Scratch().Write("a.md", "a\n").Write(".gitignore", "packages/\nhome/\n");
        scratch.Variables["DOTNET_CLI_HOME"] = scratch["home"];
        scratch.Write("my src/nuget.config", Packages.NuGetConfig);
        scratch.Write("my src/.config/dotnet-tools.json", """{ "version": 1, "isRoot": true, "tools": {} }""");
        string[] install = ["tool", "install", "EolTasks.Tool", "--version", Packages.Version];
        scratch.Run("dotnet", install, folder: "my src").Expect(0);
        scratch.Commit();
        return scratch;
    }

    /// <summary>Leaves only git and grep on the PATH, so neither eoltasks nor dotnet is found there.</summary>
    private static void ShortenPath(Scratch scratch)
    {
        scratch.Shell("mkdir .git/bin; ln -s $(command -v git grep) .git/bin");
        scratch.Variables["PATH"] = scratch[".git/bin"];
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
