using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// This class finds the string literals of C#. An interpolated string is protected as a whole, together with the
/// expressions in it.
/// </summary>
internal sealed class CSharpLexer(Lines lines, SignificantRanges ranges) : ConditionalCompilationLexer(lines, ranges)
{
    public static void Mark(Lines lines, SignificantRanges ranges) => new CSharpLexer(lines, ranges).Run();

    /// <summary>Returns the offset after the string that starts at an offset, or -1 if it is never closed.</summary>
    public static int EndOfString(Lines lines, int start) =>
        new CSharpLexer(lines, new SignificantRanges()).SkipString(start, 0);

    protected override int FindFirstOpener(int start, int end)
    {
        int at = Text.IndexOf('"', start, end);
        while (at >= 0 && !OpensVerbatimOrRawString(at))
        {
            at = Text.IndexOf('"', at + 1, end);
        }

        return at;
    }

    protected override int SkipToken(int at, int depth) => (char)Text[at] switch
    {
        '/' when Text[at + 1] == '/' => Text.SkipToCompilerBreak(at),
        '/' when Text[at + 1] == '*' => SkipPast("*/", at + 2),
        '#' when depth == 0 => Text.SkipToCompilerBreak(at),
        '\'' => SkipCharacter(at),
        '"' or '@' or '$' => MarkLiteral(at, SkipString(at, depth), depth),
        _ => at + 1,
    };

    private bool OpensVerbatimOrRawString(int quote) =>
        Text[quote - 1] == '@' || Text.HasAt(quote - 2, "@$") || Text.HasAt(quote, "\"\"\"");

    /// <summary>
    /// Returns the offset after a character literal. An apostrophe that is never closed is tolerated, because an
    /// inactive #if branch may contain prose, which is full of them.
    /// </summary>
    private int SkipCharacter(int at)
    {
        for (at++; at < Text.Length && !Text.IsCompilerBreak(at); at++)
        {
            if (Text[at] == '\'')
            {
                return at + 1;
            }

            bool isEscape = Text[at] == '\\' && !Text.IsLineBreak(at + 1);
            at += isEscape ? 1 : 0;
        }

        return at;
    }

    /// <summary>
    /// Returns the offset after a string of any kind, starting at its prefix of @ and $ signs if it has one.
    /// </summary>
    private int SkipString(int at, int depth)
    {
        bool isVerbatim = false;
        int dollars = 0;
        for (; Text.IsOneOf(at, "@$"); at++)
        {
            isVerbatim |= Text[at] == '@';
            dollars += Text[at] == '$' ? 1 : 0;
        }

        int quotes = isVerbatim && Text[at] == '"' ? 1 : Text.RunLength(at, '"');
        return quotes switch
        {
            0 => at,
            _ when depth >= MaxDepth => Unterminated,
            >= 3 => SkipRawString(at + quotes, quotes, dollars, depth),
            _ => SkipQuotedString(at + 1, isVerbatim, dollars > 0, depth),
        };
    }

    private int SkipQuotedString(int at, bool isVerbatim, bool hasHoles, int depth)
    {
        while (at != Unterminated && at < Text.Length && (isVerbatim || !Text.IsCompilerBreak(at)))
        {
            switch ((char)Text[at])
            {
                case '"' when !(isVerbatim && Text[at + 1] == '"'):
                    return at + 1;
                case '{' when hasHoles && Text[at + 1] != '{':
                    at = SkipHole(at + 1, depth + 1);
                    break;
                case '"':
                case '{' when hasHoles:
                case '\\' when !isVerbatim && !Text.IsLineBreak(at + 1):
                    at += 2;
                    break;
                default:
                    at++;
                    break;
            }
        }

        return Unterminated;
    }

    private int SkipRawString(int at, int quotes, int dollars, int depth)
    {
        while (at != Unterminated && at < Text.Length)
        {
            char c = (char)Text[at];
            int run = c is '"' or '{' ? Text.RunLength(at, c) : 1;
            if (c == '"' && run >= quotes)
            {
                return at + run;
            }

            bool opensHole = c == '{' && dollars > 0 && run >= dollars;
            at += run;
            if (opensHole)
            {
                at = SkipHole(at, depth + 1);
            }
        }

        return Unterminated;
    }

    private int SkipHole(int at, int depth) => SkipFormattedHole(at, depth, "([{", ")]}");
}
