namespace EolTasks.Core.Model;

/// <summary>
/// This class collects the problems that concern many files at once, and keeps one copy of each. It is thread-safe.
/// </summary>
internal sealed class ProblemList(Settings settings)
{
    private readonly Dictionary<string, Diagnostic> _problems = [];

    /// <summary>Adds a message, which fails nothing.</summary>
    public void AddNote(string code, string? path, string message, params AdviceStep[] steps) =>
        AddNote(new Diagnostic(code, Severity.Message, path, message) { Steps = steps });

    public void AddNote(Diagnostic note) =>
        Add(note with { Severity = settings.SeverityOf(note.Code, Severity.Message) });

    public void Add(string code, string? path, string message, int line = 0)
    {
        int column = line > 0 ? 1 : 0;
        Add(new Diagnostic(code, settings.SeverityOf(code), path, message, line, column));
    }

    /// <summary>Returns the problems in an order that does not depend on which thread came first.</summary>
    public List<Diagnostic> ToSortedList()
    {
        lock (_problems)
        {
            return
            [
                .. _problems.Values.OrderBy(problem => problem.Path, StringComparer.Ordinal)
                    .ThenBy(problem => problem.Line)
                    .ThenBy(problem => problem.Message, StringComparer.Ordinal),
            ];
        }
    }

    private void Add(Diagnostic problem)
    {
        lock (_problems)
        {
            if (problem.Severity != Severity.Off)
            {
                _problems[problem.DeduplicationKey] = problem;
            }
        }
    }
}
