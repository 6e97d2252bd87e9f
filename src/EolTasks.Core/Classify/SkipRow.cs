namespace EolTasks.Core.Classify;

/// <summary>
/// Represents a row of the <see cref="SkipTable"/>: a reason to skip a file, and the conditions under which it applies.
/// All the conditions that a row sets must be true. Patterns are in lower case, and are separated by spaces.
/// </summary>
internal sealed class SkipRow(SkipReason reason)
{
    public SkipReason SkipReason => reason;

    /// <summary>
    /// Gets the folders that the file must lie below one of. Each is <c>name</c> or <c>parent/name</c>, written without
    /// separators between words, so that "testdata" also matches test_data.
    /// </summary>
    public string? Folders { get; init; }

    /// <summary>Gets a condition that one of the folders above the file must meet.</summary>
    public Func<FolderFacts, bool>? WhenBelow { get; init; }

    /// <summary>
    /// Gets the patterns of which one must match the file's name. Each has the form <c>name</c>, <c>name.*</c>,
    /// <c>*.end</c> or <c>*.part.*</c>.
    /// </summary>
    public string? Names { get; init; }

    /// <summary>Gets the patterns of which none may match the file's name.</summary>
    public string? ExceptNames { get; init; }

    /// <summary>Gets the key that must have the <see cref="Value"/> in the file's policy.</summary>
    public string? Key { get; init; }

    public bool Value { get; init; } = true;

    public Func<FileFacts, bool>? When { get; init; }

    public Func<FileRole, bool>? WhenRole { get; init; }

    public Func<FileContent, bool>? WhenContent { get; init; }

    /// <summary>Gets whether the file is skipped even if <c>eol_check = true</c> is set for it.</summary>
    public bool IgnoresEolCheck { get; init; }
}
