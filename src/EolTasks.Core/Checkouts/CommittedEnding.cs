namespace EolTasks.Core.Checkouts;

/// <summary>Represents the one line ending that a changed file has in the commit that it is compared with.</summary>
/// <param name="Stored">The ending as git stores it, or None if the file is new or unchanged, or had several.</param>
/// <param name="OnDisk">The ending that the committed file would have on disk in this checkout.</param>
internal sealed record CommittedEnding(Ending Stored, Ending OnDisk)
{
    public static readonly CommittedEnding None = new(Ending.None, Ending.None);

    /// <summary>
    /// Gets whether the file was committed with CRLF, but now has LF in the index. Under core.autocrlf, 'git add' never
    /// brings the CRLF back.
    /// </summary>
    public bool IsLfInIndex { get; init; }
}
