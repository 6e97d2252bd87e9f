using EolTasks.Core.Texts;

namespace EolTasks.Core.Check.Rules;

/// <summary>
/// This class checks that a file still has the line ending that it was committed with (EOL011). The rule concerns the
/// whole file, even if only changed lines are checked. A file with mixed endings is left to EOL005.
/// </summary>
internal static class ChangedEnding
{
    public static void Check(ScanContext scan)
    {
        bool gitConverts = scan.Policy.Conversion.StoresLf && !scan.IsBinaryToGit;
        bool isDecided = scan.Policy.Ending != Ending.None || (gitConverts && scan.Policy.Conversion.HasTextAttribute);
        if (isDecided || scan.OnlyEnding == Ending.None || scan.NeededEnding == scan.OnlyEnding)
        {
            return;
        }

        // Under core.autocrlf, a file that git stores with LF stays that way. One that it stores with CRLF can still
        // be converted to LF in the index, and git does not convert it back.
        bool isLost = gitConverts && scan.Committed.IsLfInIndex;
        Ending found = isLost ? Ending.Lf : scan.OnlyEnding;
        Ending committed = scan.Committed.OnDisk;
        bool isUnchanged = committed == Ending.None || committed == found;
        if (isUnchanged || (gitConverts && scan.Committed.Stored != Ending.CrLf))
        {
            return;
        }

        RepairBlocker? blocker = isLost
            ? RepairBlocker.ConvertedByGit
            : LineEndings.BlockerForConverting(scan, Rule.ChangedEnding, committed);
        if (scan.KeepsEdits && scan.IncludesRepair(blocker))
        {
            foreach (Line line in scan.Lines)
            {
                if (line.Ending != Ending.None)
                {
                    scan.AddEdit(line.End, line.NextStart, committed.Characters());
                }
            }
        }

        string finding = $"Line endings changed from {committed.DisplayName()} to {found.DisplayName()}";
        string message = scan.Policy.WithOrigin(finding, Rule.ChangedEnding.SeverityKey);
        scan.Report(Rule.ChangedEnding, scan.Lines.StartingAt(0).End, message, blocker);
    }
}
