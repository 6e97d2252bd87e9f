using EolTasks.Core.Check;
using EolTasks.Core.Config;
using EolTasks.Core.Git;
using EolTasks.Core.Repair;

namespace EolTasks.Core;

/// <summary>This class repairs, or previews the repair of, the files that the check found repairable.</summary>
/// <param name="context">The run, whose mode is not <see cref="RunMode.Check"/>.</param>
/// <param name="files">The results of the check. Each is replaced by the result after the repair.</param>
internal sealed class RepairPhase(RunContext context, List<FileResult> files)
{
    private const int MostThreads = 24;
    private const int LargestBatch = 256;
    private const int LargestInParallel = 1024 * 1024;

    private readonly Repairer _repairer = new(
        context.Options,
        context.Workspace.Settings.RepairLevel,
        file => new FileHistory(context, file.Input with { Path = file.RealPath }, file.Policy).GetCommittedEnding());

    public void Run()
    {
        if (!files.Exists(IsRepairable))
        {
            return;
        }

        if (context.Options.Mode == RunMode.Fix)
        {
            BlockWhileEditsAreAside();
        }

        // Large files are repaired one at a time, to limit memory. So are hard links, which share their content.
        List<int> repairable = [.. Enumerable.Range(0, files.Count).Where(i => IsRepairable(files[i]))];
        Dictionary<int, FileStatus> statuses = repairable.ToDictionary(i => i, i => FileStatus.Of(files[i].RealPath));
        HashSet<int> oneAtATime = [.. repairable.Where(i => statuses[i].Length > LargestInParallel)];
        if (statuses.Values.Any(status => status.HasHardLinks))
        {
            foreach (List<int> links in LinkedFiles.HardLinks(files))
            {
                BlockUnlessAllAgree(links);
                oneAtATime.UnionWith(links);
            }
        }

        RepairInParallel(repairable.FindAll(i => !oneAtATime.Contains(i)));
        Repair(repairable.FindAll(i => oneAtATime.Contains(i) && IsRepairable(files[i])));
        DropFindingsThatAreOldAgain(repairable.FindAll(i => HasFindingsAfterRepair(files[i])));
    }

    private static bool HasFindingsAfterRepair(FileResult result) =>
        result is CheckedFile { RepairedCount: > 0, HasFindings: true };

    private bool IsRepairable(FileResult result) =>
        result is CheckedFile file && file.CountRepairs(context.Workspace.Settings.RepairLevel) > 0;

    /// <summary>
    /// Blocks the repair in every repository in which a hook manager has put unstaged edits aside. A repair could keep
    /// it from putting them back.
    /// </summary>
    private void BlockWhileEditsAreAside()
    {
        var blockersByRoot = new Dictionary<string, RepairBlocker?>(Paths.Comparer);
        for (int i = 0; i < files.Count; i++)
        {
            if (files[i] is not CheckedFile file)
            {
                continue;
            }

            bool isIndexEntry = file.Input is { IsStaged: true, HasHistory: true };
            bool isWritten = IsRepairable(file) && (file.Input.IsOnDisk || isIndexEntry);
            Repository? repository = isWritten
                ? context.Workspace.FolderConfigs.ForFile(file.RealPath).Git.Repository
                : null;
            if (repository is null)
            {
                continue;
            }

            RepairBlocker? blocker =
                blockersByRoot.GetOrAdd(repository.Root, _ => HookManagers.FindBlocker(repository));
            if (blocker is not null)
            {
                files[i] = file with { Blocker = blocker };
            }
        }
    }

    /// <summary>
    /// Blocks the repair of the hard links of one file, unless all of them would get the same bytes. A write through
    /// one link changes them all.
    /// </summary>
    private void BlockUnlessAllAgree(List<int> links)
    {
        byte[]?[] wanted = [.. links.Select(i => ContentAfterRepair(files[i]))];
        if (Array.TrueForAll(wanted, bytes => bytes is not null && Bytes.AreEqual(bytes, wanted[0]!)))
        {
            return;
        }

        foreach (int i in links.Where(i => IsRepairable(files[i])))
        {
            Update(i, file => file with { Blocker = RepairBlocker.HardLink });
        }
    }

