using EolTasks.Core.Check;
using EolTasks.Core.Repair;
using EolTasks.Core.Select;

namespace EolTasks.Core;

/// <summary>
/// This class takes all files through the <see cref="Pipeline"/>. Threads take the files in batches. So the checks
/// start while folders are still being listed, and a small project never starts a second thread.
/// </summary>
internal sealed class CheckPhase(RunContext context, IEnumerator<InputFile> files, RepairRecovery recovery)
{
    private const int BatchSize = 32;
    private const int FilesPerThread = 96;
    private const int MostThreads = 8;

    private readonly SharedCheckState _shared = new(context);
    private readonly List<Batch> _batches = [];
    private readonly int _cores = Math.Min(Environment.ProcessorCount, MostThreads);
    private int _takenCount;

    public List<FileResult> Run()
    {
        new WorkerThreads(CheckBatches).Run();
        if (!context.Cancellation.IsCancellationRequested)
        {
            context.Cache?.Save();
        }

        List<FileResult> results = new(_takenCount);
        _batches.ForEach(batch => results.AddRange(batch.Results));
        return results;
    }

    private void CheckBatches(WorkerThreads workers)
    {
        var pipeline = new Pipeline(context, _shared, recovery);
        while (TakeBatch() is { } batch)
        {
            int usefulThreads = Math.Min(1 + (batch.First / FilesPerThread), _cores);
            workers.GrowTo(context.Threads ?? usefulThreads);
            for (int i = 0; i < batch.Files.Count && !context.Cancellation.IsCancellationRequested; i++)
            {
                batch.Results.Add(pipeline.Check(batch.Files[i], batch.First + i));
            }
        }
    }

    /// <summary>Returns the next batch of files, or null if none is left or the run is cancelled.</summary>
    private Batch? TakeBatch()
    {
        lock (_batches)
        {
            var batch = new Batch(_takenCount, new List<InputFile>(BatchSize), new List<FileResult>(BatchSize));
            while (batch.Files.Count < BatchSize && !context.Cancellation.IsCancellationRequested && files.MoveNext())
            {
                batch.Files.Add(files.Current);
            }

            _takenCount += batch.Files.Count;
            _batches.Add(batch);
            return batch.Files.Count == 0 ? null : batch;
        }
    }

    private sealed record Batch(int First, List<InputFile> Files, List<FileResult> Results);
}
