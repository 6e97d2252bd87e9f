using EolTasks.Core.Texts;

namespace EolTasks.Core.Check.Rules;

/// <summary>This class reports a missing final newline (EOL001).</summary>
internal static class MissingFinalNewline
{
    public static void Check(ScanContext scan)
    {
        int end = scan.Text.Length;
        if (scan.Policy.FinalNewline == true && scan.Text[end - 1] != scan.Lines.BreakCharacter
            && !scan.Type.IgnoresFinalNewline && scan.IsInScope(end - 1))
        {
            Report(scan, end);
        }
    }

    private static void Report(ScanContext scan, int end)
    {
        // A last line of nothing but blanks needs no newline once it is trimmed away.
        Line last = scan.Lines.Containing(end);
        if (scan.Suppressions.Covers(end) || TrailingWhitespace.RemovesWholeLine(scan, last))
        {
            return;
        }

        Ending ending = LineEndings.ForNewLine(scan);
        RepairBlocker? blocker = scan.BlockerAt(end)
            ?? scan.BlockerAfter(end, scan.Language.Continuations)
            ?? LineEndings.BlockerForEnding(scan, ending)
            ?? scan.BlockerAtEndOfView(end);
        string message = scan.Policy.WithOrigin("The final newline is missing", ConfigKeys.InsertFinalNewline);
        scan.Report(Rule.MissingNewline, end, end, ending.Characters(), message, blocker);
    }
}
