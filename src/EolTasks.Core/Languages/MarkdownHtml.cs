using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>This class implements CommonMark's conditions for the start of an HTML block.</summary>
internal static class MarkdownHtml
{
    private const int LongestName = 12;

    private const string BlockElements =
        " address article aside base basefont blockquote body caption center col colgroup dd details dialog dir div dl"
        + " dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hr html iframe"
        + " legend li link main menu menuitem nav noframes ol optgroup option p param search section summary table"
        + " tbody td tfoot th thead title tr track ul ";

    /// <summary>
    /// Returns whether an HTML block starts at an offset. <paramref name="closer"/> receives the text that ends the
    /// block, or null if a blank line ends it.
    /// </summary>
    public static bool Starts(Text text, int at, int end, bool inParagraph, out string? closer)
    {
        closer = null;
        if (text[at] != '<')
        {
            return false;
        }

        bool isClosing = text[at + 1] == '/';
        int start = at + (isClosing ? 2 : 1);
        int after = text.SkipWord(start);
        bool endsName = after == end || text.IsOneOf(after, " \t>") || text.HasAt(after, "/>");
        string name = endsName && after - start <= LongestName ? text.Slice(start, after).ToLowerInvariant() : "";
        closer = name switch
        {
            "pre" or "script" or "style" or "textarea" when !isClosing => "</" + name + ">",
            _ when text.HasAt(at, "<!--") => "-->",
            _ when text.HasAt(at, "<?") => "?>",
            _ when text.HasAt(at, "<![CDATA[") => "]]>",
            _ when text.HasAt(at, "<!") && text.IsLetter(at + 2) => ">",
            _ => null,
        };
        if (closer is not null)
        {
            return true;
        }

        if (name.Length > 0 && BlockElements.Contains(" " + name + " ", StringComparison.Ordinal))
        {
            return true;
        }

        // Any other tag starts a block only if it has the line to itself, and does not interrupt a paragraph.
        bool hasTagName = text.IsLetter(start) && (endsName || text[after] == '-');
        return !inParagraph && hasTagName && TagEnd(text, after, end) == end - 1;
    }

    private static int TagEnd(Text text, int at, int end)
    {
        while (at >= 0 && at < end && !text.IsOneOf(at, "<>"))
        {
            int last = text.IsOneOf(at, "\"'") ? text.IndexOf((char)text[at], at + 1, end) : at;
            at = last < 0 ? -1 : last + 1;
        }

        return text[at] == '>' ? at : -1;
    }
}
