using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// This class finds the end of a here-document, such as one that starts with <c>&lt;&lt;EOF</c>. The shell, Docker and
/// HCL have them.
/// </summary>
internal static class HereDocument
{
    private const int LongestTag = 256;

    /// <summary>Returns the end of the document whose tag follows an offset, or -1 if no tag does.</summary>
    /// <param name="lines">The file.</param>
    /// <param name="at">The offset just after the opener.</param>
    /// <param name="body">
    /// The offset at which the document's text starts. If it is -1, it is set to the start of the next line.
    /// </param>
    /// <param name="after">Receives the offset just after the tag.</param>
    public static int Find(Lines lines, int at, ref int body, out int after)
    {
        Text text = lines.Text;
        bool mayIndent = text.IsOneOf(at, "-~");
        int start = text.SkipBlanks(mayIndent ? at + 1 : at);
        char quote = '\0';
        if (text.IsOneOf(start, "'\""))
        {
            quote = (char)text[start];
            start++;
        }

        if (text[start] == '\\')
        {
            start++;
        }

        string terminators = quote == '\0' ? " \t;&|<>()'\"" : quote.ToString();
        int limit = Math.Min(start + LongestTag, text.Length);
        after = start;
        while (after < limit && !text.IsLineBreak(after) && !text.IsOneOf(after, terminators))
        {
            after++;
        }

        if (after == start || (quote == '\0' && text.IsOneOf(start, "0123456789$=")))
        {
            after = text[at] == '<' ? at + 1 : at;
            return -1;
        }

        string tag = text.Slice(start, after);
        if (quote != '\0' && text[after] == quote)
        {
            after++;
        }

        if (body < 0)
        {
            body = lines.StartingAt(after).NextStart;
        }

        for (Line line = lines.StartingAt(body); line.Start < text.Length; line = lines.StartingAt(line.NextStart))
        {
            int first = mayIndent ? text.SkipBlanks(line.Start) : line.Start;
            if (line.End - first == tag.Length && text.HasAt(first, tag))
            {
                return line.End;
            }
        }

        return SignificantRanges.OpenEnd;
    }
}
