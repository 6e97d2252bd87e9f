namespace EolTasks.Core.Config;

/// <summary>Everything that is asked of a file. Files that match the same lines share one.</summary>
internal sealed class Policy
{
    /// <summary>The ending that git checks the file out with, where that is not the configured one.</summary>
    public const string CheckoutKey = "git checkout";

    /// <summary>The origin of that ending if it is no disagreement, as for staged content.</summary>
    public const string Stored = "as git stores it";

    // What git's attributes say. All but the encoding are "true" or "false".
    public const string LfsKey = "filter=lfs";
    public const string EncodingKey = "working-tree-encoding";
    public const string BinaryKey = "binary";
    public const string GeneratedKey = "linguist-generated";
    public const string VendoredKey = "linguist-vendored";

    private readonly Severity[] _severities;

    public Policy(Dictionary<string, Setting> settings, Severity[] severities, Checkout checkout, string? obstacle)
    {
        (Settings, Checkout, Obstacle) = (settings, checkout, obstacle);
        _severities = severities;
        FinalNewline = Flag(Keys.FinalNewline);
        Trims = Flag(Keys.Trim) == true;
        ChecksEndings = Value(Keys.EndOfLine) is not null;
        Ending = Endings.Parse(Value(Keys.EndOfLine));
        CheckoutEnding = Endings.Parse(Value(CheckoutKey));
        DeclaredEncoding = Value(EncodingKey) ?? Value(Keys.Charset);
        foreach (KeyValuePair<string, Setting> setting in settings)
        {
            Fingerprint += Hash.Add(Hash.Add(0, setting.Key), setting.Value.Value);
        }

        foreach (Severity severity in severities)
        {
            Fingerprint = Hash.Add(Fingerprint, (long)severity);
        }
    }

    public Dictionary<string, Setting> Settings { get; }

    public bool? FinalNewline { get; }

    public bool Trims { get; }

    public bool ChecksEndings { get; }

    public Ending Ending { get; }

    public Ending CheckoutEnding { get; }

    public string? DeclaredEncoding { get; }

    /// <summary>Differs between any two policies that could judge the same bytes differently.</summary>
    public ulong Fingerprint { get; }

    /// <summary>Whether a repair is at the safe level, and so changes no byte inside a literal.</summary>
    public bool KeepsLiterals { get; init; }

    /// <summary>Why nothing in the file may be repaired.</summary>
    public string? Obstacle { get; }

    /// <summary>What git does to the file's line endings, by its attributes and the config that we can find.</summary>
    public Checkout Checkout { get; }

    /// <summary>The same, but with another ending accepted as git's, or with none.</summary>
    public Policy Accepting(Setting? ending)
    {
        var settings = new Dictionary<string, Setting>(Settings, StringComparer.Ordinal);
        settings.Remove(CheckoutKey);
        if (ending is not null)
        {
            settings[CheckoutKey] = ending;
        }

        return new Policy(settings, _severities, Checkout, Obstacle) { KeepsLiterals = KeepsLiterals };
    }

    /// <summary>The same, but with a reason why nothing may be repaired.</summary>
    public Policy Blocked(string obstacle) =>
        new(Settings, _severities, Checkout, Obstacle ?? obstacle) { KeepsLiterals = KeepsLiterals };

    public Severity SeverityOf(Rule rule) => _severities[rule.Index];

    /// <summary>Null where the key is not set, or is unset.</summary>
    public string? Value(string key) =>
        Settings.TryGetValue(key, out Setting? setting) && setting.Value != Keys.Unset ? setting.Value : null;

    /// <summary>A message that ends by naming the setting that asked for it.</summary>
    public string Cite(string finding, string key) => $"{finding} ({Settings[key].Origin}).";

    public bool? Flag(string key) => Value(key) is { } value ? value == "true" : null;
}
