namespace EolTasks.Package.Tests.Tool;

[TestClass]
public class OneLinerTests
{
    [TestMethod]
    [DataRow("src/**/*.cs", "src/[a].cs src/a.cs src/b/c.cs")]
    [DataRow("*.{md,txt}", "e.md")]
    [DataRow("s*/b", "src/b/c.cs")]
    [DataRow("src/[a].cs", "src/[a].cs")]
    public void A_pattern_names_files_unless_it_is_a_files_name(string pattern, string expected)
    {
        using var scratch = new Scratch();
        Array.ForEach(["src/a.cs", "src/[a].cs", "src/b/c.cs", "src/d.md", "e.md"], file => scratch.Write(file, "a"));
        string names = scratch.Tool("check", "--format", "names", pattern).Expect(1).Output;
        Assert.AreEqual(expected + " ", names.ReplaceLineEndings(" "));
    }

    [TestMethod]
    public void Exit_zero_passes_findings()
    {
        using Scratch scratch = new Scratch().Write("a.md", "a");
        Assert.Contains("EOL001", scratch.Tool("check", "--exit-zero").Expect(0).Output);
    }

    [TestMethod]
    public void Exit_zero_passes_no_error()
    {
        using var scratch = new Scratch();
        Assert.Contains("matches no file", scratch.Tool("check", "--exit-zero", "*.cs").Expect(2).Error);
    }

    [TestMethod]
    public void A_typed_default_that_loses_for_a_named_file_says_so()
    {
        using Scratch scratch =
            new Scratch().Write("a.md", "a\r\n").Write(".editorconfig", "[*.md]\nend_of_line = crlf\n");
        Assert.Contains(".editorconfig:2", scratch.Tool("fix", "--default-line-ending", "lf", "a.md").Expect(0).Output);
        Assert.AreEqual("", scratch.Tool("fix", "--default-line-ending", "lf").Expect(0).Output);
    }
}
