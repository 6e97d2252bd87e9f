using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>Specifies what indentation means in a language.</summary>
internal enum IndentationRole
{
    Free,

    /// <summary>
    /// The depth of indentation is syntax. Tabs can become spaces, but a mixture of tabs and leftover spaces would not
    /// parse.
    /// </summary>
    Nesting,

    /// <summary>The depth of indentation is syntax, and tabs are not allowed in it.</summary>
    SpacesOnly,

    /// <summary>The format decides between tab and space, so indent_style does not apply.</summary>
    Fixed,
}

/// <summary>Specifies what a byte-order mark (BOM) does to the programs that read a language.</summary>
internal enum BomEffect
{
    Harmless,

    /// <summary>Programs take the BOM for content.</summary>
    BreaksFile,

    /// <summary>Without a BOM, programs assume a legacy code page.</summary>
    DecidesEncoding,
}

/// <summary>Specifies what a no-break space or another invisible space is, outside literals and comments.</summary>
internal enum InvisibleSpaces
{
    /// <summary>It may be part of a name, a value or the text of a page.</summary>
    MayBeContent,

    /// <summary>It is whitespace, or else a syntax error that no working file has.</summary>
    AreWhitespace,

    /// <summary>It is whitespace in code, but content in the text of a JSX element.</summary>
    AreWhitespaceOutsideJsx,
}

/// <summary>
/// Represents a language, and knows where whitespace has a meaning in it. docs/safety.md lists the languages for users.
/// </summary>
internal sealed class Language(string name, Action<Lines, SignificantRanges>? mark = null)
{
    private const string CouldNotBeLexed =
        "it may be inside a literal, in code with a syntax error or very deep nesting";

    public static readonly Language Plain = new("text") { InvisibleSpaces = InvisibleSpaces.AreWhitespace };
    public static readonly Language Data = new("data") { IsData = true };
    public static readonly Language Solution = new("solution") { Indentation = IndentationRole.Fixed };

    // These languages have a lexer of their own.
    public static readonly Language CSharp =
        new("C#", CSharpLexer.Mark)
        {
            WhyUnclear = CouldNotBeLexed,
            IgnoresTrailingBackslash = true,
            InvisibleSpaces = InvisibleSpaces.AreWhitespace,
        };
    public static readonly Language VisualBasic =
        new("Visual Basic", VisualBasicLexer.Mark)
        {
            WhyUnclear = CouldNotBeLexed,
            IgnoresTrailingBackslash = true,
            InvisibleSpaces = InvisibleSpaces.AreWhitespace,
        };
    public static readonly Language FSharp =
        new("F#", FSharpLexer.Mark)
        {
            WhyUnclear = CouldNotBeLexed,
            IgnoresTrailingBackslash = true,
            InvisibleSpaces = InvisibleSpaces.AreWhitespace,
            Indentation = IndentationRole.SpacesOnly,
        };
    public static readonly Language Csv = new("CSV or TSV", CsvQuotedCells.Mark) { IsData = true };
    public static readonly Language Http = new("HTTP requests", HttpBodies.Mark);
    public static readonly Language Sql = new("SQL", SqlStrings.Mark) { IgnoresTrailingBackslash = true };
    public static readonly Language Html =
        new("HTML", MarkupContent.MarkHtml) { IgnoresEndings = true, Bom = BomEffect.DecidesEncoding };
    public static readonly Language Component =
        new("Vue, Svelte or Astro", MarkupContent.MarkComponent) { IgnoresEndings = true };
    public static readonly Language Blazor = new("Blazor", MarkupContent.MarkBlazor) { IgnoresEndings = true };
    public static readonly Language AspNet =
        new("ASP.NET", MarkupContent.MarkView) { IgnoresEndings = true, Bom = BomEffect.DecidesEncoding };
    public static readonly Language T4 = new("T4", MarkupContent.MarkView) { IgnoresEndings = true };
    public static readonly Language Batch =
        new("batch", BatchCommands.Mark)
        {
            Continuations = "^",
            IgnoresTrailingBackslash = true,
            Bom = BomEffect.BreaksFile,
            WhyUnclear = "set and echo keep trailing spaces",
        };
    public static readonly Language Gherkin = new("Gherkin", GherkinDocStrings.Mark) { Bom = BomEffect.BreaksFile };
    public static readonly Language Yaml =
        new("YAML", YamlScalars.Mark)
        {
            Indentation = IndentationRole.SpacesOnly,
            IgnoresEndings = true,
            WhyUnclear = "it may be part of a multi-line YAML value",
        };
    public static readonly Language Xml =
        new("XML", XmlContent.Mark) { IgnoresEndings = true, WhyUnclear = "it may be part of a value" };
    public static readonly Language Markdown =
        new("Markdown", MarkdownBlocks.Mark)
        {
            Indentation = IndentationRole.Fixed,
            Continuations = "\\",
            IgnoresEndings = true,
            WhyUnclear = "it may reach the rendered page",
        };

