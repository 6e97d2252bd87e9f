using EolTasks.Core.Policies;
using EolTasks.Core.Selecting;

namespace EolTasks.Core.Scanning;

/// <summary>What became of one file.</summary>
internal sealed record FileResult(string Path, Skip Skip = Skip.None)
{
    /// <summary>For a skipped file: what the host said of it.</summary>
    public SourceFile? Source { get; init; }

    public Policy? Policy { get; init; }

    /// <summary>What is wrong with the file as it is now: after a repair, what is left.</summary>
    public Findings? Findings { get; init; }

    /// <summary>The content that the findings are about, where the job keeps it.</summary>
    public Scan? Scan { get; init; }

    /// <summary>How many violations were repaired.</summary>
    public int Repaired { get; init; }

    /// <summary>For a preview or content from elsewhere than the disk: the bytes before and after a repair that changes them.</summary>
    public Change? Change { get; init; }

    /// <summary>Why the file could not be checked or repaired.</summary>
    public ProblemException? Problem { get; init; }
}

internal sealed record Change(byte[] Before, byte[] After);
