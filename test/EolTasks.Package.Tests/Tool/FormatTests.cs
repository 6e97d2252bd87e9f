using System.Text;
using System.Text.Json.Nodes;

namespace EolTasks.Package.Tests.Tool;

[TestClass]
public class FormatTests
{
    private const string Hostile = "::a\n::error::b,%\u001B[2J\"##[c].txt";

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "Windows allows no such name.")]
    public void No_name_can_give_a_command()
    {
        using var scratch = new Scratch();
        scratch.Write(Hostile, "a");
        Assert.StartsWith(
            ":\\u003Aa\\u000A::error::b,%\\u001B[2J\"#\\u0023[c].txt(1,2): warning EOL001",
            scratch.Tool("check").Output);
        Assert.AreEqual(
            "::warning file=%3A%3Aa%0A%3A%3Aerror%3A%3Ab%2C%25\\u001B[2J\"#\\u0023[c].txt,line=1,col=2,title=EOL001::"
                + ":\\u003Aa%0A::error::b,%25\\u001B[2J\"#\\u0023[c].txt(1,2): EOL001: "
                + "The final newline is missing (the default, as insert_final_newline is not set).\n",
            scratch.Tool("check", "--format", "github").Expect(1).Output);
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "Windows allows no such name.")]
    public void The_GitLab_report_has_every_finding_under_its_whole_name()
    {
        using var scratch = new Scratch();
        scratch.Write("sub/" + Hostile, string.Concat(Enumerable.Repeat("a \n", 12))).Git("init", "-q");
        JsonArray issues = JsonNode.Parse(
            scratch.ToolWith(["check", "--format", "gitlab"], folder: "sub").Expect(1).Output).AsArray();
        Assert.HasCount(12, issues.Select(issue => (string)issue["fingerprint"]).Distinct());
        Assert.AreEqual(
            ("EOL003", "minor", "sub/" + Hostile, 12),
            (
                (string)issues[11]["check_name"],
                (string)issues[11]["severity"],
                (string)issues[11]["location"]["path"],
                (int)issues[11]["location"]["lines"]["begin"]));
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "Windows allows no such name.")]
    public void The_SARIF_report_has_every_finding_under_its_whole_name()
    {
        using var scratch = new Scratch();
        scratch.Write("sub/" + Hostile, string.Concat(Enumerable.Repeat("a \n", 12))).Git("init", "-q");
        JsonArray results =
            JsonNode.Parse(scratch.Tool("check", "--format", "sarif").Expect(1).Output)["runs"][0]["results"].AsArray();
        Assert.HasCount(12, results);
        Assert.AreEqual(
            "sub/" + Hostile,
            Uri.UnescapeDataString((string)results[0]["locations"][0]["physicalLocation"]["artifactLocation"]["uri"]));
    }

    [TestMethod]
    public void A_fingerprint_survives_an_inserted_line()
    {
        using var scratch = new Scratch();
        string[] before = Fingerprints("a \nb \nb \nc");
        Assert.HasCount(4, before.Distinct());
        Expect.Exactly(before.Except(Fingerprints("new \n\na \nb \nb \nc")));

        string[] Fingerprints(string content) =>
            [
                .. JsonNode.Parse(scratch.Write("a.txt", content).Tool("check", "--format", "gitlab").Output)
                    .AsArray()
                    .Select(issue => (string)issue["fingerprint"]),
            ];
    }

    [TestMethod]
    public void A_reports_size_follows_its_findings_and_not_the_lines()
    {
        using var scratch = new Scratch();
        Assert.IsLessThanOrEqualTo(Size(1), Size(5000));

        int Size(int lines) => scratch.Write("a.txt", string.Concat(Enumerable.Repeat("a\r\n", lines)))
            .Tool("check", "--format", "sarif", "--default-line-ending", "lf")
            .Expect(1).Output.Length;
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux, IgnoreMessage = "It needs the 'script' of util-linux.")]
    public void A_terminal_gets_colour_and_the_line_but_nothing_from_the_file_that_it_would_obey()
    {
        Scratch.RequireProgram("script");
        using var scratch = new Scratch();
        scratch.WithTool().Write("a.txt", "\u001B[2Ja b \t\r\n").Variables["TERM"] = "xterm";
        Assert.Contains("\u001B[33mwarning EOL003\u001B[0m", OnTerminal("eoltasks check"));
        Assert.Contains("1 | \\u001B[2Ja·b·→␍␊", OnTerminal("NO_COLOR=1 eoltasks check"));
        Assert.DoesNotContain("\u001B", OnTerminal("NO_COLOR=1 eoltasks check"));
        Assert.DoesNotContain("\u001B[2J", OnTerminal("eoltasks fix --diff"));

        string OnTerminal(string command) => Encoding.UTF8.GetString(
            Encoding.Latin1.GetBytes(scratch.Run("script", ["-qec", command, "/dev/null"]).Expect(1).Output));
    }

    [TestMethod]
    public void A_note_about_the_run_is_no_alert_on_a_file()
    {
        using Scratch scratch = new Scratch().Write("a.bin", "a");
        JsonNode run = JsonNode.Parse(scratch.Tool("check", "--format", "sarif").Output)["runs"][0];
        Assert.IsEmpty(run["results"].AsArray());
        Assert.AreEqual("EOL112", (string)run["invocations"][0]["toolExecutionNotifications"][0]["descriptor"]["id"]);
        ProcessResult gitLab = scratch.Tool("check", "--format", "gitlab");
        Assert.AreEqual("[\n]\n", gitLab.Output);
        Assert.Contains("EOL112", gitLab.Error);
    }

    [TestMethod]
    [DataRow("fix", "--diff")]
    [DataRow("check", "--format=sarif")]
    public void Output_stores_the_bytes_that_would_be_printed(string command, string option)
    {
        using Scratch scratch = new Scratch().Write("a.md", "\u00E9 \r\n").Write("out.patch", new string('x', 99_999));
        string printed = scratch.Tool(command, option).Expect(1).Output;
        Assert.AreEqual("", scratch.Tool(command, option, "--output", "out.patch").Expect(1).Output);
        Assert.AreEqual(printed, scratch.Read("out.patch"));
    }

    [TestMethod]
    public void An_output_that_cannot_be_written_stops_the_run_before_any_repair()
    {
        using Scratch scratch = new Scratch().Write("a.md", "a");
        Expect.Exactly(scratch.Tool("fix", "--output", "no/folder").Expect(2).Found(), "eoltasks: error EOL110");
        Assert.AreEqual("a", scratch.Read("a.md"));
    }
}
