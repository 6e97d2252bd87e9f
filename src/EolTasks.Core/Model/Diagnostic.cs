namespace EolTasks.Core.Model;

internal enum Severity
{
    Off,
    Message,
    Warning,
    Error,
}

/// <summary>
/// One line for the user. Line and column are 0 where it concerns a whole file, and the path is null where it concerns
/// the run.
/// </summary>
internal sealed record Diagnostic(
    string Code,
    Severity Severity,
    string? Path,
    string Message,
    int Line = 0,
    int Column = 0,
    bool IsRepairable = false)
{
    /// <summary>Whether it is no fault of any line or file, and so must not become an alert on one.</summary>
    public bool IsAboutRun => Path is null || Code == Problem.NotChecked;

    /// <summary>Set for a note of which one is enough, whichever file it takes for its example.</summary>
    public string? Topic { get; init; }

    /// <summary>The same for two diagnostics that say the same.</summary>
    public string DeduplicationKey => $"{Code} {Topic ?? $"{Path} {Line} {Message}"}";

    /// <summary>The advice that the message gives.</summary>
    public AdviceStep[] Steps { get; init; } = [];
}
