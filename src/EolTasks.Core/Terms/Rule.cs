namespace EolTasks.Core.Terms;

/// <summary>The table of rules. Each has its check under Check/Rules and its section in docs/rules.md.</summary>
internal sealed class Rule(int number, string name, string summary, bool isOnByDefault)
{
    public static readonly Rule MissingNewline =
        new(1, "MissingFinalNewline", "The file does not end with a newline.", true);
    public static readonly Rule ForbiddenNewline =
        new(2, "ForbiddenFinalNewline", "The file ends with a newline where none is wanted.", true);
    public static readonly Rule Trailing = new(3, "TrailingWhitespace", "A line ends with spaces or tabs.", true);
    public static readonly Rule WrongEnding =
        new(4, "WrongLineEnding", "A line ending is not the configured one.", true);
    public static readonly Rule MixedEndings = new(5, "MixedLineEndings", "The file mixes line endings.", true);
    public static readonly Rule BlankStart = new(6, "BlankLinesAtStart", "The file starts with blank lines.", false);
    public static readonly Rule BlankEnd = new(7, "BlankLinesAtEnd", "The file ends with blank lines.", false);
    public static readonly Rule BlankRun =
        new(8, "TooManyBlankLines", "Too many blank lines follow each other.", false);
    public static readonly Rule Indentation = new(9, "IndentStyle", "A line is indented against indent_style.", false);
    public static readonly Rule Charset =
        new(10, "Charset", "The byte-order mark or the encoding goes against charset.", false);

    public static readonly Rule[] All =
        [
            MissingNewline, ForbiddenNewline, Trailing, WrongEnding, MixedEndings, BlankStart, BlankEnd, BlankRun,
            Indentation, Charset,
        ];

    public int Index { get; } = number - 1;

    public string Code { get; } = "EOL" + number.ToString("000", System.Globalization.CultureInfo.InvariantCulture);

    public string Name => name;

    public string Summary => summary;

    public bool IsOnByDefault => isOnByDefault;

    /// <summary>The line of .editorconfig that turns it off. Where a key does that, editors obey it too.</summary>
    public string Exemption => this switch
    {
        _ when this == MissingNewline || this == ForbiddenNewline => $"{Keys.FinalNewline} = {Keys.Unset}",
        _ when this == Trailing => $"{Keys.Trim} = false",
        _ => $"dotnet_diagnostic.{Code}.severity = none",
    };

    public static Rule? Find(string code) => Array.Find(All, rule => rule.Code == code);
}
