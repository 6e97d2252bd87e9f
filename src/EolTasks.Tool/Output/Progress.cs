using System.Diagnostics;

namespace EolTasks.Tool.Output;

/// <summary>
/// A counter on a terminal's standard error. It appears only once a run has taken long, and is wiped at the end.
/// </summary>
internal sealed class Progress(Channel error) : IDisposable
{
    private const int FirstAfterMilliseconds = 1000, EveryMilliseconds = 100;

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private long _due = FirstAfterMilliseconds;
    private int _width;

    /// <summary>The same files, counted as the engine takes them.</summary>
    public IEnumerable<InputFile> Counting(IEnumerable<InputFile> files)
    {
        int count = 0;
        foreach (InputFile file in files)
        {
            count++;
            if (error.IsTerminal && _clock.ElapsedMilliseconds >= _due)
            {
                _due = _clock.ElapsedMilliseconds + EveryMilliseconds;
                string line = $"{count} files so far";
                _width = line.Length;
                Write("\r" + line);
            }

            yield return file;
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
