using System.Text;
using Microsoft.Win32.SafeHandles;

namespace EolTasks.Tool.Output;

/// <summary>Standard output, standard error or a file.</summary>
/// <param name="Stream">Takes the bytes.</param>
/// <param name="IsTerminal">Whether a person is looking.</param>
internal sealed record Channel(Stream Stream, bool IsTerminal = false)
{
    public Encoding Encoding { get; private init; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public static Channel OfProcess(bool isError)
    {
        if (isError ? Console.IsErrorRedirected : Console.IsOutputRedirected)
        {
            return new Channel(Open());
        }

        if (OperatingSystem.IsWindows())
        {
            return new Channel(Open(), IsTerminal: true) { Encoding = Console.OutputEncoding };
        }

        // On a Unix terminal, Console's streams send an escape sequence of their own, which changes the keypad's mode.
        var handle = new SafeFileHandle(isError ? 2 : 1, ownsHandle: false);
        return new Channel(new FileStream(handle, FileAccess.Write, bufferSize: 0), IsTerminal: true);

        Stream Open() => isError ? Console.OpenStandardError() : Console.OpenStandardOutput();
    }
}
