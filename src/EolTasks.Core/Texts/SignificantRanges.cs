namespace EolTasks.Core.Texts;

/// <summary>The parts of a file in which whitespace means something, as its language sees it.</summary>
internal sealed class SignificantRanges
{
    /// <summary>The end of a zone that would also take in anything appended to the file.</summary>
    public const int OpenEnd = int.MaxValue;

    /// <summary>Certainly significant: neither reported nor changed.</summary>
    public RangeSet Literal { get; } = new();

    /// <summary>Possibly significant: reported and not changed.</summary>
    public RangeSet Unclear { get; } = new();

    /// <summary>Part of a value, where it is most often a slip: changed only by the full level.</summary>
    public RangeSet Values { get; } = new();

    /// <summary>Known to be a comment. Only the languages that need to know mark their comments.</summary>
    public RangeSet Comments { get; } = new();

    public bool Contains(int index) => Literal.Contains(index) || Unclear.Contains(index) || Values.Contains(index);
}
