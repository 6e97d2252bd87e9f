using EolTasks.Core.Applying;
using EolTasks.Core.Reporting;
using EolTasks.Core.Scanning;
using EolTasks.Core.Selecting;

namespace EolTasks.Core;

/// <summary>Runs a job. Every file is checked before any is repaired, so no repair can change a verdict.</summary>
internal static class Engine
{
    /// <summary>The results are in the order of the files. A cancellation leaves out those not reached.</summary>
    public static Outcome Run(Job job, IEnumerable<InputFile> files, CancellationToken cancellation = default)
    {
        List<FileResult> results = new CheckPhase(job, files.GetEnumerator(), cancellation).Run();
        SameFiles.SkipDuplicates(results);
        SameFiles.SkipUnclaimed(results, job.Claims);
        if (job.Goal.Mode != Mode.Check)
        {
            new RepairPhase(job, results, cancellation).Run();
        }

        Omissions.Report(results, job.Selection, job.Workspace.Problems);
        return new Outcome(job.Workspace, results);
    }
}
