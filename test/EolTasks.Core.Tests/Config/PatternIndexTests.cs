using EolTasks.Core.Config;
using EolTasks.Core.Patterns;

namespace EolTasks.Core.Tests;

[TestClass]
public class PatternIndexTests
{
    // The first two share their roots of the tree, since their codes differ by a multiple of 64.
    private static readonly string[] Letters = ["a", "\u00E1", "b", "ab", ".", "/"];
    private static readonly string[] Syntax = [.. Letters, "*", "**", "?", "[ab]", "{a,bb}"];

    [TestMethod]
    [DataRow(10)]
    [DataRow(300)]
    public void The_candidates_hold_every_match_once_and_in_order(int count)
    {
        var random = new Random(count);
        List<SectionPattern> patterns = [.. Enumerable.Range(0, count).Select(_ => new SectionPattern(Word(Syntax)))];
        var index = new PatternIndex<SectionPattern>(patterns, pattern => pattern.RequiredLiterals);
        int matches = 0;
        for (int i = 0; i < 500; i++)
        {
            string path = Word(Letters);
            string name = path[(path.LastIndexOf('/') + 1)..];
            string folder = path[..^name.Length];
            List<SectionPattern> expected = patterns.FindAll(Matches);
            CollectionAssert.AreEqual(expected, index.Candidates(folder, name).FindAll(Matches), path);
            matches += expected.Count;

            bool Matches(SectionPattern pattern) => pattern.IsMatch(folder, name);
        }

        Assert.IsGreaterThan(0, matches);

        string Word(string[] parts) => string.Concat(random.GetItems(parts, random.Next(1, 6)));
    }
}
