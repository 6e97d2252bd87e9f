using EolTasks.Core.Report;
using EolTasks.Core.Select;

namespace EolTasks.Core.Tests;

[TestClass]
public class ClusterTests
{
    /// <summary>Each group reads "folder type files findings-in-each".</summary>
    [TestMethod]
    [DataRow("app/mail/**.html", "app/mail html 5 100", "app/mail css 5 0", "app cs 40 1")]
    [DataRow("docs/\\[v1\\]/**", "docs/[v1] html 30 2", "docs/[v1] js 30 2", "docs md 9 0", "app cs 200 0", "b cs 9 1")]
    [DataRow("", "app/mail html 5 15", "app cs 10 1")]
    [DataRow("", "a cs 40 3", "b cs 40 3", "docs md 40 3")]
    [DataRow("", "app csproj 1 0", "app js 20 2", "app css 20 2", "app md 20 2", "b cs 300 0")]
    [DataRow("", "src cs 60 3", "docs md 300 0")]
    [DataRow("site/**.html", "site html 5 50", "rates cs 5 15", "app cs 100 1")]
    public void An_outsized_share_is_named_with_a_section_that_exempts_just_that(string section, params string[] groups)
    {
        using var scratch = new Scratch();
        foreach (string[] group in groups.Select(group => group.Split(' ')))
        {
            string content = string.Concat(Enumerable.Repeat("a \n", Terms.Keys.Number(group[3]))) + "b\n";
            for (int i = 0; i < Terms.Keys.Number(group[2]); i++)
            {
                scratch.Write($"{group[0]}/{i}.{group[1]}", content);
            }
        }

        (List<Cluster> clusters, long before) = Run(scratch);
        Assert.AreEqual(section, string.Join(' ', clusters.Select(cluster => cluster.Section)));
        scratch.Write(".editorconfig", $"[{section}]\neol_check = false\n");
        Assert.AreEqual(before - clusters.Sum(cluster => cluster.Findings), Run(scratch).Findings);
    }

    [TestMethod]
    public void With_a_history_only_a_place_that_changes_in_bulk_is_named()
    {
        using var scratch = new Scratch();
        Enumerable.Range(0, 60).ToList().ForEach(i => scratch.Write($"lib/{i}.js", "a").Write($"views/{i}.axaml", "a"));
        scratch.Commit();
        Enumerable.Range(0, 20).ToList().ForEach(i => scratch.Write($"notes/{i}.md", "a \nb \nc \n").Commit());
        Assert.AreEqual("lib/**", Run(scratch).Clusters.Single().Section);
    }

    private static (List<Cluster> Clusters, long Findings) Run(Scratch scratch)
    {
        Job job = scratch.Job();
        Outcome outcome = Engine.Run(job, new Walk(job.Workspace, job.Selection).Below(scratch.Root));
        return (
            Clusters.Find(outcome, job.Workspace, scratch.Root),
            outcome.Files.Sum(file => file.Findings?.Total ?? 0));
    }
}
