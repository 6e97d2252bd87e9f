using System.Text;

namespace EolTasks.Core.Tests.Laws;

/// <summary>
/// 'merge' against plain git. Each history is made twice: with faults that main repairs, and without any faults. Where
/// we resolve a file in the first, git must merge it to the same lines in the second.
/// </summary>
[TestClass]
[TestCategory("Slow")]
public class MergeLawTests
{
    private const int Files = 25;

    [TestMethod]
    public void A_resolved_file_is_what_git_gives_where_there_never_was_a_fault()
    {
        var seen = new SituationCounter();
        LawTests.ForEachSeed(TestDepth.Choose(2, 12), seed =>
        {
            bool isCrissCross = seed % 2 == 1;
            using Scratch faulty = Merged(seed, isCrissCross, hasFaults: true, out string[] withoutSignOfTrimming);
            using Scratch clean = Merged(seed, isCrissCross, hasFaults: false, out _);
            string[] stopped = Unmerged(faulty);
            Dictionary<string, string> asGitLeftThem = Names.ToDictionary(name => name, faulty.Read);
            if (seed % 3 == 0)
            {
                // Several of git's commands leave no record of the conflicts that they wrote.
                faulty.Git("update-ref", "-d", "AUTO_MERGE");
            }

            string said = faulty.Session().Run("merge").Output;
            Assert.DoesNotContain("may have been edited", said, $"Seed {seed}");
            string[] resolved = [.. stopped.Except(Unmerged(faulty))];

            LawTests.AssertSame($"Seed {seed}: a real conflict stays", [], resolved.Intersect(Unmerged(clean)));
            LawTests.AssertSame(
                $"Seed {seed}: no edit is lost or invented",
                resolved.Select(name => $"{name}: {clean.Read(name)}"),
                resolved.Select(name => $"{name}: {ReadResolved(name)}"));
            Expect.Exactly(Names.Except(resolved).Where(name => faulty.Read(name) != asGitLeftThem[name]));
            seen.Add(isCrissCross ? "resolved in a criss-cross" : "resolved", resolved.Length);
            seen.Add("left", stopped.Length - resolved.Length);

            // Where main has kept no line that had a trailing space, it shows no trimming. The branch keeps its spaces.
            string ReadResolved(string name) =>
                withoutSignOfTrimming.Contains(name) ? faulty.Read(name).Replace(" ", "") : faulty.Read(name);
        });
        seen.AssertAtLeast(("resolved", 5), ("resolved in a criss-cross", 3), ("left", 5));
    }

    private static string[] Names => [.. Enumerable.Range(0, Files).Select(i => $"{i}.cs")];

    private static bool GetsSpace(string line) => line is "a" or "b" or "c";

    private static string[] Unmerged(Scratch scratch) =>
        scratch.Git("diff", "--name-only", "--diff-filter=U").Split('\n', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A repository in which git has merged main into a branch, as far as it could.</summary>
    private static Scratch Merged(int seed, bool isCrissCross, bool hasFaults, out string[] withoutSignOfTrimming)
    {
        var random = new Random(seed);
        var history = new StringBuilder();
        string[][] old = [.. Names.Select(_ => Enumerable.Range(0, 8).Select(_ => Line()).ToArray())];
        Commit("base", old, isRepaired: false);
        if (isCrissCross)
        {
            // Each side merges the other's commit, so there are two merge bases.
            string[][] left = [.. old.Select(lines => lines.Prepend("left").ToArray())];
            string[][] right = [.. old.Select(lines => lines.Append("right").ToArray())];
            Commit("left", left, isRepaired: false, "base");
            Commit("right", right, isRepaired: false, "base");
            old = [.. left.Select(lines => lines.Append("right").ToArray())];
        }

        string[] parents = isCrissCross ? ["left", "right"] : ["base"];
        string[][] onMain = [.. old.Select(Edit)];
        withoutSignOfTrimming = [.. Names.Where((_, i) => !old[i].Intersect(onMain[i]).Any(GetsSpace))];
        Commit("main", onMain, isRepaired: true, parents);
        Commit("open", [.. old.Select(Edit)], isRepaired: false, parents);
        var scratch = new Scratch(prefersMemory: true);
        scratch.Git("init", "-q", "-b", "unborn");
        scratch.Run("git", ["fast-import", "--quiet"], history.ToString()).Expect(0);
        scratch.Git("checkout", "-q", "open");
        scratch.Run("git", ["merge", "--no-commit", "main"]);
        return scratch;

        string Line() => new[] { "a", "b", "c", "d", "e", "f", "g", "" }[random.Next(8)];

        string[] Edit(string[] lines)
        {
            int at = random.Next(lines.Length);
            return [.. lines[..at], .. Enumerable.Range(0, random.Next(3)).Select(_ => Line()), .. lines[(at + 1)..]];
        }

        void Commit(string branch, string[][] files, bool isRepaired, params string[] from)
        {
            history.Append("commit refs/heads/" + branch + "\ncommitter test <> 0 +0000\ndata 0\n");
            history.AppendJoin("", from.Select((parent, i) => $"{(i == 0 ? "from" : "merge")} refs/heads/{parent}\n"));
            foreach ((string name, string[] lines) in Names.Zip(files))
            {
                string ending = name.Length % 2 == 0 ? "\r\n" : "\n";
                string text = string.Concat(lines.Select(line =>
                    hasFaults && !isRepaired ? line + (GetsSpace(line) ? " " : "") + ending : line + "\n"));
                history.Append("M 644 inline " + name + "\ndata " + text.Length + "\n" + text + "\n");
            }
        }
    }
}
