using System.Text;

namespace EolTasks.Tool.Output;

/// <summary>This class shows the line of a finding, with its whitespace made visible.</summary>
internal static class LineExcerpt
{
    private const int ContextLength = 60;

    /// <summary>
    /// Returns the part of a line before an offset, and the part from that offset on. A long line is cut.
    /// </summary>
    public static (string Before, string From) Around(FileContent scan, int index)
    {
        Line line = scan.Lines.Containing(index);
        int start = Math.Max(line.Start, index - ContextLength), end = Math.Min(line.NextStart, index + ContextLength);
        while (start > line.Start && start < index && scan.Text.CodePointAt(start, out _) == UnicodeText.Invalid)
        {
            start++;
        }

        string lineEnd = line.Ending == Ending.None ? "∎" : "";
        string tail = end < line.NextStart ? "…" : lineEnd;
        return ((start > line.Start ? "…" : "") + Show(scan.Text, start, index), Show(scan.Text, index, end) + tail);
    }

    private static string Show(Text text, int start, int end)
    {
        var shown = new StringBuilder();
        for (int length; start < end; start += length)
        {
            shown.Append(text.CodePointAt(start, out length) switch
            {
                ' ' => "·",
                '\t' => "→",
                '\r' => "␍",
                '\n' => "␊",
                UnicodeText.Invalid => "\uFFFD",
                int codePoint when Whitespace.IsInvisibleSpace(codePoint) => "␣",
                int codePoint => char.ConvertFromUtf32(codePoint),
            });
        }

        return Escape.ForLog(shown.ToString());
    }
}
