using EolTasks.Core.EditorConfig;
using EolTasks.Core.Files;
using EolTasks.Core.Git;
using EolTasks.Core.Terms;

namespace EolTasks.Core.Policies;

/// <summary>Lays git's attributes over the defaults, and .editorconfig over both.</summary>
internal sealed class PolicyBuilder(Settings settings, string baseFolder, ProblemList problems)
{
    public Policy Build(List<Section> sections, List<AttributeLine> attributeLines, Repository? repository, string? unreadableConfig)
    {
        var values = new Dictionary<string, Setting>(settings.Defaults, StringComparer.Ordinal);
        var attributes = new Attributes(attributeLines, repository?.Macros);
        AddAttributes(attributes, values);
        List<Pair> invalid = AddEditorConfig(sections, values);
        if (repository is not null)
        {
            AcceptCheckout(values, Checkout.Of(attributes, repository.Config, baseFolder));
        }

        var severities = new Severity[Rule.All.Length];
        foreach (Rule rule in Rule.All)
        {
            values.TryGetValue(Keys.SeverityOf(rule), out Setting? configured);
            Severity? severity = ParseSeverity(configured?.Value);
            severities[rule.Index] = settings.SeverityOf(rule, severity);
            if (severity is null && !rule.IsOnByDefault && severities[rule.Index] != Severity.Off)
            {
                values[Keys.SeverityOf(rule)] = settings.Enabling;
            }
        }

        foreach (Pair pair in invalid)
        {
            ReportInvalid(pair, severities);
        }

        return new Policy(values,
            severities) { Obstacle = unreadableConfig is null ? null : $"{Paths.Relative(baseFolder, unreadableConfig)} could not be read" };
    }

    private static Severity? ParseSeverity(string? value) => value switch
    {
        "none" or "silent" => Severity.Off,
        "suggestion" => Severity.Message,
        "warning" => Severity.Warning,
        "error" => Severity.Error,
        _ => null,
    };

    /// <summary>A demand that the next checkout would undo is not made.</summary>
    private static void AcceptCheckout(Dictionary<string, Setting> values, Setting? checkout)
    {
        string wanted = values[Keys.EndOfLine].Value;
        if (checkout is not null && Endings.Parse(wanted) != Ending.None && checkout.Value != wanted)
        {
            values[Policy.CheckoutKey] = checkout;
        }
    }

    private void AddAttributes(Attributes attributes, Dictionary<string, Setting> values)
    {
        Add(Keys.EndOfLine, attributes.Ending);
        Add(Policy.EncodingKey, attributes.Encoding);
        Add(Policy.BinaryKey, attributes.IsBinary ? attributes.Text : null, "true");
        foreach (string key in (string[])[Policy.GeneratedKey, Policy.VendoredKey])
        {
            Add(key, attributes.Get(key), attributes.Flag(key) == true ? "true" : "false");
        }

        void Add(string key, Assignment? assignment, string? value = null)
        {
            if (assignment is not null)
            {
                values[key] = new Setting(value ?? assignment.Value.ToLowerInvariant(), attributes.Cite(assignment, baseFolder));
            }
        }
    }

    /// <summary>Returns the pairs that were passed over as invalid.</summary>
    private List<Pair> AddEditorConfig(List<Section> sections, Dictionary<string, Setting> values)
    {
        List<Pair> invalid = [];
        foreach (KeyValuePair<string, Pair> property in Properties.Merge(sections, Accept))
        {
            Pair pair = property.Value;
            string value = Keys.Normalize(pair.Key, pair.Value);
            values[property.Key] = new Setting(value, $"{pair.Key} = {value}, {Paths.Relative(baseFolder, pair.File)}:{pair.Line}");
        }

        return invalid;

        bool Accept(Pair pair)
        {
            if (!Keys.IsOurs(pair.Key))
            {
                return false;
            }

            bool isValid = Keys.Expected(pair.Key, Keys.Normalize(pair.Key, pair.Value)) is null;
            if (!isValid)
            {
                invalid.Add(pair);
            }

            return isValid;
        }
    }

    private void ReportInvalid(Pair pair, Severity[] severities)
    {
        // A value that only a rule which is off would read is another tool's business.
        Rule? reader = pair.Key switch
        {
            Keys.Charset => Rule.Charset,
            Keys.IndentStyle or Keys.IndentSize or Keys.TabWidth => Rule.Indentation,
            _ => null,
        };
        if (reader is null || severities[reader.Index] != Severity.Off)
        {
            string valid = Keys.Expected(pair.Key, Keys.Normalize(pair.Key, pair.Value))!;
            string hint = pair.Value.Contains('#') || pair.Value.Contains(';') ? " A comment needs a line of its own." : "";
            problems.Add(Problem.InvalidConfig, pair.File,
                $"'{pair.Value}' is not a valid value for {pair.Key}, and is ignored. Valid values: {valid}, unset.{hint}", pair.Line);
        }
    }
}
