namespace EolTasks.Core.Select;

/// <summary>
/// This class caches what git says about changes, so that the projects of a build ask only once. It is thread-safe.
/// </summary>
internal sealed class GitResultCache
{
    private readonly Dictionary<string, object?> _gitResults = new(StringComparer.Ordinal);

    public T GetOrAdd<T>(string cacheKey, Func<string, T> ask)
    {
        lock (_gitResults)
        {
            return (T)_gitResults.GetOrAdd(cacheKey, key => ask(key))!;
        }
    }
}
