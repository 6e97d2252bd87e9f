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
    public Ending Majority
    {
        get
        {
            int lfCount = this[Ending.Lf];
            int crLfCount = this[Ending.CrLf] + this[Ending.CrCrLf];
            if (lfCount != crLfCount)
            {
                return lfCount > crLfCount ? Ending.Lf : Ending.CrLf;
            }

            return _first == Ending.CrCrLf ? Ending.CrLf : _first;
        }
    }

    public int Total { get; private set; }

    public int this[Ending ending] => _counts[(int)ending];

    /// <summary>
    /// Counts the endings and the stray CRs. Each has an optional filter that says in which lines they are counted.
    /// </summary>
    public static EndingCounts Of(
        Lines lines, Func<Line, bool>? countsEnding = null, Func<Line, bool>? countsStrayCrs = null)
    {
        var found = new EndingCounts();
        foreach (Line line in lines)
        {
            if (line.Ending != Ending.None && countsEnding?.Invoke(line) != false)
            {
                found.Add(line.Ending);
            }

            if (countsStrayCrs?.Invoke(line) == false)
            {
                continue;
            }

            int at = lines.Text.IndexOf('\r', line.Start, line.End);
            while (at >= 0)
            {
                found.StrayCrs++;
                at = lines.Text.IndexOf('\r', at + 1, line.End);
            }
        }

        return found;
    }

    private void Add(Ending ending)
    {
        _counts[(int)ending]++;
        Total++;
        if (_first == Ending.None)
        {
            _first = ending;
        }
    }

    public override string ToString() => ToString(withZeros: false);

    /// <summary>
    /// Returns the counts as text, such as "3 LF, 1 CRLF". With zeros, LF, CRLF and CR are always listed.
    /// </summary>
    public string ToString(bool withZeros)
    {
        List<string> parts = [];
        Ending[] endings = [Ending.Lf, Ending.CrLf, Ending.Cr, Ending.CrCrLf];
        foreach (Ending ending in endings)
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
