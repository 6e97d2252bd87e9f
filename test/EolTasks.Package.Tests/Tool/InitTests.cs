using System.Text;

namespace EolTasks.Package.Tests.Tool;

[TestClass]
public class InitTests
{
    [TestMethod]
    public void It_writes_only_when_asked_keeps_all_else_and_then_has_nothing_to_propose()
    {
        using var scratch = new Scratch();
        const string Config = "\u00EF\u00BB\u00BF# caf\u00E9\r\nroot = true\r\n\r\n[*]\r\n"
            + "Insert_Final_Newline=false ; why\r\nindent_size = 2";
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
        Files(scratch, "cs", 3, "a\n").Write("a.cmd", "a\n").Write("a.sh", "a\n").Commit();
        scratch.Run("git", ["apply"], scratch.Tool("init").Output).Expect(0);
        Assert.AreEqual(
            "root = true\n\n[*]\nend_of_line = lf\ninsert_final_newline = true\ntrim_trailing_whitespace = true\n\n"
                + "[*.{bat,cmd}]\nend_of_line = crlf\n\n[*.sh]\nend_of_line = lf\n",
            scratch.Read(".editorconfig"));
        Assert.AreEqual(
            "* text=auto eol=lf\n*.bat text=auto eol=crlf\n*.cmd text=auto eol=crlf\n*.sh text=auto eol=lf\n",
            scratch.Read(".gitattributes"));
    }

    [TestMethod]
    [DataRow("crlf", "* text=auto\n", "\n", "* text=auto eol=lf\n")]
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

        Assert.AreEqual(expected, scratch.Read("origin/.gitattributes"));
        scratch.Commit("origin");
        scratch.Git("clone", "-q", "origin", "plain");
        scratch.Git("clone", "-q", "-c", "core.autocrlf=true", "origin", "converted");
        Expect.Exactly(scratch.Tool("check", "before", "plain", "converted", "--exclude", "/before/.*").Found());
    }

    [TestMethod]
    public void An_exemption_hides_no_other_types_minority()
    {
        using var scratch = new Scratch();
        Files(Files(scratch, "xaml", 12, "a"), "cs", 4, "a\n").Write("odd.cs", "a");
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
    public void The_next_steps_fit_the_repository()
    {
        using var scratch = new Scratch();
        Files(scratch, "cs", 4, "a\n").Write("odd.cs", "a\r\n").Write("a.csproj", "<Project />\n").Commit();
        Assert.Contains(
            "a new Directory.Build.props: <PackageReference Include=\"EolTasks\" Version=",
            scratch.Tool("init").Output);
        string shown = scratch.Write("Directory.Packages.props", "<Project />\n").Tool("init").Output;
        Expect.Exactly(new[]
        {
            "init --write",
            "git add --renormalize .",
            "<PackageVersion Include=",
            "\"EolTasks\" PrivateAssets",
            "eoltasks fix",
        }.Where(step => !shown.Contains(step)));
    }

    private static Scratch Files(Scratch scratch, string extension, int count, string content, string folder = "") =>
        Enumerable.Range(0, count).Aggregate(scratch, (same, i) => same.Write($"{folder}{i}.{extension}", content));
}
