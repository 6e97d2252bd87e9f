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
        Workspace workspace = job.Workspace;
        var recovery = new Recovery(mayRestore: job.Goal.Mode == Mode.Fix, workspace, job.LocksWorkAt);

        // Select, classify and check.
        List<FileResult> results = new CheckPhase(job, files.GetEnumerator(), recovery, cancellation).Run();
        CheckRecovered(job, results, unresolved: recovery.Run());
        SameFiles.SkipDuplicates(results);
        SameFiles.SkipUnclaimed(results, job.Claims);
        if (job.Goal.IsRiskyOnly)
        {
            results = results.ConvertAll(file => file.WhyItNeedsALook() is null ? file with { Findings = null } : file);
        }

        // Repair.
        if (job.Goal.Mode != Mode.Check)
        {
            new RepairPhase(job, results, cancellation).Run();
        }

        // Report.
        Omissions.Report(results, job.Selection, workspace.Problems);
        var notes = new GitNotes(workspace, root => Survey(workspace, root), job.IsFirstToSay);
        notes.Report(results);
        return new Outcome(workspace.Settings, results, workspace.Problems.InOrder(), Hint.For(results, notes));
    }

    /// <summary>Checks the files that an interrupted repair had left, and that are whole now.</summary>
    private static void CheckRecovered(Job job, List<FileResult> results, HashSet<string> unresolved)
    {
        for (int i = 0; i < results.Count; i++)
        {
            if (results[i].Skip == Skip.Interrupted && !unresolved.Contains(results[i].RealPath))
            {
                results[i] =
                    new Pipeline(job with { Cache = null }, new SharedState(job), null).Check(results[i].Input, i);
            }
        }
    }

    /// <summary>Every build pays for this while an EOL108 stands, so a large repository is left to 'init'.</summary>
    private static List<FileResult>? Survey(Workspace workspace, string root)
    {
        const int MostFiles = 5000;
        Workspace quiet = workspace.Anew(root);
        var job = new Job(quiet, new Selection(), new Goal(Mode.Check)) { JudgesCleanFiles = true };
        if (quiet.RepositoryAt(root)?.Index.Entries.Count > MostFiles)
        {
            return null;
        }

        List<InputFile> files = [.. new Walk(quiet, job.Selection).Below(root).Take(MostFiles + 1)];
        return files.Count > MostFiles ? null : new CheckPhase(job, files.GetEnumerator(), null, default).Run();
    }
}
