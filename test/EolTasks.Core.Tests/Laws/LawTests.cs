using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using System.Text.Json;
using CsCheck;
using EolTasks.Core.Check;
using EolTasks.Core.Model;
using EolTasks.Core.Platform;
using EolTasks.Core.Repair;
using EolTasks.Core.Report;
using EolTasks.Core.Select;
using EolTasks.Tool.Output;

namespace EolTasks.Core.Tests.Laws;

/// <summary>
/// Holds check, diff and fix to the laws in the architecture, on generated repositories. For a long run, set
/// EOLTASKS_LAWS to the number of repositories, or to a range of seeds such as 5000-6000.
/// </summary>
[TestClass]
[OSCondition(OperatingSystems.Linux, IgnoreMessage = "It needs links, and names that Windows forbids.")]
public class LawTests
{
    [TestMethod]
    [TestCategory("Slow")]
    public void Check_diff_and_fix_keep_the_laws()
    {
        var seen = new SituationCounter();
        ForEachRepository(TestDepth.Choose(50, 300), repository => AssertLaws(repository, seen));
        seen.AssertAtLeast(
            ("written", 25), ("held back", 10), ("skipped", 25), ("reached by a link", 3), ("converted", 5),
            ("excused by git", 3));
    }

    private static void AssertLaws(GeneratedRepository repository, SituationCounter seen)
    {
        List<InputFile> inputs = repository.Inputs();
        Dictionary<string, string> before = repository.Snapshot();
        RunResult check = Run(RunMode.Check);
        AssertIndependence(repository, inputs, check);

        RunResult diff = Run(RunMode.Preview);
        AssertSame("Content: check and diff write nothing", Lines(before), Lines(repository.Snapshot()));
        HashSet<string> spared = Spared(repository, before.Keys);
        AssertLinksProtect(repository, inputs, spared);

        RunResult fix = Run(RunMode.Fix);
        Dictionary<string, string> after = repository.Snapshot();
        AssertSame("Content", Lines(before, Visible), Lines(after, Visible));
        string[] written = [.. before.Keys.Where(path => before[path] != after[path])];
        IEnumerable<string> newlyMixed = written.Where(path => IsMixed(after[path]) && !IsMixed(before[path]));
        AssertSame("No repair mixes line endings", [], newlyMixed);
        AssertPreview(repository, check, diff, fix, written);
        AssertIdentity(repository, diff, fix, spared.Intersect(written));

        RunResult again = repository.WithCache(repository.CreateContext(RunMode.Check), inputs);
        AssertSame("Closure: check reports what fix left", Verdicts(fix), Verdicts(again));
        AssertSame("Closure: the run's problems", Failures(fix), Failures(again));
        Run(RunMode.Fix);
        AssertSame("Closure: a second fix writes nothing", Lines(after), Lines(repository.Snapshot()));

        seen.Add("written", written.Length);
        seen.Add("held back", fix.FilesWithFindings.Count);
        seen.Add("skipped", check.SkippedCount);
        seen.Add("reached by a link", check.Files.Count(file => Disk.RealPath(file.Path) != file.Path));
        seen.Add("converted", written.Count(path => before[path].Contains('\r') != after[path].Contains('\r')));
        seen.Add(
            "excused by git", check.Files.OfType<SelectedFile>().Count(file => file.GitEnding.Ending != Ending.None));

        RunResult Run(RunMode mode) => Engine.Run(repository.CreateContext(mode), inputs);
    }

    internal static void ForEachRepository(int usualCount, Action<GeneratedRepository> assert) =>
        ForEachSeed(usualCount, seed =>
    {
        RepositoryPlan plan = RepositoryPlan.Any.Generate(new PCG(1, (ulong)seed * 0x9E3779B97F4A7C15), null, out _);
        try
        {
            using var repository = new GeneratedRepository(plan);
            assert(repository);
        }
        catch (AssertFailedException e)
        {
            Assert.Fail($"Seed {seed}: {e.Message}\n{JsonSerializer.Serialize(plan)}");
        }
    });

