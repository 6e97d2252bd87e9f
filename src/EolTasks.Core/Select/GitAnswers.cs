namespace EolTasks.Core.Select;

/// <summary>Keeps what git said about changes, so that the projects of a build ask once. Safe for threads.</summary>
internal sealed class GitAnswers
{
    private readonly Dictionary<string, object?> _answers = new(StringComparer.Ordinal);

    public T Recall<T>(string question, Func<string, T> ask)
    {
        lock (_answers)
        {
            return (T)_answers.GetOrAdd(question, key => ask(key))!;
        }
    }
}
