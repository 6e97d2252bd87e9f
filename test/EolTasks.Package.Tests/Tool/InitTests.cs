using System.Text;

namespace EolTasks.Package.Tests.Tool;

[TestClass]
public class InitTests
{
    private const string Central = "<Project><PropertyGroup><ManagePackageVersionsCentrally>true"
        + "</ManagePackageVersionsCentrally></PropertyGroup></Project>\n";

    [TestMethod]
    public void It_writes_only_when_asked_keeps_all_else_and_then_has_nothing_to_propose()
    {
        using var scratch = new Scratch();
        const string Config = "\u00EF\u00BB\u00BF# caf\u00E9\r\nroot = true\r\n\r\n[*]\r\n"
            + "Insert_Final_Newline=false ; why\r\ndotnet_diagnostic.EOL011.severity = none\r\nindent_size = 2";
        Files(scratch, "cs", 7, "a\n").Write("odd.cs", "a").Write(".editorconfig", Config).Commit();
        string shown = scratch.Tool("init").Expect(0).Output;
        Assert.Contains(
            "7 of 8 files under 'insert_final_newline = false' in [*] of .editorconfig end with a newline", shown);
        Assert.Contains("Findings: 7 now, 2 after.", shown);
        Assert.AreEqual("", scratch.Git("status", "--porcelain"));

        scratch.Tool("init", "--write").Expect(0);
        Assert.AreEqual(
            (Config.Replace("=false", "=true"), " M .editorconfig\n"),
            (scratch.Read(".editorconfig"), scratch.Git("status", "--porcelain")));
        Assert.Contains("Nothing to propose", scratch.Tool("init").Output);
        scratch.Run("git", ["apply", "--reverse", "--whitespace=nowarn"], shown).Expect(0);
        Assert.AreEqual(Config, scratch.Read(".editorconfig"));
    }

    [TestMethod]
    public void Without_configuration_it_writes_a_short_one()
    {
        using var scratch = new Scratch();
        Files(scratch, "cs", 25, "a\n").Write("a.cmd", "a\n").Write("a.sh", "a\n").Commit();
        scratch.Run("git", ["apply"], scratch.Tool("init").Output).Expect(0);
        Assert.AreEqual(
            "root = true\n\n[*]\nend_of_line = lf\ninsert_final_newline = true\ntrim_trailing_whitespace = true\n\n"
                + "[*.cmd]\nend_of_line = crlf\n",
            scratch.Read(".editorconfig"));
        Assert.AreEqual(
            "* text=auto eol=lf\n*.cmd text=auto eol=crlf\n",
            scratch.Read(".gitattributes"));
    }

    [TestMethod]
    [DataRow("crlf", "* text=auto\n", "\n", "* text=auto\n*.cs @\n.editorconfig @\n.gitattributes @\n*.txt !eol\n")]
    [DataRow("lf", "*.txt text eol=crlf\n", "\n", "* text=auto eol=lf\n*.txt text eol=crlf\n")]
    [DataRow("lf", "", "\r\n", "* -text\r\n")]
    [DataRow("crlf", "* eol=lf\n", "\n", "* eol=lf\n")]
    public void Afterwards_every_clone_is_quiet(string wanted, string attributes, string committed, string expected)
    {
        using var scratch = new Scratch();
        Files(scratch, "cs", 4, "a" + committed, "origin/")
            .Write("origin/a.txt", "a" + committed)
            .Write("origin/.gitattributes", attributes);
        scratch.Write("origin/.editorconfig", $"[*]{committed}end_of_line = {wanted}{committed}").Commit("origin");
        scratch.Git("clone", "-q", "-c", "core.autocrlf=true", "origin", "before");
        foreach (string folder in new[] { "origin", "before" })
        {
            scratch.Tool("init", "--write", folder).Expect(0);
        }

        Assert.AreEqual(expected.Replace("@", "text=auto eol=crlf"), scratch.Read("origin/.gitattributes"));
        scratch.Commit("origin");
        scratch.Git("clone", "-q", "origin", "plain");
        scratch.Git("clone", "-q", "-c", "core.autocrlf=true", "origin", "converted");
        Expect.Exactly(scratch.Tool("check", "before", "plain", "converted", "--exclude", "/before/.*").Found());
    }

