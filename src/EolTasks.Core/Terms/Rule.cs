using System.Globalization;

namespace EolTasks.Core.Terms;

/// <summary>The table of rules. Each has its check under Check/Rules and its section in docs/rules.md.</summary>
internal sealed class Rule(int index, string name, string summary, bool isOnByDefault)
{
    /// <summary>In the order of the rows below, which is that of their codes.</summary>
    public static readonly List<Rule> All = [];

    public static readonly Rule MissingNewline =
        Add("MissingFinalNewline", "The file does not end with a newline.", true);
    public static readonly Rule ForbiddenNewline =
        Add("ForbiddenFinalNewline", "The file ends with a newline where none is wanted.", true);
    public static readonly Rule Trailing = Add("TrailingWhitespace", "A line ends with spaces or tabs.", true);
    public static readonly Rule WrongEnding =
        Add("WrongLineEnding", "A line ending is not the configured one.", true);
    public static readonly Rule MixedEndings = Add("MixedLineEndings", "The file mixes line endings.", true);
    public static readonly Rule BlankStart = Add("BlankLinesAtStart", "The file starts with blank lines.", false);
    public static readonly Rule BlankEnd = Add("BlankLinesAtEnd", "The file ends with blank lines.", false);
    public static readonly Rule BlankRun =
        Add("TooManyBlankLines", "Too many blank lines follow each other.", false);
    public static readonly Rule Indentation = Add("IndentStyle", "A line is indented against indent_style.", false);
    public static readonly Rule Charset =
        Add("Charset", "The byte-order mark or the encoding goes against charset.", false);
    public static readonly Rule ChangedEnding =
        Add("ChangedLineEnding", "The line ending is not the one that was committed.", false);

    public int Index => index;

    public string Code { get; } = "EOL" + (index + 1).ToString("000", CultureInfo.InvariantCulture);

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

    public static Rule? Find(string code) => All.Find(rule => rule.Code == code);

    private static Rule Add(string name, string summary, bool isOnByDefault)
    {
        All.Add(new Rule(All.Count, name, summary, isOnByDefault));
        return All[All.Count - 1];
    }
}
