using System.Text;
using EolTasks.Tool;
using EolTasks.Tool.Output;

namespace EolTasks.Tests;

/// <summary>The command in the test's own process, with a scratch folder's variables.</summary>
internal static class InProcess
{
    public static Session Session(this Scratch scratch, string folder = ".", string input = "") => new(
        Path.TrimEndingDirectorySeparator(scratch[folder]),
        new Dictionary<string, string>(scratch.Variables),
        new MemoryStream(Encoding.Latin1.GetBytes(input)),
        new OutputChannel(new MemoryStream()),
        new OutputChannel(new MemoryStream()));

    /// <summary>Input and output are bytes, one character for each.</summary>
    public static ProcessResult Run(this Session session, params string[] arguments)
    {
        int code = CommandLine.Run(arguments, () => session);
        return new ProcessResult(code, Written(session.Output), Written(session.Error));

        static string Written(OutputChannel channel) =>
            Encoding.Latin1.GetString(((MemoryStream)channel.Stream).ToArray());
    }
}
