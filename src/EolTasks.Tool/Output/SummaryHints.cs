namespace EolTasks.Tool.Output;

/// <summary>Specifies a repair that a summary can advise.</summary>
internal enum RepairKind
{
    Safe,

    /// <summary>The command shows what the full level would do to the files that the safe level leaves.</summary>
    PreviewRisky,

    /// <summary>The command makes the repair that this run has shown.</summary>
    Previewed,

    Full,
}

/// <summary>This class works out what a person should know and do after a run with findings.</summary>
/// <param name="workspace">The run's configuration.</param>
/// <param name="mode">What the run was asked to do.</param>
/// <param name="baseline">The commit that the run compared with, or null.</param>
/// <param name="result">The result of the run.</param>
/// <param name="root">The root of the repository.</param>
/// <param name="repair">A function that returns the command which repairs the files of this run.</param>
internal sealed class SummaryHints(
    Workspace workspace,
    RunMode mode,
    Baseline? baseline,
    RunResult result,
    string root,
    Func<RepairKind, AdviceStep> repair)
{
    private const int MaxExemptionLines = 40;
    private const int MaxListLength = 60;

    private AdviceStep Init => Advice.Init(workspace.Settings.LaunchCommand);

    /// <summary>
    /// Returns the warning to repeat after a repair that follows a suspect setting, with the way to undo it. Call this
    /// between the check and the repair.
    /// </summary>
    public static List<Hint> WarningForRepair(Workspace workspace, Baseline? baseline, RunResult beforeRepair)
    {
        var causes = new LikelyCauses(beforeRepair, workspace, IsPartial(baseline, beforeRepair));
        if (causes.WrongSetting() is not { } suspect)
        {
            return [];
        }

        // During a merge, restoring files would get in git's way.
        Hint[] undo = causes.UnfinishedMerge() is null ? [RepairUndo.Plan(workspace.Repository)] : [];

        // The edit comes last, since undoing the repair would undo it too.
        Hint[] edit = suspect.Step is null ? [] : [new Hint(null, suspect.Step)];
        return
        [
            suspect with { Step = null },
            new Hint("The repair has followed that setting. If it is meant, keep the repair."),
            .. undo,
            .. edit,
        ];
    }

    public List<Hint> All()
    {
        var causes = new LikelyCauses(result, workspace, IsPartial(baseline, result));
        if (causes.UnfinishedMerge() is { } merge)
        {
            return [merge];
        }

        if (causes.WrongSetting() is { } suspect)
        {
            // A repair would only make the files obey a setting that is probably wrong.
            AdviceStep? goAhead = Repairs().Select(hint => hint.Step).FirstOrDefault(step => step is not null);
            return goAhead is null
                ? [suspect]
                : [suspect, new Hint(null, goAhead.WithPurpose(LikelyCauses.IfSettingIsIntended))];
        }

        List<Hint> repairs = [.. Repairs()];
        if (repairs.Count > 0 && baseline?.FetchStep is { } fetch)
        {
            repairs.Insert(0, new Hint(null, fetch.WithPurpose("To get the base in your clone")));
        }

        return [.. causes.OtherCauses(), .. repairs, .. ForUnrepaired()];
    }

    private static bool IsPartial(Baseline? baseline, RunResult result) =>
        baseline is not null || result.Files.Exists(file => file.Input.IsStaged);

    /// <summary>Returns a list of as many names as fit, and at least one, such as "a.txt, b.txt and 3 more".</summary>
    private static string Listing(List<string> names)
    {
        string list = names[0];
        int listed = 1;
        while (listed < names.Count && list.Length + names[listed].Length < MaxListLength)
        {
            list += ", " + names[listed];
            listed++;
        }

        return listed == names.Count ? list : $"{list} and {names.Count - listed} more";
    }

    private IEnumerable<Hint> Repairs()
    {
        (int safe, int full) = result.CountRepairableFiles();
        if (safe > 0 && mode == RunMode.Check)
        {
            yield return new Hint(null, repair(RepairKind.Safe).WithPurpose($"To repair {Plural.Files(safe)} safely"));
        }

        foreach (IGrouping<RepairBlocker?, CheckedFile> left
            in result.FilesWithFindings.GroupBy(file => file.SafeLevelBlocker()))
        {
            if (left.Key is { } blocker)
            {
                string names = Listing([.. left.Select(file => workspace.DisplayPath(file.Path))]);
                yield return new Hint($"The safe level leaves {names}, because {blocker.Reason}.");
            }
        }

        if (mode == RunMode.Preview && result.CheckedFiles.Any(file => file.Change is not null))
        {
            yield return new Hint(null, repair(RepairKind.Previewed).WithPurpose("To repair"));
        }
        else if (full > 0)
        {
            yield return new Hint(null, repair(RepairKind.PreviewRisky).WithPurpose("To see what the full level does"));
            yield return new Hint(null, repair(RepairKind.Full).WithPurpose("To repair at the full level"));
        }
    }

    private IEnumerable<Hint> ForUnrepaired()
    {
        List<AdviceStep> steps = ExemptionAdvice.OfUnrepaired(result.FilesWithFindings, workspace, root);
        if (steps.Sum(step => step.Lines.Length) > MaxExemptionLines)
        {
            steps = [Init.WithPurpose("For the findings that no level repairs")];
        }

        return steps.Select(step => new Hint(null, step));
    }
}
