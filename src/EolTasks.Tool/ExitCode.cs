namespace EolTasks.Tool;

internal static class ExitCode
{
    public const int Clean = 0, Violations = 1, Error = 2;

    /// <summary>What would fail a build on CI fails the command. A suggestion does not.</summary>
    public static int Of(Outcome outcome)
    {
        int code = Clean;
        foreach (Diagnostic problem in outcome.Problems)
        {
            code = Math.Max(code, Of(problem));
        }

        foreach (FileResult file in outcome.Files)
        {
            code = Math.Max(code, outcome.ProblemOf(file) is { } problem ? Of(problem) : Clean);
            foreach (Finding finding in file.Findings?.Listed ?? [])
            {
                code = Math.Max(code, file.Policy!.SeverityOf(finding.Rule) >= Severity.Warning ? Violations : Clean);
            }
        }

        return code;
    }

    private static int Of(Diagnostic problem) => problem switch
    {
        { Severity: < Severity.Warning } => Clean,
        { Code: Problem.InvalidConfig or Problem.TooLarge or Problem.BinarySource } => Violations,
        _ => Error,
    };
}
