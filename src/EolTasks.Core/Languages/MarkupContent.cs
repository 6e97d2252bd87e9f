using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// This class finds where whitespace may matter in HTML and in the views that produce it: in elements that show their
/// text as it is, and in the strings of embedded code.
/// </summary>
internal static class MarkupContent
{
    /// <summary>
    /// This limits the work to so many passes over the file. Strings that overlap are each read to their end, so
    /// without a limit the time would not stay linear.
    /// </summary>
    private const int MaxPasses = 16;

    public static void MarkHtml(Lines lines, SignificantRanges ranges) =>
        MarkPage(lines, ranges, allowsSelfClosing: false);

    /// <summary>Marks a component of Vue, Svelte or Astro.</summary>
    public static void MarkComponent(Lines lines, SignificantRanges ranges) =>
        MarkPage(lines, ranges, allowsSelfClosing: true);

    /// <summary>Marks an MVC or Web Forms view, which also contains C#.</summary>
    public static void MarkView(Lines lines, SignificantRanges ranges)
    {
        MarkPage(lines, ranges, allowsSelfClosing: false);
        MarkCSharp(lines, ranges);
    }

    public static void MarkBlazor(Lines lines, SignificantRanges ranges)
    {
        MarkPage(lines, ranges, allowsSelfClosing: true);
        MarkCSharp(lines, ranges);
    }

    /// <summary>Marks what every kind of page has.</summary>
    /// <param name="lines">The file.</param>
    /// <param name="ranges">The ranges to add to.</param>
    /// <param name="allowsSelfClosing">
    /// Whether "/>" ends an element. In a browser it does not end a textarea, but the compiler of a component ends it.
    /// </param>
    private static void MarkPage(Lines lines, SignificantRanges ranges, bool allowsSelfClosing)
    {
        MarkElements(lines.Text, "pre", allowsSelfClosing, ranges.Unclear);
        MarkElements(lines.Text, "textarea", allowsSelfClosing, ranges.Unclear);
        MarkScripts(lines, ranges.Unclear);
    }

    private static void MarkCSharp(Lines lines, SignificantRanges ranges)
    {
        DelimiterSyntaxes.CSharpInMarkup.Mark(lines, ranges);
        MarkInterpolatedStrings(lines, ranges.Unclear);
    }

    /// <summary>Marks the content of the elements with a name, and the values of their attributes.</summary>
    private static void MarkElements(Text text, string name, bool allowsSelfClosing, RangeSet unclear)
    {
        int start = FindTag(text, "<" + name, 0);
        while (start < text.Length)
        {
            int content = EndOfTag(text, start);
            MarkAttributeValues(text, start, content, unclear);
            bool closesItself = allowsSelfClosing && text.HasAt(content - 2, "/>");
            int end = closesItself ? content : FindTag(text, "</" + name, content) + 1;
            unclear.Add(content, Math.Min(end, text.Length));
            start = FindTag(text, "<" + name, end);
        }
    }

    private static void MarkAttributeValues(Text text, int start, int end, RangeSet unclear)
    {
        for (int at = start; at < end; at++)
        {
            if (text.IsOneOf(at, "\"'"))
            {
                int close = text.IndexOf((char)text[at], at + 1, end);
                close = close < 0 ? end : close;
                unclear.Add(at, close);
                at = close;
            }
        }
    }

    /// <summary>
    /// Marks the strings of each script. Outside scripts, and in a script that cannot be lexed, any two backticks may
    /// enclose a template string.
    /// </summary>
    private static void MarkScripts(Lines lines, RangeSet unclear)
    {
        Text text = lines.Text;
        var outsideScripts = new BacktickSpan(text);
        int at = 0;
        while (at < text.Length)
        {
            int code = EndOfTag(text, FindTag(text, "<script", at));
            int endTag = FindTag(text, "</script", code);
            outsideScripts.Include(at, code);

            var lexer = new DelimiterLexer(DelimiterSyntaxes.JavaScript, lines, endTag);
            if (!lexer.TryLex(code))
            {
                outsideScripts.Include(code, endTag);
            }

            unclear.AddAll(lexer.Literals);
            at = endTag;
        }

        unclear.Add(outsideScripts.Start, outsideScripts.End);
    }

    private static void MarkInterpolatedStrings(Lines lines, RangeSet unclear)
    {
        Text text = lines.Text;
        long work = 0;
        for (int quote = text.IndexOf('"', 0); quote >= 0; quote = text.IndexOf('"', quote + 1))
        {
            int start = quote - 2;
            if (!text.HasAt(start, "$@") && !text.HasAt(start, "@$"))
            {
                continue;
            }

            int end = CSharpLexer.EndOfString(lines, start);
            work += end - start;
            if (end < 0 || work > MaxPasses * (long)text.Length)
            {
                unclear.Add(start, text.Length);
                return;
            }

            unclear.Add(start, end);
        }
    }

    /// <summary>Returns the offset of the next tag that starts as given, or else the end of the text.</summary>
    private static int FindTag(Text text, string start, int from)
    {
        for (int at = text.IndexOf('<', from); at >= 0; at = text.IndexOf('<', at + 1))
        {
            int after = at + start.Length;
            if (text.HasAtIgnoreCase(at, start) && !text.IsWordChar(after) && text[after] != '-')
            {
                return at;
            }
        }

        return text.Length;
    }

    /// <summary>
    /// Returns the offset after the first '>' that is not part of "=>". If that lies in an attribute's value, the rest
    /// of the tag is taken for content, which only protects more.
    /// </summary>
    private static int EndOfTag(Text text, int start)
    {
        int at = text.IndexOf('>', start);
        while (at >= 0 && text[at - 1] == '=')
        {
            at = text.IndexOf('>', at + 1);
        }

        return at < 0 ? text.Length : at + 1;
    }

    /// <summary>
    /// Represents the range from the first backtick to the last, in the parts of a text that it has been given.
    /// </summary>
    private sealed class BacktickSpan(Text text)
    {
        public int Start { get; private set; } = int.MaxValue;

        public int End { get; private set; }

        public void Include(int start, int end)
        {
            for (int at = text.IndexOf('`', start, end); at >= 0; at = text.IndexOf('`', at + 1, end))
            {
                Start = Math.Min(Start, at);
                End = at + 1;
            }
        }
    }
}
