using EolTasks.Core.Checkouts;

namespace EolTasks.Core.Config;

/// <summary>
/// Represents everything that the configuration requires of a file. Files that match the same sections and attribute
/// lines share one instance.
/// </summary>
internal sealed class Policy
{
    // These keys hold what git's attributes say. All but the encoding are "true" or "false".
    public const string LfsKey = "filter=lfs";
    public const string EncodingKey = "working-tree-encoding";
    public const string BinaryKey = "binary";
    public const string GeneratedKey = "linguist-generated";
    public const string VendoredKey = "linguist-vendored";

    private readonly Severity[] _severities;

    public Policy(Dictionary<string, Setting> settings, Severity[] severities, GitConversion conversion)
    {
        Settings = settings;
        Conversion = conversion;
        _severities = severities;
        FinalNewline = Flag(ConfigKeys.InsertFinalNewline);
        TrimsTrailingWhitespace = Flag(ConfigKeys.TrimTrailingWhitespace) == true;
        ChecksEndings = Value(ConfigKeys.EndOfLine) is not null;
        Ending = Endings.Parse(Value(ConfigKeys.EndOfLine));
        GitEnding = GitEnding.ByConfig(conversion, Ending);
        Fingerprint = (ulong)GitEnding.Ending;
        DeclaredEncoding = Value(EncodingKey) ?? Value(ConfigKeys.Charset);
        foreach (KeyValuePair<string, Setting> setting in settings)
        {
            ulong keyHash = StableHash.Add(0, setting.Key);
            Fingerprint += StableHash.Add(keyHash, setting.Value.Value);
        }

        foreach (Severity severity in severities)
        {
            Fingerprint = StableHash.Add(Fingerprint, (long)severity);
        }
    }

    public Dictionary<string, Setting> Settings { get; }

    public bool? FinalNewline { get; }

    public bool TrimsTrailingWhitespace { get; }

    public bool ChecksEndings { get; }

    public Ending Ending { get; }

    /// <summary>
    /// Gets the ending that git gives the file according to its attributes and config. The index may show a different
    /// one.
    /// </summary>
    public GitEnding GitEnding { get; }

    /// <summary>
    /// Gets whether git checks the file out with CRLF, so that only the index shows a CRLF that was committed against
    /// the configuration.
    /// </summary>
    public bool MayNeedIndex =>
        (GitEnding.Ending == Ending.CrLf && Conversion.VariesByClone)
        || (ChecksEndings && Conversion is { AlwaysConverts: true, Ending: Ending.CrLf });

    public string? DeclaredEncoding { get; }

    /// <summary>
    /// Gets a hash that differs between any two policies that could judge the same bytes differently.
    /// </summary>
    public ulong Fingerprint { get; }

    /// <summary>
    /// Gets what git does to the file's line endings, by its attributes and the config that we can find.
    /// </summary>
    public GitConversion Conversion { get; }

    public Severity SeverityOf(Rule rule) => _severities[rule.Index];

    /// <summary>Returns the value of a key, or null if the key is not set or has the value "unset".</summary>
    public string? Value(string key) =>
        Settings.TryGetValue(key, out Setting? setting) && setting.Value != ConfigKeys.Unset ? setting.Value : null;

    /// <summary>
    /// Returns the text of a finding, followed by the setting that asks for the change, or by a note that the default
    /// does.
    /// </summary>
    public string WithOrigin(string finding, string key) => Settings[key].IsExplicit
        ? $"{finding} ({Settings[key].Origin})."
        : $"{finding} (the default, as {key} is not set).";

    public bool? Flag(string key) => Value(key) is { } value ? value == "true" : null;
}
