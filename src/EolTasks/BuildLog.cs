using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace EolTasks;

/// <summary>An outcome as MSBuild log events. Users' text is only ever an argument, never the format.</summary>
internal sealed class BuildLog(TaskLoggingHelper log, string projectFolder, string? rulesPage)
{
    private const string AsIs = "{0}";

    public void Write(Outcome outcome)
    {
        bool namesSkipped = outcome.Skipped > 0 && log.LogsMessagesOfImportance(MessageImportance.Low);
        bool hasHinted = false;
        outcome.Problems.ForEach(Write);
        foreach (FileResult file in outcome.Files)
        {
            if (namesSkipped && file.Skip != Skip.None)
            {
                log.LogMessage(MessageImportance.Low, "EolTasks: skipped {0}: {1}", Name(file), file.Skip.Describe());
            }

            if (file.Repaired > 0)
            {
                log.LogMessage(MessageImportance.High, "EolTasks: repaired {0}", Name(file));
            }

            if (file.Findings is not null || file.Problem is not null)
            {
                foreach (Diagnostic diagnostic in outcome.DiagnosticsOf(file))
                {
                    // Inside a diagnostic, because the terminal logger hides messages.
                    bool hints = !hasHinted && file.Problem is null && diagnostic.IsRepairable;
                    hasHinted |= hints;
                    string advice = hints ? " " + Advice(outcome) : "";
                    Write(diagnostic with { Message = diagnostic.Message + advice });
                }
            }
        }

        log.LogMessage(
            MessageImportance.Normal,
            "EolTasks: {0} checked, {1} skipped, {2} repaired",
            outcome.Checked,
            outcome.Skipped,
            outcome.Repaired);
    }

    public void Write(Diagnostic diagnostic)
    {
        (string code, Severity severity, string? path, string message, int line, int column, _) = diagnostic;
        string? file = path is null ? null : Escape.ForLog(path);
        string? page =
            Product.RulesPage ?? (rulesPage is null ? null : Escape.AsFileUri(Paths.Full(projectFolder, rulesPage)));
        string? link = page is null ? null : page + "#" + code.ToLowerInvariant();
        message = Escape.ForLog(message);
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

    private static string Advice(Outcome outcome)
    {
        (int safe, int doubtful) = outcome.CountLevels();
        return (safe, doubtful) switch
        {
            (_, 0) => "To repair, build with -p:EolFix=safe.",
            (0, _) => $"To repair, look at {Words.Files(doubtful)}, then build with -p:EolFix=true.",
            _ => $"To repair {Words.Files(safe)}, build with -p:EolFix=safe. Then look at the {doubtful} that it "
                + "leaves, and build with -p:EolFix=true.",
        };
    }
}
