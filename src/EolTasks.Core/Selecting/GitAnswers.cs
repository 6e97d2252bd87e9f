using EolTasks.Core.Git;

namespace EolTasks.Core.Selecting;

/// <summary>Keeps what git said about changes, so that the projects of a build ask once. Safe for threads.</summary>
internal sealed class GitAnswers
{
    private readonly Dictionary<string, GitDiff?> _answers = new(StringComparer.Ordinal);

    public GitDiff? Recall(string question, Func<string, GitDiff?> ask)
    {
        lock (_answers)
        {
            return _answers.Recall(question, ask);
        }
    }
}
