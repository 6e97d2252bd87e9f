using EolTasks.Package.Tests.Build;
using EolTasks.Package.Tests.Tool;

namespace EolTasks.Package.Tests;

/// <summary>Runs the "console" examples of each page in turn, in a committed copy of samples/Greeter.</summary>
[TestClass]
[OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "The examples need a Unix shell.")]
public class ManualTests
{
    public static IEnumerable<string> Pages => Directory.GetFiles(Path.Combine(Scratch.Source, "docs"))
        .Select(path => "docs/" + Path.GetFileName(path))
        .Append("README.md")
        .Where(page => Read(page).Contains("```console"));

    [TestMethod]
    [DynamicData(nameof(Pages))]
    public void The_commands_print_the_lines_that_are_shown(string page)
    {
        using Scratch scratch = new Scratch().WithOwnRestore().WithTool();
        scratch.Variables["MSBUILDDISABLENODEREUSE"] = "1";
        foreach (string file in Directory.GetFiles(Path.Combine(Scratch.Source, "samples/Greeter")))
        {
            scratch.Write("Greeter/" + Path.GetFileName(file), scratch.Read(file));
        }

        scratch.Write("Greeter/.gitignore", "bin/\nobj/\n").Commit("Greeter");
        IEnumerable<string> blocks = Read(page).Split("```console").Skip(1).Select(block => block.Split("```")[0]);
        foreach (string[] lines in blocks.SelectMany(block => block.Split("\n$ ").Skip(1))
            .Select(one => one.Split('\n')))
        {
            Exit exit = scratch.Run("bash", ["-c", lines[0]], folder: "Greeter");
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

    private static string Read(string page) => File.ReadAllText(Path.Combine(Scratch.Source, page));
}
