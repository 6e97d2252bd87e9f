namespace EolTasks.Tool.Output;

/// <summary>
/// This class implements --output. It stores the exact bytes, which a redirection in Windows PowerShell does not.
/// </summary>
internal static class OutputFile
{
    /// <summary>Runs a command with a file for its standard output.</summary>
    public static int Capture(string name, CommandRequest request, Func<CommandRequest, int> run)
    {
        // A name that cannot be written stops the run before any repair. The old content stays until the run is over.
        Write(name, request.Session, FileMode.OpenOrCreate, []);
        using var output = new MemoryStream();
        int code = run(request with { Session = request.Session with { Output = new OutputChannel(output) } });
        Write(name, request.Session, FileMode.Create, output.ToArray());
        return code;
    }

    private static void Write(string name, Session session, FileMode mode, byte[] content)
    {
        try
        {
            using var file = new FileStream(session.FullPath(name), mode, FileAccess.Write);
            file.Write(content);
        }
        catch (Exception e) when (Disk.IsIOFailure(e))
        {
            string cause = Directory.Exists(session.FullPath(name)) ? "It is a folder." : Disk.DescribeFailure(e);
            throw new ProblemException(Problem.ReportFailed, $"'{name}' could not be written. {cause}");
        }
    }
}
