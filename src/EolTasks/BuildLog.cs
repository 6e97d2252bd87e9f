using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace EolTasks;

/// <summary>An outcome as MSBuild log events. Users' text is only ever an argument, never the format.</summary>
internal sealed class BuildLog(
    TaskLoggingHelper log, BuildWide build, string projectFile, string projectFolder, string? rulesPage)
{
    private const string AsIs = "{0}";

    /// <summary>Whether the terminal logger is on, which shows only warnings and errors.</summary>
    public bool HidesMessages { get; init; }

    /// <summary>Whether -warnaserror or its like has made an error of a warning.</summary>
    public bool HasPromoted { get; private set; }

    /// <param name="outcome">Without the problems that another project has reported.</param>
    public void Write(Outcome outcome)
    {
        outcome.Problems.ForEach(problem => Write(Promoted(problem, outcome.Settings)));
        bool namesSkipped = log.LogsMessagesOfImportance(MessageImportance.Low);
        foreach (FileResult file in outcome.Files)
        {
            if (namesSkipped && file.Skip != Skip.None)
            {
                log.LogMessage(MessageImportance.Low, "EolTasks: skipped {0}: {1}", Name(file), file.Skip.Describe());
            }

            if (file.Repaired > 0)
            {
                WriteRepair(file, outcome.Settings);
            }

            if (file.HasFaults)
            {
                outcome.DiagnosticsOf(file).ForEach(finding => Write(Promoted(finding, outcome.Settings)));
            }
        }

        log.LogMessage(
            MessageImportance.Normal,
            "EolTasks: {0} checked, {1} skipped, {2} repaired",
            outcome.Checked,
            outcome.Skipped,
            outcome.Repaired);
    }

    /// <summary>A warning, which every logger and IDE shows, unless that would fail a build which passes.</summary>
    /// <param name="code">That of the note.</param>
    /// <param name="hasLoudFindings">Whether any finding is at least a warning. A note is no louder.</param>
    public Severity SeverityOfNote(string code, bool hasLoudFindings) =>
        hasLoudFindings && (log.HasLoggedErrors || !build.TreatsAsError(code)) ? Severity.Warning : Severity.Message;

    public void Write(Diagnostic diagnostic)
    {
        (string code, Severity severity, string? path, string message, int line, int column, _) = diagnostic;
        string file = path is null ? "EolTasks" : Escape.ForLog(path);
        message = Escape.ForLog(message);
        switch (severity)
        {
            case Severity.Error:
                log.LogError(null, code, null, LinkFor(code), file, line, column, 0, 0, AsIs, message);
                break;
            case Severity.Warning:
                log.LogWarning(null, code, null, LinkFor(code), file, line, column, 0, 0, AsIs, message);
                break;
            default:
                log.LogMessage(null, code, null, file, line, column, 0, 0, MessageImportance.High, AsIs, message);
                break;
        }
    }

    /// <summary>MSBuild would show such a warning as an error too, but then go on to pack and publish.</summary>
    private Diagnostic Promoted(Diagnostic diagnostic, Settings settings)
    {
        bool isPromoted = diagnostic.Severity == Severity.Warning
            && !settings.StaysWarning(diagnostic.Code)
            && build.TreatsAsError(diagnostic.Code);
        HasPromoted |= isPromoted;
        return isPromoted ? diagnostic with { Severity = Severity.Error } : diagnostic;
    }

    private void WriteRepair(FileResult file, Settings settings)
    {
        bool isWanted = settings.SeverityOf(Problem.Repaired) != Severity.Off;
        if (HidesMessages && isWanted && !build.TreatsAsError(Problem.Repaired))
        {
            string message = $"Repaired {Words.Count(file.Repaired, "finding")}.";
            Write(new Diagnostic(Problem.Repaired, Severity.Warning, file.Path, message));
        }
        else
        {
            string project = Escape.ForLog(Path.GetFileName(projectFile));
            log.LogMessage(MessageImportance.High, "EolTasks: repaired {0} ({1})", Name(file), project);
        }
    }

    private string? LinkFor(string code)
    {
        string? page =
            Product.RulesPage ?? (rulesPage is null ? null : Escape.AsFileUri(Paths.Full(projectFolder, rulesPage)));
        string section = code == Problem.NextStep ? "if-your-pull-request-is-red" : code.ToLowerInvariant();
        return page is null ? null : $"{page}#{section}";
    }

    private string Name(FileResult file) => Escape.ForLog(Paths.Relative(projectFolder, file.Path));
}
