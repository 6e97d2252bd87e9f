namespace EolTasks.Core.Checkouts;

/// <summary>The one line ending that a changed file has in the commit that it is compared with.</summary>
/// <param name="Stored">As git stores it. None for a file that is new or unchanged, or had several.</param>
/// <param name="OnDisk">As this checkout would have it.</param>
internal sealed record CommittedEnding(Ending Stored, Ending OnDisk)
{
    public static readonly CommittedEnding None = new(Ending.None, Ending.None);

    /// <summary>Whether the index has lost its CRLF. Under core.autocrlf, 'git add' never brings that back.</summary>
    public bool IsLfInIndex { get; init; }
}