    internal static void ForEachSeed(int usualCount, Action<int> assert)
    {
        string asked = Environment.GetEnvironmentVariable("EOLTASKS_LAWS") ?? $"{usualCount}";
        int[] range = [0, .. asked.Split('-').Select(number => int.Parse(number, CultureInfo.InvariantCulture))];
        ConcurrentQueue<string> failures = [];
        Parallel.For(range[^2], range[^1], new ParallelOptions { MaxDegreeOfParallelism = 3 }, (seed, loop) =>
        {
            try
            {
                assert(seed);
            }
            catch (AssertFailedException e)
            {
                failures.Enqueue(e.Message);
                if (failures.Count >= 5)
                {
                    loop.Stop();
                }
            }
        });
        Assert.IsTrue(failures.IsEmpty, string.Join("\n", failures.OrderBy(failure => failure.Length)));
    }

    internal static void AssertSame(string law, IEnumerable<string> expected, IEnumerable<string> actual)
    {
        string[] missing = [.. expected.Except(actual).Take(3)];
        string[] extra = [.. actual.Except(expected).Take(3)];
        if (missing.Length + extra.Length > 0)
        {
            Assert.Fail(
                $"{law}. Missing: {JsonSerializer.Serialize(missing)} Extra: {JsonSerializer.Serialize(extra)}");
        }
    }

    private static void AssertIndependence(GeneratedRepository repository, List<InputFile> inputs, RunResult check)
    {
        InputFile[] shuffled = [.. inputs];
        new Random(repository.Plan.Run.Seed).Shuffle(shuffled);
        RunContext reordered =
            repository.CreateContext(RunMode.Check) with { Threads = 5 - repository.Plan.Run.Threads };
        RunContext elsewhere =
            repository.CreateContext(RunMode.Check, currentFolder: repository.HasGit ? "repo/app/bin" : ".");
        RunResult cached = repository.WithCache(repository.CreateContext(RunMode.Check), inputs);
        AssertSame("Independence: order and threads", Verdicts(check), Verdicts(Engine.Run(reordered, shuffled)));
        AssertSame("Independence: current folder", Verdicts(check), Verdicts(Engine.Run(elsewhere, inputs)));
        AssertSame("Independence: cache", Verdicts(check), Verdicts(cached));

        foreach (InputFile input in shuffled.Where(input => Disk.RealPath(input.Path) == input.Path).Take(3))
        {
            RunResult alone = Engine.Run(repository.CreateContext(RunMode.Check), [input]);
            IEnumerable<string> among =
                Verdicts(check).Where(line => line.StartsWith(input.Path + ":", StringComparison.Ordinal));
            AssertSame("Independence: other files", among, Verdicts(alone));
        }
    }

    private static void AssertPreview(
        GeneratedRepository repository, RunResult check, RunResult diff, RunResult fix, string[] written)
    {
        // Without locks, a file with hard links is refused. Nothing else may be.
        string[] refused = [.. fix.Files.Where(file => file.Problem is not null).Select(file => file.RealPath)];
        bool hasLocks = repository.Plan.Run.HasLocks && !LocksAreOff();
        IEnumerable<string> linked = repository.HardLinks.SelectMany(link => new[] { link.First, link.Second });
        AssertSame("No repair fails", [], refused.Except(hasLocks ? [] : linked));

        IEnumerable<string> shown = diff.CheckedFiles
            .Where(file => file.Change is not null && !refused.Contains(file.RealPath))
            .Select(file => $"{file.RealPath}: {Encoding.Latin1.GetString(file.Change.After)}");

        // A walk does not enter an ignored folder, so a hard link in there changes unseen.
        string[] seen = [.. written.Intersect(check.Files.Select(file => file.RealPath))];
        AssertSame("Preview: other files", [], written.Except(seen).Except(linked));
        AssertSame("Preview: bytes", shown, seen.Select(path => $"{path}: {repository.Scratch.Read(path)}"));
        IEnumerable<string> reported = check.FilesWithFindings.Select(file => file.RealPath);
        AssertSame("Preview: only reported files", [], seen.Except(reported));
    }

