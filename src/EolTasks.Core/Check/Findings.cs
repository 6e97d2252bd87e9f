using EolTasks.Core.Texts;

namespace EolTasks.Core.Check;

/// <summary>Replaces the bytes from <paramref name="Start"/> up to <paramref name="End"/>.</summary>
internal readonly record struct ByteEdit(int Start, int End, byte[] Replacement);

/// <summary>One finding.</summary>
/// <param name="Rule">The rule that is broken.</param>
/// <param name="Index">Where, in code units after the BOM.</param>
/// <param name="Position">The same place, for people.</param>
/// <param name="Message">What is wrong, and which setting says so.</param>
internal sealed record Finding(Rule Rule, int Index, Position Position, string Message)
{
    /// <summary>Why a repair leaves it, if it does.</summary>
    public RepairBlocker? Blocker { get; init; }

    /// <summary>The first of its edits in <see cref="Findings.Edits"/>.</summary>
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

/// <summary>All that is wrong with one file. Checks, repairs, diffs and reports are all made from this.</summary>
internal sealed class Findings
{
    public const int ListedPerRule = 10;

    /// <summary>All clean files share this object, so nothing may be added to it.</summary>
    public static readonly Findings None = new();

    /// <summary>By rule, then by position.</summary>
    public List<Finding> Listed { get; } = [];

    public List<ByteEdit> Edits { get; } = [];

    /// <summary>By <see cref="Rule.Index"/>, including those that are not kept.</summary>
    public int[] Counts { get; } = new int[Rule.All.Count];

    /// <summary>By <see cref="Rule.Index"/>, how many of them the full level repairs.</summary>
    public int[] RepairableCounts { get; } = new int[Rule.All.Count];

    public long Total => Counts.Sum(count => (long)count);

    public int Repairable => (int)Math.Min(int.MaxValue, RepairableCounts.Sum(count => (long)count));

    /// <summary>How many of those the safe level leaves.</summary>
    public int LeftAtSafeLevel { get; set; }

    /// <summary>Why it leaves the first of them.</summary>
    public RepairBlocker? BlockerAtSafeLevel { get; set; }

    public bool CanRepairOtherThan(Rule rule) => Repairable > RepairableCounts[rule.Index];
}
