using EolTasks.Core.Checkouts;
using EolTasks.Core.Config;
using EolTasks.Core.Select;

namespace EolTasks.Core.Check;

/// <summary>What became of one file.</summary>
internal sealed record FileResult(InputFile Input, SkipReason SkipReason = SkipReason.None)
{
    /// <summary>The path by which the host listed it.</summary>
    public string Path => Input.Path;

    /// <summary>The same with all symbolic links resolved.</summary>
    public string RealPath { get; init; } = Input.Path;

    /// <summary>What it was judged by. Null for a file that is no part of the run, or could not be read.</summary>
    public Policy? Policy { get; init; }

    /// <summary>The ending that is accepted beside the configured one.</summary>
    public GitEnding GitEnding { get; init; } = GitEnding.None;

    /// <summary>The line ending without which it does not run, if it was read and has one.</summary>
    public Ending NeededEnding { get; init; }

    /// <summary>Whether it was read, and git takes it for binary and does not convert it, as with UTF-16.</summary>
    public bool IsBinaryToGit { get; init; }

    /// <summary>The numbers of the lines that count, or null for all.</summary>
    public List<int>? ChangedLines { get; init; }

    /// <summary>What is wrong with the file as it is now: after a repair, what is left.</summary>
    public Findings? Findings { get; init; }

    /// <summary>How many findings were repaired.</summary>
    public int RepairedCount { get; init; }

    /// <summary>The bytes before and after a repair that was worked out and not written.</summary>
    public ContentChange? Change { get; init; }

    /// <summary>Why the file could not be checked or repaired.</summary>
    public ProblemException? Problem { get; init; }

    /// <summary>For a file with findings: why a repair leaves it whole, if it does.</summary>
    public RepairBlocker? Blocker { get; init; }

    public bool HasFindingsOrProblem => Findings is not null || Problem is not null;

    public long FindingCount => Findings?.Total ?? 0;

    public bool Violates(Rule rule) => Findings?.Counts[rule.Index] > 0;

    /// <summary>
    /// Whether a later run may take it for clean, as long as the file and its policy stay the same. The cache keeps
    /// nothing but that, so there must be nothing else to say of the file.
    /// </summary>
    public bool IsCacheable =>
        !HasFindingsOrProblem && !GitEnding.DependsOnIndex && !IsBinaryToGit && ChangedLines is null
        && Policy?.Conversion.ConflictsWithScript(NeededEnding, Policy.Ending) == false;
}

internal sealed record ContentChange(byte[] Before, byte[] After);
