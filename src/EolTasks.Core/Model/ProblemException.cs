namespace EolTasks.Core.Model;

/// <summary>
/// This exception ends the work on one file, or on the run, with a message that is ready for the user.
/// </summary>
internal sealed class ProblemException(string code, string message, params AdviceStep[] steps) : Exception(message)
{
    public string Code { get; } = code;

    public Diagnostic AsError(string? path = null) => new(Code, Severity.Error, path, Message) { Steps = steps };

    /// <summary>Converts any exception to a problem with a code, so that no user sees a stack trace.</summary>
    public static ProblemException From(Exception e) => e switch
    {
        ProblemException problem => problem,
        OutOfMemoryException =>
            new(
                Problem.TooLarge,
                "There was not enough memory for the file, so it was left as it is. "
                    + "Exclude it, or lower the size limit."),
        _ when Disk.IsIOFailure(e) =>
            new(
                Problem.Unreadable,
                $"It could not be read. {Disk.DescribeFailure(e)} Make it readable, or exclude it."),
        _ => Defect($"EolTasks failed with {e.GetType().Name}: {e.Message}"),
    };

    public static ProblemException Defect(string what) => new(Problem.Defect, $"{what} {ProductInfo.PleaseReport}");
}
