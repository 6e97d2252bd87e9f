using EolTasks.Core.Model;
using EolTasks.Core.Repair;
using EolTasks.Core.Report;
using EolTasks.Core.Select;
using EolTasks.Tool.Init;
using static EolTasks.Core.Tests.Laws.LawTests;

namespace EolTasks.Core.Tests.Laws;

[TestClass]
[OSCondition(OperatingSystems.Linux, IgnoreMessage = "It needs links, and names that Windows forbids.")]
public class InitLawTests
{
    [TestMethod]
    [TestCategory("Slow")]
    public void Init_keeps_its_laws()
    {
        var seen = new SituationCounter();
        ForEachRepository(TestDepth.Choose(25, 80), repository => AssertLaws(repository, seen));
        seen.AssertAtLeast(("proposed", 10), ("asked otherwise", 5));
    }

    private static void AssertLaws(GeneratedRepository repository, SituationCounter seen)
    {
        RunResult before = Check(repository);
        InitPlan plan = Plan(repository);
        AssertSameInEveryClone(repository, plan);
        foreach ((string path, EditableConfigFile text) in plan.Proposal.Changed)
        {
            InitCommand.Save(path, text);
        }

        RunResult after = Check(repository);
        AssertSame("It counts as check does", Counts(before), Counts(plan.Before));
        AssertSame("It predicts the check", Counts(after), Counts(plan.After));

        // Those that init sets aside have no vote and no reason of their own, and follow their neighbours.
        IEnumerable<string> voters = plan.SurveyedFiles.Where(file =>
            file.HasFinalNewline is not null && file.Name[0] != '.')
            .Select(file => file.Path);
        IEnumerable<string> changed = Policies(after).Except(Policies(before)).Select(file => file.Path);
        IEnumerable<string> explained = plan.Proposal.Reasons.SelectMany(reason => reason.Files);
        AssertSame("Each change has a reason", [], changed.Intersect(voters).Except(explained));
        AssertSame(
            "A second init proposes nothing", [], Plan(repository).Proposal.Reasons.Select(reason => reason.Text));
        seen.Add("proposed", plan.Proposal.Changed.Any());
        seen.Add("asked otherwise", changed.Count());
    }

    private static InitPlan Plan(GeneratedRepository repository) =>
        new(repository.Root, repository.Scratch.Session());

    private static RunResult Check(GeneratedRepository repository)
    {
        RunContext context = repository.Scratch.CreateContext(RunMode.Check, folder: "repo");
        return Engine.Run(context, new FolderWalker(context.Workspace, context.Selection).FilesBelow(repository.Root));
    }

    /// <summary>The same index, checked out with and without core.autocrlf.</summary>
    private static void AssertSameInEveryClone(GeneratedRepository repository, InitPlan plan)
    {
        if (repository.HasGit && plan.Proposal.Changed.Any())
        {
            AssertSame("Every clone gets the same proposal", ProposalIn("false"), ProposalIn("true"));
        }

        string[] ProposalIn(string autoCrLf)
        {
            Scratch scratch = repository.Scratch;
            scratch.Shell($"mkdir {autoCrLf}; cp -r repo/.git {autoCrLf}; cd {autoCrLf}; "
                + $"git config core.autocrlf {autoCrLf}; git checkout-index -afu");
            ConfigProposal proposal = new InitPlan(scratch[autoCrLf], scratch.Session()).Proposal;
            return
            [
                .. from file in proposal.Changed
                   let text = System.Text.Encoding.UTF8.GetString(file.Text.Content).Replace("\r", "")
                   select $"{Path.GetRelativePath(proposal.Root, file.Path)}: {text}",
            ];
        }
    }

    private static IEnumerable<string> Counts(RunResult outcome) =>
        from file in outcome.FilesWithFindings
        select $"{file.Path}: {string.Join(' ', file.Findings.Counts)}";

    private static IEnumerable<(string Path, Ending, bool?, bool)> Policies(RunResult outcome) =>
        from file in outcome.CheckedFiles
        select (file.Path, file.Policy.Ending, file.Policy.FinalNewline, file.Policy.TrimsTrailingWhitespace);
}
