using EolTasks.Core.Config;
using EolTasks.Core.Repair;
using EolTasks.Core.Select;

namespace EolTasks.Core;

/// <summary>
/// Represents what a host asks of one run. Only the classes directly in EolTasks.Core see all of it. They hand each
/// stage the parts that it needs.
/// </summary>
internal sealed record RunContext(Workspace Workspace, FileSelection Selection, RunOptions Options)
{
    public CleanFileCache? Cache { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>
    /// Gets whether the role of a clean file is read too, so that the result says for sure whether the file is skipped.
    /// </summary>
    public bool ClassifiesCleanFiles { get; init; }

    /// <summary>
    /// Gets the number of threads, or null to choose it by the work and the machine. The tests of the laws set it.
    /// </summary>
    public int? Threads { get; init; }

    /// <summary>
    /// Gets the function that tries whether file locks work. Tests replace it to simulate a file system without locks.
    /// </summary>
    public Func<string, bool> LocksWorkAt { get; init; } = FileLocks.WorkAt;
}
