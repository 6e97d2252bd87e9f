using EolTasks.Core.Checkouts;
using EolTasks.Core.Classify;

namespace EolTasks.Core.Check;

/// <summary>What a scan may have to ask git about its file. Each question is asked once at most.</summary>
internal interface IFileHistory
{
    /// <summary>The ending that git gave it.</summary>
    GitEnding GetGitEnding(FileContent content);

    /// <summary>Null where every line counts. It is asked only when a rule has found something.</summary>
    LineScope? GetChangedLines();

    /// <summary>The ending that the file was committed with.</summary>
    CommittedEnding GetCommittedEnding();
}

/// <summary>For scanning a file again, with what its first scan was told.</summary>
internal sealed class KnownFileHistory(GitEnding ending, Func<LineScope?> scope, Func<CommittedEnding> committed)
    : IFileHistory
{
    public GitEnding GetGitEnding(FileContent content) => ending;

    public LineScope? GetChangedLines() => scope();

    public CommittedEnding GetCommittedEnding() => committed();
}
