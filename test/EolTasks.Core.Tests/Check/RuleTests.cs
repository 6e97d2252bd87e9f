using System.Text;
using EolTasks.Core.Model;

namespace EolTasks.Core.Tests;

[TestClass]
public class RuleTests
{
    private const string Tabs = "indent_style = tab; indent_size = 4", Spaces = "indent_style = space; indent_size = 4";

    [TestMethod]
    [DataRow("a\rb", "", "EOL001:2:2", "a\rb\r")]
    [DataRow("a\nb", "end_of_line = cr", "EOL001:2:2 EOL004:1:2", "a\rb\r")]
    [DataRow("a\r\nb", "end_of_line = lf; dotnet_diagnostic.EOL004.severity = none", "EOL001:2:2", "a\r\nb\r\n")]
    [DataRow("a\r\nb\n", "end_of_line = unset", "", "a\r\nb\n")]
    [DataRow("a\r\r\nb\r\n", "", "EOL005:1:2", "a\r\nb\r\n")]
    [DataRow("a\n  ", "", "EOL003:2:1", "a\n")]
    [DataRow("a\n  ", "trim_trailing_whitespace = false", "EOL001:2:3", "a\n  \n")]
    [DataRow("a \n \n", "insert_final_newline = false", "EOL002:2:2 EOL003:1:2 EOL003:2:1", "a")]
    [DataRow("\n", "insert_final_newline = false", "EOL002:1:1", "")]
    public void Newlines_and_endings_are_repaired(string input, string pairs, string found, string repaired) =>
        AssertRule("a.txt", input, pairs, "", found, repaired);

    [TestMethod]
    [DataRow("a\rb\r\nc\n", "end_of_line = lf", "EOL004:1:2", "a\rb\nc\n")]
    [DataRow("a\rb\n", "", "EOL005:1:2!", "a\rb\n")]
    [DataRow("a\r \n", "end_of_line = unset", "EOL003:1:3!", "a\r \n")]
    [DataRow("a\nb\r", "end_of_line = unset", "EOL001:2:3!", "a\nb\r")]
    [DataRow("a\rb\n", "end_of_line = unset; insert_final_newline = false", "EOL002:1:4!", "a\rb\n")]
    [DataRow("a\rb\n", "end_of_line = cr", "EOL004:1:2!", "a\rb\n")]
    public void A_stray_CR_never_becomes_an_ending(string input, string pairs, string found, string repaired) =>
        AssertRule("a.txt", input, pairs, "", found, repaired);

    [TestMethod]
    [DataRow(".gitignore", "Icon\r\r\nIcon[\r]\nb\r\n", "end_of_line = lf", "EOL004:3:2", "Icon\r\r\nIcon[\r]\nb\n")]
    [DataRow("a.sh", "ls\n", "end_of_line = crlf", "EOL004:1:3!", "ls\n")]
    [DataRow("run", "#!/bin/sh\nls", "end_of_line = crlf", "EOL001:2:3", "#!/bin/sh\nls\n")]
    [DataRow("a.py", "#!/bin/python\na\r\nb\r\n", "", "EOL005:2:2", "#!/bin/python\na\nb\n")]
    [DataRow("a.cs", "#!/bin/dotnet\na\r\n", "end_of_line = crlf", "EOL004:2:2", "#!/bin/dotnet\na\n")]
    [DataRow("a.ps1", "#!/bin/pwsh\r\na\n", "end_of_line = crlf", "EOL004:2:2", "#!/bin/pwsh\r\na\r\n")]
    [DataRow("a.js", "#!/bin/node", "end_of_line = crlf", "EOL001:1:12", "#!/bin/node\n")]
    [DataRow("a.rs", "#![no_std]\n", "end_of_line = crlf", "EOL004:1:11", "#![no_std]\r\n")]
    [DataRow("a.sh", "echo a\\", "", "EOL001:1:8!", "echo a\\")]
    [DataRow("a.csv", "a,\"b\nc\"\r\nd,e \r\n", "", "", "a,\"b\nc\"\r\nd,e \r\n")]
    [DataRow("a.csv", "a,\"b\r\nc\"\r\n", "end_of_line = lf", "EOL004:1:5", "a,\"b\nc\"\n")]
    [DataRow("a.properties", "a = b ", "", "EOL001:1:7", "a = b \n")]
    [DataRow("a.yml", "a: |\n  x", "", "EOL001:2:4!", "a: |\n  x")]
    [DataRow("a.yml", "a: |-\n  x", "", "EOL001:2:4", "a: |-\n  x\n")]
    [DataRow("a.yml", "a: |\n  x\n", "insert_final_newline = false", "EOL002:2:4!", "a: |\n  x\n")]
    public void An_ending_that_means_something_stays(
        string name, string input, string pairs, string found, string repaired) =>
        AssertRule(name, input, pairs, "", found, repaired);

