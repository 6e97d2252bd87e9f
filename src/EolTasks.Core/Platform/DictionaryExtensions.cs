namespace EolTasks.Core.Platform;

/// <summary>Keeps what was found out, so that the disk or git is not asked again.</summary>
internal static class DictionaryExtensions
{
    /// <summary>
    /// The value for a key, worked out on first use. No thread waits for another's work, so two may do the same, and
    /// both get the first one's result.
    /// </summary>
    public static T GetOrAdd<T>(this Dictionary<string, T> known, string key, Func<string, T> work)
    {
        lock (known)
        {
            if (known.TryGetValue(key, out T? value))
            {
                return value;
            }
        }

        T found = work(key);
        lock (known)
        {
            return known.TryGetValue(key, out T? earlier) ? earlier : known[key] = found;
        }
    }
}
