namespace EolTasks.Core.Classify;

/// <summary>Finds the rows whose patterns match a name, by look-up, so that a longer table costs no more.</summary>
internal sealed class NameIndex<TRow>
    where TRow : class
{
    // "name" and "name.*" are filed by their start, "*.end" and "*.part.*" by what follows the star.
    private readonly Dictionary<string, List<TRow>> _starts = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, List<TRow>> _parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<TRow> _none = [];

    public NameIndex(TRow[] rows, Func<TRow, string?> patternsOf)
    {
        foreach (TRow row in rows)
        {
            foreach (string pattern in patternsOf(row)?.Split(' ') ?? [])
            {
                Dictionary<string, List<TRow>> index = pattern[0] == '*' ? _parts : _starts;
                string key = pattern.Trim('*');
                index[key] = index.TryGetValue(key, out List<TRow>? others) ? [.. others, row] : [row];
            }
        }
    }

    /// <summary>The rows that list either name as it is.</summary>
    public List<TRow> Whole(string name, string other) => With(With(_none, _starts, name), _starts, other);

    /// <summary>The list may be shared, and is only to be read.</summary>
    public List<TRow> Matching(string name)
    {
        List<TRow> found = With(_none, _starts, name);
        for (int dot = name.IndexOf('.'), next; dot >= 0; dot = next)
        {
            next = name.IndexOf('.', dot + 1);
            found = With(found, _starts, name.Substring(0, dot + 1));
            found = With(found, _parts, name.Substring(dot));
            found = next < 0 ? found : With(found, _parts, name.Substring(dot, next + 1 - dot));
        }

        return found;
    }

    private static List<TRow> With(List<TRow> found, Dictionary<string, List<TRow>> index, string key)
    {
        if (!index.TryGetValue(key, out List<TRow>? rows))
        {
            return found;
        }

        return found.Count == 0 ? rows : [.. found, .. rows];
    }
}