    /// <summary>Returns the bytes that a repair would write, or null if the file is not repaired.</summary>
    private byte[]? ContentAfterRepair(FileResult result) =>
        result is CheckedFile file && IsRepairable(file) ? CatchProblems(file, _repairer.Preview).Change?.After : null;

    /// <summary>
    /// Repairs files on more threads than there are cores. A repair mostly waits for the disk, which can serve several
    /// waiting flushes at once.
    /// </summary>
    private void RepairInParallel(List<int> positions)
    {
        List<List<int>> batches = InBatches(positions);
        int lastTaken = -1;
        new WorkerThreads(RepairBatches).Run();

        void RepairBatches(WorkerThreads workers)
        {
            workers.GrowTo(context.Threads ?? Math.Min(batches.Count, MostThreads));
            int next = Interlocked.Increment(ref lastTaken);
            while (next < batches.Count)
            {
                Repair(batches[next]);
                next = Interlocked.Increment(ref lastTaken);
            }
        }
    }

    /// <summary>
    /// Splits the files into batches that each lie in one folder, so that a batch takes the folder's lock only once.
    /// </summary>
    private List<List<int>> InBatches(List<int> positions)
    {
        List<List<int>> batches = [];
        var lastBatchByFolder = new Dictionary<string, List<int>>(Paths.Comparer);
        foreach (int i in positions)
        {
            string folder = Path.GetDirectoryName(files[i].RealPath)!;
            if (!lastBatchByFolder.TryGetValue(folder, out List<int>? batch) || batch.Count == LargestBatch)
            {
                batch = [];
                lastBatchByFolder[folder] = batch;
                batches.Add(batch);
            }

            batch.Add(i);
        }

        return batches;
    }

    private void Repair(List<int> positions)
    {
        using var writer = new SafeWriter(context.LocksWorkAt);
        for (int next = 0; next < positions.Count && !context.Cancellation.IsCancellationRequested; next++)
        {
            int i = positions[next];
            Update(i, file => context.Options.Mode == RunMode.Preview
                ? _repairer.Preview(file)
                : _repairer.Fix(file, writer));
        }
    }

    /// <summary>
    /// Drops the findings in files and lines that no longer differ from the baseline. A repair can make a changed line
    /// the committed one again. Findings on it then no longer count.
    /// </summary>
    private void DropFindingsThatAreOldAgain(List<int> positions)
    {
        if (positions.Count == 0 || context.Selection.Changes?.Reload() is not { } changes)
        {
            return;
        }

        foreach (int i in positions)
        {
            FolderConfig folder = context.Workspace.FolderConfigs.ForFile(files[i].RealPath);
            string name = Path.GetFileName(files[i].RealPath);
            Update(i, file =>
            {
                if (!changes.Contains(folder, name))
                {
                    return file.WithoutFindings();
                }

                if (file.ChangedLines is null)
                {
                    return file;
                }

                return _repairer.Rescan(file with { ChangedLines = changes.ChangedLinesOf(folder, name) });
            });
        }
    }

    /// <summary>Replaces the result of a checked file with what some work makes of it.</summary>
    private void Update(int position, Func<CheckedFile, CheckedFile> work)
    {
        if (files[position] is CheckedFile file)
        {
            files[position] = CatchProblems(file, work);
        }
    }

    /// <summary>
    /// Runs some work on a file. If that throws, the file keeps its findings and gets a problem, so that one bad file
    /// does not stop the others.
    /// </summary>
    private static CheckedFile CatchProblems(CheckedFile file, Func<CheckedFile, CheckedFile> work)
    {
        try
        {
            return work(file);
        }
        catch (Exception e)
        {
            return file with { Problem = ProblemException.From(e) };
        }
    }
}
