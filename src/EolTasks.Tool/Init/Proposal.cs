namespace EolTasks.Tool.Init;

/// <summary>The configuration files of one repository as they would be, and the reason for each change.</summary>
internal sealed class Proposal(string root, string ending)
{
    private readonly Dictionary<string, ConfigText> _files = new(Paths.Comparer);

    public string Root => root;

    public List<string> Reasons { get; } = [];

    public IEnumerable<(string Path, ConfigText Text)> Changed =>
        _files.Where(file => file.Value.IsChanged)
            .Select(file => (file.Key, file.Value))
            .OrderBy(file => file.Key, StringComparer.Ordinal);

    public ConfigText this[string path] => _files.Recall(path, _ => new ConfigText(path, ending));

    public byte[]? ContentOf(string path) =>
        _files.GetValueOrDefault(path) is { IsChanged: true } text ? text.Content : null;

    /// <summary>
    /// Adds a section of one pair to an .editorconfig, so that it overrules one section and none that follows it.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="weaker">The section that it overrules. With null it is as weak as it can be.</param>
    /// <param name="name">Its pattern.</param>
    /// <param name="pair">Its line.</param>
    public void AddSection(string path, Section? weaker, string name, string pair)
    {
        ConfigText text = this[path];
        var parsed = new ConfigFile(path, text.Content);
        weaker ??= parsed.Sections is [{ Pattern.Name: "*" } first, ..] ? first : null;
        Section? next = parsed.Sections.Find(section => section.Line > (weaker?.Line ?? 0));

        // A section of that name, in the right place already, takes the pair.
        Section? existing = Array.Find([weaker, next], section => section?.Pattern.Name == name);
        Section? before = existing ?? weaker;
        int after = before?.Pairs.LastOrDefault()?.Line ?? before?.Line ?? parsed.Preamble.LastOrDefault()?.Line ?? 0;
        string[] above = after > 0 ? [""] : [], below = after < text.Count && text[after + 1].Length > 0 ? [""] : [];
        text.Insert(after, existing is null ? [.. above, $"[{name}]", pair, .. below] : [pair]);
    }

    /// <summary>
    /// Starts the root's .gitattributes with those lines that it has no ending for. Returns false if there are none.
    /// </summary>
    public bool AddAttributes(List<string> lines)
    {
        const string Auto = "* text=auto";
        ConfigText text = this[Path.Combine(root, ".gitattributes")];
        List<string> present = [.. Enumerable.Range(1, text.Count)
            .Select(
                number => string.Join(' ', text[number].Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)))];
        lines.RemoveAll(line => present.Contains(line)
            || present.Exists(other => other.Split(' ')[0] == line.Split(' ')[0] && other.Contains(" eol=")));

        // The usual first line stays first, and takes the ending for all files.
        int first = present.FindIndex(line => line.Length > 0 && line[0] != '#');
        int after = first >= 0 && present[first] == Auto ? first + 1 : 0;
        bool extends = after > 0 && lines.Count > 0 && lines[0].StartsWith(Auto + " ", StringComparison.Ordinal);
        if (extends)
        {
            text.Extend(after, lines[0][(Auto.Length + 1)..]);
        }

        text.Insert(after, lines.Skip(extends ? 1 : 0));
        return lines.Count > 0;
    }
}
