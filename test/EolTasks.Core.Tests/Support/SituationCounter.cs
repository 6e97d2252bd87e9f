using System.Collections.Concurrent;

namespace EolTasks.Core.Tests;

/// <summary>Counts the situations that a generator has led to, so that a law cannot hold for want of cases.</summary>
internal sealed class SituationCounter
{
    private readonly ConcurrentDictionary<string, int> _counts = [];

    public void Add(string situation, int count) => _counts.AddOrUpdate(situation, count, (_, sum) => sum + count);

    public void Add(string situation, bool occurs) => Add(situation, occurs ? 1 : 0);

    /// <summary>A run of chosen seeds, as for finding a fault, need not meet them all.</summary>
    public void AssertAtLeast(params (string Situation, int Count)[] expected)
    {
        bool isChosen = Environment.GetEnvironmentVariable("EOLTASKS_LAWS")?.Contains('-') == true;
        Expect.Exactly(
            from one in expected
            let count = _counts.GetValueOrDefault(one.Situation)
            where count < one.Count && !isChosen
            select $"'{one.Situation}' occurred {count} times, not {one.Count}");
    }
}
