namespace EolTasks.Core.Check;

/// <summary>
/// Decides which findings may be repaired, at which level, and why not. It looks only at a file's result.
/// </summary>
internal static class RepairEligibility
{
    /// <summary>How many of a file's findings a level repairs.</summary>
    public static int CountRepairs(this FileResult file, bool isSafe)
    {
        if (file.Findings is not { } findings || file.Blocker?.AppliesAt(isSafe) == true)
        {
            return 0;
        }

        return findings.Repairable - (isSafe ? findings.LeftAtSafeLevel : 0);
    }

    /// <summary>Why the safe level leaves something that the full level repairs. Null if it leaves nothing.</summary>
    public static RepairBlocker? SafeLevelBlocker(this FileResult file)
    {
        bool leavesSome = file.CountRepairs(isSafe: false) > file.CountRepairs(isSafe: true);
        return leavesSome ? file.Blocker ?? file.Findings!.BlockerAtSafeLevel : null;
    }

    /// <summary>Why a level does not repair a finding, or null if it does.</summary>
    public static RepairBlocker? WhyNotRepaired(this FileResult file, Finding finding, bool isSafe)
    {
        RepairBlocker? blocker = RepairBlocker.Strongest(file.Blocker, finding.Blocker);
        return blocker?.AppliesAt(isSafe) == true ? blocker : null;
    }
}
