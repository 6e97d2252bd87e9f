using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// This class finds where whitespace matters in XML. Everything inside an element with <c>xml:space="preserve"</c> is a
/// literal. The elements that <see cref="DelimiterSyntaxes.Xml"/> lists, such as the value of a resource, are unclear.
/// Any other text, and each attribute, is a value.
/// </summary>
internal static class XmlContent
{
    public static void Mark(Lines lines, SignificantRanges ranges)
    {
        DelimiterSyntaxes.Xml.Mark(lines, ranges);
        Text text = lines.Text;
        MarkValues(text, ranges.Values);
        int depth = 0;
        int start = -1;
        bool isResource = false;
        int end;
        for (int at = text.IndexOf('<', 0); at >= 0; at = text.IndexOf('<', end))
        {
            end = EndOfMarkup(text, at);
            if (text.IsOneOf(at + 1, "!?") || text[end - 2] == '/')
            {
                continue;
            }

            if (start >= 0)
            {
                depth += text[at + 1] == '/' ? -1 : 1;
                if (depth == 0)
                {
                    // The closing tag's own indentation is content too.
                    ranges.Literal.Add(start, at + 1);
                    start = -1;
                }
            }
            else if (text.HasAt(at, "<data ") || text.HasAt(at, "</data>"))
            {
                // A .resx file puts xml:space on the data element, but it is meant only for the value element inside.
                isResource = Preserves(text, at, end);
            }
            else if (Preserves(text, at, end) || (isResource && text.HasAt(at, "<value")))
            {
                start = end;
                depth = 1;
            }
        }

        if (start >= 0)
        {
            ranges.Unclear.Add(start, SignificantRanges.OpenEnd);
        }
    }

    private static void MarkValues(Text text, RangeSet values)
    {
        int next;
        for (int at = text.IndexOf('<', 0); at >= 0; at = next)
        {
            int end = EndOfMarkup(text, at, values);
            next = text.IndexOf('<', end);

            // Whitespace alone only lays the elements out.
            int content = text.SkipWhile(end, static (text, i) => text.IsBlank(i) || text.IsLineBreak(i));
            if (content < next)
            {
                values.Add(end, next);
            }
        }
    }

    private static bool Preserves(Text text, int start, int end)
    {
        // The value has to start close to the name. This leaves room for "=", a quote and a few spaces.
        const int MaxDistanceToValue = 16;
        int name = text.IndexOf("xml:space", start, end);
        return name >= 0 && text.IndexOf("preserve", name, Math.Min(end, name + MaxDistanceToValue)) >= 0;
    }

    /// <summary>Returns the offset after a tag, a comment or a CDATA section.</summary>
    private static int EndOfMarkup(Text text, int at, RangeSet? attributeValues = null)
    {
        if (text.HasAt(at, "<!--") || text.HasAt(at, "<![CDATA["))
        {
            string closer = text[at + 2] == '-' ? "-->" : "]]>";
            int close = text.IndexOf(closer, at);
            return close < 0 ? text.Length : close + closer.Length;
        }

        for (; at < text.Length && text[at] != '>'; at++)
        {
            if (text.IsOneOf(at, "\"'"))
            {
                int open = at;
                int close = text.IndexOf((char)text[open], open + 1);
                at = close >= 0 ? close : text.Length;
                attributeValues?.Add(open, at);
            }
        }

        return Math.Min(at + 1, text.Length);
    }
}
