using System.Text.Json.Nodes;
using NJsonSchema;

namespace EolTasks.Package.Tests.Build;

[TestClass]
public class ReportTests
{
    [TestMethod]
    public void A_report_is_uncapped_relative_to_the_repository_and_its_fixes_repair()
    {
        using var scratch = new Scratch();
        JsonNode run = JsonNode.Parse(Report(scratch))["runs"][0];
        JsonNode[] results = [.. run["results"].AsArray().Where(result => (string)result["ruleId"] != "EOL102")];
        Assert.HasCount(15, results);
        Expect.Exactly(
            results.Select(result => (string)result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"])
                .Distinct(),
            "app/a%20%23%C3%BC.txt");
        Assert.AreEqual(
            """{"startLine":2,"startColumn":2,"endLine":2,"endColumn":3}""",
            results[2]["locations"][0]["physicalLocation"]["region"].ToJsonString());
        Assert.IsTrue(results.All(result =>
            (string)run["tool"]["driver"]["rules"][(int)result["ruleIndex"]]["id"] == (string)result["ruleId"]));

        string content = scratch.Read("app/a #ü.txt");
        foreach (JsonNode edit in results.SelectMany(result => result["fixes"][0]["artifactChanges"][0][
            "replacements"].AsArray()).OrderByDescending(edit => (int)edit["deletedRegion"]["byteOffset"]))
        {
            int offset = (int)edit["deletedRegion"]["byteOffset"];
            content = content.Remove(offset, (int)edit["deletedRegion"]["byteLength"])
                .Insert(offset, (string)edit["insertedContent"]["text"] ?? "");
        }

        scratch.Dotnet("app", "msbuild", "-t:EolFix", "-p:EolRules=all");
        Assert.AreEqual(scratch.Read("app/a #ü.txt"), content);
    }

    [TestMethod]
    public async Task A_report_is_valid_by_the_schema()
    {
        using var scratch = new Scratch();
        JsonSchema schema = await JsonSchema.FromJsonAsync(
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "sarif-2.1.0.json")), CancellationToken.None);
        string report = Report(scratch);
        Expect.Exactly(schema.Validate(report).Select(error => error.ToString()));
        Assert.IsNotEmpty(schema.Validate(report.Replace("\"warning\"", "\"dire\"")));
    }

    [TestMethod]
    public void Projects_that_name_one_file_share_it()
    {
        using var scratch = new Scratch();
        string[] projects = ["app/app.csproj", "lib/lib.csproj", "web/web.csproj"];
        Array.ForEach(
            projects,
            project =>
                scratch.Project("<EolReport>../all.sarif</EolReport>", path: project).Write(project + ".txt", "a"));
        scratch.Solution(projects).Commit();
        Assert.HasCount(3, scratch.Dotnet(".", "build", "-m", "-t:EolCheck").Diagnostics);
        Expect.Exactly(Uris(), [.. projects.Select(project => project + ".txt")]);

        scratch.Dotnet("lib", "msbuild", "-t:EolFix").Passes();
        Expect.Exactly(Uris(), "app/app.csproj.txt", "web/web.csproj.txt");
        scratch.Dotnet("lib", "msbuild", "-t:EolCheck", "-p:EolReport=obj").Fails("error EOL110");

        IEnumerable<string> Uris() => JsonNode.Parse(scratch.Read("all.sarif"))["runs"][0]["results"].AsArray()
            .Select(result => (string)result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"]);
    }

    private static string Report(Scratch scratch)
    {
        scratch.Project(items: "<EolInclude Include='gone.txt' />")
            .Write(".editorconfig", "[*.txt]\nend_of_line = lf\ncharset = utf-8\n")
            .Write("app/a #ü.txt", "\u00EF\u00BB\u00BF" + string.Concat(Enumerable.Repeat("a \r\n", 12)) + "b")
            .Commit();
        Assert.AreEqual(
            1, scratch.Check("-p:EolReport=out/eol.sarif", "-p:EolRules=all", "-p:WarningsAsErrors=EOL001").ExitCode);
        return scratch.Read("app/out/eol.sarif");
    }
}
