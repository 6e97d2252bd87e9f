using EolTasks.Tool;
using EolTasks.Tool.Output;

try
{
    return new CommandLine().Run(args);
}
catch (Exception e)
{
    // Files have their failures handled one by one,
    // so what arrives here is from a standard stream or the current folder.
    ProblemException problem = e is IOException
        ? new(Problem.ReportFailed, $"Input or output failed. {Disk.Cause(e)}")
        : ProblemException.From(e);
    Console.Error.WriteLine(TextFormat.Line(problem.AsError(), ""));
    return ExitCode.Error;
}
