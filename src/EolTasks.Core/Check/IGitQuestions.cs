using EolTasks.Core.Checkouts;
using EolTasks.Core.Classify;

namespace EolTasks.Core.Check;

/// <summary>What a scan may have to ask git about its file. Each question is asked once at most.</summary>
internal interface IGitQuestions
{
    /// <summary>The ending that git gave it.</summary>
    GitEnding EndingOf(FileContent content);

    /// <summary>Null where every line counts. It is asked only when a rule has found something.</summary>
    Scope? ChangedLines();

    /// <summary>The ending that the file was committed with.</summary>
    CommittedEnding Committed();
}

/// <summary>For scanning a file again, with what its first scan was told.</summary>
internal sealed class KnownAnswers(GitEnding ending, Func<Scope?> scope, Func<CommittedEnding> committed)
    : IGitQuestions
{
    public GitEnding EndingOf(FileContent content) => ending;

    public Scope? ChangedLines() => scope();

    public CommittedEnding Committed() => committed();
}