    [TestMethod]
    public void An_exemption_hides_no_other_types_minority()
    {
        using var scratch = new Scratch();
        Files(Files(scratch, "xaml", 50, "a"), "cs", 4, "a\n").Write("odd.cs", "a");
        File.WriteAllText(
            scratch[".editorconfig"],
            "[*]\ninsert_final_newline = true\n[gen/**]\neol_check = false\n",
            Encoding.Unicode);
        scratch.Tool("init", "--write").Expect(0);
        Assert.AreEqual(
            "\uFEFF[*]\ninsert_final_newline = true\n\n[*.xaml]\ninsert_final_newline = unset\n\n[gen/**]\n"
                + "eol_check = false\n",
            Encoding.Unicode.GetString(File.ReadAllBytes(scratch[".editorconfig"])));
        Expect.Exactly(scratch.Tool("check").Found(), "odd.cs(1,2): warning EOL001");
    }

    [TestMethod]
    [DataRow("# on tabs\n\n[*.md]\n", "# on tabs\n\n@\n[*.md]\n")]
    [DataRow("; on tabs\n", "; on tabs\n\n@")]
    [DataRow("# on Markdown\n[*.md]\n", "\n@\n# on Markdown\n[*.md]\n")]
    public void A_new_section_parts_no_comment_from_what_it_speaks_of(string rest, string expected)
    {
        const string Start = "[*]\nindent_style = space\n";
        using var scratch = new Scratch();
        Files(Files(scratch, "xaml", 50, "a"), "cs", 4, "a\n").Write(".editorconfig", Start + rest);
        scratch.Tool("init", "--write").Expect(0);
        string section = "[*.xaml]\ninsert_final_newline = unset\n";
        Assert.AreEqual(Start + expected.Replace("@", section), scratch.Read(".editorconfig"));
    }

    [TestMethod]
    public void It_says_why_a_proposal_adds_findings()
    {
        using var scratch = new Scratch();
        Files(scratch, "cs", 4, "a\n").Write("odd.cs", "a \n").Write(".gitattributes", "* text=auto\n");
        scratch.Write(".editorconfig", "[*.cs]\nend_of_line = crlf\n").Commit();
        Assert.Contains(
            "Findings: 1 now, 2 after.\nThe proposal adds a finding for the line endings of 1 file.\n",
            scratch.Tool("init").Output.ReplaceLineEndings("\n"));
    }

    [TestMethod]
    public void The_next_steps_fit_the_repository()
    {
        using var scratch = new Scratch();
        Files(scratch, "cs", 25, "a\n").Write("odd.cs", "a\r\n").Write("a.csproj", "<Project Sdk='A' />\n").Commit();
        Assert.Contains(
            "<PackageReference Include=\"EolTasks\" Version=",
            scratch.Tool("init").Output);
        string shown = scratch.Write("Directory.Packages.props", Central).Tool("init").Output;
        Expect.Exactly(new[]
        {
            "init --write",
            "git add --force",
            "<GlobalPackageReference Include=",
            "eoltasks fix",
        }.Where(step => !shown.Contains(step)));
    }

    [TestMethod]
    [DataRow("Legacy*", "Legacy", "cs", null)]
    [DataRow("Legacy*", "Legacy", "xaml", "Legacy*.xaml")]
    [DataRow("{src/**,lib/**}", "src/", "xaml", "{src/**.xaml,lib/**.xaml}")]
    [DataRow("*.{xaml,cs}", "", "xaml", "*.xaml")]
    public void An_exemption_stays_within_its_section_and_spares_no_source(
        string section, string start, string type, string added)
    {
        using var scratch = new Scratch();
        string config = $"[{section}]\ntrim_trailing_whitespace = true\n";
        Files(scratch, type, 50, "a \n", start).Write("Other.cs", "a \n").Write(".editorconfig", config);
        scratch.Tool("init", "--write").Expect(0);
        string exemption = added is null ? "" : $"\n[{added}]\ntrim_trailing_whitespace = false\n";
        Assert.AreEqual(config + exemption, scratch.Read(".editorconfig"));
    }

