using EolTasks.Core.Config;
using EolTasks.Core.Model;
using EolTasks.Core.Repair;
using EolTasks.Core.Report;

namespace EolTasks.Core.Tests;

/// <summary>These tests cover EOL118, the note for sections and keys that have no effect.</summary>
[TestClass]
public class ConfigMistakeTests
{
    [TestMethod]
    [DataRow("*.{vb, cs}", "*.{vb,cs}")]
    [DataRow("{ *.vb , *.cs }", "{*.vb,*.cs}")]
    [DataRow(" *.cs ", "*.cs")]
    [DataRow("*.{cs}", "*.cs")]
    [DataRow("*.{ cs }", "*.cs")]
    [DataRow("{a.cs}", "a.cs")]
    [DataRow("*.{vb,cs", "*.{vb,cs}")]
    [DataRow("*.vb, *.cs", "{*.vb,*.cs}")]
    [DataRow("*.vb;*.cs", "{*.vb,*.cs}")]
    [DataRow("*.vb,cs", "*.{vb,cs}")]
    [DataRow("*.(vb|cs)", "*.{vb,cs}")]
    [DataRow("*.[vb,cs]", "*.{vb,cs}")]
    [DataRow(".cs", "*.cs")]
    [DataRow(".{vb,cs}", "*.{vb,cs}")]
    [DataRow("src/Old/", "src/Old/**")]
    [DataRow("src/Old", "src/Old/**")]
    [DataRow("**/Old/", "**/Old/**")]
    [DataRow("{lib/,src/}", "{lib/**,src/**}")]
    [DataRow(@"src\Old\**", "src/Old/**")]
    [DataRow(@"src\\Old\\*.cs", "src/Old/*.cs")]
    [DataRow(@".\src\Old\", "/src/Old/**")]
    [DataRow("./src/**", "/src/**")]
    public void A_section_that_misses_its_files_is_noted_with_a_name_that_matches_them(string written, string right)
    {
        using Scratch scratch = new Scratch().Write("src/Old/a.cs", "a \n").Write("b.md", "b\n");
        scratch.Write(".editorconfig", $"root = true\n[{written}]\neol_check = false\n");
        RunResult outcome = scratch.Check("src/Old/a.cs", "b.md");
        Assert.AreEqual("EOL118:2:1 EOL003:1:2", outcome.Codes());
        Assert.EndsWith($" Write [{right}].", outcome.Problems.Single().Message);

        scratch.Write(".editorconfig", $"root = true\n[{right}]\neol_check = false\n");
        Assert.AreEqual("", scratch.Check("src/Old/a.cs", "b.md").Codes());
    }

    [TestMethod]
    [DataRow("[*]\ntrim_trailing_spaces = false", 2, "Write trim_trailing_whitespace.")]
    [DataRow("[*]\nTrim-Trailing-Whitespaces = false", 2, "Write trim_trailing_whitespace.")]
    [DataRow("[*]\neol_checks = false", 2, "Write eol_check.")]
    [DataRow("[*]\neol_chekc = false", 2, "Write eol_check.")]
    [DataRow("[*]\ninsert_final_new_line = true", 2, "Write insert_final_newline.")]
    [DataRow("[*]\nline_endings = lf", 2, "Write end_of_line.")]
    [DataRow("[*]\ndotnet_diagnostic.EOL003 = none", 2, "Write dotnet_diagnostic.EOL003.severity.")]
    [DataRow("[*]\ndotnet_diagnostics.EOL03.severity = none", 2, "Write dotnet_diagnostic.EOL003.severity.")]
    [DataRow("root = true\nend_of_line = lf\neol_check = true", 2, "Write [*] on a line above it.")]
    [DataRow("end_of_line = lf\nroot = true", 1, "a [*] line that follows the root key.")]
    [DataRow("[*]\nroot = true", 2, "Move it above the first section.")]
    [DataRow("[!vendor/**]\neol_check = true", 1, "a later section of their own.")]
    [DataRow("[*.{a, b}]\ncharset = utf-8\ndotnet_diagnostic.EOL010.severity = error", 1, "Write [*.{a,b}].")]
    public void A_line_without_effect_gets_one_message(string config, int line, string remedy)
    {
        using Scratch scratch = new Scratch().Write(".editorconfig", config).Write("a.md", "a\n").Write("b.md", "b\n");
        var strict = new RawSettings { Severity = "error", WarningsAsErrors = "EOL118" };
        Diagnostic note = scratch.CreateContext(raw: strict).RunOn("a.md", "b.md").Diagnostics.Single();
        Assert.AreEqual(("EOL118", Severity.Message, line), (note.Code, note.Severity, note.Line));
        Assert.EndsWith(remedy, note.Message);
        Assert.AreEqual("", scratch.CreateContext(raw: new RawSettings { NoWarn = "EOL118" }).RunOn("a.md").Codes());
    }

    [TestMethod]
    [DataRow("[*.{vb, cs}]\ndotnet_sort_system_directives_first = true")]
    [DataRow("[*.{vb, cs}]\nindent_size = 2")]
    [DataRow("[*.nofileyet]\neol_check = false")]
    [DataRow("[My Docs/{a b,c}.md]\neol_check = false")]
    [DataRow("[{{name}}/**]\neol_check = false")]
    [DataRow("[a{1..3}]\neol_check = false")]
    [DataRow("[*.{1..3}]\neol_check = false")]
    [DataRow("[*.[ch]]\neol_check = false")]
    [DataRow("[*.[!a]]\neol_check = false")]
    [DataRow("[{,src/}*.cs]\neol_check = false")]
    [DataRow("[a,b.txt]\neol_check = false")]
    [DataRow("[.gitignore]\neol_check = false")]
    [DataRow("[*\\.cs]\neol_check = false")]
    [DataRow("[*]\ntrim_final_newlines = true\nij_any_end_of_line = lf\nline_ending = unix\nindent_brace_style = a")]
    [DataRow("[*]\ntrim_trailing_spaces = true\ntrim_trailing_whitespace = true")]
    [DataRow("is_global = true\ndotnet_diagnostic.EOL003.severity = none")]
    public void What_may_be_meant_or_is_for_other_tools_gets_no_note(string config)
    {
        using Scratch scratch = new Scratch().Write(".editorconfig", config).Write("a.md", "a\n");
        Assert.AreEqual("", scratch.Check("a.md").Codes());
    }

    [TestMethod]
    public void A_key_of_an_optional_rule_counts_while_that_rule_is_on()
    {
        using Scratch scratch = new Scratch().Write(".editorconfig", "[*.{cs}]\nindent_size = 2").Write("a.md", "a\n");
        Assert.AreEqual(
            "EOL118:1:1", scratch.CreateContext(raw: new RawSettings { Rules = "EOL009" }).RunOn("a.md").Codes());
    }

    [TestMethod]
    public void No_name_that_we_write_for_a_file_is_taken_for_a_mistake()
    {
        using var scratch = new Scratch();
        var random = new Random(1);
        for (int i = 0; i < 5000; i++)
        {
            string path = "a" + new string(random.GetItems<char>(@"ab. ,;|{}[]()!*?\", 5)) + "z";
            var section = new ConfigSection(new SectionPattern("/" + SectionPattern.Escape(path)), []);
            Assert.IsNull(SectionNameMistakes.Find(section, scratch.Root), section.Pattern.Name);
        }
    }

    [TestMethod]
    public void The_configuration_of_a_vendored_folder_gets_no_note()
    {
        using Scratch scratch = new Scratch().Write("vendor/lib.js", "a\n").Write("a.md", "a\n");
        scratch.Write("vendor/.editorconfig", "[*.{js}]\nend_of_line = lf\n");
        Assert.AreEqual("", scratch.Check("vendor/lib.js", "vendor/.editorconfig", "a.md").Codes());
    }

    [TestMethod]
    [DataRow(true, "", true)]
    [DataRow(false, "", true)]
    [DataRow(true, "[*.md]\neol_check = true\n", true)]
    [DataRow(true, "[*.ts]\neol_check = true\n", false)]
    public void An_exemption_reaches_past_a_nested_root_unless_that_overrules_it(bool hasGit, string inner, bool holds)
    {
        using Scratch scratch = new Scratch().Write(".editorconfig", "[ClientApp/**]\neol_check = false\n");
        scratch.Write("ClientApp/.editorconfig", "root = true\n" + inner).Write("ClientApp/src/a.ts", "a \n");
        if (hasGit)
        {
            scratch.Commit();
        }

        scratch.Fix("ClientApp/src/a.ts");
        Assert.AreEqual(holds ? "a \n" : "a\n", scratch.Read("ClientApp/src/a.ts"));
    }

    [TestMethod]
    public void An_unreadable_file_above_a_nested_root_may_exempt_and_so_stops_the_repair()
    {
        using Scratch scratch = new Scratch().Write(".editorconfig", "[\0a\0p\0p\0");
        scratch.Write("app/.editorconfig", "root = true\n").Write("app/a.md", "a").Commit();
        Assert.Contains(".editorconfig could not be read", scratch.Fix("app/a.md").Message());
        Assert.AreEqual("a", scratch.Read("app/a.md"));
    }

    [TestMethod]
    [DataRow("repo/.editorconfig")]
    [DataRow("repo/src/.editorconfig")]
    public void An_exemption_above_the_clone_stops_at_a_root(string root)
    {
        using Scratch scratch = new Scratch().Write(".editorconfig", "[*]\neol_check = false\n");
        scratch.Write(root, "root = true\n").Write("repo/src/a.md", "a").Commit("repo");
        Assert.AreEqual("EOL001:1:2", scratch.CreateContext(folder: "repo").RunOn("src/a.md").Codes());
    }

    [TestMethod]
    [DataRow("true", "leads to no file")]
    [DataRow("false", "checked out as a text file")]
    [OSCondition(OperatingSystems.Linux, IgnoreMessage = "It needs symbolic links.")]
    public void Nothing_is_repaired_below_a_link_to_missing_settings_and_nothing_fails(string hasLinks, string why)
    {
        using Scratch scratch = new Scratch().Write("origin/app/a.md", "a").Write("origin/b.md", "b\n");
        scratch.Write("origin/app/.editorconfig", "root = true\n");
        File.CreateSymbolicLink(scratch["origin/.editorconfig"], "shared/.editorconfig");
        scratch.Commit("origin");
        scratch.Git("clone", "-q", "-c", "core.symlinks=" + hasLinks, "origin", "clone");

        Diagnostic note = scratch.Check("clone/b.md").Diagnostics.Single();
        Assert.AreEqual(("EOL118", Severity.Message), (note.Code, note.Severity));
        Assert.Contains(why, note.Message);

        RunResult repair = scratch.CreateContext(RunMode.Fix).RunOn("clone/app/a.md");
        Assert.AreEqual("a", scratch.Read("clone/app/a.md"));
        Assert.Contains(why, repair.DiagnosticsOf(repair.Files[0]).Single().Message);
    }

    [TestMethod]
    public void A_finding_that_no_setting_asks_for_says_that_it_is_the_default()
    {
        using Scratch scratch = new Scratch().Write("a.md", "a");
        Assert.AreEqual(
            "The final newline is missing (the default, as insert_final_newline is not set).",
            scratch.Check("a.md").Message());
    }
}
