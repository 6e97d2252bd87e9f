using System.Text;
using System.Text.Json;
using EolTasks.Core.Config;
using EolTasks.Core.Model;
using EolTasks.Core.Patterns;

namespace EolTasks.Core.Tests;

[TestClass]
public class EditorConfigTests
{
    /// <summary>The EditorConfig Team's conformance files, which are not part of this repository.</summary>
    private static readonly string Suite =
        Path.GetFullPath(Path.Combine(Scratch.RepositoryRoot, "../shared/editorconfig-core-test"));

    private static readonly Conformance[] Cases = Directory.Exists(Suite)
        ? JsonSerializer.Deserialize<Conformance[]>(
            File.ReadAllText(Path.Combine(Suite, "cases.json")), JsonSerializerOptions.Web)
        : [];

    // On Windows a backslash cannot be part of a name.
    public static IEnumerable<string> Names => Cases.Where(c => !(OperatingSystem.IsWindows() && c.Path.Contains('\\')))
        .Select(c => c.Name)
        .DefaultIfEmpty("absent");

    [TestMethod]
    public void A_section_name_in_a_code_page_is_reported()
    {
        using var scratch = new Scratch();
        scratch.Write(".editorconfig", "[caf\u00E9/**]\neol_check = false\n[*] # caf\u00E9\n").Write("a.txt", "a\n");
        Assert.AreEqual("EOL101:1:1", scratch.Check("a.txt").Codes());
    }

    [TestMethod]
    [TestCategory("Conformance")]
    [DynamicData(nameof(Names))]
    public void A_conformance_case_resolves_as_expected(string name)
    {
        if (Cases.Length == 0)
        {
            Assert.Inconclusive($"{Suite} is absent.");
        }

        Conformance c = Cases.Single(c => c.Name == name);

        string path = Path.Combine(Suite, c.Path.Replace('/', Path.DirectorySeparatorChar));
        List<ConfigSection> sections = [];
        var sources = new ConfigSources([Suite], _ => null) { ConfigName = c.ConfigFileName };
        var configs = new FolderConfigCache(sources, new ProblemList(new Settings(new RawSettings())));
        configs.ForFile(path).EditorConfigs?.Match(Path.GetFileName(path), sections);
        Expect.Exactly(
            EditorConfigProperties.Merge(sections, pair => pair).Select(p => $"{p.Key}={p.Value.Value}"),
            [.. c.Expected.Select(p => $"{p.Key}={p.Value}")]);
    }

    [TestMethod]
    public void A_message_names_the_setting_with_its_file_and_line()
    {
        using var scratch = new Scratch();
        scratch.Write(".editorconfig", "root = true\n[*]\nend_of_line = crlf\n[sub/**]\nend_of_line = LF\n")
            .Write("sub/a.txt", "a\r\nb\n");
        var context = scratch.CreateContext(folder: "sub");
        Assert.AreEqual(
            "Line endings should be LF; found 1 LF, 1 CRLF (end_of_line = lf, ../.editorconfig:5).",
            context.RunOn("a.txt").Message());
    }

    [TestMethod]
    public void An_invalid_value_is_reported_once_and_counts_as_unset()
    {
        using var scratch = new Scratch();
        scratch.Write(
            ".editorconfig",
            "root = true\n[*]\nend_of_line = lf\n[*]\nend_of_line = native\ncharset = koi8-r\n")
                .Write("a.txt", "a\r\n")
                .Write("b.md", "b\n");
        Assert.AreEqual("EOL101:5:1", scratch.Check("a.txt", "b.md").Codes());
    }

