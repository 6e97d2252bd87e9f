namespace EolTasks.Core.Checkouts;

/// <summary>
/// These are the ways in which git can affect a file's line ending. <see cref="GitEndingResolver"/> gives each file one
/// of them, and docs/git.md tells users what to do about each.
/// </summary>
internal enum GitEndingCase
{
    /// <summary>
    /// Git gives the ending that is asked for, or changes nothing. If only core.autocrlf provides
    /// the CRLF, other clones fail, and this one gets EOL108.
    /// </summary>
    Agrees,

    /// <summary>
    /// According to its attributes and config, git gives the file another ending than the configured one. That ending
    /// is accepted too, and EOL108 is reported.
    /// </summary>
    DiffersByConfig,

    /// <summary>
    /// The index shows that the git which made the checkout gave the file another ending. That ending is accepted too,
    /// and EOL108 is reported.
    /// </summary>
    DiffersByIndex,

    /// <summary>The content is staged, and so has the LF that git stores. That is accepted too.</summary>
    Staged,

    /// <summary>Git wrote the file before it had an eol attribute. That ending is accepted until a repair.</summary>
    OlderThanAttribute,

    /// <summary>The file was committed with CRLF, which every clone then gets. That is reported as EOL004.</summary>
    CommittedWithCrLf,

    /// <summary>
    /// The file was committed with CRLF against its text attribute, so git shows it as modified. That is reported as
    /// EOL108.
    /// </summary>
    CommittedAgainstAttribute,
}

/// <summary>
/// Represents the line ending that git gives a file, and says whether that excuses the file from having the configured
/// one.
/// </summary>
/// <param name="Case">The way in which git affects the ending.</param>
/// <param name="Ending">The ending that is accepted in addition to the configured one, or None.</param>
/// <param name="Origin">The evidence for that ending, as a message cites it.</param>
internal sealed record GitEnding(GitEndingCase Case, Ending Ending = Ending.None, string Origin = "")
{
    public static readonly GitEnding None = new(GitEndingCase.Agrees);

    /// <summary>
    /// Gets whether this result depends on git's index, and so may change although neither the file nor its
    /// configuration does.
    /// </summary>
    public bool DependsOnIndex { get; init; }

    public bool IsOutdated => Case == GitEndingCase.OlderThanAttribute;

    /// <summary>
    /// Gets whether git gives the file another ending than the configured one, and will do so again at the next
    /// checkout.
    /// </summary>
    public bool Disagrees =>
        Ending != Ending.None && Case is not (GitEndingCase.Staged or GitEndingCase.OlderThanAttribute);

    /// <summary>
    /// Returns the result from git's attributes and config alone, without the index. If git gives another ending than
    /// the one that is asked for, it is accepted, because the next checkout would undo a repair.
    /// </summary>
    public static GitEnding ByConfig(GitConversion conversion, Ending asked)
    {
        Ending given = conversion.Ending;
        bool disagrees = asked != Ending.None && given != Ending.None && given != asked;
        return disagrees ? new GitEnding(GitEndingCase.DiffersByConfig, given, conversion.EndingOrigin) : None;
    }

    public static GitEnding AsStored(GitEndingCase endingCase, Ending ending) =>
        new(endingCase, ending, "as git stores it");
}
