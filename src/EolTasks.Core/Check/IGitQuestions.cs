using EolTasks.Core.Checkouts;
using EolTasks.Core.Classify;
using EolTasks.Core.Config;

namespace EolTasks.Core.Check;

/// <summary>What a scan may have to ask git about its file. Each question is asked once at most.</summary>
internal interface IGitQuestions
{
    /// <summary>The ending that git gave it.</summary>
    GitEnding EndingOf(FileContent content);

    /// <summary>Null where every line counts. It is asked only when a rule has found something.</summary>
    Scope? ChangedLines();

    /// <summary>The one ending that the file was committed with, as this checkout would have it. Else none.</summary>
    Ending Committed();
}

/// <summary>For scanning a file again, with what its first scan was told.</summary>
internal sealed class KnownAnswers(GitEnding ending, Func<Scope?> scope, Func<Ending> committed) : IGitQuestions
{
    public GitEnding EndingOf(FileContent content) => ending;

    public Scope? ChangedLines() => scope();

    public Ending Committed() => committed();
}
