namespace EolTasks.Core.Classify;

/// <summary>Finds the rows whose patterns match a name, by look-up, so that a longer table costs no more.</summary>
internal sealed class NameIndex<TRow>
    where TRow : class
{
    // "name" and "name.*" are filed by their start, "*.end" and "*.part.*" by what follows the star.
    private readonly NameTable<List<TRow>> _starts = new();
    private readonly NameTable<List<TRow>> _parts = new();
    private readonly List<TRow> _none = [];

    public NameIndex(TRow[] rows, Func<TRow, string?> patternsOf)
    {
        foreach (TRow row in rows)
        {
            foreach (string pattern in patternsOf(row)?.Split(' ') ?? [])
            {
                NameTable<List<TRow>> table = pattern[0] == '*' ? _parts : _starts;
                string key = pattern.Trim('*');
                table.Add(key, Join(table.Find(key) ?? _none, [row]));
            }
        }
    }

    /// <summary>The rows that list either name as it is.</summary>
    public List<TRow> Whole(string name, string other) => Join(_starts.Find(name) ?? _none, _starts.Find(other));

    /// <summary>The list may be shared, and is only to be read.</summary>
    public List<TRow> Matching(string name)
    {
        List<TRow> found = _starts.Find(name) ?? _none;
        for (int dot = name.IndexOf('.'), next; dot >= 0; dot = next)
        {
            next = name.IndexOf('.', dot + 1);
            found = Join(found, _starts.Find(name, 0, dot + 1));
            found = Join(found, _parts.Find(name, dot, name.Length));
            found = next < 0 ? found : Join(found, _parts.Find(name, dot, next + 1));
        }

        return found;
    }

    private static List<TRow> Join(List<TRow> found, List<TRow>? rows)
    {
        if (rows is null)
        {
            return found;
        }

        return found.Count == 0 ? rows : [.. found, .. rows];
    }
}
