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
        new CSharpLexer(lines, new SignificantRanges()).String(start, 0);

    protected override int FirstOpener(int start, int end)
    {
        int at = Text.IndexOf('"', start, end);
        while (at >= 0 && !(Text[at - 1] == '@' || Text.HasAt(at - 2, "@$") || Text.HasAt(at, "\"\"\"")))
        {
            at = Text.IndexOf('"', at + 1, end);
        }

        return at;
    }

    protected override int Token(int at, int depth) => (char)Text[at] switch
    {
        '/' when Text[at + 1] == '/' => Text.SkipToCompilerBreak(at),
        '/' when Text[at + 1] == '*' => SkipPast("*/", at + 2),
        '#' when depth == 0 => Text.SkipToCompilerBreak(at),
        '\'' => Character(at),
        '"' or '@' or '$' => Literal(at, String(at, depth), depth),
        _ => at + 1,
    };

    /// <summary>
    /// Returns the offset after a character literal. An apostrophe that is never closed is tolerated, because an
    /// inactive #if branch may contain prose, which is full of them.
    /// </summary>
    private int Character(int at)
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
    private int String(int at, int depth)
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
            _ when depth >= DeepestNesting => Unterminated,
            >= 3 => Raw(at + quotes, quotes, dollars, depth),
            _ => Quoted(at + 1, isVerbatim, dollars > 0, depth),
        };
    }

    private int Quoted(int at, bool isVerbatim, bool hasHoles, int depth)
    {
        while (at != Unterminated && at < Text.Length && (isVerbatim || !Text.IsCompilerBreak(at)))
        {
            switch ((char)Text[at])
            {
                case '"' when !(isVerbatim && Text[at + 1] == '"'):
                    return at + 1;
                case '{' when hasHoles && Text[at + 1] != '{':
                    at = Hole(at + 1, depth + 1);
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

    private int Raw(int at, int quotes, int dollars, int depth)
    {
        while (at != Unterminated && at < Text.Length)
        {
            char c = (char)Text[at];
            int run = c is '"' or '{' ? Text.RunLength(at, c) : 1;
            if (c == '"' && run >= quotes)
            {
                return at + run;
            }

            at = c == '{' && dollars > 0 && run >= dollars ? Hole(at + run, depth + 1) : at + run;
        }

        return Unterminated;
    }

    private int Hole(int at, int depth) => FormattedHole(at, depth, "([{", ")]}");
}
