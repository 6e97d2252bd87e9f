using EolTasks.Core.Check;
using EolTasks.Core.Config;

namespace EolTasks.Core.Report;

/// <summary>Advice that is added to one file's messages of one rule, since once in a run is enough.</summary>
internal sealed record Hint(FileResult File, Rule Rule, string Text);

/// <summary>A run's results as every host presents them: totals, and diagnostics with their final severity.</summary>
internal sealed class Outcome
{
    private const string NewlineAdvice =
        "If you do not mind either way, set insert_final_newline = unset; to require the newline, set it to true.";

    private readonly Settings _settings;
    private readonly List<Hint> _hints = [];

    public Outcome(Workspace workspace, List<FileResult> files, Survey survey)
    {
        _settings = workspace.Settings;
        Files = files;
        foreach (FileResult file in files)
        {
            Skipped += file.Skip != Skip.None ? 1 : 0;
            Checked += file.Skip == Skip.None && file.Policy is not null ? 1 : 0;
            Repaired += file.Repaired > 0 ? 1 : 0;
        }

        if (files.Find(file => file.Findings?.Counts[Rule.ForbiddenNewline.Index] > 0) is { } forbidden)
        {
            _hints.Add(new Hint(forbidden, Rule.ForbiddenNewline, NewlineAdvice));
        }

        if (Disagreements.HintAtCommitted(files, workspace, survey) is { } committed)
        {
            _hints.Add(committed);
        }

        Disagreements.Report(files, workspace, survey);
        Problems = workspace.Problems.InOrder();
    }

    public List<FileResult> Files { get; }

    /// <summary>Those that belong to no one file of the run.</summary>
    public List<Diagnostic> Problems { get; }

    public int Checked { get; }

    public int Skipped { get; }

    public int Repaired { get; }

    public IEnumerable<Diagnostic> Diagnostics => Problems.Concat(Files.SelectMany(DiagnosticsOf));

    /// <summary>After a check: how many files the safe level repairs, and how many need the full level.</summary>
    public (int Safe, int Doubtful) CountLevels() =>
        (Files.FindAll(file => file.IsSafeToRepair).Count, Files.FindAll(file => file.NeedsALook).Count);

    public Diagnostic Describe(FileResult file, Finding finding)
    {
        Rule rule = finding.Rule;
        string message = finding.Message;
        if (finding.Obstacle is not null)
        {
            message += $" It is not repaired: {finding.Obstacle}.";
        }

        if (_hints.Find(hint => hint.Rule == rule && ReferenceEquals(hint.File, file)) is { } found)
        {
            message += " " + found.Text;
        }

        (int line, int column) = finding.Position;
        Severity severity = file.Policy!.SeverityOf(rule);
        return new(rule.Code, severity, file.Path, message, line, column, IsRepairable: finding.Obstacle is null);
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

    /// <summary>A file's problem, then its findings in reading order. A rule with many ends with a count.</summary>
    public List<Diagnostic> DiagnosticsOf(FileResult file)
    {
        List<Diagnostic> diagnostics = [];
        int[] listed = new int[Rule.All.Length];
        foreach (Finding finding in file.Findings?.Listed ?? [])
        {
            int ordinal = ++listed[finding.Rule.Index];
            if (ordinal <= Findings.ListedPerRule)
            {
                diagnostics.Add(Describe(file, finding));
            }
            else if (ordinal == Findings.ListedPerRule + 1)
            {
                int rest = file.Findings!.Counts[finding.Rule.Index] - Findings.ListedPerRule;
                string message = $"{rest} more from here on in this file, not listed.";
                diagnostics.Add(Describe(file, finding) with { Message = message });
            }
        }

        diagnostics.Sort(InReadingOrder);
        if (ProblemOf(file) is { } problem)
        {
            diagnostics.Insert(0, problem);
        }

        return diagnostics;
    }

    private static int InReadingOrder(Diagnostic a, Diagnostic b)
    {
        int order = a.Line != b.Line ? a.Line - b.Line : a.Column - b.Column;
        return order != 0 ? order : string.CompareOrdinal(a.Code, b.Code);
    }
}
