using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

internal enum DelimiterRole
{
    /// <summary>Its whitespace may be significant, across lines.</summary>
    Literal,

    /// <summary>A literal that must close on its own line, unless an escape continues it.</summary>
    OneLine,

    /// <summary>Hides openers, and protects nothing.</summary>
    Comment,

    /// <summary>
    /// The opener is followed by a word, and the lines after it are literal up to one that holds only that word.
    /// </summary>
    HereDocument,

    /// <summary>The opener, a word and the opener again make a quote, as in <c>$body$</c>.</summary>
    Tagged,

    /// <summary>The character after the opener is part of both delimiters, as in Oracle's <c>q'[it's]'</c>.</summary>
    ChosenQuote,
}

/// <summary>Where an opener counts.</summary>
internal enum OpenerPosition
{
    Anywhere,
    WordStart,
    LineStart,

    /// <summary>After a blank, an operator or the start of a line: where the shell sees a comment.</summary>
    TokenStart,

    /// <summary>Where a value can start: where JavaScript sees a regular expression.</summary>
    Operand,
}

/// <summary>One pair of delimiters, in lower case and matched in any case.</summary>
/// <param name="Open">Starts it.</param>
/// <param name="Close">Ends it; also <see cref="LineEnd"/> or <see cref="FileEnd"/>.</param>
/// <param name="Role">What lies between.</param>
/// <param name="Escape">Hides the character after it.</param>
/// <param name="Holes">Each starts embedded code, which ends at the bracket that matches its last character.</param>
/// <param name="Position">Where the opener counts.</param>
internal sealed record Delimiter(
    string Open,
    string Close,
    DelimiterRole Role = DelimiterRole.Literal,
    char Escape = '\0',
    string[]? Holes = null,
    OpenerPosition Position = OpenerPosition.Anywhere)
{
    public const string LineEnd = "\n", FileEnd = "";

    private const int LongestTag = 256;

    /// <summary>Whether a second opener inside it needs a closer of its own.</summary>
    public bool Nests { get; init; }

    /// <summary>Whether a doubled closer stands for one, although there is another escape character too.</summary>
    public bool MayDoubleCloser { get; init; }

    /// <summary>Null unless it opens here. Else itself, or the pair that the text makes of it.</summary>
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
        return Role switch
        {
            _ when !opens => null,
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

    /// <summary>Whether the character at an offset hides the next one.</summary>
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