    // These languages are known only by their delimiters.
    public static readonly Language JavaScript =
        new("JavaScript or TypeScript", () => DelimiterSyntaxes.JavaScript)
        {
            IgnoresEndings = true,
            InvisibleSpaces = InvisibleSpaces.AreWhitespaceOutsideJsx,
        };
    public static readonly Language Python =
        new("Python", () => DelimiterSyntaxes.Python)
        {
            Indentation = IndentationRole.Nesting,
            IgnoresEndings = true,
            Continuations = "\\",
        };
    public static readonly Language Shell =
        new("shell", () => DelimiterSyntaxes.Shell) { Continuations = "\\", Bom = BomEffect.BreaksFile };
    public static readonly Language PowerShell =
        new("PowerShell", () => DelimiterSyntaxes.PowerShell)
        {
            Continuations = "`",
            IgnoresTrailingBackslash = true,
            Bom = BomEffect.DecidesEncoding,
        };
    public static readonly Language Docker =
        new("Dockerfile", () => DelimiterSyntaxes.HereDocumentsOnly) { Continuations = "\\`" };
    public static readonly Language Hcl = new("HCL", () => DelimiterSyntaxes.HereDocumentsOnly);
    public static readonly Language C =
        new("C or C++", () => DelimiterSyntaxes.C) { Continuations = "\\", Bom = BomEffect.DecidesEncoding };
    public static readonly Language Css = new("CSS", () => DelimiterSyntaxes.Css);
    public static readonly Language SettingsFile =
        new("settings, one on each line", () => DelimiterSyntaxes.SettingsFile);
    public static readonly Language Go = new("Go", () => DelimiterSyntaxes.Go);
    public static readonly Language Rust = new("Rust", () => DelimiterSyntaxes.Rust);
    public static readonly Language TripleQuoted =
        new("a language with triple-quoted strings", () => DelimiterSyntaxes.TripleQuoted)
        {
            Bom = BomEffect.BreaksFile,
            InvisibleSpaces = InvisibleSpaces.AreWhitespace,
        };
    public static readonly Language FreelyQuoted =
        new("a language with free quoting", () => DelimiterSyntaxes.FreelyQuoted)
        {
            Continuations = "\\",
            Bom = BomEffect.BreaksFile,
        };
    public static readonly Language Make =
        new("Makefile", () => DelimiterSyntaxes.Make)
        {
            Indentation = IndentationRole.Fixed,
            Continuations = "\\",
            Bom = BomEffect.BreaksFile,
            WhyUnclear = "make keeps it as part of a value",
        };
    public static readonly Language GitIgnore =
        new(".gitignore", () => DelimiterSyntaxes.GitIgnore)
        {
            Indentation = IndentationRole.Fixed,
            WhyUnclear = "git takes a tab for part of the pattern",
        };

    // The delimiters are passed as a function, so that a run in which all files are clean never has to create them.
    private Language(string name, Func<DelimiterSyntax> syntax)
        : this(name, (lines, ranges) => syntax().Mark(lines, ranges))
    {
    }

    public string Name => name;

    /// <summary>
    /// Gets whether all whitespace is data, so that only the rules for final newlines and line endings apply.
    /// </summary>
    public bool IsData { get; private init; }

    public IndentationRole Indentation { get; private init; }

    public BomEffect Bom { get; private init; }

    /// <summary>Gets the characters that join a line to the next one when they end it.</summary>
    public string Continuations { get; private init; } = "";

    /// <summary>Gets whether a backslash at the end of a line is known to mean nothing outside literals.</summary>
    public bool IgnoresTrailingBackslash { get; private init; }

    /// <summary>
    /// Gets whether the programs that read the language take every line ending for LF, even inside a literal.
    /// </summary>
    public bool IgnoresEndings { get; private init; }

    /// <summary>Gets the reason that the user is given when whitespace in an unclear range is not repaired.</summary>
    public string WhyUnclear { get; private init; } = "it may be inside a multi-line literal";

    private InvisibleSpaces InvisibleSpaces { get; init; }

    /// <summary>
    /// Returns whether an invisible space at the end of a line means nothing in this text, outside literals.
    /// </summary>
    public bool IgnoresInvisibleSpacesIn(Text text) => InvisibleSpaces switch
    {
        InvisibleSpaces.AreWhitespace => true,
        InvisibleSpaces.AreWhitespaceOutsideJsx => text.IndexOf("</", 0) < 0,
        _ => false,
    };

    public SignificantRanges FindSignificantRanges(Lines lines)
    {
        var ranges = new SignificantRanges();
        mark?.Invoke(lines, ranges);
        return ranges;
    }
}
