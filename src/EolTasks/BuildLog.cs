using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace EolTasks;

/// <summary>This class writes to MSBuild's log, and knows which of its loggers show what.</summary>
internal sealed class BuildLog(TaskLoggingHelper log, CurrentBuild build, string projectFile, string projectFolder)
{
    /// <summary>Gets the path of the copy of docs/rules.md in the package.</summary>
    public string? RulesPage { get; init; }

    /// <summary>Gets whether the terminal logger is on, which shows only warnings and errors.</summary>
    public bool HidesMessages { get; init; }

    /// <summary>
    /// Gets whether the project sets MSBuildTreatWarningsAsErrors, which turns every warning that it logs into an
    /// error.
    /// </summary>
    public bool ProjectPromotesWarnings { get; init; }

    /// <summary>Gets the project's MSBuildWarningsAsMessages: the codes that MSBuild shows as messages.</summary>
    public string? WarningsAsMessages { get; init; }

    /// <summary>Gets the codes that stay warnings although other warnings are treated as errors.</summary>
    public string? WarningsNotAsErrors { get; init; }

    /// <summary>
    /// Gets whether this MSBuild fails a build for a logged error even if the user's projects all succeed.
    /// </summary>
    public bool CanFailBuildOnly { get; init; }

    /// <summary>Logs diagnostics for the project that is being built.</summary>
    public void Write(List<Diagnostic> diagnostics)
    {
        List<LogLine> lines = diagnostics.ConvertAll(ToLogLine);

        // We have worked out the severities, so what is still a warning has to stay one.
        List<LogLine> warnings = ProjectPromotesWarnings ? lines.FindAll(IsWarning) : [];
        if (warnings.Count > 0 && WriteOutsideProject(warnings))
        {
            lines.RemoveAll(IsWarning);
        }

        lines.ForEach(line => line.WriteTo(log));

        static bool IsWarning(LogLine line) => line.Severity == Severity.Warning;
    }

    /// <summary>Logs errors that fail the build and stop no project. Returns false if that cannot be done.</summary>
    public bool TryFailBuildOnly(List<Diagnostic> errors) =>
        CanFailBuildOnly && WriteOutsideProject(errors.ConvertAll(ToLogLine));

    /// <summary>
    /// Returns the severity for a note. That is a warning, which every logger shows, unless MSBuild would turn the
    /// warning into an error. Then it is a message.
    /// </summary>
    public Severity SeverityOfNote(string code) =>
        build.TreatsAsError(code) && !ProjectPromotesWarnings ? Severity.Message : Severity.Warning;

    /// <summary>Returns a message as a warning if the user would not see it otherwise.</summary>
    public Diagnostic MakeVisible(Diagnostic message) =>
        HidesMessages ? message with { Severity = SeverityOfNote(message.Code) } : message;

    public bool IsShownAsMessage(string code) => Settings.SplitCodes(WarningsAsMessages).Contains(code);

    /// <summary>
    /// Logs each repaired file, with its path relative to the project's folder or to the root of the repository.
    /// </summary>
    public void WriteRepairs(RunResult result, string baseFolder)
    {
        List<CheckedFile> repaired = [.. result.CheckedFiles.Where(file => file.RepairedCount > 0)];
        bool isWanted = result.Settings.SeverityOf(Problem.Repaired) != Severity.Off;
        bool needsWarnings = repaired.Count > 0 && HidesMessages && isWanted;
        if (needsWarnings && SeverityOfNote(Problem.Repaired) == Severity.Warning)
        {
            Write(repaired.ConvertAll(file => new Diagnostic(
                Problem.Repaired,
                Severity.Warning,
                file.Path,
                $"Repaired {Plural.Of(file.RepairedCount, "finding")}.")));
            return;
        }

        string project = baseFolder == projectFolder ? $" ({Path.GetFileName(projectFile)})" : "";
        foreach (CheckedFile file in repaired)
        {
            string name = Paths.Relative(baseFolder, file.Path);
            log.LogMessage(MessageImportance.High, "EolTasks: repaired {0}", Escape.ForLog(name + project));
        }
    }

    /// <summary>Logs the counts at normal verbosity, and each skipped file at detailed verbosity.</summary>
    public void WriteCounts(RunResult result)
    {
        if (log.LogsMessagesOfImportance(MessageImportance.Low))
        {
            foreach (FileResult file in result.Files.FindAll(file => file.SkipReason != SkipReason.None))
            {
                log.LogMessage(
                    MessageImportance.Low, "EolTasks: skipped {0}: {1}", DisplayName(file), file.SkipReason.Describe());
            }
        }

        if (log.LogsMessagesOfImportance(MessageImportance.Normal))
        {
            WriteDetail(
                $"{result.CheckedCount} checked, {result.SkippedCount} skipped, {result.RepairedCount} repaired");
        }
    }

    /// <summary>Logs a line at normal verbosity.</summary>
    public void WriteDetail(string text) =>
        log.LogMessage(MessageImportance.Normal, "EolTasks: {0}", Escape.ForLog(text));

    private bool WriteOutsideProject(List<LogLine> lines) =>
        build.LogOutsideProject(lines, WarningsAsMessages, WarningsNotAsErrors);

    private LogLine ToLogLine(Diagnostic diagnostic) => new(
        diagnostic.Severity,
        diagnostic.Code,
        LinkFor(diagnostic.Code),
        diagnostic.Path is null ? "EolTasks" : Escape.ForLog(diagnostic.Path),
        diagnostic.Line,
        diagnostic.Column,
        Escape.ForLog(diagnostic.Message));

    private string LinkFor(string code)
    {
        string? page = ProductInfo.RulesPage;
        if (page is null && RulesPage is not null)
        {
            page = Escape.AsFileUri(Paths.FullPath(projectFolder, RulesPage));
        }

        string section = code == Problem.NextStep ? "if-your-pull-request-is-red" : code.ToLowerInvariant();
        return page is null ? "" : $"{page}#{section}";
    }

    private string DisplayName(FileResult file) => Escape.ForLog(Paths.Relative(projectFolder, file.Path));
}
