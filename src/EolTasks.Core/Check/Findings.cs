using EolTasks.Core.Texts;

namespace EolTasks.Core.Check;

/// <summary>Replaces the bytes from <paramref name="Start"/> up to <paramref name="End"/>.</summary>
internal readonly record struct Edit(int Start, int End, byte[] Replacement);

/// <summary>One finding.</summary>
/// <param name="Rule">The rule that is broken.</param>
/// <param name="Index">Where, in code units after the BOM.</param>
/// <param name="Position">The same place, for people.</param>
/// <param name="Message">What is wrong, and which setting says so.</param>
internal sealed record Finding(Rule Rule, int Index, Position Position, string Message)
{
    /// <summary>Why no level repairs it.</summary>
    public string? Obstacle { get; init; }

    /// <summary>Why only the full level does.</summary>
    public string? Risk { get; init; }

    /// <summary>The first of its edits in <see cref="Findings.Edits"/>.</summary>
    public int FirstEdit { get; init; }

    public int EditCount { get; init; }
}

/// <summary>How much of what is found is kept. A check keeps little, so its memory stays small.</summary>
[Flags]
internal enum Keep
{
    FirstFindings = 0,
    Edits = 1,
    AllFindings = 2,

    /// <summary>Whether converting the endings would change a literal, which takes lexing the file.</summary>
    Risks = 4,

    /// <summary>Only the edits that the safe level makes.</summary>
    NoRiskyEdits = 8,
}

/// <summary>All that is wrong with one file. Checks, repairs, diffs and reports are all made from this.</summary>
internal sealed class Findings
{
    public const int ListedPerRule = 10;

    /// <summary>By rule, then by position.</summary>
    public List<Finding> Listed { get; } = [];

    public List<Edit> Edits { get; } = [];

    /// <summary>By <see cref="Rule.Index"/>, including those that are not kept.</summary>
    public int[] Counts { get; } = new int[Rule.All.Count];

    /// <summary>By <see cref="Rule.Index"/>, how many of them have no obstacle.</summary>
    public int[] RepairableCounts { get; } = new int[Rule.All.Count];

    public long Total => Sum(Counts);

    public int Repairable => (int)Math.Min(int.MaxValue, Sum(RepairableCounts));

    /// <summary>How many of those have a risk.</summary>
    public int Risky { get; set; }

    /// <summary>The first of those risks.</summary>
    public string? Risk { get; set; }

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
