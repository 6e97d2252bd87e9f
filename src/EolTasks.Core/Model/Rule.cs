namespace EolTasks.Core.Model;

/// <summary>
/// Represents a rule, and holds the table of all rules. Each rule has its check under Check/Rules and its section in
/// docs/rules.md.
/// </summary>
internal sealed class Rule
{
    /// <summary>
    /// This list has every rule, in the order of the fields below. The constructor adds each rule to it.
    /// </summary>
    public static readonly List<Rule> All = [];

    public static readonly Rule MissingNewline =
        new("EOL001", "MissingFinalNewline", "The file does not end with a newline.")
        {
            IsOnByDefault = true,
            ExemptionLine = $"{ConfigKeys.InsertFinalNewline} = {ConfigKeys.Unset}",
        };

    public static readonly Rule ForbiddenNewline =
        new("EOL002", "ForbiddenFinalNewline", "The file ends with a newline where none is wanted.")
        {
            IsOnByDefault = true,
            ExemptionLine = $"{ConfigKeys.InsertFinalNewline} = {ConfigKeys.Unset}",
        };

    public static readonly Rule TrailingWhitespace = new(
        "EOL003", "TrailingWhitespace", "A line ends with spaces or tabs.")
    {
        IsOnByDefault = true,
        IsAboutLineText = true,
        MoreLinesPhrase = "with trailing whitespace",
        ExemptionLine = $"{ConfigKeys.TrimTrailingWhitespace} = false",
    };

    public static readonly Rule WrongEnding =
        new("EOL004", "WrongLineEnding", "A line ending is not the configured one.") { IsOnByDefault = true };

    public static readonly Rule MixedEndings =
        new("EOL005", "MixedLineEndings", "The file mixes line endings.") { IsOnByDefault = true };

    public static readonly Rule BlankLinesAtStart =
        new("EOL006", "BlankLinesAtStart", "The file starts with blank lines.");

    public static readonly Rule BlankLinesAtEnd = new("EOL007", "BlankLinesAtEnd", "The file ends with blank lines.");

    public static readonly Rule TooManyBlankLines =
        new("EOL008", "TooManyBlankLines", "Too many blank lines follow each other.");

    public static readonly Rule Indentation = new("EOL009", "IndentStyle", "A line is indented against indent_style.")
    {
        IsAboutLineText = true,
        MoreLinesPhrase = "with the wrong indentation",
        KeysOfOtherTools = [ConfigKeys.IndentStyle, ConfigKeys.IndentSize, ConfigKeys.TabWidth],
    };

    public static readonly Rule Charset =
        new("EOL010", "Charset", "The byte-order mark or the encoding goes against charset.")
        {
            KeysOfOtherTools = [ConfigKeys.Charset],
        };

    public static readonly Rule ChangedEnding =
        new("EOL011", "ChangedLineEnding", "The line ending is not the one that was committed.");

    private Rule(string code, string name, string summary)
    {
        Code = code;
        Name = name;
        Summary = summary;
        SeverityKey = $"dotnet_diagnostic.{code.ToLowerInvariant()}.severity";
        ExemptionLine = $"dotnet_diagnostic.{code}.severity = none";
        Index = All.Count;
        All.Add(this);
    }

    /// <summary>Gets the index of the rule in <see cref="All"/>.</summary>
    public int Index { get; }

    public string Code { get; }

    public string Name { get; }

    public string Summary { get; }

    /// <summary>Gets the .editorconfig key that sets the severity of the rule.</summary>
    public string SeverityKey { get; }

    public bool IsOnByDefault { get; private init; }

    /// <summary>
    /// Gets whether a finding is about a line with text, and not about blank lines or the whole file.
    /// </summary>
    public bool IsAboutLineText { get; private init; }

    /// <summary>Gets the words that complete "This file has 17 more lines".</summary>
    public string MoreLinesPhrase { get; private init; } = "with this finding";

    /// <summary>
    /// Gets the line of .editorconfig that turns the rule off. If that line sets a standard key, editors obey it too.
    /// </summary>
    public string ExemptionLine { get; private init; }

    /// <summary>
    /// Gets the keys that the rule reads, but that people mainly set for other tools. An invalid value for one of them
    /// is reported only while the rule is on.
    /// </summary>
    public string[] KeysOfOtherTools { get; private init; } = [];

    public static Rule? Find(string code) => All.Find(rule => rule.Code == code);
}
