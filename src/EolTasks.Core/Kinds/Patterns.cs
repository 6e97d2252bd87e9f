namespace EolTasks.Core.Kinds;

/// <summary>Finds the rows whose patterns match a name, by look-up, so that a longer table costs no more.</summary>
internal sealed class Patterns
{
    private readonly Dictionary<string, List<Kind>> _starts = new(StringComparer.Ordinal), _parts = new(StringComparer.Ordinal);

    public Patterns(Kind[] kinds, Func<Kind, string?> patternsOf)
    {
        foreach (Kind kind in kinds)
        {
            foreach (string pattern in patternsOf(kind)?.Split(' ') ?? [])
            {
                Dictionary<string, List<Kind>> index = pattern[0] == '*' ? _parts : _starts;
                string key = pattern.Trim('*');
                index[key] = index.TryGetValue(key, out List<Kind>? others) ? [.. others, kind] : [kind];
            }
        }
    }

    /// <summary>The rows that list either name as it is.</summary>
    public List<Kind> Whole(string name, string other)
    {
        List<Kind> found = [];
        Add(_starts, name, found);
        Add(_starts, other, found);
        return found;
    }

    public List<Kind> Matching(string name)
    {
        List<Kind> found = [];
        name = name.ToLowerInvariant();
        Add(_starts, name, found);
        for (int dot = name.IndexOf('.'), next; dot >= 0; dot = next)
        {
            next = name.IndexOf('.', dot + 1);
            Add(_starts, name.Substring(0, dot + 1), found);
            Add(_parts, name.Substring(dot), found);
            Add(_parts, next < 0 ? "" : name.Substring(dot, next - dot + 1), found);
        }

        return found;
    }

    private static void Add(Dictionary<string, List<Kind>> index, string key, List<Kind> found)
    {
        if (index.TryGetValue(key, out List<Kind>? kinds))
        {
            found.AddRange(kinds);
        }
    }
}
