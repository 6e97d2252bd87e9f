using EolTasks.Core.Check;

namespace EolTasks.Core.Report;

/// <summary>A run's results as every host presents them: totals, and diagnostics with their final severity.</summary>
/// <param name="Settings">Those of the run.</param>
/// <param name="Files">What became of each file.</param>
/// <param name="Problems">Those that belong to no one file.</param>
/// <param name="Hints">What is added to some messages.</param>
internal sealed record Outcome(Settings Settings, List<FileResult> Files, List<Diagnostic> Problems, List<Hint> Hints)
{
    public int Checked => (int)Sum(file => file.Skip == Skip.None && file.Policy is not null ? 1 : 0);

    public int Skipped => (int)Sum(file => file.Skip != Skip.None ? 1 : 0);

    public int Repaired => (int)Sum(file => file.Repaired > 0 ? 1 : 0);

    public List<FileResult> Faulty => Files.FindAll(file => file.Findings is not null);

    public long FindingCount => Sum(file => file.FindingCount);

    /// <summary>As in "3 EOL001, 1 EOL003".</summary>
    public string CountsByRule => string.Join(", ", BrokenRules.Select(rule => $"{Count(rule)} {rule.Code}"));

    public List<Rule> BrokenRules => Rule.All.FindAll(rule => Count(rule) > 0);

    /// <summary>Whether a finding is an error although nothing gives its rule a severity.</summary>
    public bool HasErrorByDefault => Files.Exists(file => file.Findings?.Listed.Exists(found =>
        file.Policy!.SeverityOf(found.Rule) == Severity.Error
        && file.Policy.Value(found.Rule.SeverityKey) is not ("error" or "warning")) == true);

    public IEnumerable<Diagnostic> Diagnostics => Problems.Concat(Files.SelectMany(DiagnosticsOf));

    /// <summary>All problems, those of the files too.</summary>
    public List<Diagnostic> AllProblems
    {
        get
        {
            List<Diagnostic> all = [.. Problems];
            foreach (FileResult file in Files)
            {
                if (ProblemOf(file) is { } problem)
                {
                    all.Add(problem);
                }
            }

            return all;
        }
    }

    public long Count(Rule rule) => Sum(file => file.Findings?.Counts[rule.Index] ?? 0);

    /// <summary>After a check: how many files the safe level repairs, and how many need the full level.</summary>
    public (int Safe, int Full) CountLevels() =>
        (Files.Count(file => file.CountRepairs(isSafe: true) > 0),
            Files.Count(file => file.WhyItNeedsALook() is not null));

    public Diagnostic Describe(FileResult file, Finding finding, HashSet<string>? reasonsGiven = null)
    {
        Rule rule = finding.Rule;
        string message = finding.Message;
        string? obstacle = file.WhyNotRepaired(finding, Settings.IsSafe)?.Reason;
        if (obstacle is not null)
        {
            message += reasonsGiven?.Add(obstacle) == false ? " It is not repaired."
                : $" It is not repaired: {obstacle}.";
        }

        Hint? found = Hints.Find(hint => hint.Rule == rule && hint.Path == file.Path);
        if (found is not null)
        {
            message += " " + found.Text;
        }

        (int line, int column) = finding.Position;
        Severity severity = file.Policy!.SeverityOf(rule);
        return new(rule.Code, severity, file.Path, message, line, column, IsRepairable: obstacle is null)
        {
            Steps = found?.Steps ?? [],
        };
    }

    /// <summary>A file's problem, if it has one that is not turned off.</summary>
    public Diagnostic? ProblemOf(FileResult file)
    {
        if (file.Problem is not { } problem)
        {
            return null;
        }

        // Not knowing what changed must never pass.
        Severity severity = problem.Code == Problem.GitFailed ? Severity.Error : Settings.SeverityOf(problem.Code);
        return severity == Severity.Off ? null : new Diagnostic(problem.Code, severity, file.Path, problem.Message);
    }

    /// <summary>A file's problem, then its findings in reading order. A rule with many ends with a count.</summary>
    public List<Diagnostic> DiagnosticsOf(FileResult file)
    {
        List<Diagnostic> diagnostics = [];
        HashSet<string> reasonsGiven = [];
        int[] listed = new int[Rule.All.Count];
        foreach (Finding finding in file.Findings?.Listed ?? [])
        {
            int ordinal = ++listed[finding.Rule.Index];
            if (ordinal <= Findings.ListedPerRule)
            {
                diagnostics.Add(Describe(file, finding, reasonsGiven));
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

    /// <summary>LINQ's sum is not precompiled, and would cost a run with one finding several milliseconds.</summary>
    private long Sum(Func<FileResult, long> count)
    {
        long sum = 0;
        Files.ForEach(file => sum += count(file));
        return sum;
    }
}
