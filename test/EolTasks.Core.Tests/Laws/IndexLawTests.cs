using System.Text;
using EolTasks.Core.Repair;
using EolTasks.Core.Report;
using EolTasks.Core.Select;
using EolTasks.Tool;
using EolTasks.Tool.Selecting;
using static EolTasks.Core.Tests.Laws.LawTests;

namespace EolTasks.Core.Tests.Laws;

[TestClass]
[OSCondition(OperatingSystems.Linux, IgnoreMessage = "It needs links, and names that Windows forbids.")]
public class IndexLawTests
{
    [TestMethod]
    [TestCategory("Slow")]
    public void A_repair_of_the_index_keeps_the_laws()
    {
        var seen = new SituationCounter();
        ForEachRepository(TestDepth.Choose(16, 40), repository => AssertLaws(repository, seen));
        seen.AssertAtLeast(("repaired in the index", 3));
    }

    private static void AssertLaws(GeneratedRepository repository, SituationCounter seen)
    {
        if (!repository.HasGit || repository.Plan.Crowd > 0)
        {
            return;
        }

        Dictionary<string, string> before = repository.Snapshot();
        RunResult diff = Run(repository, RunMode.Preview);
        RunResult fix = Run(repository, RunMode.Fix);
        Dictionary<string, string> after = repository.Snapshot();
        seen.Add("repaired in the index", fix.RepairedCount);
        AssertSame("Content", before.Select(WithoutBlanks), after.Select(WithoutBlanks));

        // Git may store an added ending as LF.
        List<Core.Check.CheckedFile> shown = [.. diff.CheckedFiles.Where(file => file.Change is not null)];
        AssertSame(
            "Preview: the index",
            shown.Select(file => Encoding.Latin1.GetString(file.Change.After).Replace("\r", "")),
            shown.Select(file => Staged(file.Path).Replace("\r", "")));
        IEnumerable<string> linked = repository.HardLinks.SelectMany(link => new[] { link.First, link.Second });
        IEnumerable<string> written = before.Keys.Where(path => before[path] != after[path]);
        AssertSame("Preview: the working files", [], written.Except(shown.Select(file => file.Path)).Except(linked));

        AssertSame("Closure: check reports what fix left", Verdicts(fix), Verdicts(Run(repository, RunMode.Check)));
        Assert.AreEqual(0, Run(repository, RunMode.Fix).RepairedCount, "Closure: a second fix changes nothing");

        string Staged(string path) =>
            repository.Git("cat-file", "--filters", ":0:" + Path.GetRelativePath(repository.Root, path));
    }

    /// <summary>The command is killed when git is given its nth task. That git gets only half of its input.</summary>
    [TestMethod]
    [TestCategory("Slow")]
    public void A_killed_repair_leaves_the_index_old_or_new()
    {
        var seen = new SituationCounter();
        ForEachRepository(TestDepth.Choose(8, 16), repository => AssertKillIsSafe(repository, seen));
        seen.AssertAtLeast(("killed", 1));
    }

    private static void AssertKillIsSafe(GeneratedRepository repository, SituationCounter seen)
    {
        if (!repository.HasGit || repository.Plan.Crowd > 0)
        {
            return;
        }

        Scratch scratch = repository.Scratch;
        string git = scratch.Shell("command -v git").Trim();
        string moment = new[] { "hash-object", "ls-files", "--index-info", "--refresh" }[repository.Plan.Run.Seed & 3];
        scratch.Write("bin/git", $"""
            #!/bin/sh
            case "$*" in *{moment}*) head -c 52 | {git} "$@"; kill -9 $PPID; exit;; esac
            exec {git} "$@"
            """).Shell("chmod +x bin/git");
        string[] fix = [typeof(IndexRepair).Assembly.Location, "fix", "--index"];
        (string, string) path = ("PATH", scratch["bin"] + ":" + scratch.Variables["PATH"]);

        string old = repository.Git("ls-files", "--stage");
        seen.Add("killed", Scratch.Finish(scratch.Start("dotnet", fix, "repo", path)).Code > 2);
        string afterKill = repository.Git("ls-files", "--stage");
        Assert.IsLessThan(2, scratch.Run("dotnet", fix, folder: "repo").Code, "The next repair works.");
        Assert.Contains(afterKill, new[] { old, repository.Git("ls-files", "--stage") }, "Content: the index");
    }

    private static string WithoutBlanks(KeyValuePair<string, string> file) => $"{file.Key}: {Visible(file.Value)}";

    private static RunResult Run(GeneratedRepository repository, RunMode mode)
    {
        RunContext context = repository.CreateContext(mode) with { Selection = new FileSelection() };
        List<StagedFiles> staged =
            StagedFiles.In([repository.Root], [repository.Root], context.Workspace, repository.Scratch.Session());
        var inputs =
            new CommandInputs(context.Workspace, staged[0].AsStaged(), context.Selection, repository.Root)
            {
                Staged = staged,
            };
        RunResult outcome = Engine.Run(context, inputs.Files);
        return mode == RunMode.Fix ? IndexRepair.Apply(outcome, inputs, context) : outcome;
    }
}
