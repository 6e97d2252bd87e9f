namespace EolTasks.Core.Classify;

/// <summary>
/// This class finds the rows whose patterns match a name. It uses dictionaries, so that a longer table takes no more
/// time.
/// </summary>
internal sealed class NameIndex<TRow>
    where TRow : class
{
    // "name" and "name.*" are filed by their start, "*.end" and "*.part.*" by what follows the star.
    private readonly Dictionary<string, List<TRow>> _starts = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, List<TRow>> _parts = new(StringComparer.OrdinalIgnoreCase);

    public NameIndex(TRow[] rows, Func<TRow, string?> patternsOf)
    {
        foreach (TRow row in rows)
        {
            foreach (string pattern in patternsOf(row)?.Split(' ') ?? [])
            {
                Dictionary<string, List<TRow>> table = pattern[0] == '*' ? _parts : _starts;
                table.GetOrAdd(pattern.Trim('*'), _ => []).Add(row);
            }
        }
    }

    /// <summary>Returns the rows that list either of two names literally.</summary>
    public List<TRow> MatchingExactly(string name, string other)
    {
        List<TRow> found = [];
        AddRows(_starts, name, found);
        AddRows(_starts, other, found);
        return found;
    }

    public List<TRow> Matching(string name)
    {
        List<TRow> found = [];
        AddRows(_starts, name, found);
        int dot = name.IndexOf('.');
        while (dot >= 0)
        {
            int next = name.IndexOf('.', dot + 1);
            AddRows(_starts, name.Substring(0, dot + 1), found);
            AddRows(_parts, name.Substring(dot), found);
            if (next >= 0)
            {
                AddRows(_parts, name.Substring(dot, next + 1 - dot), found);
            }

            dot = next;
        }

        return found;
    }

    private static void AddRows(Dictionary<string, List<TRow>> table, string key, List<TRow> found)
    {
        if (table.TryGetValue(key, out List<TRow>? rows))
        {
            found.AddRange(rows);
        }
    }
}
