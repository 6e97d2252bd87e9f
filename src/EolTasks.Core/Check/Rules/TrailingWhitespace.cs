using EolTasks.Core.Languages;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Check.Rules;

/// <summary>This class reports whitespace at the end of a line (EOL003).</summary>
internal static class TrailingWhitespace
{
    public static void Check(ScanContext scan)
    {
        bool trimsInvisible = TrimsInvisible(scan);
        bool mayHaveFindings = (scan.Traits & TextTraits.TrailingBlank) != 0 || trimsInvisible;
        if (!mayHaveFindings || !Applies(scan))
        {
            return;
        }

        string usual = scan.Policy.WithOrigin("Trailing whitespace", ConfigKeys.TrimTrailingWhitespace);
        foreach (Line plain in scan.Lines)
        {
            Line line = trimsInvisible ? WithInvisible(scan, plain) : plain;
            if (line.TrimmedEnd < line.End && !IsSpared(scan, line))
            {
                string message = line.TrimmedEnd == plain.TrimmedEnd ? usual : NameInvisible(scan, line);
                scan.Report(Rule.TrailingWhitespace, line.TrimmedEnd, line.End, "", message, FindBlocker(scan, line));
            }
        }
    }

    /// <summary>Returns whether a repair leaves nothing of this line.</summary>
    public static bool RemovesWholeLine(ScanContext scan, Line plain)
    {
        Line line = TrimsInvisible(scan) ? WithInvisible(scan, plain) : plain;
        bool isReported = line.IsBlank && scan.IsOn(Rule.TrailingWhitespace) && Applies(scan) && !IsSpared(scan, line);
        return isReported && FindBlocker(scan, line) is null;
    }

    private static bool Applies(ScanContext scan) => scan.Policy.TrimsTrailingWhitespace && !scan.Language.IsData;

    /// <summary>
    /// Returns whether invisible Unicode spaces are trimmed too. They are not in a legacy code page, where the same
    /// bytes are parts of other characters.
    /// </summary>
    private static bool TrimsInvisible(ScanContext scan) =>
        scan.Policy.Flag(ConfigKeys.TrimInvisible) == true
        && scan.Language != Language.Markdown
        && (scan.Text.Encoding != TextEncoding.SingleByte
            || scan.Policy.DeclaredEncoding is null or "utf-8" or "utf-8-bom")
        && scan.Text.FirstInvalid() < 0;

    private static Line WithInvisible(ScanContext scan, Line line) =>
        line with { TrimmedEnd = scan.Text.StartOfSpaces(line.TrimmedEnd) };

    private static string NameInvisible(ScanContext scan, Line line)
    {
        int codePoint = scan.Text.CodePointAt(scan.Text.SkipBlanks(line.TrimmedEnd), out _);
        return scan.Policy.WithOrigin(
            $"Trailing whitespace with the invisible U+{codePoint:X4}", ConfigKeys.TrimInvisible);
    }

    private static bool IsSpared(ScanContext scan, Line line) =>
        (line.IsBlank && scan.Policy.Flag(ConfigKeys.TrimBlankLines) == false) || scan.IsExempt(line.TrimmedEnd);

    private static RepairBlocker? FindBlocker(ScanContext scan, Line line)
    {
        int start = line.TrimmedEnd;
        RepairBlocker? blocker = scan.BlockerAt(start);
        bool hasInvisibleSpace = scan.Text.SkipBlanks(start) < line.End;
        if (hasInvisibleSpace)
        {
            blocker ??= scan.BlockerForInvisibleSpace(start);
        }

        blocker ??= scan.BlockerAfter(start, scan.Language.IgnoresTrailingBackslash ? "" : "\\");
        blocker ??= scan.BlockerAfter(start, scan.Language.Continuations);
        if (line.Ending == Ending.None)
        {
            blocker ??= scan.BlockerAtEndOfView(line.End);
        }

        return blocker;
    }
}
