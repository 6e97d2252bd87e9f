using EolTasks.Core.Checkouts;
using EolTasks.Core.Config;
using EolTasks.Core.Select;

namespace EolTasks.Core.Check;

/// <summary>
/// Says what became of one file. It is an <see cref="UnselectedFile"/>, a <see cref="SkippedFile"/>, a
/// <see cref="FailedFile"/> or a <see cref="CheckedFile"/>.
/// </summary>
internal abstract record FileResult(InputFile Input)
{
    /// <summary>The host listed the file by this path.</summary>
    public string Path => Input.Path;

    /// <summary>This is the path with all symbolic links resolved.</summary>
    public string RealPath { get; init; } = Input.Path;

    /// <summary>Says why the file is left alone. It is None for a file that is not.</summary>
    public SkipReason SkipReason { get; init; }

    /// <summary>Says why the file could not be checked or repaired, if the user has to be told.</summary>
    public ProblemException? Problem { get; init; }

    public bool HasFindingsOrProblem => this is CheckedFile { HasFindings: true } || Problem is not null;
}

/// <summary>The file is no part of the run, for example because git ignores it.</summary>
internal sealed record UnselectedFile : FileResult
{
    public UnselectedFile(InputFile input, SkipReason reason)
        : base(input)
    {
        SkipReason = reason;
    }
}

/// <summary>An exception has ended the check of the file, most often because it could not be read.</summary>
internal sealed record FailedFile : FileResult
{
    public FailedFile(InputFile input, ProblemException problem)
        : base(input)
    {
        Problem = problem;
    }
}

/// <summary>The file is part of the run, and its policy is known. It is either skipped or checked.</summary>
internal abstract record SelectedFile(InputFile Input, Policy Policy) : FileResult(Input)
{
    /// <summary>Says which ending is accepted beside the configured one, because git gives it.</summary>
    public GitEnding GitEnding { get; init; } = GitEnding.None;

    /// <summary>The file does not run without this ending. It is None if it needs none, or was not read.</summary>
    public Ending NeededEnding { get; init; }

    /// <summary>Whether it was read, and git takes it for binary and does not convert it, as with UTF-16.</summary>
    public bool IsBinaryToGit { get; init; }

    /// <summary>
    /// Whether a later run may take it for clean, as long as the file and its policy stay the same. The cache keeps
    /// nothing but that, so there must be nothing else to say of the file.
    /// </summary>
    public bool IsCacheable =>
        !HasFindingsOrProblem
        && !GitEnding.DependsOnIndex
        && !IsBinaryToGit
        && ChangedLines is null
        && !Policy.Conversion.ConflictsWithScript(NeededEnding, Policy.Ending);

    /// <summary>These are the numbers of the lines that counted in the scan. It is null if all did.</summary>
    public List<int>? ChangedLines { get; init; }
}

/// <summary>The file is left alone because of its path, its content or its project.</summary>
internal sealed record SkippedFile : SelectedFile
{
    public SkippedFile(InputFile input, Policy policy, SkipReason reason)
        : base(input, policy)
    {
        SkipReason = reason;
    }
}

/// <summary>
/// The rules apply to the file, and it may have been repaired. It has a problem if it is too large or its repair has
/// failed. It has a skip reason only if the scan during its repair has found one.
/// </summary>
internal sealed record CheckedFile(InputFile Input, Policy Policy) : SelectedFile(Input, Policy)
{
    /// <summary>Holds what is wrong with the file as it is now. After a repair, that is what is left.</summary>
    public Findings Findings { get; init; } = Findings.None;

    /// <summary>Says why a repair leaves the whole file, if it does.</summary>
    public RepairBlocker? Blocker { get; init; }

    /// <summary>So many findings were repaired.</summary>
    public int RepairedCount { get; init; }

    /// <summary>Holds the bytes before and after a repair that was worked out and not written.</summary>
    public ContentChange? Change { get; init; }

    public bool HasFindings => Findings.Listed.Count > 0;

    public bool Violates(Rule rule) => Findings.Counts[rule.Index] > 0;

    public CheckedFile WithoutFindings() => this with { Findings = Findings.None };
}

internal sealed record ContentChange(byte[] Before, byte[] After);
