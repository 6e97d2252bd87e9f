namespace EolTasks.Core.Terms;

/// <summary>Collects the problems that concern many files at once, each once, from any thread.</summary>
internal sealed class ProblemList(Settings settings)
{
    private readonly HashSet<Diagnostic> _problems = [];

    public void Add(string code, string? path, string message, int line = 0, Severity? severity = null)
    {
        var problem = new Diagnostic(code, settings.SeverityOf(code, severity), path, message, line, line > 0 ? 1 : 0);
        lock (_problems)
        {
            if (problem.Severity != Severity.Off)
            {
                _problems.Add(problem);
            }
        }
    }

    /// <summary>In an order that does not depend on which thread came first.</summary>
    public List<Diagnostic> InOrder()
    {
        lock (_problems)
        {
            return _problems.Count == 0 ? [] : Sorted();
        }
    }

    private List<Diagnostic> Sorted() =>
    [
        .. _problems.OrderBy(problem => problem.Path, StringComparer.Ordinal)
            .ThenBy(problem => problem.Line)
            .ThenBy(problem => problem.Message, StringComparer.Ordinal),
    ];
}