    [TestMethod]
    [DataRow("a.txt", "\n\n\na\n\n\n\nb\n\n\n", "", "EOL006:1:1 EOL007:9:1 EOL008:6:1", "a\n\nb\n")]
    [DataRow("a.txt", "\n\n", "", "EOL006:1:1", "")]
    [DataRow("a.txt", "a\r\n\r\n\r\n\r\nb\r\n", "eol_max_blank_lines = 2", "EOL008:4:1", "a\r\n\r\n\r\nb\r\n")]
    [DataRow("a.txt", "a\n\n\nb\n", "eol_max_blank_lines = unset", "", "a\n\n\nb\n")]
    [DataRow("a.txt", "\n\u00FF\u00FEa\n", "", "EOL006:1:1!", "\n\u00FF\u00FEa\n")]
    [DataRow("a.cs", "s = @\"\n\n\n\";\n\n\nt;\n", "", "EOL008:6:1", "s = @\"\n\n\n\";\n\nt;\n")]
    [DataRow("a.md", "a\n\n\nb\n", "eol_max_blank_lines = 0", "EOL008:3:1", "a\n\nb\n")]
    [DataRow("a.md", "```\n\n\n```\n\n    a\n\n\n    b\n", "", "", "```\n\n\n```\n\n    a\n\n\n    b\n")]
    [DataRow("a.sh", "a \\\n\nb\n", "eol_max_blank_lines = 0", "EOL008:2:1!", "a \\\n\nb\n")]
    [DataRow("a.yml", "a: x\n\n\n  y\n\n\nb: 1\n", "", "EOL008:3:1! EOL008:6:1", "a: x\n\n\n  y\n\nb: 1\n")]
    [DataRow("a.yml", "a: |+\n  x\n\n", "", "EOL007:3:1!", "a: |+\n  x\n\n")]
    [DataRow("a.csv", "\n\n\na\n\n", "", "", "\n\n\na\n\n")]
    public void Blank_lines_go_where_they_mean_nothing(
        string name, string input, string pairs, string found, string repaired) =>
        AssertRule(name, input, pairs, "all", found, repaired);

    [TestMethod]
    [DataRow("a.txt", "\t  a\n   b\n  \tc\n\t    d\n", Tabs, "EOL009:3:1 EOL009:4:1", "\t  a\n   b\n\tc\n\t\td\n")]
    [DataRow("a.txt", "\ta\n", "indent_style = space; indent_size = 2; tab_width = 8", "EOL009:1:1", "        a\n")]
    [DataRow("a.txt", "\ta\n", "indent_style = unset", "", "\ta\n")]
    [DataRow("a.cs", "    s = \"\"\"\n    a\n    \"\"\";\n", Tabs, "EOL009:1:1", "\ts = \"\"\"\n    a\n    \"\"\";\n")]
    [DataRow("Makefile", "a:\n\tcc\n", Spaces, "", "a:\n\tcc\n")]
    [DataRow("rules.mk", "ifdef A\n    B = 1\nendif\n", Tabs, "", "ifdef A\n    B = 1\nendif\n")]
    [DataRow("a.yaml", "a:\n    b: 1\n", Tabs, "", "a:\n    b: 1\n")]
    [DataRow("a.fs", "let a =\n    1\n", Tabs, "", "let a =\n    1\n")]
    [DataRow("a.py", "if a:\n\tb\n", Spaces, "EOL009:2:1", "if a:\n    b\n")]
    [DataRow("a.py", "if a:\n  if b:\n    c\n", Tabs, "EOL009:3:1!", "if a:\n  if b:\n    c\n")]
    [DataRow(
        "a.sh", "\tcat <<-E\n\tx\n\tE\n", Spaces, "EOL009:1:1 EOL009:2:1! EOL009:3:1!", "    cat <<-E\n\tx\n\tE\n")]
    public void Indentation_converts_where_it_means_nothing(
        string name, string input, string pairs, string found, string repaired) =>
        AssertRule(name, input, pairs, "EOL009", found, repaired);

