using EolTasks.Core.Git;

namespace EolTasks.Core.Checkouts;

/// <summary>The line ending that git gives a file where another is configured. Either one is accepted.</summary>
/// <param name="Ending">None if git gives the configured one, or changes nothing.</param>
/// <param name="Origin">How that is known, as a message cites it.</param>
internal sealed record GitEnding(Ending Ending, string Origin)
{
    public static readonly GitEnding None = new(Ending.None, "");

    /// <summary>Whether the next checkout gives it too, so that git and the configuration disagree.</summary>
    public bool Lasts { get; init; } = true;

    /// <summary>
    /// Whether it dates from before an eol attribute. It is accepted only if nothing else needs a repair.
    /// </summary>
    public bool IsOutdated { get; init; }

    /// <summary>
    /// Whether it was committed with CRLF against a text attribute, so that git shows it as modified.
    /// </summary>
    public bool NeedsRenormalizing { get; init; }

    public static GitEnding AsStored(Ending ending) => new(ending, "as git stores it") { Lasts = false };
}
