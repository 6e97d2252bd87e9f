namespace EolTasks.Core.Model;

/// <summary>Settings as the user typed them. Null or empty is the default.</summary>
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
    /// <summary>Which files a build takes.</summary>
    public string? Files { get; init; }

    /// <summary>Whether a build repairs files that git does not track.</summary>
    public string? FixUntracked { get; init; }

    /// <summary>For a build on a CI server, the variable that shows it.</summary>
    public string? CiVariable { get; init; }

    public bool IsOnCi => CiVariable is not null;

    public bool TreatsWarningsAsErrors { get; init; }

    public bool MSBuildTreatsWarningsAsErrors { get; init; }

    /// <summary>EolCheck or EolFix, if one of those targets has started the run.</summary>
    public string? Target { get; init; }

    /// <summary>Whether the run has a revision or the staged changes to tell new lines by.</summary>
    public bool HasBaseline { get; init; }

    /// <summary>How the reader of a message starts the command.</summary>
    public Func<string[]> LaunchCommand { get; init; } = () => ["eoltasks"];

    /// <summary>The host's settings that would give it one.</summary>
    public string BaselineSettingNames { get; init; } = "EolSince";

    /// <summary>Turns the name of one of these properties into the name by which the user knows it.</summary>
    public Func<string, string> DisplayNameOf { get; init; } = name => "Eol" + name;
}
