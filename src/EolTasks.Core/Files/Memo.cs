namespace EolTasks.Core.Files;

/// <summary>Keeps what was found out, so that the disk or git is asked once.</summary>
internal static class Memo
{
    /// <summary>The value for a key, worked out on first use while other threads wait. The work may ask for other keys.</summary>
    public static T Once<T>(this Dictionary<string, T> known, string key, Func<string, T> work)
    {
        lock (known)
        {
            return known.TryGetValue(key, out T? value) ? value : known[key] = work(key);
        }
    }
}