    [TestMethod]
    [DataRow("a.txt", "a\n", "utf-8-bom", "EOL010:1:1", "\u00EF\u00BB\u00BFa\n")]
    [DataRow("a.txt", "\u00E9\n", "utf-8-bom", "EOL010:1:1!", "\u00E9\n")]
    [DataRow("a.txt", "", "utf-8-bom", "", "")]
    [DataRow("a.py", "#!/usr/bin/python\n", "utf-8-bom", "", "#!/usr/bin/python\n")]
    [DataRow("a.cmd", "dir\n", "utf-8-bom", "", "dir\n")]
    [DataRow("a.txt", "\u00EF\u00BB\u00BF\u00EF\u00BB\u00BFa\n", "utf-8", "EOL010:1:1", "a\n")]
    [DataRow(
        "a.ps1", "\u00EF\u00BB\u00BF'\u00C3\u00A9'\n", "utf-8", "EOL010:1:1!", "\u00EF\u00BB\u00BF'\u00C3\u00A9'\n")]
    [DataRow("a.txt", "\u00EF\u00BB\u00BF\u00C3\u00A9\n", "latin1", "EOL010:1:1!", "\u00EF\u00BB\u00BF\u00C3\u00A9\n")]
    [DataRow("a.txt", "\u00FF\u00FEa\0\n\0", "utf-8", "EOL010:1:1!", "\u00FF\u00FEa\0\n\0")]
    [DataRow("a.txt", "ab\nc", "utf-16le", "EOL001:2:2 EOL010:1:1!", "ab\nc\n")]
    [DataRow("a.txt", "\0a\0 \0\n", "utf-16be", "EOL003:1:2", "\0a\0\n")]
    [DataRow("a.txt", "\0a\0 \0\n", "utf-16le", "", "\0a\0 \0\n")]
    public void Only_the_UTF8_BOM_is_ever_added_or_removed(
        string name, string input, string charset, string found, string repaired) =>
        AssertRule(name, input, "charset = " + charset, "EOL010", found, repaired);

    [TestMethod]
    [DataRow("a¬\n# eoltasks-disable\nb·\n# eoltasks-enable\nc¬\n")]
    [DataRow("<!-- eoltasks-disable-next-line-->\nb·\nc¬\n")]
    [DataRow("a¬\nREM editorconfig-checker-disable\nb·\n")]
    [DataRow("a // editorconfig-checker-disable-line·\nb¬\n/* editorconfig-checker-disable-next-line */¬\nc·\n")]
    [DataRow("a·\n-- editorconfig-checker-disable-file\n")]
    [DataRow("a¬\n\n\n\n\n\n\n\n\n\n# eoltasks-disable-file\nb¬\n")]
    [DataRow("Write `eoltasks-disable` or eoltasks-disabled\na¬\n")]
    public void A_comment_suppresses_its_lines(string marked) => InMemoryFile.AssertMarked("a.txt", marked);

    [TestMethod]
    [DataRow("<!-- eoltasks-disable-file -->\na·\n")]
    [DataRow("<!-- eoltasks-disable-next-line -->\na·\n\nb¬\n")]
    [DataRow("```\n<!-- eoltasks-disable-file -->\n```\na¬\n")]
    public void In_Markdown_a_comment_on_its_own_line_counts_unless_it_is_code(string marked) =>
        InMemoryFile.AssertMarked("a.md", marked);

    [TestMethod]
    public void A_directive_in_a_literal_is_only_quoted() =>
        InMemoryFile.AssertMarked("a.cs", "s = @\"\n// eoltasks-disable\n\";¬\n");

    [TestMethod]
    public void A_suppressed_line_keeps_its_ending() =>
        AssertRule(
            "a.txt",
            "# eoltasks-disable-next-line\na\r\nb\r\n",
            "end_of_line = lf",
            "",
            "EOL004:3:2",
            "# eoltasks-disable-next-line\na\r\nb\n");

