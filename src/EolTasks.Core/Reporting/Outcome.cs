using EolTasks.Core.Policies;
using EolTasks.Core.Scanning;

namespace EolTasks.Core.Reporting;

/// <summary>A run's results as every host presents them: totals, and diagnostics with their final severity.</summary>
internal sealed class Outcome
{
    private const string NewlineHint = " If you do not mind either way, set insert_final_newline = unset; to require the newline, set it to true.";

    private readonly Settings _settings;
    private readonly FileResult? _firstForbidden, _firstCommitted;
    private readonly string _committedHint;

    public Outcome(Workspace workspace, List<FileResult> files)
    {
        _settings = workspace.Settings;
        Files = files;
        foreach (FileResult file in files)
        {
            Skipped += file.Skip != Skip.None ? 1 : 0;
            Checked += file.Skip == Skip.None && file.Policy is not null ? 1 : 0;
            Repaired += file.Repaired > 0 ? 1 : 0;
            _firstForbidden ??= file.Findings?.Counts[Rule.ForbiddenNewline.Index] > 0 ? file : null;
        }

        Disagreements.Report(files, workspace);
        (_firstCommitted, _committedHint) = Disagreements.HintAtCommitted(files, workspace);
        Problems = workspace.Problems.InOrder();
    }

    public List<FileResult> Files { get; }

    /// <summary>Those that belong to no one file of the run.</summary>
    public List<Diagnostic> Problems { get; }

    public int Checked { get; }

    public int Skipped { get; }

    public int Repaired { get; }

    public Diagnostic Describe(FileResult file, Violation violation)
    {
        string message = violation.Obstacle is null ? violation.Message : $"{violation.Message} It is not repaired: {violation.Obstacle}.";
        message += violation.Rule == Rule.ForbiddenNewline && ReferenceEquals(file, _firstForbidden) ? NewlineHint : "";
        message += violation.Rule == Rule.WrongEnding && ReferenceEquals(file, _firstCommitted) ? _committedHint : "";
        (int line, int column) = violation.Position;
        return new(violation.Rule.Code, file.Policy!.SeverityOf(violation.Rule), file.Path, message, line, column, IsRepairable: violation.Obstacle is null);
    }

    /// <summary>A file's problem, if it has one that is not turned off.</summary>
    public Diagnostic? ProblemOf(FileResult file)
    {
        if (file.Problem is not { } problem)
        {
            return null;
        }

        // Not knowing what changed must never pass.
        Severity severity = problem.Code == Problem.GitFailed ? Severity.Error : _settings.SeverityOf(problem.Code);
        return severity == Severity.Off ? null : new Diagnostic(problem.Code, severity, file.Path, problem.Message);
    }

    public IEnumerable<Diagnostic> Diagnostics => Problems.Concat(Files.SelectMany(DiagnosticsOf));

    /// <summary>A file's problem, then its violations in reading order. A rule with many ends with the count of the rest.</summary>
    public List<Diagnostic> DiagnosticsOf(FileResult file)
    {
        List<Diagnostic> diagnostics = [];
        int[] listed = new int[Rule.All.Length];
        foreach (Violation violation in file.Findings?.Violations ?? [])
        {
            int ordinal = ++listed[violation.Rule.Index], rest = file.Findings!.Counts[violation.Rule.Index] - Findings.ListedPerRule;
            if (ordinal <= Findings.ListedPerRule)
            {
                diagnostics.Add(Describe(file, violation));
            }
            else if (ordinal == Findings.ListedPerRule + 1)
            {
                diagnostics.Add(Describe(file, violation) with { Message = $"{rest} more from here on in this file, not listed." });
            }
        }

        diagnostics.Sort((a, b) => a.Line != b.Line ? a.Line - b.Line : a.Column != b.Column ? a.Column - b.Column : string.CompareOrdinal(a.Code, b.Code));
        if (ProblemOf(file) is { } problem)
        {
            diagnostics.Insert(0, problem);
        }

        return diagnostics;
    }
}
