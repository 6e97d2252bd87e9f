using System.Text.RegularExpressions;

namespace EolTasks.Package.Tests.Tool;

/// <summary>Runs recipes of the manual as they are printed, in the situations in which they are needed.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux, IgnoreMessage = "The recipes are for a Unix shell.")]
public class RecipeTests
{
    [TestMethod]
    public void The_GitLab_job_works_in_a_checkout_that_asks_for_another_SDK()
    {
        using Scratch scratch = new Scratch().Write("tmp/nuget.config", Packages.NuGetConfig);
        scratch.Write("repo/global.json", """{ "sdk": { "version": "3.1.100", "rollForward": "disable" } }""" + "\n");
        scratch.Commit("repo");
        IEnumerable<string> script = Regex.Matches(Section("docs/ci.md", "GitLab"), @"(?m)^    - (.*/tmp.*)")
            .Select(line => line.Groups[1].Value.Replace("/tmp", scratch["tmp"]));
        scratch.Shell(string.Join('\n', script.Prepend("cd repo")));
        Assert.StartsWith("[", scratch.Read("repo/code-quality.json"));
    }

    [TestMethod]
    public void Blame_skips_the_repair_and_works_on_a_branch_without_the_list()
    {
        using Scratch scratch = new Scratch().Write("folder/a.md", "a \n");
        scratch.Commit();
        string author = scratch.Git("rev-parse", "HEAD")[..7];
        scratch.Git("branch", "old");
        scratch.Write("folder/a.md", "a\n").Git("commit", "-qam", "repair");
        string section = Section("docs/git.md", "Keep the repair out of git blame");
        foreach (Match block in Regex.Matches(section, "(?s)```sh\n(.*?)```"))
        {
            scratch.Shell(block.Groups[1].Value);
        }

        Assert.Contains(author, scratch.Git("-C", "folder", "blame", "a.md"));
        scratch.Git("checkout", "-q", "old");
        Assert.Contains(author, scratch.Git("blame", "folder/a.md"));
    }

    private static string Section(string page, string heading) =>
        File.ReadAllText(Path.Combine(Scratch.RepositoryRoot, page)).Split($"\n## {heading}\n")[1].Split("\n## ")[0];
}
