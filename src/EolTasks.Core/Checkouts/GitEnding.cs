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

    /// <summary>By its attributes and config, git gives another ending. That is accepted too, with EOL108.</summary>
    DiffersByConfig,

    /// <summary>The index shows that some git gave another ending. That is accepted too, with EOL108.</summary>
    DiffersByIndex,

    /// <summary>The content is staged, and so has the LF that git stores. That is accepted too.</summary>
    Staged,

    /// <summary>Git wrote the file before it had an eol attribute. That ending is accepted until a repair.</summary>
    OlderThanAttribute,

    /// <summary>It was committed with CRLF, which every clone then gets. That is reported as EOL004.</summary>
    CommittedWithCrLf,

    /// <summary>It was committed with CRLF against its text attribute, so git shows it as modified: EOL108.</summary>
    CommittedAgainstAttribute,
}

/// <summary>Which ending git gives a file, and whether that excuses it.</summary>
/// <param name="Case">How it comes about.</param>
/// <param name="Ending">The one that is accepted beside the one that is asked for, if any.</param>
/// <param name="Origin">How that is known, as a message cites it.</param>
internal sealed record GitEnding(GitEndingCase Case, Ending Ending = Ending.None, string Origin = "")
{
    public static readonly GitEnding None = new(GitEndingCase.Agrees);

    /// <summary>Whether it may change although neither the file nor its configuration does.</summary>
    public bool DependsOnIndex { get; init; }

    public bool IsOutdated => Case == GitEndingCase.OlderThanAttribute;

    /// <summary>Whether the next checkout gives that other ending too.</summary>
    public bool Disagrees =>
        Ending != Ending.None && Case is not (GitEndingCase.Staged or GitEndingCase.OlderThanAttribute);

    /// <summary>The answer without the index. A demand that the next checkout would undo is not made.</summary>
    public static GitEnding ByConfig(GitConversion conversion, Ending asked)
    {
        Ending given = conversion.Ending;
        bool disagrees = asked != Ending.None && given != Ending.None && given != asked;
        return disagrees ? new GitEnding(GitEndingCase.DiffersByConfig, given, conversion.EndingOrigin) : None;
    }

    public static GitEnding AsStored(GitEndingCase how, Ending ending) => new(how, ending, "as git stores it");
}
