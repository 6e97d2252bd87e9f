namespace EolTasks.Core.Classify;

/// <summary>Finds the rows whose patterns match a name, by look-up, so that a longer table costs no more.</summary>
internal sealed class NameIndex<TRow>
    where TRow : class
{
    // "name" and "name.*" are filed by their start, "*.end" and "*.part.*" by what follows the star.
    private readonly Dictionary<string, List<TRow>> _starts = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, List<TRow>> _parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<TRow> _none = [];

    // Most names match nothing. This tells without cutting them up, which in MSBuild would set off a collection.
    private readonly bool[] _hasKeyLike = new bool[4096];

    public NameIndex(TRow[] rows, Func<TRow, string?> patternsOf)
    {
        foreach (TRow row in rows)
        {
            foreach (string pattern in patternsOf(row)?.Split(' ') ?? [])
            {
                Dictionary<string, List<TRow>> index = pattern[0] == '*' ? _parts : _starts;
                string key = pattern.Trim('*');
                index[key] = index.TryGetValue(key, out List<TRow>? others) ? [.. others, row] : [row];
                _hasKeyLike[Outline(key, 0, key.Length)] = true;
            }
        }
    }

    /// <summary>The rows that list either name as it is.</summary>
    public List<TRow> Whole(string name, string other) =>
        With(With(_none, _starts, name, 0, name.Length), _starts, other, 0, other.Length);

    /// <summary>The list may be shared, and is only to be read.</summary>
    public List<TRow> Matching(string name)
    {
        List<TRow> found = With(_none, _starts, name, 0, name.Length);
        for (int dot = name.IndexOf('.'), next; dot >= 0; dot = next)
        {
            next = name.IndexOf('.', dot + 1);
            found = With(found, _starts, name, 0, dot + 1);
            found = With(found, _parts, name, dot, name.Length);
            found = next < 0 ? found : With(found, _parts, name, dot, next + 1);
        }

        return found;
    }

    /// <summary>A number below 4096 from a key's length and two of its letters, in any case.</summary>
    private static int Outline(string text, int start, int end) =>
        start == end ? 0 : (((end - start) & 15) << 8) ^ ((text[(start + end) / 2] & 31) << 4) ^ (text[end - 1] & 31);

    private List<TRow> With(List<TRow> found, Dictionary<string, List<TRow>> index, string name, int start, int end)
    {
        if (!_hasKeyLike[Outline(name, start, end)]
            || !index.TryGetValue(name.Substring(start, end - start), out List<TRow>? rows))
        {
            return found;
        }

        return found.Count == 0 ? rows : [.. found, .. rows];
    }
}
