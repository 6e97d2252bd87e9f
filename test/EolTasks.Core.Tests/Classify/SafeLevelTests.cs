using EolTasks.Core.Model;
using EolTasks.Core.Repair;
using EolTasks.Core.Report;

namespace EolTasks.Core.Tests;

[TestClass]
public class SafeLevelTests
{
    private const string App =
        "<Project Sdk='x'><ItemGroup><EmbeddedResource Include='e.json' /><AvaloniaResource Include='ui/**' />"
        + "</ItemGroup></Project>\n";
    private const string Web = "<Project Sdk='Microsoft.NET.Sdk.Web'><ItemGroup>"
        + "<Content Update='**/Copied.cshtml' CopyToOutputDirectory='Always' /></ItemGroup></Project>\n";
    private const string Tests =
        "<Project Sdk='x'><PropertyGroup><IsTestProject>true</IsTestProject></PropertyGroup></Project>\n";

    private static readonly RawSettings Safe = new() { Fix = "safe" };

    [TestMethod]
    [DataRow("app/A.cs", null)]
    [DataRow("app/appsettings.json", null)]
    [DataRow("Dockerfile", null)]
    [DataRow(".tfignore", null)]
    [DataRow("app/.npmrc", null)]
    [DataRow("app/.prettierignore", null)]
    [DataRow("app/a.ini", "whitespace may matter in")]
    [DataRow("app/vouched.txt", null)]
    [DataRow("spec/A.cs", null)]
    [DataRow("spec/local.testsettings", null)]
    [DataRow("app/notes.txt", "whitespace may matter in")]
    [DataRow("app/payload", "does not tell its type")]
    [DataRow("app/config", "does not tell its type")]
    [DataRow("db/Tables/Users.sql", null)]
    [DataRow("app/Query.sql", "whitespace may matter in")]
    [DataRow("app/e.json", "embedded")]
    [DataRow("app/ui/a.json", "embedded")]
    [DataRow("app/ui/a.axaml", null)]
    [DataRow("spec/Get-Item.Tests.ps1", null)]
    [DataRow("spec/cart.spec.ts", null)]
    [DataRow("spec/test_cart.py", null)]
    [DataRow("spec/cart_test.go", null)]
    [DataRow("spec/CartTest.java", null)]
    [DataRow("spec/Latest.java", "among tests")]
    [DataRow("spec/run.js", "among tests")]
    [DataRow("app/Views/Shared/EditorTemplates/Date.cshtml", null)]
    [DataRow("app/Templates/Row.razor", null)]
    [DataRow("app/DataTemplates/Row.xaml", null)]
    [DataRow("web/Templates/Row.cshtml", null)]
    [DataRow("web/Templates/Copied.cshtml", "templates")]
    [DataRow("app/Templates/Row.cshtml", "templates")]
    [DataRow("Templates/Row.xaml", "templates")]
    [DataRow("app/MailTemplates/welcome.html", "templates")]
    public void The_safe_level_repairs_what_it_vouches_for_and_says_why_it_leaves_the_rest(string file, string doubt)
    {
        using Scratch scratch = WithProjects().Write(file, "a \n");
        Assert.AreEqual(doubt is null ? (1, 0) : (0, 1), scratch.Check(file).CountRepairableFiles());
        RunResult outcome = scratch.CreateContext(RunMode.Fix, Safe).RunOn(file);
        Assert.AreEqual(doubt is null ? "a\n" : "a \n", scratch.Read(file));
        Assert.IsTrue(doubt is null ? outcome.Codes() == "" : outcome.Message().Contains(doubt));
        scratch.Fix(file);
        Assert.AreEqual("a\n", scratch.Read(file));
    }

    [TestMethod]
    [DataRow("A.cs", "s = @\"a\r\nb\"; \r\n", "s = @\"a\r\nb\";\r\n")]
    [DataRow("A.cs", "s = @\"a\r\nb\";", "s = @\"a\r\nb\";\r\n")]
    [DataRow("a.js", "s = `a\r\nb`;\r\n", "s = `a\r\nb`;\r\n")]
    [DataRow("a.yml", "s: |\r\n  a\r\n  b\r\n", "s: |\n  a\n  b\n")]
    [DataRow("A.cs", "s = \"a\";\r\n", "s = \"a\";\n")]
    public void The_safe_level_converts_no_file_with_an_ending_in_a_literal(
        string file, string content, string expected)
    {
        using var scratch = new Scratch();
        scratch.Write(".editorconfig", "[*]\nend_of_line = lf\n").Write(file, content);
        Assert.AreEqual(expected.Contains('\r') ? 1 : 0, scratch.Check(file).CountRepairableFiles().Full);
        scratch.CreateContext(RunMode.Fix, Safe).RunOn(file);
        Assert.AreEqual(expected, scratch.Read(file));
    }

