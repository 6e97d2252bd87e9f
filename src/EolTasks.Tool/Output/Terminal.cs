using System.Text;
using Microsoft.Win32.SafeHandles;

namespace EolTasks.Tool.Output;

/// <summary>The parameter of the escape sequence for each.</summary>
internal enum Style
{
    Plain = 0,
    Strong = 1,
    Faint = 2,
    Error = 31,
    Success = 32,
    Warning = 33,
    Note = 36,
}

/// <summary>
/// Where diagnostics go, and whether a person is looking. The stream is opened only if there is something to say.
/// </summary>
internal sealed class Terminal(bool usesStandardError) : IDisposable
{
    private StreamWriter? _writer;

    public bool IsInteractive { get; } = !(usesStandardError ? Console.IsErrorRedirected : Console.IsOutputRedirected);

    private static bool UnderstandsEscapes => Environment.GetEnvironmentVariable("TERM") switch
    {
        "dumb" => false,
        null => !OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("WT_SESSION") is not null,
        _ => true,
    };

    public TextWriter Writer => _writer ??= new StreamWriter(
        Open(),
        IsInteractive && OperatingSystem.IsWindows()
            ? Console.OutputEncoding
            : new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        bufferSize: 16384);

    public string Paint(string text, Style style) =>
        style != Style.Plain
            && IsInteractive
            && UnderstandsEscapes
            && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            ? $"\e[{(int)style}m{text}\e[0m"
            : text;

    public void WriteLine(string text, Style style = Style.Plain) => Writer.WriteLine(Paint(text, style));

    /// <summary>A patch: byte for byte into a pipe, and made safe to look at on a terminal.</summary>
    public void WritePatch(Action<Stream> write)
    {
        Writer.Flush();
        using var held = new MemoryStream();
        var output = new BufferedStream(_writer!.BaseStream);
        write(IsInteractive ? held : output);
        string[] heldLines = Encoding.UTF8.GetString(held.ToArray()).Split('\n');
        output.Write(Encoding.UTF8.GetBytes(string.Join('\n', heldLines.Select(Visible))));
        output.Flush();
    }

    public void Dispose() => _writer?.Dispose();

    // A terminal would obey the control characters in it.
    private static string Visible(string line) =>
        string.Join('\t', line.Replace('\r', '␍').Split('\t').Select(Escape.ForLog));

    // On a Unix terminal, Console's streams send an escape sequence of their own, which changes the keypad's mode.
    private Stream Open()
    {
        if (IsInteractive && !OperatingSystem.IsWindows())
        {
            var handle = new SafeFileHandle(usesStandardError ? 2 : 1, ownsHandle: false);
            return new FileStream(handle, FileAccess.Write, bufferSize: 0);
        }

        return usesStandardError ? Console.OpenStandardError() : Console.OpenStandardOutput();
    }
}
