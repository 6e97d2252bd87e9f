using System.Text.RegularExpressions;
using EolTasks.Package.Tests.Build;
using EolTasks.Package.Tests.Tool;

namespace EolTasks.Package.Tests;

/// <summary>The manual says what the product does.</summary>
[TestClass]
public class ManualTests
{
    public static IEnumerable<string> Pages => AllPages.Where(page => Read(page).Contains("```console"));

    private static IEnumerable<string> AllPages => Directory.GetFiles(Path.Combine(Scratch.RepositoryRoot, "docs"))
        .Select(path => "docs/" + Path.GetFileName(path))
        .Concat(["README.md", "CONTRIBUTING.md", "CHANGELOG.md", "nuget/README.md"]);

    /// <summary>Runs the "console" examples of a page in turn, in a committed copy of samples/Greeter.</summary>
    [TestMethod]
    [DynamicData(nameof(Pages))]
    [OSCondition(OperatingSystems.Linux, IgnoreMessage = "The examples need a Unix shell and GNU sed.")]
    public void The_commands_print_the_lines_that_are_shown(string page)
    {
        using Scratch scratch = new Scratch().WithOwnRestore().WithTool();
        scratch.Variables["MSBUILDDISABLENODEREUSE"] = "1";
        foreach (string file in Directory.GetFiles(Path.Combine(Scratch.RepositoryRoot, "samples/Greeter")))
        {
            scratch.Write("Greeter/" + Path.GetFileName(file), scratch.Read(file));
        }

        scratch.Write("Greeter/.gitignore", "bin/\nobj/\n").Commit("Greeter");
        IEnumerable<string> blocks = Read(page).Split("```console").Skip(1).Select(block => block.Split("```")[0]);
        foreach (string[] lines in blocks.SelectMany(block => block.Split("\n$ ").Skip(1))
            .Select(one => one.Split('\n')))
        {
            ProcessResult exit = scratch.Run("bash", ["-c", lines[0]], folder: "Greeter");
            string output = exit.Output + exit.Error;
            Assert.IsLessThanOrEqualTo(
                lines.Any(line => line.Contains("EOL") || line.StartsWith('+')) ? 1 : 0, exit.Code, output);

            // They come in this order, and "..." stands for any others.
            int at = 0;
            foreach (string line in lines.Skip(1).Where(line => line != "..."))
            {
                at = output.IndexOf(line, at, StringComparison.Ordinal);
                Assert.IsGreaterThanOrEqualTo(0, at, $"'{lines[0]}' does not print '{line}':\n{output}");
            }
        }
    }

    [TestMethod]
    public void Every_link_leads_to_a_file_and_a_heading()
    {
        foreach (string page in AllPages)
        {
            foreach (string[] link in LinksOf(page).Select(link => link.Split('#')))
            {
                string target = link[0].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page), link[0]);
                IEnumerable<string> anchors = Regex.Matches(Read(target), "(?m)^#+ (.*)")
                    .Select(heading => Regex.Replace(heading.Groups[1].Value, @"[^\w -]", ""))
                    .Select(heading => heading.Replace(' ', '-').ToLowerInvariant());
                Assert.IsTrue(link.Length == 1 || anchors.Contains(link[1]), $"{page}: {string.Join('#', link)}");
            }
        }
    }

    [TestMethod]
    [DataRow("docs/rules.md")]
    [DataRow("nuget/README.md")]
    [DataRow("src/EolTasks.Tool/README.md")]
    public void A_packed_page_links_to_no_file_outside_the_package(string page) =>
        Expect.Exactly(LinksOf(page).Where(link => !link.StartsWith('#')));

    [TestMethod]
    public void Every_snippet_names_this_version() => Expect.Exactly(
        AllPages.SelectMany(page => Regex.Matches(Read(page), "\"EolTasks\" Version=\"(.*?)\""))
            .Select(match => match.Groups[1].Value)
            .Distinct(),
        Packages.Version);

    private static IEnumerable<string> LinksOf(string page) =>
        Regex.Matches(Read(page), @"\]\((?!https:)(.*?)\)").Select(match => match.Groups[1].Value);

    private static string Read(string page) => File.ReadAllText(Path.Combine(Scratch.RepositoryRoot, page));
}
