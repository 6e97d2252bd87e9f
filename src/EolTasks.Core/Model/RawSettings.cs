namespace EolTasks.Core.Model;

/// <summary>
/// Represents the settings as the user typed them, before validation. A null or empty value selects the default.
/// </summary>
internal sealed record RawSettings(
    string? Enabled = null,
    string? Fix = null,
    string? Severity = null,
    string? Rules = null,
    string? Only = null,
    string? Scope = null,
    string? DefaultFinalNewline = null,
    string? DefaultTrimTrailingWhitespace = null,
    string? DefaultLineEnding = null,
    string? DefaultIndentStyle = null,
    string? DefaultTabWidth = null,
    string? MaxFileSize = null,
    string? NoWarn = null,
    string? WarningsAsErrors = null,
    string? WarningsNotAsErrors = null)
{
    /// <summary>Gets the value of EolFiles, which says which files a build checks.</summary>
    public string? Files { get; init; }

    /// <summary>
    /// Gets the value of EolFixUntracked, which says whether a build repairs files that git does not track.
    /// </summary>
    public string? FixUntracked { get; init; }

    /// <summary>
    /// Gets the name of the environment variable that shows that this is a build on CI, or null if it is not.
    /// </summary>
    public string? CiVariable { get; init; }

    public bool IsOnCi => CiVariable is not null;

    public bool TreatsWarningsAsErrors { get; init; }

    public bool MSBuildTreatsWarningsAsErrors { get; init; }

    /// <summary>Gets "EolCheck" or "EolFix" if one of those targets has started the run.</summary>
    public string? Target { get; init; }

    /// <summary>
    /// Gets whether the run can tell which lines are new, from a revision or from the staged changes.
    /// </summary>
    public bool HasBaseline { get; init; }

    /// <summary>Gets a function that returns the words with which the reader of a message starts eoltasks.</summary>
    public Func<string[]> LaunchCommand { get; init; } = () => ["eoltasks"];

    /// <summary>
    /// Gets the names of the settings that would give the run a baseline, for use in an error message.
    /// </summary>
    public string BaselineSettingNames { get; init; } = "EolSince";

    /// <summary>
    /// Gets a function that turns the name of one of these properties into the name by which the user knows it.
    /// </summary>
    public Func<string, string> DisplayNameOf { get; init; } = name => "Eol" + name;
}
