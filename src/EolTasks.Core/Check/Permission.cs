namespace EolTasks.Core.Check;

/// <summary>
/// Decides which findings may be repaired, at which level, and why not. It looks only at a file's result.
/// </summary>
internal static class Permission
{
    /// <summary>How many of a file's findings a level repairs.</summary>
    public static int CountRepairs(this FileResult file, bool isSafe)
    {
        if (file.Findings is not { } findings || file.Obstacle is not null || (isSafe && file.Doubt is not null))
        {
            return 0;
        }

        return findings.Repairable - (isSafe ? findings.Risky : 0);
    }

    /// <summary>Why the safe level leaves something that the full level repairs. Null if it leaves nothing.</summary>
    public static string? WhyItNeedsALook(this FileResult file) =>
        file.CountRepairs(isSafe: false) > file.CountRepairs(isSafe: true) ? file.Doubt ?? file.Findings!.Risk : null;

    /// <summary>Why a level does not repair a finding, or null if it does.</summary>
    public static string? WhyNotRepaired(this FileResult file, Finding finding, bool isSafe)
    {
        string? doubt = isSafe ? file.Doubt ?? finding.Risk : null;
        return finding.Obstacle ?? file.Obstacle
            ?? (doubt is null ? null : $"the safe level leaves it, because {doubt}");
    }
}
