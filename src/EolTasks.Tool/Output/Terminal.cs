using System.Text;

namespace EolTasks.Tool.Output;

/// <summary>Specifies a style of text. Each value is the number in the ANSI escape sequence for that style.</summary>
internal enum TextStyle
{
    Plain = 0,
    Strong = 1,
    Faint = 2,
    Error = 31,
    Success = 32,
    Warning = 33,
    Note = 36,
}

/// <summary>This class writes text to a channel, in colour if the channel is a terminal.</summary>
internal sealed class Terminal(OutputChannel channel, Session session) : IDisposable
{
    public bool IsInteractive => channel.IsTerminal;

    public TextWriter Writer { get; } = new StreamWriter(channel.Stream, channel.Encoding, 16384, leaveOpen: true);

    private bool UnderstandsEscapes => session.GetVariable("TERM") switch
    {
        "dumb" => false,
        null => !OperatingSystem.IsWindows() || session.GetVariable("WT_SESSION") is not null,
        _ => true,
    };

    private bool HasColour =>
        IsInteractive && UnderstandsEscapes && string.IsNullOrEmpty(session.GetVariable("NO_COLOR"));

    public string Colorize(string text, TextStyle style) =>
        style != TextStyle.Plain && HasColour ? $"\e[{(int)style}m{text}\e[0m" : text;

    public void WriteLine(string text, TextStyle style = TextStyle.Plain) => Writer.WriteLine(Colorize(text, style));

    /// <summary>
    /// Writes a patch. A pipe or a file gets its exact bytes, and a terminal gets a form that is safe to show.
    /// </summary>
    public void WritePatch(Action<Stream> write)
    {
        if (IsInteractive)
        {
            using var patch = new MemoryStream();
            write(patch);
            string[] lines = Encoding.UTF8.GetString(patch.ToArray()).Split('\n');
            Writer.Write(string.Join('\n', lines.Select(Visible)));
            return;
        }

        Writer.Flush();
        var output = new BufferedStream(channel.Stream);
        write(output);
        output.Flush();
    }

    public void Dispose() => Writer.Dispose();

    // Control characters are made visible, because a terminal would obey them.
    private static string Visible(string line) =>
        string.Join('\t', line.Replace('\r', '␍').Split('\t').Select(Escape.ForLog));
}
