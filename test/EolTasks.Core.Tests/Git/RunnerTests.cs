using System.Text;
using EolTasks.Core.Git;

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
        Repository repository = scratch.Job().Workspace.Repository;
        Assert.AreEqual("a\n", Encoding.UTF8.GetString(repository.ReadBlobs(["HEAD:a"]).Single()));
        Assert.AreEqual(emptyTree, repository.EmptyTree());
    }

    private static void WithGit(Scratch scratch, string script)
    {
        scratch.Write("bin/git", $"#!/bin/sh\n{script}\n").Shell("chmod +x bin/git");
        scratch.Variables["PATH"] = scratch["bin"] + Path.PathSeparator + scratch.Variables["PATH"];
    }
}
