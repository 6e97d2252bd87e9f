using static EolTasks.Core.Languages.Delimiter;

namespace EolTasks.Core.Languages;

/// <summary>
/// This class lists the delimiters of each language that has no lexer of its own. Where two openers start alike, the
/// longer one comes first.
/// </summary>
internal static class DelimiterSyntaxes
{
    private static readonly Delimiter SlashComment = new("//", LineEnd, DelimiterRole.Comment);
    private static readonly Delimiter StarComment = new("/*", "*/", DelimiterRole.Comment);
    private static readonly Delimiter DoubleQuoted = new("\"", "\"", DelimiterRole.OneLine, '\\');
    private static readonly Delimiter SingleQuoted = new("'", "'", DelimiterRole.OneLine, '\\');
    private static readonly Delimiter TripleDouble = new("\"\"\"", "\"\"\"", Escape: '\\');
    private static readonly Delimiter TripleSingle = new("'''", "'''", Escape: '\\');
    private static readonly Delimiter Backticks = new("`", "`");
    private static readonly Delimiter HereDocuments = new("<<", "", DelimiterRole.HereDocument);

    public static DelimiterSyntax JavaScript { get; } = new(
        new(":/", "/", DelimiterRole.OneLine), // A URL in the text of JSX starts no comment.
        new("=\"", "\"", Escape: '\\'), // An attribute of JSX may span lines.
        new("='", "'", Escape: '\\'),
        SlashComment,
        StarComment,
        DoubleQuoted,
        SingleQuoted,
        new("`", "`", Escape: '\\', Holes: ["${"]),
        new("/", "/", DelimiterRole.OneLine, '\\', Position: OpenerPosition.Operand));

    public static DelimiterSyntax Python { get; } =
        new(new("#", LineEnd, DelimiterRole.Comment), TripleDouble, TripleSingle, DoubleQuoted, SingleQuoted);

    public static DelimiterSyntax Shell { get; } = new(
        new("#", LineEnd, DelimiterRole.Comment, Position: OpenerPosition.TokenStart),
        new("$'", "'", Escape: '\\'),
        new("'", "'"),
        new("\"", "\"", Escape: '\\', Holes: ["$(", "${"]),
        HereDocuments)
    {
        Ambiguous = ["\"`"],
        Escape = '\\',
    };

    public static DelimiterSyntax PowerShell { get; } = new(
        new("<#", "#>", DelimiterRole.Comment),
        new("#", LineEnd, DelimiterRole.Comment, Position: OpenerPosition.TokenStart),
        new("@\"", "\n\"@"),
        new("@'", "\n'@"),
        new("'", "'"),
        new("\"", "\"", Escape: '`', Holes: ["$("]))
    {
        Escape = '`',
    };

    public static DelimiterSyntax Make { get; } = new(
        new("#", LineEnd, DelimiterRole.Comment),
        new("define ", "endef", Position: OpenerPosition.WordStart),
        new("=", LineEnd, Escape: '\\'));

    public static DelimiterSyntax HereDocumentsOnly { get; } = new(HereDocuments) { CountsEveryOpener = true };

    public static DelimiterSyntax GitIgnore { get; } =
        new(new("#", LineEnd, DelimiterRole.Comment, Position: OpenerPosition.TokenStart), new("\t", LineEnd));

    /// <summary>Gets the syntax of the C# strings without interpolation, which may occur anywhere in a view.</summary>
    public static DelimiterSyntax CSharpInMarkup { get; } =
        new(new("@\"", "\"", Escape: '"'), TripleDouble) { CountsEveryOpener = true };

    public static DelimiterSyntax SettingsFile { get; } =
        new(new Delimiter("#", LineEnd, DelimiterRole.Comment, Position: OpenerPosition.LineStart));

    public static DelimiterSyntax Css { get; } = new(StarComment);

    public static DelimiterSyntax Xml { get; } = new(
        new("<!--", "-->", DelimiterRole.Comment),
        new("<![cdata[", "]]>"),
        new("<value>", "</value>"),
        new("<value ", "</value>"),
        new("<source>", "</source>"),
        new("<target state", "</target>"),
        new("<target>", "</target>"),
        new("<xsl:text>", "</xsl:text>"),
        new("<data ", ">", DelimiterRole.Comment));

    public static DelimiterSyntax C { get; } =
        new(
            SlashComment,
            StarComment,
            new("r\"(", ")\""),
            new("r\"", FileEnd, Position: OpenerPosition.WordStart),
            new("lr\"", FileEnd, Position: OpenerPosition.WordStart),
            new("ur\"", FileEnd, Position: OpenerPosition.WordStart),
            new("u8r\"", FileEnd, Position: OpenerPosition.WordStart),
            DoubleQuoted,
            SingleQuoted);

    public static DelimiterSyntax Go { get; } = new(SlashComment, StarComment, DoubleQuoted, SingleQuoted, Backticks);

    public static DelimiterSyntax Rust { get; } = new(
        SlashComment,
        StarComment,
        new("'\"", "'", DelimiterRole.Comment),
        new("'\\\"", "'", DelimiterRole.Comment),
        new("r##\"", "\"##"),
        new("r#\"", "\"#"),
        new("r\"", "\"", Position: OpenerPosition.WordStart),
        new("\"", "\"", Escape: '\\'))
    {
        Ambiguous = ["###\"", "br\""],
    };

    public static DelimiterSyntax TripleQuoted { get; } = new(TripleDouble, TripleSingle) { CountsEveryOpener = true };

    public static DelimiterSyntax FreelyQuoted { get; } = new(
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
        CountsEveryOpener = true,
    };
}
