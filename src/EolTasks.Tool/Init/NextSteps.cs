namespace EolTasks.Tool.Init;

/// <summary>
/// This class lists what is left to do after 'init'. If the steps are followed at the root, they give the same commit
/// in every clone.
/// </summary>
internal sealed class NextSteps(InitPlan plan, bool isWritten)
{
    /// <summary>Up to this many files, one clean-up commit is less trouble than living with old findings.</summary>
    private const int MaxFilesForCleanUp = 100;

    private readonly string[] _launchCommand = plan.Workspace.Settings.LaunchCommand;
    private readonly List<CheckedFile> _faulty = plan.After.FilesWithFindings;

    public List<AdviceStep> All() => [.. Configuration(), .. Repairs(), .. new PackageSteps(plan).All()];

    /// <summary>
    /// Returns advice on checking only changed lines if the repository has many files with old findings, or else null.
    /// </summary>
    public string? Alternative() => _faulty.Count > MaxFilesForCleanUp && plan.Repository is not null
        ? $"To leave the old lines of {_faulty.Count} files alone, skip the repairs. Put this in a PropertyGroup "
            + "beside EolFiles: <EolSince>auto</EolSince><EolScope>lines</EolScope>"
        : null;

    private static bool ChangesWhatGitStores(CheckedFile file, SurveyedFile? surveyed)
    {
        bool isConvertedBack = surveyed?.IsConvertedBack(file.Policy) == true;
        bool changes = !isConvertedBack || file.Findings.CanRepairOtherThan(Rule.WrongEnding);
        return surveyed is { IsTracked: true } && file.CountRepairs(RepairLevel.Full) > 0 && changes;
    }

    private IEnumerable<AdviceStep> Configuration()
    {
        List<string> changed = [.. plan.Proposal.Changed.Select(file => Paths.Relative(plan.Root, file.Path))];
        if (changed.Count > 0 && !isWritten)
        {
            yield return Advice.ApplyProposal(_launchCommand).WithPurpose("Apply the change");
        }

        foreach (AdviceStep exemption in ExemptionAdvice.OfUnrepaired(_faulty, plan.Workspace, plan.Root))
        {
            changed.Add(exemption.File);
            yield return exemption;
        }

        if (changed.Count == 0 || plan.Repository is null)
        {
            yield break;
        }

        yield return Advice.Stage([.. changed.Distinct()]).WithPurpose("Stage it");
        yield return Advice.Commit("Configure whitespace", [.. changed.Distinct()]).WithPurpose("Commit it");
        if (plan.SurveyedFiles.Exists(DiffersFromNewClone))
        {
            yield return Advice.RefreshCheckout(_launchCommand)
                .WithPurpose("Give this clone, and each that pulls it, the new endings");
        }
    }

    private bool DiffersFromNewClone(SurveyedFile file) =>
        file is { IsTracked: true, IsBinaryToGit: false, CommittedEnding: Ending.Lf }
        && plan.Workspace.PolicyOf(file.Path).Conversion is { VariesByClone: false } conversion
        && conversion.EndingFromLf != file.EndingOnDisk;

    private bool IsUncoveredByRefresh(SurveyedFile file) =>
        DiffersFromNewClone(file)
        && plan.Workspace.PolicyOf(file.Path).Conversion.TextAttribute == AttributeAssignment.Unset;

    private IEnumerable<AdviceStep> Repairs()
    {
        // Without conversion, the refresh uncovers files that were committed with the wrong ending.
        bool mayFindMore = plan.Proposal.Changed.Any() && plan.SurveyedFiles.Exists(IsUncoveredByRefresh);
        (int safe, int risky) = plan.After.CountRepairableFiles();
        if (safe > 0 || mayFindMore)
        {
            string files = mayFindMore ? "the files" : Plural.Files(safe);
            yield return Advice.Fix(_launchCommand, "--safe").WithPurpose($"Repair {files} safely");
        }

        if (risky > 0 || mayFindMore)
        {
            string files = mayFindMore ? "the files" : "the " + Plural.Files(risky);
            yield return Advice.Fix(_launchCommand, "--diff", "--risky")
                .WithPurpose($"Look at {files} that the safe level leaves");
            yield return Advice.Fix(_launchCommand)
                .WithPurpose("Set eol_check = false for any that must keep their bytes, and repair the rest");
        }

        var surveyedFiles = plan.SurveyedFiles.ToDictionary(file => file.Path, Paths.Comparer);
        bool isWorthACommit =
            _faulty.Exists(file => ChangesWhatGitStores(file, surveyedFiles.GetValueOrDefault(file.Path)));
        if (plan.Repository is not null && (mayFindMore || isWorthACommit))
        {
            yield return Advice.CommitAll("Repair whitespace", mayBeEmpty: mayFindMore)
                .WithPurpose("Run your tests, and commit the repair");
            yield return Advice.ResolveConflicts(_launchCommand)
                .WithPurpose("Whenever a merge or rebase stops at the repaired lines");
        }
    }
}
