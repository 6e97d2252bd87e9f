namespace EolTasks.Core.Model;

internal enum Severity
{
    Off,
    Message,
    Warning,
    Error,
}

/// <summary>
/// Represents one message for the user. The line and the column are 0 if it concerns a whole file, and the path is null
/// if it concerns the whole run.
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
    /// <summary>
    /// Gets whether the diagnostic is about the run, and is no fault of a line or file. A report must not turn it into
    /// an alert on a file.
    /// </summary>
    public bool IsAboutRun => Path is null || Code == Problem.NotChecked;

    /// <summary>
    /// Gets the topic of a note that is shown only once, whichever file it names as its example. It is null for other
    /// diagnostics.
    /// </summary>
    public string? Topic { get; init; }

    /// <summary>Gets a key that is equal for two diagnostics that say the same thing.</summary>
    public string DeduplicationKey => Topic is null ? $"{Code} {Path} {Line} {Message}" : $"{Code} {Topic}";

    /// <summary>Gets the advice that the message gives.</summary>
    public AdviceStep[] Steps { get; init; } = [];
}
