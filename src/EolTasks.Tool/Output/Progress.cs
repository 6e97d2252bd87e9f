using System.Diagnostics;

namespace EolTasks.Tool.Output;

/// <summary>
/// This class shows a counter on standard error, if that is a terminal. The counter appears only once a run has taken a
/// second, and is erased at the end.
/// </summary>
internal sealed class Progress(OutputChannel error) : IDisposable
{
    private const int FirstAfterMilliseconds = 1000;
    private const int EveryMilliseconds = 100;

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private long _due = FirstAfterMilliseconds;
    private int _width;

    private bool IsDue => error.IsTerminal && _clock.ElapsedMilliseconds >= _due;

    /// <summary>Returns the same files, and counts them as the engine takes them.</summary>
    public IEnumerable<InputFile> Counting(IEnumerable<InputFile> files)
    {
        int count = 0;
        foreach (InputFile file in files)
        {
            count++;
            if (IsDue)
            {
                Show($"{count} files so far");
            }

            yield return file;
        }
    }

    /// <summary>Replaces the counter's text, unless it was replaced a moment ago. Any thread may call this.</summary>
    public void Show(string line)
    {
        lock (_clock)
        {
            if (IsDue)
            {
                _due = _clock.ElapsedMilliseconds + EveryMilliseconds;
                _width = Math.Max(_width, line.Length);
                Write("\r" + line.PadRight(_width));
            }
        }
    }

    public void Dispose()
    {
        if (_width > 0)
        {
            Write($"\r{new string(' ', _width)}\r");
        }
    }

    private void Write(string text) => error.Stream.Write(error.Encoding.GetBytes(text));
}
