using System.Text;
using EolTasks.Core.Applying;
using EolTasks.Core.Reporting;
using EolTasks.Core.Selecting;
using EolTasks.Tool;
using EolTasks.Tool.Selecting;
using static EolTasks.Core.Tests.Laws.LawTests;

namespace EolTasks.Core.Tests.Laws;

[TestClass]
[OSCondition(OperatingSystems.Linux, IgnoreMessage = "It needs links, and names that Windows forbids.")]
public class IndexLawTests
{
    [TestMethod]
    public void A_repair_of_the_index_keeps_the_laws() => ForEachRepository(usualCount: 40, repository =>
    {
        if (!repository.HasGit || repository.Plan.Crowd > 0)
        {
            return;
        }

        Dictionary<string, string> before = repository.Snapshot();
        Outcome diff = Run(repository, Mode.Preview);
        Outcome fix = Run(repository, Mode.Fix);
        Dictionary<string, string> after = repository.Snapshot();
        AssertSame("Content", before.Select(WithoutBlanks), after.Select(WithoutBlanks));

        // Git may store an added ending as LF.
        List<Scanning.FileResult> shown = diff.Files.FindAll(file => file.Change is not null);
        AssertSame(
            "Preview: the index",
            shown.Select(file => Encoding.Latin1.GetString(file.Change.After).Replace("\r", "")),
            shown.Select(file => Staged(file.Path).Replace("\r", "")));
        IEnumerable<string> linked = repository.HardLinks.SelectMany(link => new[] { link.First, link.Second });
        IEnumerable<string> written = before.Keys.Where(path => before[path] != after[path]);
        AssertSame("Preview: the working files", [], written.Except(shown.Select(file => file.Path)).Except(linked));

        AssertSame("Closure: check reports what fix left", Verdicts(fix), Verdicts(Run(repository, Mode.Check)));
        Assert.AreEqual(0, Run(repository, Mode.Fix).Repaired, "Closure: a second fix changes nothing");

        string Staged(string path) =>
            repository.Git("cat-file", "blob", ":0:" + Path.GetRelativePath(repository.Root, path));
    });

    private static string WithoutBlanks(KeyValuePair<string, string> file) => $"{file.Key}: {Visible(file.Value)}";

    private static Outcome Run(GeneratedRepository repository, Mode mode)
    {
        Job job = repository.NewJob(mode) with { Selection = new Selection() };
        List<StagedFiles> staged = StagedFiles.In([repository.Root], [repository.Root], job.Workspace);
        var inputs =
            new Inputs(job.Workspace, staged[0].AsStaged(), job.Selection, repository.Root) { Staged = staged };
        Outcome outcome = Engine.Run(job, inputs.Files);
        return mode == Mode.Fix ? IndexRepair.Apply(outcome, inputs, job) : outcome;
    }
}
