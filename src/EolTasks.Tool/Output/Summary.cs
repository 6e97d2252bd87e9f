namespace EolTasks.Tool.Output;

/// <summary>The repairs that a summary can advise.</summary>
internal enum RepairKind
{
    Safe,

    /// <summary>Shows what the full level would do to the files that the safe level leaves.</summary>
    PreviewRisky,

    /// <summary>Makes the repair that this run has shown.</summary>
    Previewed,

    Full,
}

/// <summary>What a person should know and do after a run with findings.</summary>
/// <param name="workspace">The run's configuration.</param>
/// <param name="mode">What it was asked to do.</param>
/// <param name="baseline">What it compared with, if anything.</param>
/// <param name="outcome">What came of it.</param>
/// <param name="root">That of the repository.</param>
/// <param name="repair">Gives the command for a repair of this very run.</param>
internal sealed class Summary(
    Workspace workspace,
    Mode mode,
    Baseline? baseline,
    Outcome outcome,
    string root,
    Func<RepairKind, AdviceStep> repair)
{
    private const int MostExemptedLines = 40;
    private const int LongestList = 60;

    private AdviceStep Init => Advice.Init(workspace.Settings.LaunchCommand);

    /// <summary>
    /// Returns the warning to repeat after a repair that follows a suspect setting, with the way to undo it. Call this
    /// between the check and the repair.
    /// </summary>
    public static List<Remark> WarningForRepair(Workspace workspace, Baseline? baseline, Outcome beforeRepair)
    {
        var causes = new Causes(beforeRepair, workspace, IsPartial(baseline, beforeRepair));
        if (causes.WrongSetting() is not { } suspect)
        {
            return [];
        }

        // During a merge, restoring files would get in git's way.
        Remark[] undo = causes.UnfinishedMerge() is null ? [RepairUndo.Plan(workspace.Repository)] : [];

        // The edit comes last, since undoing the repair would undo it too.
        Remark[] edit = suspect.Step is null ? [] : [new Remark(null, suspect.Step)];
        return
        [
            suspect with { Step = null },
            new Remark("The repair has followed that setting. If it is meant, keep the repair."),
            .. undo,
            .. edit,
        ];
    }

    public List<Remark> Remarks()
    {
        var causes = new Causes(outcome, workspace, IsPartial(baseline, outcome));
        if (causes.UnfinishedMerge() is { } merge)
        {
            return [merge];
        }

        if (causes.WrongSetting() is { } suspect)
        {
            // A repair would only make the files obey a setting that is probably wrong.
            AdviceStep? goAhead = Repairs().Select(remark => remark.Step).FirstOrDefault(step => step is not null);
            return goAhead is null ? [suspect] : [suspect, new Remark(null, goAhead.WithPurpose(Causes.IfMeant))];
        }

        List<Remark> repairs = [.. Repairs()];
        if (repairs.Count > 0 && baseline?.FetchStep is { } fetch)
        {
            repairs.Insert(0, new Remark(null, fetch.WithPurpose("To get the base in your clone")));
        }

        return [.. causes.Others(), .. repairs, .. ForUnrepaired()];
    }

    private static bool IsPartial(Baseline? baseline, Outcome outcome) =>
        baseline is not null || outcome.Files.Exists(file => file.Input.IsStaged);

    /// <summary>As many names as fit, and at least one.</summary>
    private static string Listing(List<string> names)
    {
        string list = names[0];
        int listed = 1;
        while (listed < names.Count && list.Length + names[listed].Length < LongestList)
        {
            list += ", " + names[listed++];
        }

        return listed == names.Count ? list : $"{list} and {names.Count - listed} more";
    }

    private IEnumerable<Remark> Repairs()
    {
        (int safe, int full) = outcome.CountLevels();
        if (safe > 0 && mode == Mode.Check)
        {
            yield return new Remark(
                null, repair(RepairKind.Safe).WithPurpose($"To repair {Plural.Files(safe)} safely"));
        }

        foreach (IGrouping<RepairBlocker?, FileResult> left in outcome.Faulty.GroupBy(file => file.SafeLevelBlocker()))
        {
            if (left.Key is { } blocker)
            {
                string names = Listing([.. left.Select(file => workspace.DisplayPath(file.Path))]);
                yield return new Remark($"The safe level leaves {names}, because {blocker.Reason}.");
            }
        }

        if (mode == Mode.Preview && outcome.Files.Exists(file => file.Change is not null))
        {
            yield return new Remark(null, repair(RepairKind.Previewed).WithPurpose("To repair"));
        }
        else if (full > 0)
        {
            yield return new Remark(
                null, repair(RepairKind.PreviewRisky).WithPurpose("To see what the full level does"));
            yield return new Remark(null, repair(RepairKind.Full).WithPurpose("To repair at the full level"));
        }
    }

    private IEnumerable<Remark> ForUnrepaired()
    {
        List<AdviceStep> steps = Exemptions.OfUnrepaired(outcome.Files, workspace, root);
        bool isLong = steps.Sum(step => step.Lines.Length) > MostExemptedLines;
        return (isLong ? [Init.WithPurpose("For the findings that no level repairs")] : steps)
            .Select(step => new Remark(null, step));
    }
}
