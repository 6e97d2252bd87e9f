namespace EolTasks.Core.Patterns;

/// <summary>
/// This class shares parsed configuration between the projects of a build. A file is still read each time, and the
/// parsed result is reused only if the bytes are the same. The class is thread-safe.
/// </summary>
internal sealed class ParseCache
{
    private readonly Dictionary<string, Entry> _entries = new(StringComparer.Ordinal);

    /// <summary>
    /// Returns the cached result for a file's content, or parses the content. The key must name the file, and
    /// everything else that the result depends on.
    /// </summary>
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
