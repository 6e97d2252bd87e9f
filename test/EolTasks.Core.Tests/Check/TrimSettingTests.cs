using System.Text;

namespace EolTasks.Core.Tests;

/// <summary>The keys that refine EOL003.</summary>
[TestClass]
public class TrimSettingTests
{
    private const string KeepBlank = "eol_trim_blank_lines = false";
    private const string Invisible = "eol_trim_invisible = true";

    [TestMethod]
    [DataRow("a \n  \nb\n", "", "a\n  \nb\n")]
    [DataRow("a\n  ", "", "a\n  \n")]
    [DataRow(" \na\n \n \nb\n\t\n", "all", "a\n \nb\n")]
    public void A_blank_line_keeps_its_whitespace_and_still_counts_as_blank(string text, string rules, string after) =>
        Assert.AreEqual(after, new InMemoryFile("a.cs", text, KeepBlank, rules).Fixed);

    [TestMethod]
    [DataRow("eol_trim_blank_lines")]
    [DataRow("eol_trim_invisible")]
    public void An_invalid_value_is_reported(string key)
    {
        using Scratch scratch = new Scratch().Write(".editorconfig", $"[*]\n{key} = no\n").Write("a", "a\n");
        Assert.AreEqual("EOL101:2:1", scratch.Check("a").Codes());
    }

    [TestMethod]
    [DataRow("a.cs", "a\u00A0\nb \u3000\t\u200B \n\u2003", "a\nb\n")]
    [DataRow("a.cs", "\u00E0\n\u2020\n\U0001F600\u200D\n\u2764\uFE0F\n", null)]
    [DataRow("a.cs", "s = @\"a\u00A0\n\";\n", null)]
    [DataRow("a.md", "a\u00A0\n", null)]
    [DataRow("a.csv", "a\u00A0\n", null)]
    [DataRow("a.yml", "prefix: EUR\u00A0\na: \"b # c\u00A0\n # d\u00A0\n e\"\n", null)]
    [DataRow("a.yml", "# a\u00A0\nb: c # d\u00A0\ne: f \n", "# a\nb: c # d\ne: f\n")]
    [DataRow("a.sh", "# a\u00A0\necho b\u00A0\n", "# a\necho b\u00A0\n")]
    [DataRow("a.props", "<!-- a\u00A0\n--><b>\u00A0\n</b>\n", "<!-- a\n--><b>\u00A0\n</b>\n")]
    [DataRow(".npmrc", "# a\u00A0\nb=c#d\u00A0\n", "# a\nb=c#d\u00A0\n")]
    [DataRow("a.css", "/* a\u00A0\n*/ b\u00A0\n", "/* a\n*/ b\u00A0\n")]
    [DataRow("a.html", "<p>a\u00A0\n</p>\n", null)]
    [DataRow("a.tsx", "x = <p>a\u00A0\n</p>;\n", null)]
    [DataRow("a.ts", "x = 1;\u00A0\n", "x = 1;\n")]
    public void Invisible_spaces_go_only_where_they_are_no_content(string name, string text, string after)
    {
        foreach (Encoding encoding in new[] { new UTF8Encoding(false), Encoding.UTF8, Encoding.BigEndianUnicode })
        {
            var sample = new InMemoryFile(name, [.. encoding.GetPreamble(), .. encoding.GetBytes(text)], Invisible);
            Assert.AreEqual(after ?? text, encoding.GetString(sample.Repair.Content).TrimStart('\uFEFF'));
        }
    }

    [TestMethod]
    [DataRow("\u00C2\u00A0\n", "")]
    [DataRow("\u00C2\u00A0\n", Invisible + "; charset = latin1")]
    [DataRow("\u00E9 \u00C2\u00A0\n", Invisible)]
    [DataRow("a\u00A0\n", Invisible)]
    public void Unasked_or_in_an_uncertain_encoding_an_invisible_space_stays(string bytes, string pairs) =>
        Assert.DoesNotContain("EOL003", new InMemoryFile("a.cs", bytes, pairs, rules: "all").Found);

    [TestMethod]
    public void The_message_names_the_code_point()
    {
        var sample = new InMemoryFile("a.cs", Encoding.UTF8.GetBytes("a \u3000\n"), Invisible);
        Assert.Contains("U+3000", sample.ScanResult.Findings.Listed.Single().Message);
    }
}
