namespace EolTasks.Core.Kinds;

/// <summary>Finds the rows whose patterns match a name, by look-up, so that a longer table costs no more.</summary>
internal sealed class Patterns
{
    private readonly Dictionary<string, List<Kind>> _starts = new(StringComparer.OrdinalIgnoreCase), _parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Kind> _none = [];

    // Spares cutting a name where no pattern could fit: a bit for each first letter and length of a "name.*".
    private readonly ulong[] _prefixLengths = new ulong[32];

    public Patterns(Kind[] kinds, Func<Kind, string?> patternsOf)
    {
        foreach (Kind kind in kinds)
        {
            foreach (string pattern in patternsOf(kind)?.Split(' ') ?? [])
            {
                Dictionary<string, List<Kind>> index = pattern[0] == '*' ? _parts : _starts;
                string key = pattern.Trim('*');
                _prefixLengths[key[0] % 32] |= pattern[0] != '*' && key.EndsWith('.') ? 1UL << key.Length : 0;
                index[key] = index.TryGetValue(key, out List<Kind>? others) ? [.. others, kind] : [kind];
            }
        }
    }

    /// <summary>The rows that list either name as it is.</summary>
    public List<Kind> Whole(string name, string other) => With(With(_none, _starts, name), _starts, other);

    /// <summary>The list may be shared, and is only to be read.</summary>
    public List<Kind> Matching(string name)
    {
        List<Kind> found = With(_none, _starts, name);
        for (int dot = name.IndexOf('.'), next; dot >= 0; dot = next)
        {
            next = name.IndexOf('.', dot + 1);
            found = ((_prefixLengths[name[0] % 32] >> (dot + 1)) & 1) == 0 ? found : With(found, _starts, name.Substring(0, dot + 1));
            found = With(found, _parts, name.Substring(dot));
            found = next < 0 ? found : With(found, _parts, name.Substring(dot, next - dot + 1));
        }

        return found;
    }

    private static List<Kind> With(List<Kind> found, Dictionary<string, List<Kind>> index, string key) =>
        !index.TryGetValue(key, out List<Kind>? kinds) ? found : found.Count == 0 ? kinds : [.. found, .. kinds];
}
