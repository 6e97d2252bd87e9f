using System.Text.RegularExpressions;
using EolTasks.Package.Tests.Build;

namespace EolTasks.Package.Tests.Tool;

[TestClass]
public class ParityTests
{
    [TestMethod]
    public void The_build_and_the_command_give_every_case_its_results()
    {
        using var built = new Scratch();
        using var walked = new Scratch();
        string[] files = [.. LabelledCase.All.Select(c => $"app/{c.Folder}/{c.File}")];
        foreach (Scratch scratch in new[] { built, walked })
        {
            scratch.Git("init", "-q");
            Array.ForEach(LabelledCase.All, c => c.WriteTo(scratch, "app/" + c.Folder));
        }

        string[] byBuild = built.Project(
            "<EnableDefaultItems>false</EnableDefaultItems>",
            $"<None Include='../{string.Join(";../", files)}' />").Check().Diagnostics;
        Expect.Exactly(
            walked.Tool(["check", .. files])
                .Expect(1)
                .Found()
                .Select(line =>
                    Regex.Replace(line, @"^(.*)\((\d+),(\d+)\): (.*)$", "$4 $1:$2:$3").Replace("eoltasks: ", "")),
            byBuild);

        built.Dotnet("app", "msbuild", "-t:EolFix");
        walked.Tool(["fix", .. files]).Expect(1);
        foreach ((LabelledCase c, string file) in LabelledCase.All.Zip(files))
        {
            Assert.AreEqual((c.Fixed, c.Fixed), (built.Read(file), walked.Read(file)), c.Name);
            if (c.Diagnostics is not null)
            {
                Expect.Exactly(
                    byBuild.Where(line => line.Contains($" {file}:", StringComparison.Ordinal))
                        .Select(line => line["warning ".Length..].Replace(" " + file, "")),
                    c.Diagnostics);
            }
        }
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "It makes links.")]
    public void A_file_and_a_link_to_it_are_checked_once_by_both()
    {
        using var scratch = new Scratch();
        scratch.Project().Write("app/a.txt", "a").Shell("ln -s a.txt app/link.txt");
        scratch.Check().Passes("warning EOL001 app/a.txt:1:2");
        Expect.Exactly(
            scratch.Tool("check", "app/link.txt", "app/a.txt").Expect(1).Found(), "app/a.txt(1,2): warning EOL001");
    }

    [TestMethod]
    [TestCategory("Hosts")]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "It needs dos2unix.")]
    public void Line_ending_counts_are_those_of_dos2unix()
    {
        Scratch.RequireProgram("dos2unix");
        using var scratch = new Scratch();
        string[] contents = ["a\nb\r\nc", "a\rb\r", "\n\r\n\n", "a", "\u00FF\u00FEa\0\r\0\n\0\n\0"];
        string[] files = [.. contents.Select((_, i) => $"{i}.txt")];
        Array.ForEach([.. files.Zip(contents)], file => scratch.Write(file.First, file.Second));
        Assert.AreEqual(
            string.Join(
                ";",
                Regex.Matches(scratch.Run("dos2unix", ["-idum", .. files]).Output, @"(\d+) +(\d+) +(\d+)")
                    .Select(m => $"{m.Groups[2]} LF, {m.Groups[1]} CRLF, {m.Groups[3]} CR")),
            string.Join(
                ";", Regex.Matches(scratch.Tool(["explain", .. files]).Expect(0).Output, @"\d+ LF, \d+ CRLF, \d+ CR")));
    }

    [TestMethod]
    public void Explain_counts_a_damaged_ending_as_check_does()
    {
        using Scratch scratch = new Scratch().Write("a.txt", "a\r\r\nb\rc\n");
        Assert.Contains("1 LF, 1 CRCRLF, 1 stray CR", scratch.Tool("check").Output);
        Assert.Contains("1 LF, 0 CRLF, 0 CR, 1 CRCRLF, 1 stray CR", scratch.Tool("explain", "a.txt").Output);
    }
}
