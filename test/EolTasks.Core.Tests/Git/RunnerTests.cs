using System.Text;
using EolTasks.Core.Git;
using EolTasks.Core.Model;

namespace EolTasks.Core.Tests;

[TestClass]
[OSCondition(OperatingSystems.Linux, IgnoreMessage = "A script stands in for git.")]
public class RunnerTests
{
    [TestMethod]
    public void A_BOM_before_the_input_changes_no_answer()
    {
        using Scratch scratch = new Scratch().Write("a", "a\n");
        scratch.Commit();
        string emptyTree = scratch.Git("mktree").Trim();
        WithGit(scratch, @"{ printf '\357\273\277'; cat; } | PATH=${PATH#*:} git ""$@""");
        Repository repository = scratch.CreateContext().Workspace.Repository;
        Assert.AreEqual("a\n", Encoding.UTF8.GetString(repository.ReadBlobs(["HEAD:a"]).Single()));
        Assert.AreEqual(emptyTree, repository.EmptyTree());
    }

    [TestMethod]
    public void A_cancellation_ends_git()
    {
        using var scratch = new Scratch();
        WithGit(scratch, "echo $$ > pid.new; mv pid.new pid; exec sleep 600");
        using var cancellation = new CancellationTokenSource();
        var git = new GitRunner { Environment = scratch.Variables, Cancellation = cancellation.Token };
        Task run = Task.Run(() => Assert.Throws<ProblemException>(() => git.Run(scratch.Root, [], ["fetch"], [])));
        SpinWait.SpinUntil(() => File.Exists(scratch["pid"]));
        cancellation.Cancel();
        run.GetAwaiter().GetResult();
        scratch.Shell("for i in $(seq 600); do kill -0 $(cat pid) || exit 0; sleep 0.1; done; exit 1");
    }

    [TestMethod]
    public void Configuration_for_a_branch_holds_wherever_git_stores_its_references()
    {
        using Scratch scratch = new Scratch().Write("a", "a\n").Write("branch.config", "[core]\nautocrlf = true\n");
        scratch.Commit();
        scratch.Git("config", "includeIf.onbranch:main.path", "../branch.config");
        Assert.IsTrue(scratch.CreateContext().Workspace.Repository.Config.Flag("core.autocrlf"));
    }

    private static void WithGit(Scratch scratch, string script)
    {
        scratch.Write("bin/git", $"#!/bin/sh\n{script}\n").Shell("chmod +x bin/git");
        scratch.Variables["PATH"] = scratch["bin"] + Path.PathSeparator + scratch.Variables["PATH"];
    }
}
