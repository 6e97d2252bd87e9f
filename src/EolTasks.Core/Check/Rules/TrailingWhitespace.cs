using EolTasks.Core.Texts;

namespace EolTasks.Core.Check.Rules;

/// <summary>EOL003.</summary>
internal static class TrailingWhitespace
{
    public static void Check(ScanContext scan)
    {
        if ((scan.Traits & Traits.TrailingBlank) == 0 || !Applies(scan))
        {
            return;
        }

        string message = scan.Policy.Cite("Trailing whitespace", Keys.Trim);
        foreach (Line line in scan.Lines)
        {
            if (line.Trimmed < line.End && !IsSpared(scan, line))
            {
                scan.Report(Rule.Trailing, line.Trimmed, line.End, "", message, HoldOn(scan, line));
            }
        }
    }

    /// <summary>Whether a repair trims this line.</summary>
    public static bool Removes(ScanContext scan, Line line) =>
        scan.IsOn(Rule.Trailing) && Applies(scan) && !IsSpared(scan, line) && HoldOn(scan, line) is null;

    private static bool Applies(ScanContext scan) => scan.Policy.Trims && !scan.Language.IsData;

    private static bool IsSpared(ScanContext scan, Line line) =>
        (line.IsBlank && scan.Policy.Flag(Keys.TrimBlankLines) == false) || scan.IsExempt(line.Trimmed);

    private static Hold? HoldOn(ScanContext scan, Line line) =>
        scan.HoldAt(line.Trimmed) ?? scan.HoldAfter(line.Trimmed, scan.Language.BackslashIsInert ? "" : "\\")
            ?? scan.HoldAfter(line.Trimmed, scan.Language.Continuations);
}
