namespace EolTasks.Core.Check;

/// <summary>
/// This class decides which findings may be repaired, at which level, and why not. It looks only at a file's result.
/// </summary>
internal static class RepairEligibility
{
    /// <summary>Returns how many of a file's findings a level repairs.</summary>
    public static int CountRepairs(this CheckedFile file, RepairLevel level)
    {
        if (!file.HasFindings || file.Blocker?.AppliesAt(level) == true)
        {
            return 0;
        }

        return file.Findings.Repairable - (level == RepairLevel.Safe ? file.Findings.LeftAtSafeLevel : 0);
    }

    /// <summary>
    /// Returns why the safe level leaves something that the full level repairs, or null if it leaves nothing.
    /// </summary>
    public static RepairBlocker? SafeLevelBlocker(this CheckedFile file)
    {
        bool leavesSome = file.CountRepairs(RepairLevel.Full) > file.CountRepairs(RepairLevel.Safe);
        return leavesSome ? file.Blocker ?? file.Findings.BlockerAtSafeLevel : null;
    }

    /// <summary>Returns why a level does not repair a finding, or null if it does.</summary>
    public static RepairBlocker? WhyNotRepaired(this CheckedFile file, Finding finding, RepairLevel level)
    {
        RepairBlocker? blocker = RepairBlocker.Strongest(file.Blocker, finding.Blocker);
        return blocker?.AppliesAt(level) == true ? blocker : null;
    }
}
