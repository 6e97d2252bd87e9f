using System.Runtime.ExceptionServices;

namespace EolTasks.Core.Platform;

/// <summary>
/// This class runs the same action on several threads. It starts on the calling thread alone, which can add more
/// threads with <see cref="GrowTo"/>.
/// </summary>
internal sealed class WorkerThreads(Action<WorkerThreads> work)
{
    private readonly List<Thread> _helpers = [];
    private readonly int _leader = Environment.CurrentManagedThreadId;
    private ExceptionDispatchInfo? _failure;

    /// <summary>
    /// Runs the action and waits until all threads have finished. If one of them threw an exception, it is rethrown.
    /// </summary>
    public void Run()
    {
        Work();
        _helpers.ForEach(helper => helper.Join());
        _failure?.Throw();
    }

    /// <summary>
    /// Starts threads until the given number are running. It does nothing unless it is called on the first thread.
    /// </summary>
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
            // An unhandled exception on an added thread would end the whole process, which may be MSBuild.
            _failure = ExceptionDispatchInfo.Capture(e);
        }
    }
}
