using EolTasks.Core.Repair;
using EolTasks.Core.Report;

namespace EolTasks.Core.Tests;

[TestClass]
public class SarifTests
{
    [TestMethod]
    public void A_shared_report_does_not_depend_on_the_order_or_the_history_of_its_projects()
    {
        using var scratch = new Scratch();
        string[] projects = ["a", "a b", "a/b", "ab", "\u00E9", "\u4E2D", "z"];
        Array.ForEach(projects, project => Update("in order", project, "a \n"));
        Array.ForEach(projects, project => Update("reversed", project, "a \nb \n"));
        Array.ForEach([.. Enumerable.Reverse(projects)], project => Update("reversed", project, "a \n"));
        Assert.AreEqual(scratch.Read("in order"), scratch.Read("reversed"));
        Assert.HasCount(projects.Length + 1, scratch.Read("reversed").Split("\"ruleId\""));

        void Update(string report, string project, string content)
        {
            scratch.Write("a.txt", content);
            RunResult outcome =
                (scratch.CreateContext() with { Options = RunOptions.ForSarif(RunMode.Check) }).RunOn("a.txt");
            SarifFiles.Update(scratch[report], outcome, scratch.Root, scratch[project]);
        }
    }
}
