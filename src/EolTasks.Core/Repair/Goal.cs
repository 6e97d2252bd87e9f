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
internal sealed record Goal(Mode Mode, Keep Keep = Keep.FirstFindings)
{
    /// <summary>Whether only the files that the safe level leaves are repaired and reported.</summary>
    public bool IsRiskyOnly { get; init; }

    public static Goal ForSarif(Mode mode) => new(mode, Keep.AllFindings | Keep.Edits);

    /// <summary>What a scan has to keep. A check also finds out what the safe level would do, for its advice.</summary>
    public Keep KeptAt(bool isSafe)
    {
        Keep levels = isSafe || IsRiskyOnly || Mode != Mode.Fix ? Keep.Levels : 0;
        return Keep | levels | (isSafe ? Keep.SafeEditsOnly : 0);
    }
}
