using System.Runtime.ExceptionServices;

namespace EolTasks.Core.Platform;

/// <summary>
/// This class runs the same action on several threads. It starts on the calling thread alone, which can add more
/// threads with <see cref="GrowTo"/>.
/// </summary>
internal sealed class WorkerThreads(Action<WorkerThreads> work)
{
    private readonly List<Thread> _addedThreads = [];
    private readonly int _firstThreadId = Environment.CurrentManagedThreadId;
    private ExceptionDispatchInfo? _failure;

    /// <summary>
    /// Runs the action and waits until all threads have finished. If one of them threw an exception, it is rethrown.
    /// </summary>
    public void Run()
    {
        Work();
        _addedThreads.ForEach(thread => thread.Join());
        _failure?.Throw();
    }

    /// <summary>
    /// Starts threads until the given number are running. It does nothing unless it is called on the first thread.
    /// </summary>
    public void GrowTo(int threads)
    {
        while (Environment.CurrentManagedThreadId == _firstThreadId && _addedThreads.Count + 1 < threads)
        {
            var thread = new Thread(Work) { IsBackground = true };
            _addedThreads.Add(thread);
            thread.Start();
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
            // An unhandled exception on an added thread would end the whole process, which may be MSBuild.
            _failure = ExceptionDispatchInfo.Capture(e);
        }
    }
}
