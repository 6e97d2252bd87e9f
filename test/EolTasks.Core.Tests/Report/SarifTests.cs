using EolTasks.Core.Repair;
using EolTasks.Core.Report;
using EolTasks.Core.Terms;

namespace EolTasks.Core.Tests;

[TestClass]
public class SarifTests
{
    [TestMethod]
    [TestCategory("Slow")]
    public void Replacing_a_projects_results_in_place_gives_the_bytes_of_a_rewrite()
    {
        using var scratch = new Scratch();
        var random = new Random(1);
        var build = new SarifFiles();
        string[] projects = ["a", "a b", "a/b", "ab", "\u00E9", "\u4E2D", "z"];
        for (int i = 0; i < 150; i++)
        {
            scratch.Write("a.txt", string.Concat(Enumerable.Repeat("a \n", random.Next(3))));
            Outcome outcome = (scratch.Job() with { Goal = Goal.ForSarif(Mode.Check) }).On("a.txt");
            Diagnostic note = new(Problem.NotChecked, Severity.Message, null, "note");
            outcome = outcome with { Problems = random.Next(5) == 0 ? [note] : [] };
            string project = scratch[projects[random.Next(Math.Min(1 + (i / 8), projects.Length))]];
            build.Update(scratch["spliced"], outcome, scratch.Root, project);
            new SarifFiles().Update(scratch["rewritten"], outcome, scratch.Root, project);
            Assert.AreEqual(scratch.Read("rewritten"), scratch.Read("spliced"));
        }
    }

    [TestMethod]
    public void A_project_reads_little_more_of_a_report_that_is_ten_times_as_long() =>
        Assert.IsLessThan(2 * BytesRead(projects: 100), BytesRead(projects: 1000));

    private static long BytesRead(int projects)
    {
        string[] starts = [.. Enumerable.Range(1000, projects).Select(i => Sarif.ResultStart($"{i}"))];
        string rest = new('x', 500);
        using var report = new CountingStream();
        using var writer = new StreamWriter(report);
        Sarif.Write(writer, starts.Select(start => start + rest));
        writer.Flush();
        Assert.IsTrue(new SarifSplice(report).TryReplace(starts[7], [starts[7] + rest]));
        return report.Count;
    }
}
