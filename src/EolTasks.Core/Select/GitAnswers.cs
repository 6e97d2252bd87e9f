using EolTasks.Core.Git;

namespace EolTasks.Core.Select;

/// <summary>Keeps what git said about changes, so that the projects of a build ask once. Safe for threads.</summary>
internal sealed class GitAnswers
{
    private readonly Dictionary<string, Comparison?> _answers = new(StringComparer.Ordinal);

    public Comparison? Recall(string question, Func<string, Comparison?> ask)
    {
        lock (_answers)
        {
            return _answers.Recall(question, ask);
        }
    }
}
