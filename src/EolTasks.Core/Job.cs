using EolTasks.Core.Applying;
using EolTasks.Core.Policies;
using EolTasks.Core.Selecting;

namespace EolTasks.Core;

/// <summary>What a host asks of one run. It is built once, and only the root hands its parts to the stages.</summary>
internal sealed record Job(Workspace Workspace, Selection Selection, Goal Goal)
{
    public CleanRecord? Record { get; init; }

    /// <summary>Told how many more files are done, from any thread.</summary>
    public Action<int>? Progress { get; init; }
}
