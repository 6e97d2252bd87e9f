using System.Text;
using Microsoft.Win32.SafeHandles;

namespace EolTasks.Tool.Output;

/// <summary>Represents standard output, standard error or a file.</summary>
/// <param name="Stream">The stream that takes the bytes.</param>
/// <param name="IsTerminal">Whether the output goes to a terminal, where a person reads it.</param>
internal sealed record OutputChannel(Stream Stream, bool IsTerminal = false)
{
    public Encoding Encoding { get; private init; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public static OutputChannel OfProcess(bool isError)
    {
        if (isError ? Console.IsErrorRedirected : Console.IsOutputRedirected)
        {
            return new OutputChannel(Open());
        }

        if (OperatingSystem.IsWindows())
        {
            // With UTF-16, .NET hands the console characters, and leaves its code page as it is for other programs.
            var wide = new UnicodeEncoding(bigEndian: false, byteOrderMark: false);
            Console.OutputEncoding = wide;
            return new OutputChannel(Open(), IsTerminal: true) { Encoding = wide };
        }

        // On a Unix terminal, Console's streams send an escape sequence of their own, which changes the keypad's mode.
        var handle = new SafeFileHandle(isError ? 2 : 1, ownsHandle: false);
        return new OutputChannel(new FileStream(handle, FileAccess.Write, bufferSize: 0), IsTerminal: true);

        Stream Open() => isError ? Console.OpenStandardError() : Console.OpenStandardOutput();
    }

    /// <summary>
    /// Writes the bytes of a file unchanged. They are decoded only for a Windows console, which takes characters.
    /// </summary>
    public void WriteContent(byte[] bytes) =>
        Stream.Write(Encoding is UnicodeEncoding ? Encoding.Convert(Encoding.UTF8, Encoding, bytes) : bytes);
}