    [TestMethod]
    public void A_folder_with_brackets_and_its_own_attribute_settles()
    {
        using var scratch = new Scratch();
        scratch.Write("app/[id]/.gitattributes", "*.ts eol=crlf\n")
            .Write("app/[id]/a.ts", "a\r\n")
            .Write("app/i/a.ts", "a\n");
        scratch.Write(".editorconfig", "[*]\nend_of_line = lf\n").Commit();
        scratch.FollowInit();
        Assert.Contains("[app/\\[id\\]/**/*.ts]\nend_of_line = crlf\n", scratch.Read(".editorconfig"));
        Expect.Exactly(scratch.Tool("check").Expect(0).Found());
    }

    [TestMethod]
    public void Many_configs_are_corrected_with_one_reading_of_each_file()
    {
        Scratch.RequireProgram("strace");
        using var scratch = new Scratch();
        for (int i = 0; i < 300; i++)
        {
            scratch.Write($"r/p{i}/.editorconfig", "[*.cs]\ninsert_final_newline = false\n")
                .Write($"r/p{i}/A.cs", "a\n");
        }

        string[] trace = ["-f", "-o", "trace", "-e", "trace=open,openat", "-P", scratch["r/p7/A.cs"]];
        Assert.Contains(
            "300 now, 0 after",
            scratch.Run("strace", [.. trace, Packages.Tool, "init", "--write", "r"]).Expect(0).Output);
        Assert.HasCount(1, File.ReadLines(scratch["trace"]).Where(line => line.Contains("A.cs")).ToList());
        scratch.Tool("check", "r").Expect(0);
    }

    [TestMethod]
    [DataRow("lf", "\n", "")]
    [DataRow("lf", "\r\n", "")]
    [DataRow("crlf", "\n", "* text=auto\n")]
    public void The_steps_give_the_same_files_in_every_clone(string wanted, string usual, string attributes)
    {
        using var scratch = new Scratch();
        Files(scratch, "cs", 9, "a" + usual, "origin/")
            .Write("origin/odd.cs", "a \nb\r\n")
            .Write("origin/run.bat", "a\n");
        scratch.Write("origin/lf.cs", "a\n").Write("origin/TestData/lf", "a \n").Write("origin/TestData/crlf", "a\r\n");
        scratch.Write("origin/.editorconfig", $"[*]{usual}end_of_line = {wanted}{usual}");
        scratch.Write("origin/.gitattributes", attributes).Commit("origin");
        Assert.AreEqual(TreeAfterSteps("false"), TreeAfterSteps("true"));
        Assert.AreEqual("", scratch.Git("-C", "true", "diff", "origin/main", "HEAD", "--", "TestData"));

        string TreeAfterSteps(string autoCrLf)
        {
            scratch.Git("clone", "-q", "-c", "core.autocrlf=" + autoCrLf, "origin", autoCrLf);
            scratch.FollowInit(autoCrLf);
            Expect.Exactly(scratch.Tool("check", autoCrLf).Expect(0).Found());
            string repair = scratch.Git("-C", autoCrLf, "log", "-1", "--format=%H", "--grep=^Repair");
            return scratch.Git("-C", autoCrLf, "ls-tree", "-r", repair.Trim());
        }
    }

