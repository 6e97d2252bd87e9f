using EolTasks.Core.Check;
using EolTasks.Core.Config;
using EolTasks.Core.Repair;
using EolTasks.Core.Report;
using EolTasks.Core.Select;

namespace EolTasks.Core;

/// <summary>
/// This class checks files, and then repairs them. Every file is checked before any is repaired, so no repair can
/// change the result for another file. Between the two steps, a host (the task or the command) may leave files out or
/// block their repair.
/// </summary>
internal static class Engine
{
    /// <summary>Checks and then repairs, for a host that has nothing to do between the two steps.</summary>
    public static RunResult Run(RunContext context, IEnumerable<InputFile> files) =>
        Repair(context, Check(context, files));

    /// <summary>
    /// Checks the files, and returns the results in the same order. After a cancellation, those of the files that were
    /// not reached are missing.
    /// </summary>
    public static List<FileResult> Check(RunContext context, IEnumerable<InputFile> files)
    {
        var recovery =
            new RepairRecovery(mayRestore: context.Options.Mode == RunMode.Fix, context.Workspace, context.LocksWorkAt);
        List<FileResult> results = new CheckPhase(context, files.GetEnumerator(), recovery).Run();
        HashSet<string> unresolved = recovery.Run();
        CheckRecovered(context, results, unresolved);
        LinkedFiles.SkipDuplicates(results);
        return context.Options.IsRiskyOnly ? results.ConvertAll(WithFindingsOnlyIfRisky) : results;
    }

    /// <summary>
    /// Repairs the files or previews their repair if the run's mode asks for that, and returns the result of the run.
    /// </summary>
    public static RunResult Repair(RunContext context, List<FileResult> checkedFiles)
    {
        List<FileResult> files = [.. checkedFiles];
        if (context.Options.Mode != RunMode.Check)
        {
            new RepairPhase(context, files).Run();
        }

        Workspace workspace = context.Workspace;
        NotCheckedNotes.Report(files, context.Selection, workspace.Problems);
        ConfigNotes.Report(files, workspace);
        new GitNotes(workspace).Report(files);
        return new RunResult(workspace.Settings, files, workspace.Problems.ToSortedList());
    }

    private static FileResult WithFindingsOnlyIfRisky(FileResult result) =>
        result is CheckedFile file && file.SafeLevelBlocker() is null ? file.WithoutFindings() : result;

    /// <summary>
    /// Checks the files that were skipped because of an interrupted repair, and are now known to be intact.
    /// </summary>
    private static void CheckRecovered(RunContext context, List<FileResult> results, HashSet<string> unresolved)
    {
        for (int i = 0; i < results.Count; i++)
        {
            if (results[i].SkipReason == SkipReason.InterruptedRepair && !unresolved.Contains(results[i].RealPath))
            {
                var pipeline =
                    new Pipeline(context with { Cache = null }, new SharedCheckState(context), recovery: null);
                results[i] = pipeline.Check(results[i].Input, i);
            }
        }
    }
}
