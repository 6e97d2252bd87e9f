using EolTasks.Core.Languages;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Check.Rules;

/// <summary>
/// This class checks for blank lines at the start of a file (EOL006), at its end (EOL007), and too many in a row
/// (EOL008). Only one of these rules reports each run of blank lines.
/// </summary>
internal static class BlankLines
{
    public static void CheckStart(ScanContext scan) => Check(scan, Rule.BlankLinesAtStart, allowed: 0);

    public static void CheckEnd(ScanContext scan) => Check(scan, Rule.BlankLinesAtEnd, allowed: 0);

    public static void CheckRuns(ScanContext scan)
    {
        int allowed = ConfigKeys.ParseNumber(scan.Policy.Value(ConfigKeys.MaxBlankLines));
        if (allowed >= 0)
        {
            // One blank line is what separates Markdown's paragraphs.
            Check(scan, Rule.TooManyBlankLines, scan.Language == Language.Markdown ? Math.Max(allowed, 1) : allowed);
        }
    }

    private static void Check(ScanContext scan, Rule rule, int allowed)
    {
        Text text = scan.Text;
        if (scan.Language.IsData)
        {
            return;
        }

        int at = rule == Rule.BlankLinesAtEnd ? LastContentLine(scan) : 0;
        while (at < text.Length)
        {
            int start = at;
            int firstSurplus = -1;
            int count = 0;
            RepairBlocker? blocker = null;
            Line line = scan.Lines.StartingAt(at);
            while (at < text.Length && line.IsBlank && (count < allowed || !scan.IsExempt(at)))
            {
                count++;
                if (count == allowed + 1)
                {
                    firstSurplus = at;
                }

                if (count > allowed)
                {
                    blocker ??= scan.BlockerAt(at);
                }

                at = line.NextStart;
                line = scan.Lines.StartingAt(at);
            }

            if (firstSurplus >= 0 && RuleForRun(scan, start, at) == rule)
            {
                blocker ??= FindBlocker(scan, firstSurplus, at);
                scan.Report(rule, firstSurplus, at, "", Describe(scan, rule, count, allowed), blocker);
            }

            at = rule == Rule.BlankLinesAtStart ? text.Length : line.NextStart;
        }
    }

    private static int LastContentLine(ScanContext scan)
    {
        int end = scan.Text.Length;
        while (scan.Text.IsBlank(end - 1) || scan.Text.IsLineBreak(end - 1))
        {
            end--;
        }

        return scan.Lines.Containing(end).Start;
    }

    /// <summary>Returns the rule that reports a run of blank lines.</summary>
    private static Rule RuleForRun(ScanContext scan, int start, int end)
    {
        if (start == 0 && scan.IsOn(Rule.BlankLinesAtStart))
        {
            return Rule.BlankLinesAtStart;
        }

        return end == scan.Text.Length && scan.IsOn(Rule.BlankLinesAtEnd)
            ? Rule.BlankLinesAtEnd
            : Rule.TooManyBlankLines;
    }

    private static string Describe(ScanContext scan, Rule rule, int count, int allowed)
    {
        string lines = count == 1 ? "1 blank line" : $"{count} blank lines";
        string place = rule == Rule.BlankLinesAtStart ? "start" : "end";
        return rule == Rule.TooManyBlankLines
            ? scan.Policy.WithOrigin($"{lines} in a row, where the limit is {allowed}", ConfigKeys.MaxBlankLines)
            : scan.Policy.WithOrigin($"{lines} at the {place} of the file", rule.SeverityKey);
    }

    private static RepairBlocker? FindBlocker(ScanContext scan, int start, int end)
    {
        Text text = scan.Text;
        if (start == 0 && (LooksLikeBom(text, end) || LooksLikeFrontMatter(scan, end)))
        {
            return RepairBlocker.SignificantAtStart;
        }

        // A blank line may be what ends a continued one.
        int previous = start - 1;
        while (previous > 0 && text[previous - 1] == '\r' && scan.Lines.BreakCharacter == '\n')
        {
            previous--;
        }

        return LineEndings.BlockerForRemovingLf(scan) ?? scan.BlockerAfter(previous, scan.Language.Continuations);
    }

    private static bool LooksLikeFrontMatter(ScanContext scan, int at) =>
        scan.Language == Language.Markdown && scan.Text.HasAt(at, "---");

    /// <summary>
    /// Returns whether the text at an offset would be taken for a BOM if it moved to the start of the file.
    /// </summary>
    private static bool LooksLikeBom(Text text, int at) =>
        text.CodePointAt(at, out _) is 0xFEFF or 0xFFFE
            || (text.Unit(at), text.Unit(at + 1)) is (0xFF, 0xFE) or (0xFE, 0xFF);
}
