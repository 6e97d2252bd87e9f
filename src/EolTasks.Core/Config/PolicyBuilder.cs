using EolTasks.Core.Checkouts;
using EolTasks.Core.Git;

namespace EolTasks.Core.Config;

/// <summary>
/// This class builds a <see cref="Policy"/>. Git's attributes override the defaults, and .editorconfig overrides both.
/// </summary>
internal sealed class PolicyBuilder(Settings settings, string baseFolder, ProblemList problems)
{
    public Policy Build(List<ConfigSection> sections, List<AttributeLine> attributeLines, GitFolderRules? git)
    {
        var values = new Dictionary<string, Setting>(settings.Defaults, StringComparer.Ordinal);
        var attributes = new GitAttributes(attributeLines, git?.Macros);
        AddAttributes(attributes, values);
        List<ConfigPair> invalid = AddEditorConfig(sections, values);
        AddWhitespaceAttribute(attributes, values, "blank-at-eol", ConfigKeys.TrimTrailingWhitespace, "false");
        AddWhitespaceAttribute(attributes, values, "blank-at-eof", Rule.BlankLinesAtEnd.SeverityKey, "none");

        var severities = new Severity[Rule.All.Count];
        foreach (Rule rule in Rule.All)
        {
            values.TryGetValue(rule.SeverityKey, out Setting? configured);
            Severity? severity = ParseSeverity(configured?.Value);
            severities[rule.Index] = settings.SeverityOf(rule, severity);
            if (severity is null && !rule.IsOnByDefault && severities[rule.Index] != Severity.Off)
            {
                values[rule.SeverityKey] = settings.RuleEnablingSetting;
            }
        }

        foreach (ConfigPair pair in invalid)
        {
            ReportInvalid(pair, severities);
        }

        return new Policy(values, severities, GitConversion.Of(attributes, git?.Repository?.Config, baseFolder));
    }

    private static Severity? ParseSeverity(string? value) => value switch
    {
        "none" or "silent" => Severity.Off,
        "suggestion" => Severity.Message,
        "warning" => Severity.Warning,
        "error" => Severity.Error,
        _ => null,
    };

    private void AddAttributes(GitAttributes attributes, Dictionary<string, Setting> values)
    {
        Add(ConfigKeys.EndOfLine, attributes.Ending);
        Add(Policy.EncodingKey, attributes.Encoding);
        Add(Policy.BinaryKey, attributes.IsBinary ? attributes.Text : null, "true");
        Add(Policy.LfsKey, attributes.Get("filter") is { Value: "lfs" } filter ? filter : null, "true");
        foreach (string key in (string[])[Policy.GeneratedKey, Policy.VendoredKey])
        {
            Add(key, attributes.Get(key), attributes.Flag(key) == true ? "true" : "false");
        }

        void Add(string key, AttributeAssignment? assignment, string? value = null)
        {
            if (assignment is not null)
            {
                string origin = attributes.DescribeOrigin(assignment, baseFolder);
                values[key] = new Setting(value ?? assignment.Value.ToLowerInvariant(), origin);
            }
        }
    }

    /// <summary>
    /// Turns a check off if git's whitespace attribute ignores that error. The attribute can only turn a check off, so
    /// unlike the other attributes it overrides .editorconfig.
    /// </summary>
    private void AddWhitespaceAttribute(
        GitAttributes attributes, Dictionary<string, Setting> values, string error, string key, string offValue)
    {
        if (attributes.IgnoresWhitespaceError(error) is { } whitespace)
        {
            values[key] = new Setting(offValue, attributes.DescribeOrigin(whitespace, baseFolder));
        }
    }

    /// <summary>
    /// Adds the values from .editorconfig, and returns the invalid pairs. An invalid value counts as unset, because
    /// falling back to an earlier value would rewrite files that someone tried to exempt.
    /// </summary>
    private List<ConfigPair> AddEditorConfig(List<ConfigSection> sections, Dictionary<string, Setting> values)
    {
        List<ConfigPair> invalid = [];
        List<ConfigSection> supported = sections.ConvertAll(section => section.WithSupportedKeys);
        foreach (KeyValuePair<string, ConfigPair> property in EditorConfigProperties.Merge(supported, Read))
        {
            ConfigPair pair = property.Value;
            string origin = $"{pair.Key} = {pair.Value}, {Paths.Relative(baseFolder, pair.File)}:{pair.Line}";
            values[property.Key] = new Setting(pair.Value, origin);
        }

        return invalid;

        ConfigPair Read(ConfigPair pair)
        {
            string value = ConfigKeys.NormalizeValue(pair.Value);
            if (ConfigKeys.ValidValuesIfInvalid(pair.Key, value) is not null)
            {
                invalid.Add(pair);
                value = ConfigKeys.Unset;
            }

            return pair with { Value = value };
        }
    }

    private void ReportInvalid(ConfigPair pair, Severity[] severities)
    {
        Rule? readingRule = Rule.All.Find(rule => rule.KeysOfOtherTools.Contains(pair.Key));
        if (readingRule is null || severities[readingRule.Index] != Severity.Off)
        {
            string valid = ConfigKeys.ValidValuesIfInvalid(pair.Key, ConfigKeys.NormalizeValue(pair.Value))!;
            string message = $"'{pair.Value}' is not a valid value for {pair.Key}, so that counts as unset. "
                + $"Valid values: {valid}, unset.";
            problems.Add(Problem.InvalidConfig, pair.File, message, pair.Line);
        }
    }
}
