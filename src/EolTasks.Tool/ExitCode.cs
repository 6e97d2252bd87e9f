namespace EolTasks.Tool;

internal static class ExitCode
{
    public const int Clean = 0;
    public const int Findings = 1;
    public const int Error = 2;

    /// <summary>
    /// Returns the exit code for a result. Whatever would fail a build on CI fails the command, and a suggestion does
    /// not.
    /// </summary>
    public static int Of(RunResult result)
    {
        List<Diagnostic> problems = result.AllProblems.FindAll(problem => problem.Severity >= Severity.Warning);
        if (!problems.TrueForAll(IsFaultOfFile))
        {
            return Error;
        }

        return problems.Count > 0 || result.FilesWithFindings.Exists(HasFailingFinding) ? Findings : Clean;
    }

    private static bool IsFaultOfFile(Diagnostic problem) =>
        problem.Code is Problem.InvalidConfig or Problem.TooLarge or Problem.BinarySource;

    private static bool HasFailingFinding(CheckedFile file) =>
        file.Findings.Listed.Exists(finding => file.Policy.SeverityOf(finding.Rule) >= Severity.Warning);
}
