using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>This class finds the strings of Visual Basic, all of which may span lines, and its XML literals.</summary>
internal sealed class VisualBasicLexer(Lines lines, SignificantRanges ranges)
    : ConditionalCompilationLexer(lines, ranges)
{
    private const int LongestName = 256;
    private const char LeftSingleQuote = '\u2018';
    private const char RightSingleQuote = '\u2019';
    private const char FullWidthApostrophe = '\uFF07';
    private const char LeftDoubleQuote = '\u201C';
    private const char RightDoubleQuote = '\u201D';
    private const char FullWidthQuote = '\uFF02';

    private HashSet<string> ClosedElements => field ??= FindClosedElements();

    public static void Mark(Lines lines, SignificantRanges ranges) => new VisualBasicLexer(lines, ranges).Run();

    protected override int FindFirstOpener(int start, int end)
    {
        int found = Text.SkipWhile(start, (text, at) => at < end && text[at] != '<' && QuoteLength(at) == 0);
        return found < end ? found : -1;
    }

    protected override Branching Classify(int word) => word switch
    {
        _ when Text.HasAtIgnoreCase(word, "if") => Branching.If,
        _ when Text.HasAtIgnoreCase(word, "else") => Branching.Else,
        _ when Text.HasAtIgnoreCase(word, "end") && Text.HasAtIgnoreCase(Text.SkipBlanks(word + 3), "if") =>
            Branching.EndIf,
        _ => Branching.None,
    };

    protected override int SkipToken(int at, int depth)
    {
        int codePoint = Text.CodePointAt(at, out int length);
        return codePoint switch
        {
            '\'' or LeftSingleQuote or RightSingleQuote or FullWidthApostrophe => Text.SkipToCompilerBreak(at),
            'r' or 'R' when IsRem(at) => Text.SkipToCompilerBreak(at),
            '$' when QuoteLength(at + 1) > 0 => MarkLiteral(at, SkipString(at + 1, hasHoles: true, depth), depth),
            '<' when StartsXml(at) => MarkLiteral(at, SkipXml(at, depth), depth),
            _ when QuoteLength(at) > 0 => MarkLiteral(at, SkipString(at, hasHoles: false, depth), depth),
            _ => at + length,
        };
    }

    private bool IsRem(int at) =>
        Text.HasAtIgnoreCase(at, "rem")
            && !Text.IsWordChar(at + 3)
            && !Text.IsWordChar(at - 1)
            && Text[at - 1] != '['
            && !Text.IsOneOf(at + 3, "$%&@!#");

    /// <summary>
    /// Returns the length of the quote at an offset in code units, or 0 if there is none. Typographic and full-width
    /// quotes delimit strings too.
    /// </summary>
    private int QuoteLength(int at)
    {
        int codePoint = Text.CodePointAt(at, out int length);
        return codePoint is '"' or LeftDoubleQuote or RightDoubleQuote or FullWidthQuote ? length : 0;
    }

    private int SkipString(int at, bool hasHoles, int depth)
    {
        at += QuoteLength(at);
        while (at != Unterminated && at < Text.Length && depth < MaxDepth)
        {
            int quote = QuoteLength(at);
            if (quote > 0 && QuoteLength(at + quote) == 0)
            {
                return at + quote;
            }

            at = (char)Text[at] switch
            {
                _ when quote > 0 => at + quote + QuoteLength(at + quote),
                '{' when hasHoles && Text[at + 1] == '{' => at + 2,
                '{' when hasHoles => SkipFormattedHole(at + 1, depth + 1, "({", ")}"),
                _ => at + 1,
            };
        }

        return Unterminated;
    }

    /// <summary>
    /// Returns whether an XML literal starts at a less-than sign, which may also start an attribute, a comparison or an
    /// axis such as <c>x.&lt;a&gt;</c>. It decides without parsing: an element has XML attributes, closes itself, or is
    /// closed somewhere in the file. If it wrongly returns true, the literal's end is never found, which only makes the
    /// code unclear.
    /// </summary>
    private bool StartsXml(int at)
    {
        if (Text.HasAt(at, "<!--") || Text.HasAt(at, "<![CDATA[") || Text.HasAt(at, "<?") || Text.HasAt(at, "<<%="))
        {
            return true;
        }

        if (!Text.IsWordChar(at + 1) || Text.IsDigit(at + 1) || Text.IsOneOf(at - 1, ".<@"))
        {
            return false;
        }

        int nameEnd = SkipName(at + 1);
        int next = SkipSpace(nameEnd);
        if (Text[next] == '>')
        {
            return ClosedElements.Contains(Text.Slice(at + 1, nameEnd)) || ClosedElements.Contains("");
        }

        if (Text.HasAt(next, "/>") || Text.HasAt(next, "<%="))
        {
            return true;
        }

        int equals = SkipSpace(SkipName(next));
        bool hasAttributeName = next > nameEnd && Text.IsWordChar(next);
        return hasAttributeName && Text[equals] == '=' && Text.IsOneOf(SkipSpace(equals + 1), "\"'<");
    }

    private HashSet<string> FindClosedElements()
    {
        var names = new HashSet<string>(StringComparer.Ordinal);
        for (int at = Text.IndexOf("</", 0); at >= 0; at = Text.IndexOf("</", at + 2))
        {
            int end = SkipName(at + 2);
            if (Text[SkipSpace(end)] == '>')
            {
                names.Add(Text.Slice(at + 2, end));
            }
        }

        return names;
    }

    /// <summary>Returns the offset after one XML node and everything in it.</summary>
    private int SkipXml(int at, int depth)
    {
        int open = 0;
        do
        {
            if (Text.HasAt(at, "</"))
            {
                open--;
                at = SkipPast(">", at);
            }
            else if (Text[at] == '<' && !Text.IsOneOf(at + 1, "!?%"))
            {
                at = SkipTag(at + 1, depth);
                if (at != Unterminated && Text[at - 2] != '/')
                {
                    open++;
                }
            }
            else
            {
                at = at switch
                {
                    _ when Text.HasAt(at, "<!--") => SkipPast("-->", at + 4),
                    _ when Text.HasAt(at, "<![CDATA[") => SkipPast("]]>", at),
                    _ when Text.HasAt(at, "<?") => SkipPast("?>", at + 2),
                    _ when Text.HasAt(at, "<%=") => SkipEmbeddedCode(at + 3, depth + 1),
                    _ => at + 1,
                };
            }
        }
        while (open > 0 && at != Unterminated && at < Text.Length);

        return open > 0 ? Unterminated : at;
    }

    private int SkipTag(int at, int depth)
    {
        while (at != Unterminated && at < Text.Length && Text[at] != '>')
        {
            at = (char)Text[at] switch
            {
                '"' => SkipPast("\"", at + 1),
                '\'' => SkipPast("'", at + 1),
                '<' when Text.HasAt(at, "<%=") => SkipEmbeddedCode(at + 3, depth + 1),
                _ => at + 1,
            };
        }

        return at != Unterminated && at < Text.Length ? at + 1 : Unterminated;
    }

    private int SkipEmbeddedCode(int at, int depth)
    {
        while (at != Unterminated && at < Text.Length && depth < MaxDepth)
        {
            if (Text.HasAt(at, "%>"))
            {
                return at + 2;
            }

            at = SkipToken(at, depth);
        }

        return Unterminated;
    }

    private int SkipName(int start) =>
        Text.SkipWhile(
            start, (text, at) => at - start < LongestName && (text.IsWordChar(at) || text.IsOneOf(at, ":.-")));

    private int SkipSpace(int start) =>
        Text.SkipWhile(start, static (text, at) => text.IsBlank(at) || text.IsLineBreak(at));
}