    [TestMethod]
    public void Shift_JIS_comes_through_even_where_a_trail_byte_is_a_backslash()
    {
        const string Input = "a = \"\u0095\\\" + @\"b \nc\";\n";
        Assert.AreEqual(Input, new InMemoryFile("a.cs", Input).Fixed);
    }

    [TestMethod]
    public void Ten_are_listed_and_all_are_repaired()
    {
        using var scratch = new Scratch();
        scratch.Write("a.txt", string.Concat(Enumerable.Repeat("a \n", 25)));
        Diagnostic[] listed = [.. scratch.Check("a.txt").Diagnostics];
        Assert.HasCount(11, listed);
        Assert.AreEqual(
            (11, "This file has 15 more lines with trailing whitespace."), (listed[^1].Line, listed[^1].Message));
        Assert.AreEqual("", scratch.Fix("a.txt").Codes());
        Assert.AreEqual(string.Concat(Enumerable.Repeat("a\n", 25)), scratch.Read("a.txt"));
    }

    [TestMethod]
    [DataRow("a.g.cs", "a ", SkipReason.Generated)]
    [DataRow("Form1.Designer.vb", "a ", SkipReason.Generated)]
    [DataRow("a.g.i.cs", "a ", SkipReason.Generated)]
    [DataRow("site.css.map", "a ", SkipReason.Generated)]
    [DataRow("a.cs", "/* Licence\nText\n*/\n//-----\n// <auto-generated>\na ", SkipReason.Generated)]
    [DataRow("a.cs", "class Generator {\n// <auto-generated/>\n} ", SkipReason.None)]
    [DataRow("min.js", "a ", SkipReason.None)]
    [DataRow("node_modules/a/b.js", "a ", SkipReason.Vendored)]
    [DataRow(".git/refs/heads/main", "a ", SkipReason.Foreign)]
    [DataRow("linked/.git", "gitdir: a", SkipReason.Foreign)]
    [DataRow(".svn/pristine/a", "a ", SkipReason.Foreign)]
    [DataRow("lib/a.js", "a ", SkipReason.None)]
    [DataRow("a.approved.json", "a ", SkipReason.PatchOrSnapshot)]
    [DataRow("a.test.ts.snap", "a ", SkipReason.PatchOrSnapshot)]
    [DataRow("changes.txt", "diff --git a/a b/a\n \n", SkipReason.PatchOrSnapshot)]
    [DataRow("a.psm1", "a \n# SIG # Begin signature block\n# SIG # End signature block\r\n", SkipReason.Signed)]
    [DataRow("a.txt", "%PDF-1.7 \n", SkipReason.Binary)]
    [DataRow("key", "\u0081\u0002\u00F3 \u0014", SkipReason.Binary)]
    [DataRow("a.txt", "\u00FF\u00FEa\0b", SkipReason.Binary)]
    public void Files_that_are_not_ours_to_touch_are_skipped(string name, string content, object expected)
    {
        using var scratch = new Scratch();
        Assert.AreEqual(expected, scratch.Write(name, content).SkipReasonOf(name));
    }

    [TestMethod]
    public void Another_projects_output_is_skipped_unless_the_run_is_inside_it()
    {
        using var scratch = new Scratch();
        Assert.AreEqual(
            SkipReason.Foreign,
            scratch.Write("a.csproj", "").Write("bin/inner/a.txt", "a").SkipReasonOf("bin/inner/a.txt"));
        Assert.AreEqual("EOL001:1:2", scratch.CreateContext(folder: "bin/inner").RunOn("a.txt").Codes());
    }

    [TestMethod]
    public void Generated_code_false_brings_generated_and_vendored_files_back()
    {
        using var scratch = new Scratch();
        scratch.Write(".editorconfig", "[*]\ngenerated_code = false\n")
            .Write("a.g.cs", "// <auto-generated/>")
            .Write("wwwroot/lib/a.js", "a")
            .Write("a.patch", "a");
        Assert.AreEqual("EOL001:1:21 EOL001:1:2", scratch.Check("a.g.cs", "wwwroot/lib/a.js", "a.patch").Codes());
    }

    private static void AssertRule(string name, string input, string pairs, string rules, string found, string repaired)
    {
        var sample = new InMemoryFile(name, Encoding.Latin1.GetBytes(input), pairs, rules);
        Assert.AreEqual(found, sample.Found);
        Assert.AreEqual(repaired, sample.Fixed);
    }
}
