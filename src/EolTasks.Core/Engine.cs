using EolTasks.Core.Check;
using EolTasks.Core.Config;
using EolTasks.Core.Repair;
using EolTasks.Core.Report;
using EolTasks.Core.Select;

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
        return new Outcome(job.Workspace, results, root => Survey(job.Workspace, root));
    }

    /// <summary>Every build pays for this while an EOL108 stands, so a large repository is left to 'init'.</summary>
    private static List<FileResult>? Survey(Workspace workspace, string root)
    {
        const int MostFiles = 5000;
        Workspace quiet = workspace.Anew(root);
        var job = new Job(quiet, new Selection(), new Goal(Mode.Check)) { JudgesCleanFiles = true };
        if (quiet.Configs.Get(root).Git.Repository?.Index.Entries.Count > MostFiles)
        {
            return null;
        }

        List<InputFile> files = [.. new Walk(quiet, job.Selection).Below(root).Take(MostFiles + 1)];
        return files.Count > MostFiles ? null : new CheckPhase(job, files.GetEnumerator(), default).Run();
    }
}
