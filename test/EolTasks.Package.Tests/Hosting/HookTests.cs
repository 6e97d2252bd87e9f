using EolTasks.Package.Tests.Tool;

namespace EolTasks.Package.Tests.Hosting;

/// <summary>
/// The hook managers that people already use. Each installs from the network, so only .ci/run runs them.
/// </summary>
[TestClass]
[TestCategory("Hosts")]
public class HookTests
{
    [TestMethod]
    public void The_real_pre_commit_installs_and_runs_both_hooks()
    {
        Hosts.Need("pre-commit");
        using var scratch = new Scratch();
        scratch.InheritEverything();
        scratch.Variables["PRE_COMMIT_HOME"] = scratch["cache"];
        foreach (string file in scratch.Git(
            "-C",
            Scratch.RepositoryRoot,
            "ls-files",
            "-z",
            "--cached",
            "--others",
            "--exclude-standard").Split('\0').Where(file => File.Exists(Path.Combine(Scratch.RepositoryRoot, file))))
        {
            scratch.Write("ours/" + file, scratch.Read(Path.Combine(Scratch.RepositoryRoot, file)));
        }

        scratch.Commit("ours");
        scratch.Write("user/.pre-commit-config.yaml", $"""
            repos:
              - repo: {new Uri(scratch["ours"]).AbsoluteUri}
                rev: {scratch.Git("-C", "ours", "rev-parse", "HEAD").Trim()}
                hooks:
                  - id: eoltasks-check
                  - id: eoltasks-fix

            """).Write("user/a b.txt", "a \n").Write("user/TestData/a.txt", "a").Commit("user");
        Expect.Exactly(Hook("eoltasks-check").Expect(1).Found(), "a b.txt(1,2): warning EOL003");
        Assert.Contains("files were modified by this hook", Hook("eoltasks-fix").Expect(1).Output);
        Assert.AreEqual(("a\n", "a"), (scratch.Read("user/a b.txt"), scratch.Read("user/TestData/a.txt")));
        Hook("eoltasks-check").Expect(0);

        ProcessResult Hook(string id) => scratch.Run("pre-commit", ["run", id, "--all-files"], folder: "user");
    }

    [TestMethod]
    public void The_recipe_for_Husky_refuses_only_a_new_fault_and_keeps_unstaged_edits()
    {
        Hosts.Need("git");
        using var scratch = new Scratch();
        scratch.InheritEverything();
        scratch.Variables["NUGET_PACKAGES"] = scratch["packages"];
        scratch.Variables["DOTNET_CLI_HOME"] = scratch["home"];
        scratch.Variables["DOTNET_ROLL_FORWARD"] = "Major";
        scratch.Write("user/a.txt", "old \n").Commit("user");
        Dotnet("new", "tool-manifest");
        Dotnet("tool", "install", "Husky", "--version", "0.9.1");
        Dotnet("tool", "install", "EolTasks.Tool", "--version", Packages.Version, "--source", Packages.Feed);
        Dotnet("husky", "install");
        Dotnet("husky", "add", "pre-commit", "-c", "dotnet husky run --group pre-commit");
        File.Copy(
            Path.Combine(Scratch.RepositoryRoot, "samples/hooks/task-runner.json"),
            scratch["user/.husky/task-runner.json"],
            overwrite: true);

        Assert.Contains("a.txt(2,4): warning EOL003", Commit("old \nnew \n").Expect(1).Error);
        Commit("old \nnew\n").Expect(0);

        // Husky.Net puts no edit aside, so the index may be repaired under it.
        const string Tasks = "user/.husky/task-runner.json";
        scratch.Write(Tasks, scratch.Read(Tasks).Replace("\"check\", \"--staged\"", "\"fix\", \"--index\""));
        scratch.Write("user/a.txt", "old \nstaged \n").Git("-C", "user", "add", "a.txt");
        scratch.Write("user/a.txt", "old \nstaged UNSTAGED\n").Git("-C", "user", "commit", "-qm", "partly");
        Assert.AreEqual("old \nstaged\n", scratch.Git("-C", "user", "show", "HEAD:a.txt"));
        Assert.AreEqual("old \nstaged UNSTAGED\n", scratch.Read("user/a.txt"));

        void Dotnet(params string[] arguments) => scratch.Run("dotnet", arguments, folder: "user").Expect(0);

        ProcessResult Commit(string content) =>
            scratch.Write("user/a.txt", content).Run("git", ["commit", "-qam", "next"], folder: "user");
    }
}
