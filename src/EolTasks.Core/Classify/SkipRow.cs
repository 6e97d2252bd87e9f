namespace EolTasks.Core.Classify;

/// <summary>
/// A row of the <see cref="SkipTable"/>: a reason to skip, and the signs by which it is known. All signs that a row
/// gives must hold. Patterns are in lower case, separated by spaces.
/// </summary>
internal sealed class SkipRow(SkipReason skip)
{
    public SkipReason SkipReason => skip;

    /// <summary>The file lies below <c>name</c> or <c>parent/name</c>, written without separators.</summary>
    public string? Folders { get; init; }

    /// <summary>The file lies below a folder for which this holds.</summary>
    public Func<FolderFacts, bool>? WhenBelow { get; init; }

    /// <summary>The file's name is <c>name</c>, <c>name.*</c>, <c>*.end</c> or <c>*.part.*</c>.</summary>
    public string? Names { get; init; }

    /// <summary>The file has none of these names.</summary>
    public string? ExceptNames { get; init; }

    /// <summary>This key of the file's policy has the <see cref="Value"/>.</summary>
    public string? Key { get; init; }

    public bool Value { get; init; } = true;

    public Func<FileFacts, bool>? When { get; init; }

    public Func<FileRole, bool>? WhenRole { get; init; }

    public Func<FileContent, bool>? WhenContent { get; init; }

    /// <summary>Whether not even <c>eol_check = true</c> brings the file back.</summary>
    public bool IgnoresEolCheck { get; init; }
}
