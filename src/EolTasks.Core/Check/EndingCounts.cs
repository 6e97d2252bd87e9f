namespace EolTasks.Core.Check;

/// <summary>How many endings of each kind a file has.</summary>
internal sealed class EndingCounts
{
    private readonly int[] _counts = new int[(int)Ending.CrCrLf + 1];
    private Ending _first;

    /// <summary>CRs inside the lines of a file that has LFs.</summary>
    public int StrayCrs { get; set; }

    /// <summary>The most frequent ending, on a tie the first line's. A doubled CRLF votes for CRLF.</summary>
    public Ending Majority => (this[Ending.Lf] - this[Ending.CrLf] - this[Ending.CrCrLf]) switch
    {
        > 0 => Ending.Lf,
        < 0 => Ending.CrLf,
        _ => _first == Ending.CrCrLf ? Ending.CrLf : _first,
    };

    public int Total { get; private set; }

    public int this[Ending ending] => _counts[(int)ending];

    public void Add(Ending ending)
    {
        _counts[(int)ending]++;
        Total++;
        _first = _first == Ending.None ? ending : _first;
    }

    public override string ToString()
    {
        string[] parts =
            [Part(Ending.Lf), Part(Ending.CrLf), Part(Ending.Cr), Part(Ending.CrCrLf), $"{StrayCrs} stray CR"];
        return string.Join(", ", Array.FindAll(parts, part => part[0] != '0'));

        string Part(Ending ending) => $"{this[ending]} {ending.Name()}";
    }
}
