using System.Runtime.ExceptionServices;
using EolTasks.Core.Applying;
using EolTasks.Core.Kinds;
using EolTasks.Core.Policies;
using EolTasks.Core.Reporting;
using EolTasks.Core.Scanning;
using EolTasks.Core.Selecting;

namespace EolTasks.Core;

/// <summary>
/// Runs files through the <see cref="Pipeline"/>. Threads take them in batches, so a walk that is still listing files
/// overlaps with the work on them, and a small project never pays for a thread.
/// </summary>
internal sealed class Engine(Job job, IEnumerator<SourceFile> unclaimed, CancellationToken cancellation)
{
    private const int BatchSize = 32, LargestBatch = 256, BatchesPerThread = 6, MostThreads = 8;

    private readonly Places _places = new(job.Workspace, job.Selection);
    private readonly Evidence _evidence = new(job.Workspace);
    private readonly List<Batch> _batches = [];
    private readonly List<Thread> _helpers = [];
    private SourceFile? _next;
    private int _claimed;
    private bool _hasRepaired;
    private ExceptionDispatchInfo? _failure;

    /// <summary>The results are in the order of the files. After a cancellation, those that were not reached are missing.</summary>
    public static Outcome Run(Job job, IEnumerable<SourceFile> files, CancellationToken cancellation = default) =>
        new Engine(job, files.GetEnumerator(), cancellation).Run();

    private static bool AreNeighbours(SourceFile a, SourceFile b) => Path.GetDirectoryName(a.Path) == Path.GetDirectoryName(b.Path);

    private Outcome Run()
    {
        var recovery = new Recovery(mayRestore: job.Goal.Mode == Mode.Fix, job.Workspace.Problems, Redo);
        Work(recovery, isMain: true);
        _helpers.ForEach(helper => helper.Join());
        _failure?.Throw();
        job.Record?.Save();
        List<FileResult> results = new(_claimed);
        _batches.ForEach(batch => results.AddRange(batch.Results));
        _evidence.Report();
        Omissions.Report(results, job.Selection, job.Workspace.Problems);
        return new Outcome(job.Workspace, results);
    }

    private void Work(Recovery recovery, bool isMain)
    {
        try
        {
            using var writer = new SafeWriter(Locks.WorkAt);
            var pipeline = new Pipeline(job, _places, recovery, _evidence, writer);
            while (Claim() is { } batch)
            {
                if (isMain)
                {
                    Recruit(batch, recovery);
                }

                for (int i = 0; i < batch.Files.Count && !cancellation.IsCancellationRequested; i++)
                {
                    batch.Results.Add(pipeline.Process(batch.Files[i], batch.First + i));
                    if (batch.Results[i].Repaired > 0)
                    {
                        _hasRepaired = true;
                    }
                }

                writer.Release();
                job.Progress?.Invoke(batch.Results.Count);
            }
        }
        catch (Exception e)
        {
            // On a helper's thread it would end the whole process, which may be MSBuild.
            _failure = ExceptionDispatchInfo.Capture(e);
        }
    }

    /// <summary>A check needs a core for each thread. A repair mostly waits for the disk, which serves many flushes as one.</summary>
    private void Recruit(Batch batch, Recovery recovery)
    {
        int threads = _hasRepaired
            ? MostThreads
            : Math.Min(1 + (batch.First / (BatchSize * BatchesPerThread)), Math.Min(Environment.ProcessorCount, MostThreads));
        while (_helpers.Count < threads - 1 && _next is not null)
        {
            _helpers.Add(new Thread(() => Work(recovery, isMain: false)) { IsBackground = true });
            _helpers[_helpers.Count - 1].Start();
        }
    }

    /// <summary>Null once there is nothing more to do. A batch of a repair ends with its folder, so that threads do not wait for each other's locks.</summary>
    private Batch? Claim()
    {
        lock (_batches)
        {
            var batch = new Batch(_claimed, new(BatchSize), new(BatchSize));
            _next ??= Advance();
            while (_next is not null && !cancellation.IsCancellationRequested && Takes(batch.Files, _next))
            {
                batch.Files.Add(_next);
                _next = Advance();
            }

            _claimed += batch.Files.Count;
            _batches.Add(batch);
            return batch.Files.Count == 0 ? null : batch;
        }
    }

    private SourceFile? Advance() => unclaimed.MoveNext() ? unclaimed.Current : null;

    private bool Takes(List<SourceFile> files, SourceFile next) =>
        files.Count < BatchSize || (_hasRepaired && files.Count < LargestBatch && AreNeighbours(files[files.Count - 1], next));

    private byte[] Redo(string path, byte[] content)
    {
        var file = new Candidate(new SourceFile(path), _places, new PolicyResolver(job.Workspace.Policies));
        return Repair.Of(file.Name, content, Scanner.Check(file.Name, content, content.Length, file.Policy, Keep.Edits), file.Policy, Keep.Edits).Content;
    }

    private sealed record Batch(int First, List<SourceFile> Files, List<FileResult> Results);
}
