namespace EolTasks.Core.Configs;

/// <summary>
/// What the projects of one build share. A configuration file is still read each time, and its parse is used again only
/// for the very same bytes. Safe for threads.
/// </summary>
internal sealed class ParsedConfigs
{
    private readonly Dictionary<string, Entry> _entries = new(StringComparer.Ordinal);

    /// <summary>Gives content that takes the place of a file's, to see what a change to it would do.</summary>
    public Func<string, byte[]?>? Proposed { get; init; }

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

    /// <summary>For what is too costly to read again: worked out once for each key, for as long as this lives.</summary>
    public T Once<T>(string key, Func<T> work)
        where T : class => Get(key, [], work);

    private sealed record Entry(byte[] Content, object Parsed);
}
