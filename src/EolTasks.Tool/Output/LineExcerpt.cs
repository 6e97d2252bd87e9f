using System.Text;

namespace EolTasks.Tool.Output;

/// <summary>This class shows the line of a finding, with its whitespace made visible.</summary>
internal static class LineExcerpt
{
    private const int ContextLength = 60;

    /// <summary>
    /// Returns the part of a line before an offset, and the part from that offset on. A long line is cut.
    /// </summary>
    public static (string Before, string From) Around(FileContent content, int index)
    {
        Line line = content.Lines.Containing(index);
        int start = Math.Max(line.Start, index - ContextLength);
        int end = Math.Min(line.NextStart, index + ContextLength);

        // The excerpt must not start in the middle of a character.
        while (start > line.Start && start < index && content.Text.CodePointAt(start, out _) == UnicodeText.Invalid)
        {
            start++;
        }

        string lineEnd = line.Ending == Ending.None ? "∎" : "";
        string tail = end < line.NextStart ? "…" : lineEnd;
        string head = start > line.Start ? "…" : "";
        string before = head + Show(content.Text, start, index);
        string from = Show(content.Text, index, end) + tail;
        return (before, from);
    }

    private static string Show(Text text, int start, int end)
    {
        var shown = new StringBuilder();
        int position = start;
        while (position < end)
        {
            int codePoint = text.CodePointAt(position, out int length);
            string visible = codePoint switch
            {
                ' ' => "·",
                '\t' => "→",
                '\r' => "␍",
                '\n' => "␊",
                UnicodeText.Invalid => "\uFFFD",
                _ when Whitespace.IsInvisibleSpace(codePoint) => "␣",
                _ => char.ConvertFromUtf32(codePoint),
            };
            shown.Append(visible);
            position += length;
        }

        return Escape.ForLog(shown.ToString());
    }
}
