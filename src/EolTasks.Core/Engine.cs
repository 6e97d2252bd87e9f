using EolTasks.Core.Applying;
using EolTasks.Core.Selecting;

namespace EolTasks.Core;

/// <summary>Runs files through the <see cref="Pipeline"/>, on several threads where there are enough of them.</summary>
internal static class Engine
{
    private const int BatchSize = 32, FilesPerThread = 200, MostThreads = 8;

    /// <summary>The results are in the order of the files. After a cancellation, those that were not reached are missing.</summary>
    public static List<FileResult> Run(Job job, List<SourceFile> files, CancellationToken cancellation)
    {
        var recovery = new Recovery(mayRestore: job.Mode == Mode.Fix, job.Problems);
        var results = new FileResult?[files.Count];
        int claimed = 0;

        var helpers = new Thread[Math.Max(0, Math.Min(Math.Min(Environment.ProcessorCount, MostThreads), files.Count / FilesPerThread) - 1)];
        for (int i = 0; i < helpers.Length; i++)
        {
            (helpers[i] = new Thread(Work) { IsBackground = true }).Start();
        }

        Work();
        foreach (Thread helper in helpers)
        {
            helper.Join();
        }

        job.Record?.Save();
        List<FileResult> reached = new(files.Count);
        foreach (FileResult? result in results)
        {
            if (result is not null)
            {
                reached.Add(result);
            }
        }

        return reached;

        void Work()
        {
            var pipeline = new Pipeline(job, files, recovery);
            for (int start; !cancellation.IsCancellationRequested && (start = Interlocked.Add(ref claimed, BatchSize) - BatchSize) < files.Count;)
            {
                int end = Math.Min(start + BatchSize, files.Count);
                for (int index = start; index < end && !cancellation.IsCancellationRequested; index++)
                {
                    results[index] = pipeline.Process(index);
                }

                job.Progress?.Invoke(end - start);
            }
        }
    }
}
