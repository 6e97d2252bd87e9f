using EolTasks.Core.Checkouts;
using EolTasks.Core.Config;
using EolTasks.Core.Select;

namespace EolTasks.Core.Check;

/// <summary>
/// Represents what became of one file. It is an <see cref="UnselectedFile"/>, a <see cref="SkippedFile"/>, a
/// <see cref="FailedFile"/> or a <see cref="CheckedFile"/>.
/// </summary>
internal abstract record FileResult(InputFile Input)
{
    /// <summary>Gets the path by which the host listed the file.</summary>
    public string Path => Input.Path;

    /// <summary>Gets the path with all symbolic links resolved.</summary>
    public string RealPath { get; init; } = Input.Path;

    /// <summary>Gets the reason why the file is skipped, or None if it is not.</summary>
    public SkipReason SkipReason { get; init; }

    /// <summary>Gets the reason why the file could not be checked or repaired, if the user has to be told.</summary>
    public ProblemException? Problem { get; init; }

    public bool HasFindingsOrProblem => this is CheckedFile { HasFindings: true } || Problem is not null;
}

/// <summary>Represents a file that is no part of the run, for example because git ignores it.</summary>
internal sealed record UnselectedFile : FileResult
{
    public UnselectedFile(InputFile input, SkipReason reason)
        : base(input)
    {
        SkipReason = reason;
    }
}

/// <summary>Represents a file whose check ended with an exception, most often because it could not be read.</summary>
internal sealed record FailedFile : FileResult
{
    public FailedFile(InputFile input, ProblemException problem)
        : base(input)
    {
        Problem = problem;
    }
}

/// <summary>
/// Represents a file that is part of the run, and whose policy is known. It is either skipped or checked.
/// </summary>
internal abstract record SelectedFile(InputFile Input, Policy Policy) : FileResult(Input)
{
    /// <summary>Gets the ending that git gives the file, which may be accepted beside the configured one.</summary>
    public GitEnding GitEnding { get; init; } = GitEnding.None;

    /// <summary>
    /// Gets the ending that the file needs in order to run, such as LF for a shell script. It is None if the file needs
    /// none, or was not read.
    /// </summary>
    public Ending NeededEnding { get; init; }

    /// <summary>
    /// Gets whether the file was read and git takes it for binary, as it does UTF-16. Git does not convert the endings
    /// of such a file.
    /// </summary>
    public bool IsBinaryToGit { get; init; }

    /// <summary>
    /// Gets whether a later run may take the file for clean, as long as the file and its policy stay the same. The
    /// cache stores no findings or notes, so there must be nothing to report about the file.
    /// </summary>
    public bool IsCacheable =>
        !HasFindingsOrProblem
        && !GitEnding.DependsOnIndex
        && !IsBinaryToGit
        && ChangedLines is null
        && !Policy.Conversion.ConflictsWithScript(NeededEnding, Policy.Ending);

    /// <summary>
    /// Gets the numbers of the changed lines that the scan was limited to, or null if it took all lines.
    /// </summary>
    public List<int>? ChangedLines { get; init; }
}

/// <summary>Represents a file that is skipped because of its path, its content or its project.</summary>
internal sealed record SkippedFile : SelectedFile
{
    public SkippedFile(InputFile input, Policy policy, SkipReason reason)
        : base(input, policy)
    {
        SkipReason = reason;
    }
}

/// <summary>
/// Represents a file that the rules apply to, and that may have been repaired. It has a problem if it is too large or
/// its repair has failed. It has a skip reason only if the scan during its repair has found one.
/// </summary>
internal sealed record CheckedFile(InputFile Input, Policy Policy) : SelectedFile(Input, Policy)
{
    /// <summary>
    /// Gets what is wrong with the file as it is now. After a repair, these are the findings that are left.
    /// </summary>
    public Findings Findings { get; init; } = Findings.None;

    /// <summary>Gets the reason why a repair leaves the whole file alone, or null if there is none.</summary>
    public RepairBlocker? Blocker { get; init; }

    /// <summary>Gets the number of findings that were repaired.</summary>
    public int RepairedCount { get; init; }

    /// <summary>Gets the bytes before and after a repair that was worked out and not written, or null.</summary>
    public ContentChange? Change { get; init; }

    public bool HasFindings => Findings.Listed.Count > 0;

    public bool Violates(Rule rule) => Findings.Counts[rule.Index] > 0;

    public CheckedFile WithoutFindings() => this with { Findings = Findings.None };
}

internal sealed record ContentChange(byte[] Before, byte[] After);