    private static void AssertIdentity(
        GeneratedRepository repository, RunResult diff, RunResult fix, IEnumerable<string> sparedYetWritten)
    {
        IEnumerable<string> unseen = repository.HardLinks
            .SelectMany(link => new[] { link.First, link.Second })
            .Except(fix.Files.Select(file => file.RealPath));
        AssertSame("Identity: protected by every path", [], sparedYetWritten.Except(unseen));

        using var patch = new MemoryStream();
        PatchWriter.Write(patch, diff, repository.Root);
        IEnumerable<string> headers = Encoding.Latin1.GetString(patch.ToArray()).Split('\n')
            .Where(line => line.StartsWith("diff --git", StringComparison.Ordinal));
        IEnumerable<string> repaired =
            fix.CheckedFiles.Where(file => file.RepairedCount > 0).Select(file => Disk.RealPath(file.Path));
        IEnumerable<string> repeated =
            headers.Concat(repaired).CountBy(line => line).Where(same => same.Value > 1).Select(same => same.Key);
        AssertSame("Identity: patched and repaired once", [], repeated);
    }

    /// <summary>Each link is checked alone, since beside its target it would be skipped as a duplicate.</summary>
    private static void AssertLinksProtect(
        GeneratedRepository repository, List<InputFile> inputs, HashSet<string> spared)
    {
        IEnumerable<string> repairable = inputs
            .Where(input => Disk.RealPath(input.Path) != input.Path)
            .SelectMany(link => Engine.Run(repository.CreateContext(RunMode.Check), [link]).CheckedFiles)
            .Where(file => file.CountRepairs(repository.Plan.Run.Level) > 0)
            .Select(file => Disk.RealPath(file.Path));
        AssertSame("Identity: protected behind a link", [], repairable.Intersect(spared));
    }

    /// <summary>The files that a run on their real paths alone would not repair.</summary>
    private static HashSet<string> Spared(GeneratedRepository repository, IEnumerable<string> realPaths)
    {
        RunResult outcome =
            Engine.Run(repository.CreateContext(RunMode.Check), realPaths.Select(path => new InputFile(path)));
        IEnumerable<FileResult> repairable =
            outcome.CheckedFiles.Where(file => file.CountRepairs(repository.Plan.Run.Level) > 0);
        return [.. outcome.Files.Except(repairable).Select(file => file.Path)];
    }

    private static bool IsMixed(string bytes)
    {
        string text = bytes.Replace("\0", "");
        return text.Contains("\r\n") && text.Replace("\r\n", "").Contains('\n');
    }

    private static bool LocksAreOff() =>
        Environment.GetEnvironmentVariable("DOTNET_SYSTEM_IO_DISABLEFILELOCKING") == "1";

    internal static IEnumerable<string> Verdicts(RunResult outcome) =>
        from file in outcome.CheckedFiles
        from finding in file.Findings.Listed
        select $"{Disk.RealPath(file.Path)}: {finding.Rule.Code} {finding.Position} "
            + $"{file.Policy.SeverityOf(finding.Rule)}";

    private static IEnumerable<string> Failures(RunResult outcome) =>
        outcome.Problems.Where(problem => problem.Severity > Severity.Message).Select(problem => problem.Code);

    private static IEnumerable<string> Lines(Dictionary<string, string> files, Func<string, string> view = null) =>
        files.Select(file => $"{file.Key}: {view?.Invoke(file.Value) ?? file.Value}");

    internal static string Visible(string text) =>
        string.Concat(text.Where(c => c is not (' ' or '\t' or '\r' or '\n' or '\0' or '\u00A0' or '\u00C2')));
}
