using EolTasks.Core.Texts;

namespace EolTasks.Core.Check.Rules;

/// <summary>
/// EOL011. It concerns the whole file, also where only changed lines count. A mixed file is EOL005's.
/// </summary>
internal static class ChangedEnding
{
    public static void Check(ScanContext scan)
    {
        Ending found = scan.OnlyEnding;
        bool isDecided = scan.Policy.Ending != Ending.None || (scan.Policy.Checkout.StoresLf && !scan.IsBinaryToGit);
        if (isDecided || found == Ending.None || scan.CommittedEnding is Ending.None || scan.CommittedEnding == found
            || scan.NeededEnding == found)
        {
            return;
        }

        Ending committed = scan.CommittedEnding;
        Hold? hold = LineEndings.HoldOnConverting(scan, Rule.ChangedEnding, committed);
        if (scan.KeepsEdits && scan.Repairs(hold))
        {
            foreach (Line line in scan.Lines)
            {
                if (line.Ending != Ending.None)
                {
                    scan.AddEdit(line.End, line.Next, committed.Characters());
                }
            }
        }

        string finding = $"Line endings changed from {committed.Name()} to {found.Name()}";
        string message = scan.Policy.Cite(finding, Rule.ChangedEnding.SeverityKey);
        scan.Report(Rule.ChangedEnding, scan.Lines.At(0).End, message, hold);
    }
}
