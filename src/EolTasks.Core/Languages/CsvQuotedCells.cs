using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>This class finds the quoted cells of a CSV or TSV file that span lines.</summary>
internal static class CsvQuotedCells
{
    public static void Mark(Lines lines, SignificantRanges ranges)
    {
        Text text = lines.Text;
        for (int open = text.IndexOf('"', 0); open >= 0; open = text.IndexOf('"', open + 1))
        {
            if (open > 0 && !text.IsOneOf(open - 1, ",;|\t\r\n"))
            {
                continue;
            }

            int close = text.IndexOf('"', open + 1);
            while (close >= 0 && text[close + 1] == '"')
            {
                close = text.IndexOf('"', close + 2);
            }

            if (close < 0)
            {
                return;
            }

            if (text.IndexOf(lines.BreakCharacter, open, close) >= 0)
            {
                ranges.Literal.Add(open, close);
            }

            open = close;
        }
    }
}
