using EolTasks.Core.Checkouts;
using EolTasks.Core.Classify;

namespace EolTasks.Core.Check;

/// <summary>Represents the questions that a scan may have for git about its file. Each is asked once at most.</summary>
internal interface IFileHistory
{
    /// <summary>Returns the ending that git gave the file.</summary>
    GitEnding GetGitEnding(FileContent content);

    /// <summary>
    /// Returns the changed lines, or null if all lines are checked. It is called only when a rule has found something.
    /// </summary>
    LineScope? GetChangedLines();

    /// <summary>Returns the ending that the file was committed with.</summary>
    CommittedEnding GetCommittedEnding();
}

/// <summary>This class gives a repeated scan of a file the answers that its first scan got.</summary>
internal sealed class KnownFileHistory(GitEnding ending, Func<LineScope?> scope, Func<CommittedEnding> committed)
    : IFileHistory
{
    public GitEnding GetGitEnding(FileContent content) => ending;

    public LineScope? GetChangedLines() => scope();

    public CommittedEnding GetCommittedEnding() => committed();
}
