using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>This class finds the string literals of F#, all of which may span lines.</summary>
internal sealed class FSharpLexer(Lines lines, SignificantRanges ranges) : ConditionalCompilationLexer(lines, ranges)
{
    private const string TripleQuote = "\"\"\"";

    public static void Mark(Lines lines, SignificantRanges ranges) => new FSharpLexer(lines, ranges).Run();

    protected override int FindFirstOpener(int start, int end) => Text.IndexOf('"', start, end);

    protected override int SkipToken(int at, int depth) => (char)Text[at] switch
    {
        '/' when Text[at + 1] == '/' => Text.SkipToLineBreak(at),
        '(' when Text.HasAt(at, "(*)") => at + 3,

        // Documentation tools read a comment with two stars as Markdown, where whitespace renders.
        '(' when Text.HasAt(at, "(**") => MarkLiteral(at, SkipComment(at), depth),
        '(' when Text[at + 1] == '*' => SkipComment(at),
        '`' when Text[at + 1] == '`' => SkipPast("``", at + 2),
        '<' when Text[at + 1] == '@' => at + 1 + Text.RunLength(at + 1, '@'),
        '\'' => SkipCharacter(at),
        '"' or '@' or '$' => MarkLiteral(at, SkipString(at, depth), depth),
        _ when Text.IsWordChar(at) =>
            Text.SkipWhile(at, static (text, next) => text.IsWordChar(next) || text[next] == '\''),
        _ => at + 1,
    };

    /// <summary>
    /// Returns the offset after a character literal. An apostrophe also starts a type parameter, so only the short
    /// forms that can contain a quote, such as <c>'"'</c>, are skipped.
    /// </summary>
    private int SkipCharacter(int at)
    {
        int closer = at + (Text[at + 1] == '\\' ? 3 : 2);
        return Text[closer] == '\'' ? closer + 1 : at + 1;
    }

    /// <summary>
    /// Returns the offset after a block comment. In F#, comments nest, and strings are lexed inside them.
    /// </summary>
    private int SkipComment(int at)
    {
        int open = 0;
        do
        {
            bool opens = Text.HasAt(at, "(*") && !Text.HasAt(at, "(*)");
            bool closes = Text.HasAt(at, "*)");
            open += opens ? 1 : 0;
            open -= closes ? 1 : 0;
            at = (char)Text[at] switch
            {
                _ when opens || closes => at + 2,
                '(' when Text.HasAt(at, "(*)") => at + 3,
                '\'' => SkipCharacter(at),
                '"' => SkipString(at, 0),
                '@' when Text[at + 1] == '"' => SkipString(at, 0),
                _ => at + 1,
            };
        }
        while (open > 0 && at != Unterminated && at < Text.Length);

        return open > 0 ? Unterminated : at;
    }

    private int SkipString(int at, int depth)
    {
        int prefix = at;
        at = Text.SkipWhile(at, static (text, next) => text.IsOneOf(next, "@$"));
        if (Text[at] != '"')
        {
            return at;
        }

        bool isVerbatim = Text.IndexOf('@', prefix, at) >= 0;
        bool isTriple = !isVerbatim && Text.HasAt(at, TripleQuote);
        int dollars = at - prefix - (isVerbatim ? 1 : 0);
        int quoteLength = isTriple ? TripleQuote.Length : 1;
        at += quoteLength;
        while (at != Unterminated && at < Text.Length && depth < MaxDepth)
        {
            bool isDoubledQuote = isVerbatim && Text.HasAt(at, "\"\"");
            bool closes = isTriple ? Text.HasAt(at, TripleQuote) : Text[at] == '"' && !isDoubledQuote;
            if (closes)
            {
                return at + quoteLength;
            }

            int braces = dollars > 0 ? Text.RunLength(at, '{') : 0;
            bool opensHole = braces > 0 && (dollars == 1 ? braces % 2 == 1 : braces >= dollars);
            char escape = isVerbatim ? '"' : '\\';
            bool isEscape = !isTriple && Text[at] == escape && !(dollars > 0 && Text[at + 1] == '{');
            int length = isEscape ? 2 : Math.Max(braces, 1);
            at = opensHole ? SkipHole(at + braces, depth + 1) : at + length;
        }

        return Unterminated;
    }

    private int SkipHole(int at, int depth)
    {
        int braces = 0;
        while (at != Unterminated && at < Text.Length)
        {
            braces += (char)Text[at] switch { '{' => 1, '}' => -1, _ => 0 };
            if (braces < 0)
            {
                return at + 1;
            }

            at = SkipToken(at, depth);
        }

        return Unterminated;
    }
}
