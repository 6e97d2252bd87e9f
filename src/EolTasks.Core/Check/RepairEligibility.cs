namespace EolTasks.Core.Check;

/// <summary>
/// Decides which findings may be repaired, at which level, and why not. It looks only at a file's result.
/// </summary>
internal static class RepairEligibility
{
    /// <summary>How many of a file's findings a level repairs.</summary>
    public static int CountRepairs(this FileResult file, RepairLevel level)
    {
        if (file.Findings is not { } findings || file.Blocker?.AppliesAt(level) == true)
        {
            return 0;
        }

        return findings.Repairable - (level == RepairLevel.Safe ? findings.LeftAtSafeLevel : 0);
    }

    /// <summary>Why the safe level leaves something that the full level repairs. Null if it leaves nothing.</summary>
    public static RepairBlocker? SafeLevelBlocker(this FileResult file)
    {
        bool leavesSome = file.CountRepairs(RepairLevel.Full) > file.CountRepairs(RepairLevel.Safe);
        return leavesSome ? file.Blocker ?? file.Findings!.BlockerAtSafeLevel : null;
    }

    /// <summary>Why a level does not repair a finding, or null if it does.</summary>
    public static RepairBlocker? WhyNotRepaired(this FileResult file, Finding finding, RepairLevel level)
    {
        RepairBlocker? blocker = RepairBlocker.Strongest(file.Blocker, finding.Blocker);
        return blocker?.AppliesAt(level) == true ? blocker : null;
    }
}
