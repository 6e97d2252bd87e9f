using EolTasks.Core.Check;

namespace EolTasks.Core.Repair;

internal enum RunMode
{
    Check,

    /// <summary>Work the repair out, and write nothing.</summary>
    Preview,
    Fix,
}

/// <summary>What is to become of a file with findings.</summary>
/// <param name="Mode">Whether it is repaired.</param>
/// <param name="Detail">How much of the findings its result holds.</param>
internal sealed record RunOptions(RunMode Mode, FindingDetail Detail = FindingDetail.FirstFindings)
{
    /// <summary>Whether only the files that the safe level leaves are repaired and reported.</summary>
    public bool IsRiskyOnly { get; init; }

    public static RunOptions ForSarif(RunMode mode) => new(mode, FindingDetail.AllFindings | FindingDetail.Edits);

    /// <summary>What a scan has to keep. A check also finds out what the safe level would do, for its advice.</summary>
    public FindingDetail DetailAt(bool isSafe)
    {
        FindingDetail levels = isSafe || IsRiskyOnly || Mode != RunMode.Fix ? FindingDetail.Levels : 0;
        return Detail | levels | (isSafe ? FindingDetail.SafeEditsOnly : 0);
    }
}
