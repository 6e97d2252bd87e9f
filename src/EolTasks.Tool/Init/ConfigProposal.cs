namespace EolTasks.Tool.Init;

/// <summary>Represents the reason for a change, and the full paths of the files that it concerns.</summary>
internal sealed record ChangeReason(string Text, List<string> Files);

/// <summary>Represents the place where a key is set for some files.</summary>
/// <param name="File">The .editorconfig to edit.</param>
/// <param name="Key">The key.</param>
/// <param name="Section">
/// The section of that file which sets the key, or null if the value comes from a default or from outside the
/// repository.
/// </param>
internal sealed record SettingOrigin(string File, string Key, ConfigSection? Section)
{
    public ConfigPair? Pair => Section?.Pairs.FindLast(pair => pair.Key == Key);

    public string SectionName => Section?.Pattern.Name ?? "*";
}

/// <summary>
/// Represents the configuration files of one repository as they would be after 'init', and the reason for each change.
/// </summary>
internal sealed class ConfigProposal(string root)
{
    private readonly Dictionary<string, EditableConfigFile> _files = new(Paths.Comparer);
    private readonly List<(SettingOrigin Origin, string Section, string Value)> _pending = [];

    public string Root => root;

    public List<ChangeReason> Reasons { get; } = [];

    public IEnumerable<(string Path, EditableConfigFile Text)> Changed => _files.Where(file => file.Value.IsChanged)
        .OrderBy(file => file.Key, StringComparer.Ordinal)
        .Select(file => (file.Key, file.Value));

    public EditableConfigFile this[string path] => _files.GetOrAdd(path, _ => new EditableConfigFile(path));

    public byte[]? ContentOf(string path) =>
        _files.GetValueOrDefault(path) is { IsChanged: true } text ? text.Content : null;

    public void AddReason(string reason, IEnumerable<SurveyedFile> files) =>
        Reasons.Add(new ChangeReason(reason, [.. files.Select(file => file.Path)]));

    public SettingOrigin OriginOf(SurveyedFile file, string key)
    {
        ConfigSection? section = file.SectionFor(key);
        if (section is not null && Paths.IsWithin(section.Pairs[0].File, root))
        {
            return new SettingOrigin(section.Pairs[0].File, key, section);
        }

        EditorConfigFile? outermost = file.Folder.ConfigFiles.FindLast(config => Paths.IsWithin(config.Path, root));
        return new SettingOrigin(outermost?.Path ?? Path.Combine(root, ".editorconfig"), key, null);
    }

    public string DescribeOrigin(SettingOrigin origin) => origin.Pair is { } pair
        ? $"'{pair.Key} = {ConfigKeys.NormalizeValue(pair.Value)}' in [{origin.SectionName}] of "
            + Paths.Relative(root, pair.File)
        : "the default";

    /// <summary>Sets the key for the files of a section name. It takes effect with <see cref="Apply"/>.</summary>
    public void Set(SettingOrigin origin, string sectionName, string value) =>
        _pending.Add((origin, sectionName, value));

    /// <summary>Makes the pending edits from the bottom up, so that none moves a line that another needs.</summary>
    public void Apply()
    {
        var bottomUp = _pending.OrderBy(edit => edit.Origin.Section?.Line).Reverse();
        foreach ((SettingOrigin origin, string name, string value) in bottomUp)
        {
            if (origin.Pair is { } pair && name == origin.SectionName)
            {
                this[origin.File].SetValue(pair.Line, value);
            }
            else
            {
                AddSection(origin, name, $"{origin.Key} = {value}");
            }
        }

        _pending.Clear();
    }

    /// <summary>
    /// Adds the lines that the root's .gitattributes lacks to its top, and returns whether there were any.
    /// </summary>
    public bool AddAttributes(List<string> lines)
    {
        const string Auto = "* text=auto";
        EditableConfigFile text = this[Path.Combine(root, ".gitattributes")];
        List<string> present = [.. Enumerable.Range(1, text.Count).Select(number => WithSingleSpaces(text[number]))];
        HashSet<string> patternsWithEol = [.. present.Where(line => line.Contains(" eol=")).Select(PatternOf)];
        lines = lines.FindAll(line => !patternsWithEol.Contains(PatternOf(line)));
        if (lines.TrueForAll(line => present.Contains(line) || line.EndsWith("!eol", StringComparison.Ordinal)))
        {
            return false;
        }

        // If the file starts with the usual "* text=auto", that line stays first. The ending for all files is appended
        // to it.
        int first = present.FindIndex(line => line.Length > 0 && line[0] != '#');
        int after = first >= 0 && present[first] == Auto ? first + 1 : 0;
        if (after > 0)
        {
            // Below that line, "!text" would take back what the user has said.
            lines = lines.ConvertAll(line => line.Replace(AttributePlan.ResetAttributes, "!eol"));
        }

        lines = [.. lines.Except(present)];
        bool extends = after > 0 && lines[0].StartsWith(Auto + " ", StringComparison.Ordinal);
        if (extends)
        {
            text.Extend(after, lines[0][(Auto.Length + 1)..]);
        }

        text.Insert(after, lines.Skip(extends ? 1 : 0));
        return true;
    }

    private static string PatternOf(string line) => line.Split(' ')[0];

    private static string WithSingleSpaces(string line) =>
        string.Join(' ', line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries));

    /// <summary>
    /// Adds a key and its value under a section name. A new section directly follows the one that it overrules, so that
    /// it overrules no later one.
    /// </summary>
    private void AddSection(SettingOrigin origin, string name, string pair)
    {
        EditableConfigFile text = this[origin.File];
        var parsed = new EditorConfigFile(origin.File, text.Content);
        ConfigSection? weaker = origin.Section;
        if (weaker is null && parsed.Sections.Count > 0 && parsed.Sections[0].Pattern.Name == "*")
        {
            weaker = parsed.Sections[0];
        }

        ConfigSection? next = parsed.Sections.Find(section => section.Line > (weaker?.Line ?? 0));

        // If a section of that name is in the right place already, the pair is added to it.
        ConfigSection? existing = Array.Find([weaker, next], section => section?.Pattern.Name == name);
        ConfigSection? before = existing ?? weaker;
        int endOfPreamble = parsed.Preamble.LastOrDefault()?.Line ?? 0;
        int? endOfSection = before?.Pairs.LastOrDefault()?.Line ?? before?.Line;
        int after = endOfSection ?? endOfPreamble;
        if (existing is not null)
        {
            text.Insert(after, pair);
            return;
        }

        after = text.EndOfCommentsAfter(after);
        string[] above = after > 0 ? [""] : [];
        string[] below = after < text.Count && text[after + 1].Length > 0 ? [""] : [];
        text.Insert(after, [.. above, $"[{name}]", pair, .. below]);
    }
}
