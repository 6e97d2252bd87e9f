using EolTasks.Core.Check;

namespace EolTasks.Core.Repair;

internal enum Mode
{
    Check,

    /// <summary>Work the repair out, and write nothing.</summary>
    Preview,
    Fix,
}

/// <summary>What is to become of a file with findings.</summary>
/// <param name="Mode">Whether it is repaired.</param>
/// <param name="Keep">How much of the findings its result holds.</param>
/// <param name="LargestKept">Up to this size, its result holds its content too, for reports that quote it.</param>
internal sealed record Goal(Mode Mode, Keep Keep = Keep.FirstFindings, int LargestKept = 0)
{
    public static Goal ForSarif(Mode mode) => new(mode, Keep.AllFindings | Keep.Edits, int.MaxValue);

    /// <summary>A check also finds out what the safe level would do, for its advice.</summary>
    public Keep KeptByScan => Mode == Mode.Check ? Keep | Keep.Safety : Keep;
}
