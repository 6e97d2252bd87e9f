using EolTasks.Core.Check;
using EolTasks.Core.Config;
using EolTasks.Core.Repair;
using EolTasks.Core.Report;
using EolTasks.Core.Select;

namespace EolTasks.Core;

/// <summary>
/// Checks files, and then repairs them. Every file is checked before any is repaired, so no repair can change a
/// verdict. Between the two steps a host may leave files out, or hold their repair back.
/// </summary>
internal static class Engine
{
    /// <summary>Both steps, for a host that has nothing to do between them.</summary>
    public static Outcome Run(Job job, IEnumerable<InputFile> files) => Repair(job, Check(job, files));

    /// <summary>The results are in the order of the files. A cancellation leaves out those not reached.</summary>
    public static List<FileResult> Check(Job job, IEnumerable<InputFile> files)
    {
        var recovery = new Recovery(mayRestore: job.Goal.Mode == Mode.Fix, job.Workspace, job.LocksWorkAt);
        List<FileResult> results = new CheckPhase(job, files.GetEnumerator(), recovery).Run();
        CheckRecovered(job, results, unresolved: recovery.Run());
        SameFiles.SkipDuplicates(results);
        return job.Goal.IsRiskyOnly
            ? results.ConvertAll(file => file.SafeLevelBlocker() is null ? file with { Findings = null } : file)
            : results;
    }

    /// <summary>Repairs as far as the job's mode asks, which may be not at all, and gives the end result.</summary>
    public static Outcome Repair(Job job, List<FileResult> checkedFiles)
    {
        List<FileResult> files = [.. checkedFiles];
        if (job.Goal.Mode != Mode.Check)
        {
            new RepairPhase(job, files).Run();
        }

        Workspace workspace = job.Workspace;
        Omissions.Report(files, job.Selection, workspace.Problems);
        ConfigNotes.Report(files, workspace);
        new GitNotes(workspace).Report(files);
        return new Outcome(workspace.Settings, files, workspace.Problems.ToSortedList());
    }

    /// <summary>Checks the files that an interrupted repair had left, and that are whole now.</summary>
    private static void CheckRecovered(Job job, List<FileResult> results, HashSet<string> unresolved)
    {
        for (int i = 0; i < results.Count; i++)
        {
            if (results[i].SkipReason == SkipReason.InterruptedRepair && !unresolved.Contains(results[i].RealPath))
            {
                var pipeline = new Pipeline(job with { Cache = null }, new SharedState(job), recovery: null);
                results[i] = pipeline.Check(results[i].Input, i);
            }
        }
    }
}
