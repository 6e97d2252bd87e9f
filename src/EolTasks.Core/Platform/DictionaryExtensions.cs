namespace EolTasks.Core.Platform;

/// <summary>
/// This class lets a dictionary serve as a cache, so that the disk or git is not asked the same thing twice.
/// </summary>
internal static class DictionaryExtensions
{
    /// <summary>
    /// Returns the value for a key, and computes it on first use. No thread waits for another to compute a value, so
    /// two threads may compute the same one. Both then get the value that was stored first.
    /// </summary>
    public static T GetOrAdd<T>(this Dictionary<string, T> cache, string key, Func<string, T> compute)
    {
        lock (cache)
        {
            if (cache.TryGetValue(key, out T? value))
            {
                return value;
            }
        }

        T found = compute(key);
        lock (cache)
        {
            if (cache.TryGetValue(key, out T? earlier))
            {
                return earlier;
            }

            cache[key] = found;
            return found;
        }
    }
}
