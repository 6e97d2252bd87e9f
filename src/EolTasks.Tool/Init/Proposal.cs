using EolTasks.Core.EditorConfig;
using EolTasks.Core.Files;

namespace EolTasks.Tool.Init;

/// <summary>The configuration files of one repository as they would be, and the reason for each change.</summary>
internal sealed class Proposal(string root, string ending)
{
    private readonly Dictionary<string, ConfigText> _files = new(Paths.Comparer);

    public string Root => root;

    public List<string> Reasons { get; } = [];

    public ConfigText Attributes => this[Path.Combine(root, ".gitattributes")];

    public IEnumerable<(string Path, ConfigText Text)> Changed =>
        _files.Where(file => !Bytes.AreEqual(file.Value.Original ?? [], file.Value.Content))
            .Select(file => (file.Key, file.Value)).OrderBy(file => file.Key, StringComparer.Ordinal);

    public ConfigText this[string path] => _files.TryGetValue(path, out ConfigText? text) ? text : _files[path] = new ConfigText(path, ending);

    public byte[]? ContentOf(string path) =>
        _files.TryGetValue(path, out ConfigText? text) && !Bytes.AreEqual(text.Original ?? [], text.Content) ? text.Content : null;

    /// <summary>Adds a section of one pair to an .editorconfig, so that it overrules one section and none that follows it.</summary>
    /// <param name="path">The file.</param>
    /// <param name="weaker">The section that it overrules. With null it is as weak as it can be.</param>
    /// <param name="name">Its pattern.</param>
    /// <param name="pair">Its line.</param>
    public void AddSection(string path, Section? weaker, string name, string pair)
    {
        ConfigText text = this[path];
        var parsed = new ConfigFile(path, text.Content);
        weaker ??= parsed.Sections is [{ Pattern.Name: "*" } first, ..] ? first : null;
        weaker = parsed.Sections.Find(section => section.Line > (weaker?.Line ?? 0)) is { } next && next.Pattern.Name == name && weaker?.Pattern.Name != name
            ? next
            : weaker;
        int after = weaker?.Pairs.LastOrDefault()?.Line ?? weaker?.Line ?? parsed.Preamble.LastOrDefault()?.Line ?? 0;
        if (weaker?.Pattern.Name == name)
        {
            text.Insert(after, pair);
            return;
        }

        text.Insert(after, [.. after > 0 ? [""] : (string[])[], $"[{name}]", pair, .. after < text.Count && text[after + 1].Length > 0 ? [""] : (string[])[]]);
    }
}
