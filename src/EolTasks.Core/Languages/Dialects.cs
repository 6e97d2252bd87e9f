using static EolTasks.Core.Languages.Delimiter;

namespace EolTasks.Core.Languages;

/// <summary>
/// The delimiters of each language that has no lexer of its own. Where two openers start alike, the longer comes first.
/// </summary>
internal static class Dialects
{
    private static readonly Delimiter SlashComment = new("//", LineEnd, Role.Comment);
    private static readonly Delimiter StarComment = new("/*", "*/", Role.Comment);
    private static readonly Delimiter DoubleQuoted = new("\"", "\"", Role.OneLine, '\\');
    private static readonly Delimiter SingleQuoted = new("'", "'", Role.OneLine, '\\');
    private static readonly Delimiter TripleDouble = new("\"\"\"", "\"\"\"", Escape: '\\');
    private static readonly Delimiter TripleSingle = new("'''", "'''", Escape: '\\');
    private static readonly Delimiter Backticks = new("`", "`");
    private static readonly Delimiter HereDocuments = new("<<", "", Role.HereDocument);

    public static Dialect JavaScript { get; } = new(
        new(":/", "/", Role.OneLine), // A URL in the text of JSX starts no comment.
        new("=\"", "\"", Escape: '\\'), // An attribute of JSX may span lines.
        new("='", "'", Escape: '\\'),
        SlashComment,
        StarComment,
        DoubleQuoted,
        SingleQuoted,
        new("`", "`", Escape: '\\', Holes: ["${"]),
        new("/", "/", Role.OneLine, '\\', Spot: Spot.Operand));

    public static Dialect Python { get; } =
        new(new("#", LineEnd, Role.Comment), TripleDouble, TripleSingle, DoubleQuoted, SingleQuoted);

    public static Dialect Shell { get; } = new(
        new("#", LineEnd, Role.Comment, Spot: Spot.TokenStart),
        new("$'", "'", Escape: '\\'),
        new("'", "'"),
        new("\"", "\"", Escape: '\\', Holes: ["$(", "${"]),
        HereDocuments)
    {
        Ambiguous = ["\"`"],
        Escape = '\\',
    };

    public static Dialect PowerShell { get; } = new(
        new("<#", "#>", Role.Comment),
        new("#", LineEnd, Role.Comment, Spot: Spot.TokenStart),
        new("@\"", "\n\"@"),
        new("@'", "\n'@"),
        new("'", "'"),
        new("\"", "\"", Escape: '`', Holes: ["$("]))
    {
        Escape = '`',
    };

    public static Dialect Make { get; } = new(
        new("#", LineEnd, Role.Comment),
        new("define ", "endef", Spot: Spot.WordStart),
        new("=", LineEnd, Escape: '\\'));

    public static Dialect HereDocumentsOnly { get; } = new(HereDocuments) { IsLoose = true };

    public static Dialect GitIgnore { get; } =
        new(new("#", LineEnd, Role.Comment, Spot: Spot.TokenStart), new("\t", LineEnd));

    /// <summary>These are the C# strings without holes, which may stand anywhere in a view.</summary>
    public static Dialect CSharpInMarkup { get; } =
        new(new("@\"", "\"", Escape: '"'), TripleDouble) { IsLoose = true };

    public static Dialect SettingsFile { get; } = new(new Delimiter("#", LineEnd, Role.Comment, Spot: Spot.LineStart));

    public static Dialect Css { get; } = new(StarComment);

    public static Dialect Xml { get; } = new(
        new("<!--", "-->", Role.Comment),
        new("<![cdata[", "]]>"),
        new("<value>", "</value>"),
        new("<value ", "</value>"),
        new("<source>", "</source>"),
        new("<target state", "</target>"),
        new("<target>", "</target>"),
        new("<xsl:text>", "</xsl:text>"),
        new("<data ", ">", Role.Comment));

    public static Dialect C { get; } =
        new(
            SlashComment,
            StarComment,
            new("r\"(", ")\""),
            new("r\"", FileEnd, Spot: Spot.WordStart),
            new("lr\"", FileEnd, Spot: Spot.WordStart),
            new("ur\"", FileEnd, Spot: Spot.WordStart),
            new("u8r\"", FileEnd, Spot: Spot.WordStart),
            DoubleQuoted,
            SingleQuoted);

    public static Dialect Go { get; } = new(SlashComment, StarComment, DoubleQuoted, SingleQuoted, Backticks);

    public static Dialect Rust { get; } = new(
        SlashComment,
        StarComment,
        new("'\"", "'", Role.Comment),
        new("'\\\"", "'", Role.Comment),
        new("r##\"", "\"##"),
        new("r#\"", "\"#"),
        new("r\"", "\"", Spot: Spot.WordStart),
        new("\"", "\"", Escape: '\\'))
    {
        Ambiguous = ["###\"", "br\""],
    };

    public static Dialect TripleQuoted { get; } = new(TripleDouble, TripleSingle) { IsLoose = true };

    public static Dialect FreelyQuoted { get; } = new(
        new("\"", "\""),
        new("'", "'"),
        Backticks,
        new("<<", FileEnd),
        new("[[", "]]"),
        new("[=", "=]"),
        new("%q", FileEnd),
        new("q{", FileEnd),
        new("q(", FileEnd),
        new("__end__", FileEnd),
        new("__data__", FileEnd))
    {
        IsLoose = true,
    };
}
