using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

internal enum DelimiterRole
{
    /// <summary>The text is a literal that may span lines, and its whitespace may be significant.</summary>
    Literal,

    /// <summary>
    /// The text is a literal that must close on the line where it opens, unless an escape continues it.
    /// </summary>
    OneLine,

    /// <summary>The text is a comment. Openers in it do not count, and its whitespace is not protected.</summary>
    Comment,

    /// <summary>
    /// The opener is followed by a word, and the lines after it are a literal up to a line with only that word.
    /// </summary>
    HereDocument,

    /// <summary>The opener, a word and the opener again make a quote, as in <c>$body$</c>.</summary>
    Tagged,

    /// <summary>The character after the opener is part of both delimiters, as in Oracle's <c>q'[it's]'</c>.</summary>
    ChosenQuote,
}

/// <summary>Specifies where in the text an opening delimiter is recognised.</summary>
internal enum OpenerPosition
{
    Anywhere,
    WordStart,
    LineStart,

    /// <summary>
    /// It is recognised after a blank, an operator or the start of a line, as a comment is in the shell.
    /// </summary>
    TokenStart,

    /// <summary>It is recognised where a value can start, as a regular expression is in JavaScript.</summary>
    Operand,
}

/// <summary>Represents a pair of delimiters. They are written in lower case, and match the text in any case.</summary>
/// <param name="Open">The opening delimiter.</param>
/// <param name="Close">The closing delimiter, which may also be <see cref="LineEnd"/> or <see cref="FileEnd"/>.</param>
/// <param name="Role">The kind of text that lies between the delimiters.</param>
/// <param name="Escape">The character that escapes the one after it, or NUL if there is none.</param>
/// <param name="Holes">
/// The texts that start embedded code, such as "${". The code ends at the bracket that matches the last character.
/// </param>
/// <param name="Position">Where the opening delimiter is recognised.</param>
internal sealed record Delimiter(
    string Open,
    string Close,
    DelimiterRole Role = DelimiterRole.Literal,
    char Escape = '\0',
    string[]? Holes = null,
    OpenerPosition Position = OpenerPosition.Anywhere)
{
    public const string LineEnd = "\n";
    public const string FileEnd = "";

    private const int LongestTag = 256;

    /// <summary>
    /// Gets whether a second opener inside the pair needs a closer of its own, as in nested comments.
    /// </summary>
    public bool Nests { get; init; }

    /// <summary>
    /// Gets whether a doubled closer is an escaped closer, although there is another escape character too.
    /// </summary>
    public bool MayDoubleCloser { get; init; }

    /// <summary>
    /// Returns the pair that opens at an offset, or null if this one does not. The result is this pair itself, unless
    /// the text chooses the delimiters, as in <c>$body$</c>.
    /// </summary>
    public Delimiter? OpenedAt(Text text, int at)
    {
        bool opens = text.HasAtIgnoreCase(at, Open) && Position switch
        {
            OpenerPosition.WordStart => !text.IsWordChar(at - 1),
            OpenerPosition.LineStart => at == 0 || text.IsLineBreak(at - 1),
            OpenerPosition.TokenStart => at == 0 || text.IsOneOf(at - 1, " \t\r\n;&|()"),
            OpenerPosition.Operand => ExpectsOperand(text, at),
            _ => true,
        };
        if (!opens)
        {
            return null;
        }

        return Role switch
        {
            DelimiterRole.Tagged => WithTagAt(text, at),
            DelimiterRole.ChosenQuote => WithQuote(char.ToLowerInvariant((char)text[at + Open.Length])),
            _ => this,
        };
    }

    public bool ClosesAt(Text text, int at) => Close switch
    {
        LineEnd => at == text.Length || text.IsLineBreak(at),
        FileEnd => at == text.Length,
        _ => text.HasAtIgnoreCase(at, Close),
    };

    /// <summary>Returns whether the character at an offset escapes the next one.</summary>
    public bool IsEscape(Text text, int at)
    {
        if (MayDoubleCloser && text.HasAt(at, Close) && text.HasAt(at + 1, Close))
        {
            return true;
        }

        // A closer that is its own escape has to be doubled.
        return Escape != '\0' && text[at] == Escape && (!Close.StartsWith(Escape) || text[at + 1] == Escape);
    }

    private Delimiter? WithTagAt(Text text, int at)
    {
        int end = text.SkipWord(at + 1);
        if (end - at >= LongestTag || !text.HasAt(end, Open) || text.IsDigit(at + 1))
        {
            return null;
        }

        string quote = text.Slice(at, end + 1).ToLowerInvariant();
        return new Delimiter(quote, quote);
    }

    private Delimiter WithQuote(char quote)
    {
        char closingQuote = quote switch { '(' => ')', '[' => ']', '{' => '}', '<' => '>', _ => quote };
        return new Delimiter(Open + quote, closingQuote + Close);
    }

    private static bool ExpectsOperand(Text text, int at)
    {
        while (text.IsBlank(at - 1))
        {
            at--;
        }

        return at == 0 || text.IsOneOf(at - 1, "(,=:[!&|?{;>\r\n") || text.HasAt(at - "return".Length, "return");
    }
}