    [TestMethod]
    [DataRow("build.cmd", "a \r\nb", "a\r\nb\r\n", "a\nb\n")]
    [DataRow("build.cmd", "a", "a", "a\n")]
    [DataRow("a.props", "<T Text=\"one \ntwo\" /> \n", "<T Text=\"one \ntwo\" />\n", "<T Text=\"one\ntwo\" />\n")]
    [DataRow("a.props", "<A> \n<B>x \n</B></A>\n", "<A>\n<B>x \n</B></A>\n", "<A>\n<B>x\n</B></A>\n")]
    [DataRow("a.http", "@a=1 \n\nGET a \n\nb \nc", "@a=1\n\nGET a\n\nb \nc", "@a=1\n\nGET a\n\nb\nc\n")]
    [DataRow("VERSION", "1.2", "1.2", "1.2")]
    public void Only_the_full_level_makes_a_risky_repair(string file, string content, string safe, string full)
    {
        using var scratch = new Scratch();
        scratch.Write(".editorconfig", "[*]\nend_of_line = lf\n").Write(file, content);
        Assert.AreEqual(safe == full ? 0 : 1, scratch.Check(file).CountRepairableFiles().Full);
        scratch.CreateContext(RunMode.Fix, Safe).RunOn(file);
        Assert.AreEqual(safe, scratch.Read(file));
        Assert.AreEqual(("", full), (scratch.Fix(file).Codes(), scratch.Read(file)));
    }

    [TestMethod]
    [DataRow("FROM a\nRUN <<EOF\nb\nEOF\n", false)]
    [DataRow("FROM a\nRUN b\n", true)]
    public void A_Dockerfile_gets_CRLF_only_without_a_here_document(string content, bool isConverted) =>
        Assert.AreEqual(
            isConverted, new InMemoryFile("Dockerfile", content, "end_of_line = crlf").Fixed.Contains('\r'));

    [TestMethod]
    [DataRow("a.vb", "s = \"a\r\nb\"\nx\ny\n", "")]
    [DataRow("a.fs", "let s = \"a\r\nb\"\nx\ny\n", "")]
    [DataRow("a.sql", "select 'a\r\nb';\nx\ny\n", "EOL005:1:10!")]
    [DataRow("A.cs", "s = @\"a\r\nb\";\nx\r\ny\nz\n", "EOL005:3:2")]
    public void With_no_ending_configured_one_inside_a_literal_is_content(string file, string content, string found)
    {
        var sample = new InMemoryFile(file, content);
        Assert.AreEqual((found, content.Replace("x\r", "x")), (sample.Found, sample.Fixed));
    }

    [TestMethod]
    public void A_final_newline_matches_the_endings_of_a_file_that_has_them_only_in_a_literal() =>
        Assert.AreEqual("s = @\"a\r\nb\";\r\n", new InMemoryFile("A.cs", "s = @\"a\r\nb\";").Fixed);

    [TestMethod]
    [DataRow("db/R__views.sql", nameof(SkipReason.Migration))]
    [DataRow("db/up/users.sql", nameof(SkipReason.Migration))]
    [DataRow("Shop.DbMigrations/Scripts/Users.sql", nameof(SkipReason.Migration))]
    [DataRow("app/Migrations/20240101_Users.cs", nameof(SkipReason.None))]
    [DataRow("app/wwwroot/google0123456789abcdef.html", nameof(SkipReason.SiteVerification))]
    [DataRow("app/wwwroot/.well-known/token", nameof(SkipReason.SiteVerification))]
    [DataRow("app/mail.hbs", nameof(SkipReason.Template))]
    [DataRow("app/Model.tt", nameof(SkipReason.Template))]
    [DataRow("fuzz/corpus/a", nameof(SkipReason.RawData))]
    [DataRow("spec/Samples/page.cshtml", nameof(SkipReason.TestData))]
    [DataRow("spec/Samples/Helper.cs", nameof(SkipReason.None))]
    [DataRow("spec/Parsed.vb", nameof(SkipReason.AmongTests))]
    [DataRow("app/third_party/a.c", nameof(SkipReason.Vendored))]
    [DataRow("app/Views/Vendor/list.js", nameof(SkipReason.None))]
    [DataRow("app/vendor/Vendor.cs", nameof(SkipReason.None))]
    [DataRow("app/fonts/LICENSE.txt", nameof(SkipReason.Vendored))]
    [DataRow("dotnet-install.ps1", nameof(SkipReason.Vendored))]
    public void Both_levels_spare_what_is_hashed_emitted_or_parsed(string file, string skip)
    {
        using Scratch scratch = WithProjects().Write(file, "a \n");
        Assert.AreEqual(skip, scratch.SkipReasonOf(file).ToString());
    }

    [TestMethod]
    public void Without_a_repository_a_run_inside_a_project_obeys_that_project()
    {
        using var scratch = new Scratch();
        scratch.Write("a.csproj", "<Project><ItemGroup><EolExclude Include='Old/**' /></ItemGroup></Project>");
        Assert.AreEqual(
            SkipReason.ExcludedByProject,
            scratch.Write("Old/a.txt", "a").CreateContext(folder: "Old").RunOn("a.txt").Files[0].SkipReason);
    }

    private static Scratch WithProjects() => new Scratch()
        .Write("app/app.csproj", App)
        .Write("db/db.sqlproj", "<Project Sdk='Microsoft.Build.Sql' />\n")
        .Write("web/web.csproj", Web)
        .Write("spec/spec.csproj", Tests)
        .Write(".editorconfig", "[vouched.txt]\neol_check = true\n");
}
