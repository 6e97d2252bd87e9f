namespace EolTasks.Core.Model;

/// <summary>The table of rules. Each has its check under Check/Rules and its section in docs/rules.md.</summary>
internal sealed class Rule
{
    /// <summary>In the order of the rows below.</summary>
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
        (Code, Name, Summary) = (code, name, summary);
        SeverityKey = $"dotnet_diagnostic.{code.ToLowerInvariant()}.severity";
        ExemptionLine = $"dotnet_diagnostic.{code}.severity = none";
        Index = All.Count;
        All.Add(this);
    }

    /// <summary>Its place in <see cref="All"/>.</summary>
    public int Index { get; }

    public string Code { get; }

    public string Name { get; }

    public string Summary { get; }

    /// <summary>The key of .editorconfig that sets its severity.</summary>
    public string SeverityKey { get; }

    public bool IsOnByDefault { get; private init; }

    /// <summary>Whether a finding is about a line with text, and not about blank lines or the whole file.</summary>
    public bool IsAboutLineText { get; private init; }

    /// <summary>It completes "This file has 17 more lines".</summary>
    public string MoreLinesPhrase { get; private init; } = "with this finding";

    /// <summary>The line of .editorconfig that turns it off. Where a key does that, editors obey it too.</summary>
    public string ExemptionLine { get; private init; }

    /// <summary>Keys that are mainly for other tools. An invalid value is reported only while the rule is on.</summary>
    public string[] KeysOfOtherTools { get; private init; } = [];

    public static Rule? Find(string code) => All.Find(rule => rule.Code == code);
}
