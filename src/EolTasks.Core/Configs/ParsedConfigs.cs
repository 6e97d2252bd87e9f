using EolTasks.Core.Files;

namespace EolTasks.Core.Configs;

/// <summary>
/// Parsed configuration files, which the projects of one build share. A file is still read each time, and its parse is
/// used again only for the very same bytes, so nothing here can be stale. Safe for threads.
/// </summary>
internal sealed class ParsedConfigs
{
    private readonly Dictionary<string, Entry> _entries = new(StringComparer.Ordinal);

    /// <summary>The key names the file, and all else that the parse depends on.</summary>
    public T Get<T>(string key, byte[] content, Func<T> parse)
        where T : class
    {
        lock (_entries)
        {
            if (_entries.TryGetValue(key, out Entry? entry) && entry.Parsed is T known && Bytes.AreEqual(entry.Content, content))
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
