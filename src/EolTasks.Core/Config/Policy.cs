using EolTasks.Core.Checkouts;

namespace EolTasks.Core.Config;

/// <summary>Everything that is asked of a file. Files that match the same lines share one.</summary>
internal sealed class Policy
{
    // What git's attributes say. All but the encoding are "true" or "false".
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
            Fingerprint += StableHash.Add(StableHash.Add(0, setting.Key), setting.Value.Value);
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

    /// <summary>By git's attributes and config. Its index may know better.</summary>
    public GitEnding GitEnding { get; }

    /// <summary>
    /// Whether git checks the file out with CRLF, so that only the index shows a CRLF that was committed against the
    /// configuration.
    /// </summary>
    public bool MayNeedIndex =>
        (GitEnding.Ending == Ending.CrLf && Conversion.VariesByClone)
        || (ChecksEndings && Conversion is { AlwaysConverts: true, Ending: Ending.CrLf });

    public string? DeclaredEncoding { get; }

    /// <summary>Differs between any two policies that could judge the same bytes differently.</summary>
    public ulong Fingerprint { get; }

    /// <summary>What git does to the file's line endings, by its attributes and the config that we can find.</summary>
    public GitConversion Conversion { get; }

    public Severity SeverityOf(Rule rule) => _severities[rule.Index];

    /// <summary>Null where the key is not set, or is unset.</summary>
    public string? Value(string key) =>
        Settings.TryGetValue(key, out Setting? setting) && setting.Value != ConfigKeys.Unset ? setting.Value : null;

    /// <summary>Ends a message with the setting that asks for the change, or says that the default does.</summary>
    public string WithOrigin(string finding, string key) => Settings[key].IsExplicit
        ? $"{finding} ({Settings[key].Origin})."
        : $"{finding} (the default, as {key} is not set).";

    public bool? Flag(string key) => Value(key) is { } value ? value == "true" : null;
}
