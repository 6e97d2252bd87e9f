using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace EolTasks;

/// <summary>An outcome as MSBuild log events. Users' text is only ever an argument, never the format.</summary>
internal sealed class BuildLog(TaskLoggingHelper log, string projectFile, string projectFolder, string? rulesPage)
{
    private const string AsIs = "{0}";

    /// <summary>Whether the terminal logger is on, which shows a message of several lines as it is.</summary>
    public bool ShowsLines { get; init; }

    /// <param name="outcome">Without the problems that another project has reported.</param>
    /// <param name="summarize">Asked only if there are findings.</param>
    public void Write(Outcome outcome, Func<List<Remark>> summarize)
    {
        bool namesSkipped = log.LogsMessagesOfImportance(MessageImportance.Low);
        List<Diagnostic> diagnostics = [.. outcome.Problems];
        foreach (FileResult file in outcome.Files)
        {
            if (namesSkipped && file.Skip != Skip.None)
            {
                log.LogMessage(MessageImportance.Low, "EolTasks: skipped {0}: {1}", Name(file), file.Skip.Describe());
            }

            if (file.Repaired > 0)
            {
                string project = Escape.ForLog(Path.GetFileName(projectFile));
                log.LogMessage(MessageImportance.High, "EolTasks: repaired {0} ({1})", Name(file), project);
            }

            if (file.HasFaults)
            {
                diagnostics.AddRange(outcome.DiagnosticsOf(file));
            }
        }

        if (diagnostics.Count > 0)
        {
            Write(diagnostics, outcome.Faulty.Count > 0 ? summarize() : []);
        }

        log.LogMessage(
            MessageImportance.Normal,
            "EolTasks: {0} checked, {1} skipped, {2} repaired",
            outcome.Checked,
            outcome.Skipped,
            outcome.Repaired);
    }

    public void Write(Diagnostic diagnostic) => Write(diagnostic, ending: "");

    /// <summary>
    /// The summary ends the last of the gravest diagnostics, which every logger shows last. The terminal logger would
    /// hide a message, and a warning of its own could fail a build.
    /// </summary>
    private void Write(List<Diagnostic> diagnostics, List<Remark> summary)
    {
        Severity gravest = diagnostics.Max(diagnostic => diagnostic.Severity);
        int last = diagnostics.FindLastIndex(diagnostic => diagnostic.Severity == gravest);
        foreach (Diagnostic diagnostic in diagnostics.Where((_, i) => i != last))
        {
            Write(diagnostic);
        }

        // The other loggers repeat the place and the code before each line.
        IEnumerable<string> parts = ShowsLines
            ? summary.SelectMany(remark => remark.Shown()).Select(line => "\n" + Escape.ForLog(line))
            : summary.Select(remark => " " + Escape.ForLog(remark.Inline));
        Write(diagnostics[last], string.Concat(parts));
    }

    private void Write(Diagnostic diagnostic, string ending)
    {
        (string code, Severity severity, string? path, string message, int line, int column, _) = diagnostic;
        string? file = path is null ? null : Escape.ForLog(path);
        string? page =
            Product.RulesPage ?? (rulesPage is null ? null : Escape.AsFileUri(Paths.Full(projectFolder, rulesPage)));
        string? link = page is null ? null : page + "#" + code.ToLowerInvariant();
        message = Escape.ForLog(message) + ending;
        switch (severity)
        {
            case Severity.Error:
                log.LogError(null, code, null, link, file, line, column, 0, 0, AsIs, message);
                break;
            case Severity.Warning:
                log.LogWarning(null, code, null, link, file, line, column, 0, 0, AsIs, message);
                break;
            default:
                log.LogMessage(
                    null, code, null, file ?? "EolTasks", line, column, 0, 0, MessageImportance.High, AsIs, message);
                break;
        }
    }

    private string Name(FileResult file) => Escape.ForLog(Paths.Relative(projectFolder, file.Path));
}
