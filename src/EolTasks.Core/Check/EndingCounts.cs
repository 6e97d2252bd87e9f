using EolTasks.Core.Texts;

namespace EolTasks.Core.Check;

/// <summary>This class counts how many line endings of each kind a file has.</summary>
internal sealed class EndingCounts
{
    private readonly int[] _counts = new int[(int)Ending.CrCrLf + 1];
    private Ending _first;

    /// <summary>Gets the number of CRs that stand inside lines, in a file that has LFs.</summary>
    public int StrayCrs { get; private set; }

    /// <summary>
    /// Gets the more frequent of LF and CRLF, or on a tie the ending of the first line. CR CR LF counts as CRLF.
    /// </summary>
    public Ending Majority => (this[Ending.Lf] - this[Ending.CrLf] - this[Ending.CrCrLf]) switch
    {
        > 0 => Ending.Lf,
        < 0 => Ending.CrLf,
        _ => _first == Ending.CrCrLf ? Ending.CrLf : _first,
    };

    public int Total { get; private set; }

    public int this[Ending ending] => _counts[(int)ending];

    /// <summary>
    /// Counts the endings and the stray CRs. Each has an optional filter that says in which lines they are counted.
    /// </summary>
    public static EndingCounts Of(Lines lines, Func<Line, bool>? counts = null, Func<Line, bool>? mindsStrayCrs = null)
    {
        var found = new EndingCounts();
        foreach (Line line in lines)
        {
            if (line.Ending != Ending.None && counts?.Invoke(line) != false)
            {
                found.Add(line.Ending);
            }

            int at = mindsStrayCrs?.Invoke(line) == false ? -1 : lines.Text.IndexOf('\r', line.Start, line.End);
            for (; at >= 0; at = lines.Text.IndexOf('\r', at + 1, line.End))
            {
                found.StrayCrs++;
            }
        }

        return found;
    }

    private void Add(Ending ending)
    {
        _counts[(int)ending]++;
        Total++;
        _first = _first == Ending.None ? ending : _first;
    }

    public override string ToString() => ToString(withZeros: false);

    /// <summary>
    /// Returns the counts as text, such as "3 LF, 1 CRLF". With zeros, LF, CRLF and CR are always listed.
    /// </summary>
    public string ToString(bool withZeros)
    {
        List<string> parts = [];
        foreach (Ending ending in (Ending[])[Ending.Lf, Ending.CrLf, Ending.Cr, Ending.CrCrLf])
        {
            bool isUsual = ending != Ending.CrCrLf;
            if (this[ending] > 0 || (withZeros && isUsual))
            {
                parts.Add($"{this[ending]} {ending.DisplayName()}");
            }
        }

        if (StrayCrs > 0)
        {
            parts.Add($"{StrayCrs} stray CR");
        }

        return string.Join(", ", parts);
    }
}
