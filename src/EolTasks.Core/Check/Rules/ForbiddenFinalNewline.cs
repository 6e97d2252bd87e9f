using EolTasks.Core.Texts;

namespace EolTasks.Core.Check.Rules;

/// <summary>This class reports a final newline where insert_final_newline is false (EOL002).</summary>
internal static class ForbiddenFinalNewline
{
    public static void Check(ScanContext scan)
    {
        Text text = scan.Text;
        if (scan.Policy.FinalNewline != false
            || text[text.Length - 1] != scan.Lines.BreakCharacter
            || scan.Type.IgnoresFinalNewline)
        {
            return;
        }

        int start = text.Length;
        while (text.IsLineBreak(start - 1) && scan.IsInScope(start - 1) && !scan.Suppressions.Covers(start - 1))
        {
            start--;
        }

        if (start < text.Length)
        {
            RepairBlocker? blocker = scan.BlockerAt(start)
                ?? scan.BlockerAfter(start, scan.Language.Continuations)
                ?? LineEndings.BlockerForRemovingLf(scan)
                ?? scan.BlockerAtEndOfView(start);
            string message = scan.Policy.WithOrigin("The file ends with a newline", ConfigKeys.InsertFinalNewline);
            scan.Report(Rule.ForbiddenNewline, start, text.Length, "", message, blocker);
        }
    }
}
