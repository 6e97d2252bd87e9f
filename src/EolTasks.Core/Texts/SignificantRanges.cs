namespace EolTasks.Core.Texts;

/// <summary>Represents the parts of a file in which whitespace has a meaning in the file's language.</summary>
internal sealed class SignificantRanges
{
    /// <summary>This is the end of a range that would also include anything that is appended to the file.</summary>
    public const int OpenEnd = int.MaxValue;

    /// <summary>
    /// Gets the ranges whose whitespace is certainly significant. It is neither reported nor changed.
    /// </summary>
    public RangeSet Literal { get; } = new();

    /// <summary>Gets the ranges whose whitespace may be significant. It is reported, but not changed.</summary>
    public RangeSet Unclear { get; } = new();

    /// <summary>
    /// Gets the ranges whose whitespace is part of a value, but is most often a mistake, as in the text of an XML
    /// element. Only the full repair level changes it.
    /// </summary>
    public RangeSet Values { get; } = new();

    /// <summary>
    /// Gets the ranges that are known to be comments. Only the languages that need to know this mark their comments.
    /// </summary>
    public RangeSet Comments { get; } = new();

    public bool Contains(int index) => Literal.Contains(index) || Unclear.Contains(index) || Values.Contains(index);
}