    [TestMethod]
    [DataRow("[*.md\ntrim_trailing_whitespace = false\n", "EOL101:2:1 EOL003:1:2")]
    [DataRow("[*]\ntrim_trailing_whitespace: false\n", "EOL101:3:1")]
    [DataRow("[*]\ntrim_trailing_whitespace = true\n[a.txt]\ntrim_trailing_whitespace = ignore\n", "EOL101:5:1")]
    [DataRow("[*]\ntrim_trailing_whitespace = false # why\n", "")]
    [DataRow("[*] # all\ndotnet_diagnostic.EOL003.severity = none # why\n", "")]
    [DataRow("[*]\nsomething of another tool's\n", "EOL003:1:2")]
    public void A_line_that_is_meant_for_us_and_not_understood_is_reported(string config, string expected)
    {
        using var scratch = new Scratch();
        scratch.Write(".editorconfig", "root = true\n" + config).Write("a.txt", "a \n");
        Assert.AreEqual(expected, scratch.Check("a.txt").Codes());
    }

    [TestMethod]
    public void A_global_config_sets_severities_below_editorconfig()
    {
        using var scratch = new Scratch();
        scratch.Write(".globalconfig", "dotnet_diagnostic.EOL003.severity = none\ninsert_final_newline = false\n")
            .Write("sub/a.txt", "a \n");
        scratch.Write("sub/.globalconfig", "global_level = 1\ndotnet_diagnostic.EOL003.severity = error\n");
        Assert.AreEqual("", scratch.Check("sub/a.txt").Codes());
        Assert.AreEqual(
            "EOL003:1:2",
            scratch.Write(".editorconfig", "[*]\ndotnet_diagnostic.EOL003.severity = warning\n")
                .Check("sub/a.txt")
                .Codes());
    }

    [TestMethod]
    public void A_flaw_above_the_root_is_no_concern()
    {
        using var scratch = new Scratch();
        scratch.Write(".editorconfig", "[broken\n")
            .Write("sub/.editorconfig", "root = true\n")
            .Write("sub/a.txt", "a\n");
        Assert.AreEqual("", scratch.Check("sub/a.txt").Codes());
    }

    [TestMethod]
    public void Jobs_that_share_parses_see_an_edit_between_them()
    {
        using var scratch = new Scratch();
        var shared = new ParseCache();
        Assert.AreEqual(("", "EOL004:1:2"), (Check("lf"), Check("cr")));

        string Check(string ending) =>
            scratch.Write("a.txt", "a\n")
                .Write(".editorconfig", "[*]\nend_of_line = " + ending)
                .CreateContext(parsed: shared)
                .RunOn("a.txt")
                .Codes();
    }

    [TestMethod]
    public void A_config_in_UTF16_is_read()
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch[".editorconfig"], "root = true\r\n[*]\r\nend_of_line = crlf\r\n", Encoding.Unicode);
        Assert.AreEqual("EOL004:1:2", scratch.Write("a.txt", "a\n").Check("a.txt").Codes());
    }

    [TestMethod]
    public void Hostile_patterns_give_the_right_answer()
    {
        string nested = string.Concat(Enumerable.Repeat("{a,", 1000)) + "b" + new string('}', 1000);
        Assert.IsTrue(new SectionPattern(nested).IsMatch("", "b"));
        Assert.IsFalse(new SectionPattern(nested).IsMatch("", "c"));

        string choices = string.Concat(Enumerable.Repeat("{a,aa}", 200));
        Assert.IsTrue(new SectionPattern(choices).IsMatch("", new string('a', 300)));
        Assert.IsFalse(new SectionPattern(choices).IsMatch("", new string('a', 300) + "b"));

        string stars = string.Concat(Enumerable.Repeat("**a", 100)) + "?";
        Assert.IsTrue(new SectionPattern(stars).IsMatch("a/", new string('a', 200)));
        Assert.IsFalse(new SectionPattern(stars).IsMatch("a/", new string('a', 200) + "bb"));

        Assert.IsTrue(
            new SectionPattern("f{-99999999999999999999999..99999999999999999999999}").IsMatch("", "f-123456789012"));
        Assert.IsFalse(new SectionPattern("f{1..9223372036854775807}").IsMatch("", "f0"));
        Assert.Contains(
            "longer than 4096",
            new EditorConfigFile("x", Encoding.ASCII.GetBytes($"[{new string('{', 5000)}]")).Errors.Single().Message);
    }

    private sealed record Conformance(
        string Name, string ConfigFileName, string Path, Dictionary<string, string> Expected);
}
