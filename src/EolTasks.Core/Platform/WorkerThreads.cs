using System.Runtime.ExceptionServices;

namespace EolTasks.Core.Platform;

/// <summary>Threads that all do the same work. The calling thread is the first, and can bring in more.</summary>
internal sealed class WorkerThreads(Action<WorkerThreads> work)
{
    private readonly List<Thread> _helpers = [];
    private readonly int _leader = Environment.CurrentManagedThreadId;
    private ExceptionDispatchInfo? _failure;

    /// <summary>Returns once all threads are done, and throws what any of them threw.</summary>
    public void Run()
    {
        Work();
        _helpers.ForEach(helper => helper.Join());
        _failure?.Throw();
    }

    /// <summary>Starts helpers until there are so many threads. It does nothing on a helper's thread.</summary>
    public void GrowTo(int threads)
    {
        while (Environment.CurrentManagedThreadId == _leader && _helpers.Count + 1 < threads)
        {
            var helper = new Thread(Work) { IsBackground = true };
            _helpers.Add(helper);
            helper.Start();
        }
    }

    private void Work()
    {
        try
        {
            work(this);
        }
        catch (Exception e)
        {
            // On a helper's thread it would end the whole process, which may be MSBuild.
            _failure = ExceptionDispatchInfo.Capture(e);
        }
    }
}
