namespace EolTasks.Core.Config;

/// <summary>Represents a line of .editorconfig that is valid, but does not do what its author meant.</summary>
/// <param name="Line">The number of the line.</param>
/// <param name="Message">Says what is wrong, and what to write instead.</param>
/// <param name="Correction">The edit that mends the line, or null if only its author can decide that.</param>
internal sealed record ConfigMistake(int Line, string Message, LineCorrection? Correction = null);

/// <summary>Represents an edit of one line of .editorconfig.</summary>
/// <param name="Old">The text to replace in the line, or null to insert a line above it.</param>
/// <param name="New">The text to write.</param>
internal sealed record LineCorrection(string? Old, string New);

/// <summary>
/// This class finds the sections and keys of one .editorconfig that have no effect, which EOL118 reports.
/// </summary>
/// <param name="file">The parsed file.</param>
/// <param name="settings">The settings of the run, which tell whether the keys of the optional rules are read.</param>
internal sealed class ConfigMistakeFinder(EditorConfigFile file, Settings settings)
{
    private const string RootKey = "root";

    /// <summary>Returns the mistakes in the order of their lines.</summary>
    public List<ConfigMistake> Find()
    {
        Func<IEnumerable<ConfigMistake>>[] checks = [KeysBeforeFirstSection, RootInSection, SectionNames, MisspeltKeys];
        return [.. checks.SelectMany(check => check()).OrderBy(mistake => mistake.Line)];
    }

    private IEnumerable<ConfigMistake> KeysBeforeFirstSection()
    {
        // The compiler's global configs rightly have their keys before any section.
        bool isGlobal = file.Preamble.Exists(pair => pair.Key == "is_global");
        ConfigPair? first = file.Preamble.Find(IsMeantForUs);
        if (isGlobal || first is null)
        {
            yield break;
        }

        string fact = $"{first.Key} has no effect, because it comes before the first section.";
        bool rootFollows = file.Preamble.Exists(pair => pair.Key == RootKey && pair.Line > first.Line);
        yield return rootFollows
            ? new ConfigMistake(first.Line, $"{fact} Move it below a [*] line that follows the root key.")
            : new ConfigMistake(first.Line, $"{fact} Write [*] on a line above it.", new LineCorrection(null, "[*]"));
    }

    private IEnumerable<ConfigMistake> RootInSection()
    {
        const string Message = "root = true has no effect inside a section. Move it above the first section.";
        return file.Sections.SelectMany(section => section.Pairs)
            .Where(pair => !file.IsRoot && pair.Key == RootKey && ConfigKeys.NormalizeValue(pair.Value) == "true")
            .Select(pair => new ConfigMistake(pair.Line, Message));
    }

    private IEnumerable<ConfigMistake> SectionNames()
    {
        string folder = Path.GetDirectoryName(file.Path)!;
        return file.Sections.Where(section => section.Pairs.Exists(IsMeantForUs))
            .Select(section => SectionNameMistakes.Find(section, folder))
            .OfType<ConfigMistake>();
    }

    private IEnumerable<ConfigMistake> MisspeltKeys()
    {
        foreach (List<ConfigPair> pairs in file.Sections.Select(section => section.Pairs).Prepend(file.Preamble))
        {
            foreach (ConfigPair pair in pairs)
            {
                // Beside the right key, another spelling is there for some other tool.
                if (KeySpelling.FindIntendedKey(pair) is { } meant && IsRead(meant) && !Sets(pairs, meant))
                {
                    string message = $"{pair.Key} has no effect, because no key has that name. Write {meant}.";
                    yield return new ConfigMistake(pair.Line, message, new LineCorrection(pair.Key, meant));
                }
            }
        }
    }

    private static bool Sets(List<ConfigPair> pairs, string key) =>
        pairs.Exists(pair => pair.Key.Equals(key, StringComparison.OrdinalIgnoreCase));

    private bool IsMeantForUs(ConfigPair pair)
    {
        string? key = ConfigKeys.IsSupported(pair.Key) ? pair.Key : KeySpelling.FindIntendedKey(pair);
        return key is not null && IsRead(key);
    }

    /// <summary>
    /// Returns whether we read a key. A key such as indent_style concerns only other tools unless the rule that reads
    /// it is on.
    /// </summary>
    private bool IsRead(string key) => !KeysOfRulesThatAreOff.Contains(key);

    private List<string> KeysOfRulesThatAreOff => field ??=
        [.. Rule.All.Where(rule => rule.KeysOfOtherTools.Length > 0 && !IsOn(rule))
            .SelectMany(rule => rule.KeysOfOtherTools)];

    private bool IsOn(Rule rule)
    {
        bool isTurnedOnHere = file.Sections.SelectMany(section => section.WithSupportedKeys.Pairs).Any(pair =>
            pair.Key == rule.SeverityKey
            && ConfigKeys.NormalizeValue(pair.Value) is "suggestion" or "warning" or "error");
        return isTurnedOnHere || settings.SeverityOf(rule, configured: null) != Severity.Off;
    }
}
