namespace EolTasks.Core.Tests;

/// <summary>The keys that refine EOL003.</summary>
[TestClass]
public class TrimSettingTests
{
    private const string KeepBlank = "eol_trim_blank_lines = false";

    [TestMethod]
    [DataRow("a \n  \nb\n", "", "a\n  \nb\n")]
    [DataRow("a\n  ", "", "a\n  \n")]
    [DataRow(" \na\n \n \nb\n\t\n", "all", "a\n \nb\n")]
    public void A_blank_line_keeps_its_whitespace_and_still_counts_as_blank(string text, string rules, string after) =>
        Assert.AreEqual(after, new Sample("a.cs", text, KeepBlank, rules).Fixed);

    [TestMethod]
    [DataRow("eol_trim_blank_lines")]
    public void An_invalid_value_is_reported(string key)
    {
        using Scratch scratch = new Scratch().Write(".editorconfig", $"[*]\n{key} = no\n").Write("a", "a\n");
        Assert.AreEqual("EOL101:2:1", scratch.Check("a").Codes());
    }
}
