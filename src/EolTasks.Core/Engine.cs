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
internal sealed class Engine
{
    private const int BatchSize = 32, BatchesPerThread = 6, MostThreads = 8;

    private readonly Job _job;
    private readonly IEnumerator<SourceFile> _unclaimed;
    private readonly Places _places;
    private readonly Recovery _recovery;
    private readonly Repairer _repairer;
    private readonly Evidence _evidence;
    private readonly CancellationToken _cancellation;
    private readonly List<List<FileResult>> _batches = [];
    private readonly List<Thread> _helpers = [];
    private ExceptionDispatchInfo? _failure;

    private Engine(Job job, IEnumerable<SourceFile> files, CancellationToken cancellation)
    {
        (_job, _cancellation) = (job, cancellation);
        _unclaimed = files.GetEnumerator();
        _places = new Places(job.Workspace, job.Selection);
        _recovery = new Recovery(mayRestore: job.Goal.Mode == Mode.Fix, job.Workspace.Problems);
        _repairer = new Repairer(job.Goal, job.Workspace.Settings);
        _evidence = new Evidence(job.Workspace);
    }

    /// <summary>The results are in the order of the files. After a cancellation, those that were not reached are missing.</summary>
    public static Outcome Run(Job job, IEnumerable<SourceFile> files, CancellationToken cancellation) => new Engine(job, files, cancellation).Run();

    private Outcome Run()
    {
        Work(isMain: true);
        foreach (Thread helper in _helpers)
        {
            helper.Join();
        }

        _failure?.Throw();
        _job.Record?.Save();
        List<FileResult> results = new(_batches.Count * BatchSize);
        _batches.ForEach(results.AddRange);
        _evidence.Report();
        Omissions.Report(results, _job.Selection, _job.Workspace.Problems);
        return new Outcome(_job.Workspace, results);
    }

    private void Work(bool isMain)
    {
        try
        {
            var pipeline = new Pipeline(_job, _places, _recovery, _evidence, _repairer);
            List<SourceFile> batch = new(BatchSize);
            while (Claim(batch, out int number) is { } results)
            {
                if (isMain && _helpers.Count < Math.Min(number / BatchesPerThread, Math.Min(Environment.ProcessorCount, MostThreads) - 1))
                {
                    _helpers.Add(new Thread(() => Work(isMain: false)) { IsBackground = true });
                    _helpers[_helpers.Count - 1].Start();
                }

                for (int i = 0; i < batch.Count && !_cancellation.IsCancellationRequested; i++)
                {
                    results.Add(pipeline.Process(batch[i], (number * BatchSize) + i));
                }

                _job.Progress?.Invoke(results.Count);
            }
        }
        catch (Exception e)
        {
            // On a helper's thread it would end the whole process, which may be MSBuild.
            _failure = ExceptionDispatchInfo.Capture(e);
        }
    }

    /// <summary>Fills a batch, and returns the list for its results. Null once there is nothing more to do.</summary>
    private List<FileResult>? Claim(List<SourceFile> batch, out int number)
    {
        lock (_batches)
        {
            number = _batches.Count;
            batch.Clear();
            while (batch.Count < BatchSize && !_cancellation.IsCancellationRequested && _unclaimed.MoveNext())
            {
                batch.Add(_unclaimed.Current);
            }

            if (batch.Count == 0)
            {
                return null;
            }

            _batches.Add(new List<FileResult>(batch.Count));
            return _batches[number];
        }
    }
}
