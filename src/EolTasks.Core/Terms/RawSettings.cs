namespace EolTasks.Core.Terms;

/// <summary>Settings as the user typed them. Null or empty is the default.</summary>
internal sealed class RawSettings
{
    public string? Enabled { get; init; }

    public string? Fix { get; init; }

    public string? Severity { get; init; }

    /// <summary>Whether the default severity is error: on CI, or with TreatWarningsAsErrors.</summary>
    public bool IsStrict { get; init; }

    public string? Rules { get; init; }

    public string? Only { get; init; }

    public string? Scope { get; init; }

    /// <summary>Whether the run has a revision or the staged changes to tell new lines by.</summary>
    public bool HasBaseline { get; init; }

    public string? DefaultFinalNewline { get; init; }

    public string? DefaultTrimTrailingWhitespace { get; init; }

    public string? DefaultLineEnding { get; init; }

    public string? DefaultIndentStyle { get; init; }

    public string? DefaultTabWidth { get; init; }

    public string? MaxFileSize { get; init; }

    public string? NoWarn { get; init; }

    public string? WarningsAsErrors { get; init; }

    public string? WarningsNotAsErrors { get; init; }

    /// <summary>Turns the name of one of these properties into the name by which the user knows it.</summary>
    public Func<string, string> Spell { get; init; } = name => "Eol" + name;
}
