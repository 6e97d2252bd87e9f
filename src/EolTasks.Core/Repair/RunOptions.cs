using EolTasks.Core.Check;

namespace EolTasks.Core.Repair;

internal enum RunMode
{
    Check,

    /// <summary>The run works the repair out, and writes nothing.</summary>
    Preview,
    Fix,
}

/// <summary>Represents what a run does with a file that has findings.</summary>
/// <param name="Mode">Whether it is repaired.</param>
/// <param name="Detail">How much of the findings its result holds.</param>
internal sealed record RunOptions(RunMode Mode, FindingDetail Detail = FindingDetail.FirstFindings)
{
    /// <summary>Gets whether only the files that the safe level leaves are repaired and reported.</summary>
    public bool IsRiskyOnly { get; init; }

    public static RunOptions ForSarif(RunMode mode) => new(mode, FindingDetail.AllFindings | FindingDetail.Edits);

    /// <summary>Returns what a scan has to record in a run at this level.</summary>
    public FindingDetail DetailAt(RepairLevel level)
    {
        // Only a repair of all files at the full level has no need to know what the safe level would leave.
        bool repairsEverything = Mode == RunMode.Fix && level == RepairLevel.Full && !IsRiskyOnly;
        return repairsEverything ? Detail : Detail | FindingDetail.EndingsInLiterals;
    }
}
