namespace EolTasks.Core.Patterns;

/// <summary>
/// Shares parsed configuration between the projects of a build. A file is still read each time, and its parse is used
/// again only for the very same bytes. Safe for threads.
/// </summary>
internal sealed class ParseCache
{
    private readonly Dictionary<string, Entry> _entries = new(StringComparer.Ordinal);

    /// <summary>The key names the file, and all else that the parse depends on.</summary>
    public T Get<T>(string key, byte[] content, Func<T> parse)
        where T : class
    {
        lock (_entries)
        {
            _entries.TryGetValue(key, out Entry? entry);
            if (entry?.Parsed is T known && Bytes.AreEqual(entry.Content, content))
            {
                return known;
            }

            T parsed = parse();
            _entries[key] = new Entry(content, parsed);
            return parsed;
        }
    }

    private sealed record Entry(byte[] Content, object Parsed);
}
