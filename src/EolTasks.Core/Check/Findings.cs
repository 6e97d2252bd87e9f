using EolTasks.Core.Texts;

namespace EolTasks.Core.Check;

/// <summary>Replaces the bytes from <paramref name="Start"/> up to <paramref name="End"/>.</summary>
internal readonly record struct Edit(int Start, int End, byte[] Replacement);

/// <summary>One finding.</summary>
/// <param name="Rule">The rule that is broken.</param>
/// <param name="Index">Where, in code units after the BOM.</param>
/// <param name="Position">The same place, for people.</param>
/// <param name="Message">What is wrong, and which setting says so.</param>
/// <param name="Obstacle">Why it is not repaired. Null if it can be.</param>
/// <param name="FirstEdit">The first of its edits in <see cref="Findings.Edits"/>.</param>
/// <param name="EditCount">How many edits it has there.</param>
internal sealed record Finding(
    Rule Rule, int Index, Position Position, string Message, string? Obstacle, int FirstEdit, int EditCount);

/// <summary>How much of what is found is kept. A check keeps little, so its memory stays small.</summary>
[Flags]
internal enum Keep
{
    FirstFindings = 0,
    Edits = 1,
    AllFindings = 2,

    /// <summary>Whether a repair would change a literal, which takes lexing the file.</summary>
    Safety = 4,
}

/// <summary>All that is wrong with one file. Checks, repairs, diffs and reports are all made from this.</summary>
internal sealed class Findings
{
    public const int ListedPerRule = 10;

    /// <summary>By rule, then by position.</summary>
    public List<Finding> Listed { get; } = [];

    public List<Edit> Edits { get; } = [];

    /// <summary>By <see cref="Rule.Index"/>, including the violations that are not kept.</summary>
    public int[] Counts { get; } = new int[Rule.All.Length];

    /// <summary>By <see cref="Rule.Index"/>, how many of them a repair would mend.</summary>
    public int[] RepairableCounts { get; } = new int[Rule.All.Length];

    public long Total => Sum(Counts);

    public int Repairable => (int)Math.Min(int.MaxValue, Sum(RepairableCounts));

    /// <summary>How many findings only the full level repairs. See <see cref="Keep.Safety"/>.</summary>
    public int Risky { get; set; }

    /// <summary>Why the safe level leaves the first of those.</summary>
    public string? Risk { get; set; }

    public int SafelyRepairable => Repairable - Risky;

    public bool CanRepairOtherThan(Rule rule) => Repairable > RepairableCounts[rule.Index];

    private static long Sum(int[] counts)
    {
        long sum = 0;
        foreach (int count in counts)
        {
            sum += count;
        }

        return sum;
    }
}
