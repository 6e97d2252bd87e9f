using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// This class finds where YAML keeps whitespace: in block scalars, and in the blank lines of any scalar that spans
/// lines.
/// </summary>
internal static class YamlScalars
{
    // A block scalar's header has at most a chomping indicator and an indentation indicator, as in "|+2".
    private const int MaxModifiers = 2;

    public static void Mark(Lines lines, SignificantRanges ranges)
    {
        Text text = lines.Text;
        var scripts = new CiPipelineScripts(lines);
        int gapStart = 0;
        bool isQuoteOpen = false;
        int at = 0;
        while (at < text.Length)
        {
            Line line = lines.StartingAt(at);
            at = line.NextStart;
            if (line.IsBlank)
            {
                continue;
            }

            if (isQuoteOpen || (gapStart > 0 && !StartsNode(text, line)))
            {
                ranges.Unclear.Add(gapStart, line.Start);
            }

            if (!isQuoteOpen)
            {
                MarkComment(text, line, ranges.Comments);
            }

            isQuoteOpen = LeavesQuoteOpen(text, line, isQuoteOpen);
            scripts.Read(line);
            if (BlockHeader(text, line) is { } modifiers)
            {
                at = EndOfBlock(lines, line, modifiers);
                if (at > line.NextStart && !scripts.TryMark(line, at, ranges))
                {
                    ranges.Unclear.Add(line.NextStart, EndOfValue(lines, at, modifiers));
                }
            }

            gapStart = at;
        }
    }

    /// <summary>Marks the comment at the end of a line, unless a quote before it may make it part of a value.</summary>
    private static void MarkComment(Text text, Line line, RangeSet comments)
    {
        for (int at = line.Start; at < line.End && !text.IsOneOf(at, "\"'"); at++)
        {
            if (text[at] == '#' && (at == line.Start || text.IsBlank(at - 1)))
            {
                comments.Add(at + 1, line.End);
                return;
            }
        }
    }

    /// <summary>
    /// Returns whether a line looks like a key, an entry or a comment, and so does not continue a scalar.
    /// </summary>
    private static bool StartsNode(Text text, Line line)
    {
        int first = text.SkipBlanks(line.Start);
        bool startsWithIndicator =
            text.IsOneOf(first, "#]}") || text.HasAt(first, "- ") || text.HasAt(line.Start, "---");
        return startsWithIndicator || HasKey(text, line);
    }

    private static bool HasKey(Text text, Line line) =>
        text[line.TrimmedEnd - 1] == ':' || text.IndexOf(": ", line.Start, line.TrimmedEnd) >= 0;

    /// <summary>
    /// Returns whether a quoted scalar is still open after a line. A rough guess is enough, because the answer is only
    /// used to mark blank lines as unclear.
    /// </summary>
    private static bool LeavesQuoteOpen(Text text, Line line, bool wasOpen)
    {
        if (wasOpen)
        {
            return !text.IsOneOf(line.TrimmedEnd - 1, "\"'");
        }

        int colon = text.IndexOf(": ", line.Start, line.TrimmedEnd);
        int first = text.SkipBlanks(line.Start);
        int afterDash = text.HasAt(first, "- ") ? first + 1 : first;
        int value = text.SkipBlanks(colon >= 0 ? colon + 1 : afterDash);
        return text.IsOneOf(value, "\"'") && text.IndexOf((char)text[value], value + 1, line.TrimmedEnd) < 0;
    }

    /// <summary>
    /// Returns the modifiers after a '|' or '>' that ends the line, such as "-" for <c>text: |-</c>, or null if the
    /// line starts no block scalar.
    /// </summary>
    private static string? BlockHeader(Text text, Line line)
    {
        int first = text.SkipBlanks(line.Start);
        for (int at = first; at < line.TrimmedEnd && text[first] != '#'; at++)
        {
            if (text.IsOneOf(at, "|>") && (at == line.Start || text.IsBlank(at - 1)))
            {
                int end = text.SkipWhile(at + 1, static (text, next) => text.IsOneOf(next, "+-0123456789"));
                end = Math.Min(end, at + 1 + MaxModifiers);
                if (end >= line.TrimmedEnd || text[text.SkipBlanks(end)] == '#')
                {
                    return text.Slice(at + 1, end);
                }
            }
        }

        return null;
    }

    /// <summary>Returns where the lines after the block start.</summary>
    private static int EndOfBlock(Lines lines, Line header, string modifiers)
    {
        Text text = lines.Text;

        // The first line of text sets the block's indentation, unless the header states it. A header that has its line
        // to itself may stand deeper than its text, and the text of a whole document need not be indented at all.
        int first = text.SkipBlanks(header.Start);
        bool mayHaveAnyIndent = text.HasAt(header.Start, "---") || text.IsOneOf(first, "|>!&");
        int parent = mayHaveAnyIndent ? -1 : text.RunLength(header.Start, ' ');
        bool statesIndent = modifiers.Trim('+', '-').Length > 0;
        int indent = statesIndent ? parent + 1 : -1;
        int end = header.NextStart;
        int at = header.NextStart;
        while (at < text.Length)
        {
            Line line = lines.StartingAt(at);
            int spaces = text.RunLength(at, ' ');
            bool isEmpty = at + spaces == line.End;
            if (indent < 0 && !isEmpty)
            {
                indent = Math.Max(spaces, parent + 1);
            }

            if (!isEmpty && spaces < indent)
            {
                break;
            }

            bool hasContent = !isEmpty || spaces > Math.Max(indent, 0);
            if (hasContent || modifiers.Contains('+'))
            {
                end = line.NextStart;
            }

            at = line.NextStart;
        }

        return end;
    }

    /// <summary>
    /// Returns the offset at which the value of a block scalar ends. Unless the "-" modifier strips it, the block's
    /// last line break is part of the value, and so is the lack of one.
    /// </summary>
    private static int EndOfValue(Lines lines, int endOfBlock, string modifiers)
    {
        if (modifiers.Contains('-'))
        {
            return lines.Containing(endOfBlock - 1).End;
        }

        return lines.Text.IsLineBreak(endOfBlock - 1) ? endOfBlock : SignificantRanges.OpenEnd;
    }
}