    [TestMethod]
    public void The_steps_name_every_file_that_projects_share()
    {
        using var scratch = new Scratch();
        string[] shared = ["src/Directory.Build.props", "samples/Directory.Build.props"];
        foreach (string path in (string[])[.. shared, "src/a/a.csproj", "samples/b/b.csproj", "tool/c.csproj"])
        {
            scratch.Write(path, path.EndsWith('j') ? "<Project Sdk='A'></Project>\n" : "<Project></Project>\n");
        }

        scratch.FollowInit();
        Expect.Exactly(shared.Append("Directory.Build.props").Where(path => !scratch.Read(path).Contains("EolTasks")));
        Assert.DoesNotContain("PackageReference", scratch.Tool("init").Output);
    }

    [TestMethod]
    [DataRow("A.cs", "*.cs -text\n", "1 source file was skipped")]
    [DataRow("a.py", "", "Edit 1 finding by hand")]
    public void It_never_says_that_all_fits_when_it_does_not(string file, string attributes, string expected)
    {
        using var scratch = new Scratch();
        scratch.Write(".editorconfig", "root = true\n").Write(".gitattributes", attributes).Write(file, "a\\ \n");
        string shown = scratch.Tool("init").Output;
        Assert.Contains(expected, shown);
        Expect.Exactly(new[] { "fits", "eoltasks fix" }.Where(shown.Contains));
    }

    [TestMethod]
    [DataRow(0, 1, "true")]
    [DataRow(12, 11, "false")]
    [DataRow(11, 12, "true")]
    public void A_forbidden_newline_stands_only_where_most_files_obey(int without, int with, string expected)
    {
        using var scratch = new Scratch();
        Files(Files(scratch, "cs", without, "a"), "vb", with, "a\n")
            .Write(".editorconfig", "[*]\ninsert_final_newline = false");
        scratch.Tool("init", "--write").Expect(0);
        Assert.EndsWith(expected, scratch.Read(".editorconfig"));
    }

    [TestMethod]
    public void It_does_not_propose_what_StyleCop_would_undo()
    {
        using var scratch = new Scratch();
        Files(scratch, "cs", 3, "a").Write("stylecop.json", "{ \"newlineAtEndOfFile\": \"omit\" }\n").FollowInit();
        Assert.AreEqual("a", scratch.Read("0.cs"));
        Expect.Exactly(scratch.Tool("check").Found());
    }

    [TestMethod]
    public void Its_steps_exempt_a_submodule()
    {
        using var scratch = new Scratch();
        scratch.Write("sub/a.md", "a").Write("sub/.editorconfig", "root = true\n").Commit("sub");
        scratch.Write("b.md", "b").Commit();
        scratch.FollowInit();
        Assert.AreEqual("", scratch.Git("status", "--porcelain"));
        Expect.Exactly(scratch.Tool("check").Found());
    }

    [TestMethod]
    public void It_weakens_no_rule_for_a_dozen_small_repairs()
    {
        using var scratch = new Scratch();
        Files(scratch, "xaml", 12, "a").Write("a.cs", "a\n");
        Assert.Contains("Repair 12 files safely", scratch.Tool("init").Output);
    }

    [TestMethod]
    public void It_is_not_content_with_an_invalid_value()
    {
        using Scratch scratch = new Scratch().Write("a.cs", "a\n");
        scratch.Write(".editorconfig", "[*]\nend_of_line = native\n");
        Assert.DoesNotContain("Nothing to propose", scratch.Tool("init").Output);
    }

    [TestMethod]
    public void Where_it_proposes_no_ending_it_proposes_to_keep_the_committed_one()
    {
        using var scratch = new Scratch();
        Files(Files(scratch, "cs", 3, "a\r\n"), "md", 3, "a\n").Commit();
        scratch.FollowInit();
        Expect.Exactly(scratch.Write("0.cs", "b\n").Tool("check").Found(), "0.cs(1,2): warning EOL011");
    }

    private static Scratch Files(Scratch scratch, string extension, int count, string content, string folder = "") =>
        Enumerable.Range(0, count).Aggregate(scratch, (same, i) => same.Write($"{folder}{i}.{extension}", content));
}
