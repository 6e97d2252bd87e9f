using EolTasks.Core.Reporting;
using EolTasks.Tool;
using EolTasks.Tool.Output;

try
{
    return new CommandLine().Run(args);
}
catch (Exception e)
{
    ProblemException problem = ProblemException.From(e);
    Console.Error.WriteLine(TextFormat.Line(new Diagnostic(problem.Code, Severity.Error, null, problem.Message), ""));
    return ExitCode.Error;
}
