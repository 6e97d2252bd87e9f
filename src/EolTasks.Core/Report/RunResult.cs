using EolTasks.Core.Check;

namespace EolTasks.Core.Report;

/// <summary>
/// Represents the result of a run. It gives every host the same totals, and the diagnostics with their final severity.
/// </summary>
/// <param name="Settings">The settings of the run.</param>
/// <param name="Files">What became of each file.</param>
/// <param name="Problems">The problems that belong to no single file.</param>
internal sealed record RunResult(Settings Settings, List<FileResult> Files, List<Diagnostic> Problems)
{
    public IEnumerable<CheckedFile> CheckedFiles => Files.OfType<CheckedFile>();

    public int CheckedCount => CheckedFiles.Count(file => file.SkipReason == SkipReason.None);

    public int SkippedCount => Files.Count(file => file.SkipReason != SkipReason.None);

    public int RepairedCount => CheckedFiles.Count(file => file.RepairedCount > 0);

    public List<CheckedFile> FilesWithFindings => [.. CheckedFiles.Where(file => file.HasFindings)];

    public long FindingCount => FilesWithFindings.Sum(file => file.Findings.Total);

    public List<Rule> ViolatedRules
    {
        get
        {
            List<CheckedFile> withFindings = FilesWithFindings;
            return Rule.All.FindAll(rule => withFindings.Exists(file => file.Violates(rule)));
        }
    }

    public IEnumerable<Diagnostic> Diagnostics => Problems.Concat(Files.SelectMany(DiagnosticsOf));

    /// <summary>Gets all problems, including those of the files.</summary>
    public List<Diagnostic> AllProblems => [.. Problems, .. Files.Select(ProblemOf).OfType<Diagnostic>()];

    public long Count(Rule rule) => CheckedFiles.Sum(file => (long)file.Findings.Counts[rule.Index]);

    /// <summary>
    /// Returns, after a check, how many files the safe level repairs, and how many need the full level.
    /// </summary>
    public (int Safe, int Full) CountRepairableFiles() =>
        (CheckedFiles.Count(file => file.CountRepairs(RepairLevel.Safe) > 0),
            CheckedFiles.Count(file => file.SafeLevelBlocker() is not null));

    public Diagnostic Describe(CheckedFile file, Finding finding, HashSet<RepairBlocker>? reasonsGiven = null)
    {
        RepairBlocker? blocker = file.WhyNotRepaired(finding, Settings.RepairLevel);
        string message = finding.Message;
        if (blocker is not null)
        {
            // Each reason is given only once for a file.
            bool isNewReason = reasonsGiven is null || reasonsGiven.Add(blocker);
            message = isNewReason
                ? $"{finding.Message} It is not repaired, because {blocker.Reason}."
                : $"{finding.Message} It is not repaired.";
        }

        (int line, int column) = finding.Position;
        Severity severity = file.Policy.SeverityOf(finding.Rule);
        return new(finding.Rule.Code, severity, file.Path, message, line, column, IsRepairable: blocker is null);
    }

    /// <summary>Returns a file's problem, if it has one that is not turned off.</summary>
    public Diagnostic? ProblemOf(FileResult file)
    {
        if (file.Problem is not { } problem)
        {
            return null;
        }

        // If git could not tell what has changed, the run must fail, whatever the settings say.
        Severity severity = problem.Code == Problem.GitFailed ? Severity.Error : Settings.SeverityOf(problem.Code);
        return severity == Severity.Off ? null : new Diagnostic(problem.Code, severity, file.Path, problem.Message);
    }

    /// <summary>
    /// Returns a file's problem, and then its findings in reading order. If a rule has many findings, one last
    /// diagnostic counts the rest.
    /// </summary>
    public List<Diagnostic> DiagnosticsOf(FileResult file)
    {
        List<Diagnostic> diagnostics = file is CheckedFile checkedFile ? DescribeFindings(checkedFile) : [];
        if (ProblemOf(file) is { } problem)
        {
            diagnostics.Insert(0, problem);
        }

        return diagnostics;
    }

    private List<Diagnostic> DescribeFindings(CheckedFile file)
    {
        List<Diagnostic> diagnostics = [];
        HashSet<RepairBlocker> reasonsGiven = [];
        int[] listed = new int[Rule.All.Count];
        foreach (Finding finding in file.Findings.Listed)
        {
            listed[finding.Rule.Index]++;
            int ordinal = listed[finding.Rule.Index];
            if (ordinal <= Findings.ListedPerRule)
            {
                diagnostics.Add(Describe(file, finding, reasonsGiven));
            }
            else if (ordinal == Findings.ListedPerRule + 1)
            {
                int rest = file.Findings.Counts[finding.Rule.Index] - Findings.ListedPerRule;
                string message = $"This file has {Plural.Of(rest, "more line")} {finding.Rule.MoreLinesPhrase}.";
                diagnostics.Add(Describe(file, finding) with { Message = message });
            }
        }

        diagnostics.Sort(InReadingOrder);
        return diagnostics;
    }

    private static int InReadingOrder(Diagnostic a, Diagnostic b)
    {
        int order = a.Line != b.Line ? a.Line - b.Line : a.Column - b.Column;
        return order != 0 ? order : string.CompareOrdinal(a.Code, b.Code);
    }
}
