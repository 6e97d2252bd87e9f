using EolTasks.Core.Texts;

namespace EolTasks.Core.Check;

/// <summary>
/// Represents an edit that replaces the bytes from <paramref name="Start"/> up to <paramref name="End"/>.
/// </summary>
internal readonly record struct ByteEdit(int Start, int End, byte[] Replacement);

/// <summary>Represents one place at which a file breaks a rule.</summary>
/// <param name="Rule">The rule that is broken.</param>
/// <param name="Index">The offset of the place, in code units after the BOM.</param>
/// <param name="Position">The line and column of the place.</param>
/// <param name="Message">What is wrong, and which setting says so.</param>
internal sealed record Finding(Rule Rule, int Index, Position Position, string Message)
{
    /// <summary>Gets the reason why a repair leaves this finding, or null if there is none.</summary>
    public RepairBlocker? Blocker { get; init; }

    /// <summary>Gets the index of this finding's first edit in <see cref="Findings.Edits"/>.</summary>
    public int FirstEdit { get; init; }

    public int EditCount { get; init; }
}

/// <summary>Says how much a scan records of what it finds. A check records little, to save memory and time.</summary>
[Flags]
internal enum FindingDetail
{
    /// <summary>The scan lists the first few findings of each rule, and only counts the rest.</summary>
    FirstFindings = 0,

    /// <summary>The scan also records the edits that repair the findings.</summary>
    Edits = 1,

    /// <summary>The scan lists every finding.</summary>
    AllFindings = 2,

    /// <summary>The scan finds out whether converting the endings changes a literal, which takes lexing.</summary>
    EndingsInLiterals = 4,
}

/// <summary>
/// This class holds all that is wrong with one file. Checks, repairs, diffs and reports are all made from it.
/// </summary>
internal sealed class Findings
{
    public const int ListedPerRule = 10;

    /// <summary>All clean files share this object, so nothing may be added to it.</summary>
    public static readonly Findings None = new();

    /// <summary>Gets the findings that were kept, grouped by rule and in order of position within a rule.</summary>
    public List<Finding> Listed { get; } = [];

    public List<ByteEdit> Edits { get; } = [];

    /// <summary>
    /// Gets the number of findings for each <see cref="Rule.Index"/>, including those that are not listed.
    /// </summary>
    public int[] Counts { get; } = new int[Rule.All.Count];

    /// <summary>Gets the number of findings that the full level repairs, for each <see cref="Rule.Index"/>.</summary>
    public int[] RepairableCounts { get; } = new int[Rule.All.Count];

    public long Total => Counts.Sum(count => (long)count);

    public int Repairable => (int)Math.Min(int.MaxValue, RepairableCounts.Sum(count => (long)count));

    /// <summary>Gets or sets the number of findings that only the full level repairs.</summary>
    public int LeftAtSafeLevel { get; set; }

    /// <summary>Gets or sets the reason why the safe level leaves the first of those findings.</summary>
    public RepairBlocker? BlockerAtSafeLevel { get; set; }

    public bool CanRepairOtherThan(Rule rule) => Repairable > RepairableCounts[rule.Index];
}
