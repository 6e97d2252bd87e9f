using EolTasks.Core.Config;
using EolTasks.Core.Repair;
using EolTasks.Core.Select;

namespace EolTasks.Core;

/// <summary>What a host asks of one run. It is built once, and only the root hands its parts to the stages.</summary>
internal sealed record RunContext(Workspace Workspace, FileSelection Selection, RunOptions Options)
{
    public CleanFileCache? Cache { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>Whether the role of a clean file is read too, to know for sure whose it is.</summary>
    public bool ClassifiesCleanFiles { get; init; }

    /// <summary>Null to choose by the work and the machine. The tests of the laws set it.</summary>
    public int? Threads { get; init; }

    /// <summary>The tests of the laws put a file system without locks here.</summary>
    public Func<string, bool> LocksWorkAt { get; init; } = FileLocks.WorkAt;
}
