namespace EolTasks.Core.Select;

/// <summary>Keeps what git said about changes, so that the projects of a build ask once. Safe for threads.</summary>
internal sealed class GitResultCache
{
    private readonly Dictionary<string, object?> _gitResults = new(StringComparer.Ordinal);

    public T GetOrAdd<T>(string question, Func<string, T> ask)
    {
        lock (_gitResults)
        {
            return (T)_gitResults.GetOrAdd(question, key => ask(key))!;
        }
    }
}
