using EolTasks.Core.Model;
using EolTasks.Core.Repair;

namespace EolTasks.Core.Tests;

/// <summary>Files that look repairable, and would mean something else afterwards.</summary>
[TestClass]
public class HarmTests
{
    private const string Project = "<Project Sdk='Microsoft.NET.Sdk' />\n";

    [TestMethod]
    public void A_source_file_that_an_Exclude_keeps_from_the_compiler_is_test_data()
    {
        using Scratch scratch = new Scratch().Write("TestData/A.cs", "a \n").Write("a.csproj", """
            <Project><ItemGroup><Compile Include="**/*.cs" Exclude="TestData/**" /></ItemGroup></Project>
            """);
        Assert.AreEqual(SkipReason.TestData, scratch.SkipReasonOf("TestData/A.cs"));
    }

    [TestMethod]
    [DataRow("<a href='/terms'>terms</a>", "")]
    [DataRow("@Model.Name", "")]
    [DataRow("<div>a</div>", "\n")]
    [DataRow("@{\n    Layout = null;\n}", "\n")]
    [DataRow("@using Shop", "\n")]
    public void The_safe_level_ends_a_view_with_a_newline_only_where_that_cannot_show(string view, string added)
    {
        using Scratch scratch = new Scratch().Write("_Terms.cshtml", view);
        Assert.AreEqual(view + added, AfterRepair(scratch, "_Terms.cshtml", "safe"));
    }

    [TestMethod]
    [DataRow("<a>terms</a> ", "<a>terms</a> ")]
    [DataRow("<a>terms</a> \n", "<a>terms</a>\n")]
    [DataRow("<div>a</div> ", "<div>a</div>\n")]
    public void The_safe_level_keeps_the_only_space_after_a_view(string view, string repaired)
    {
        using Scratch scratch = new Scratch().Write("_Terms.cshtml", view);
        Assert.AreEqual(repaired, AfterRepair(scratch, "_Terms.cshtml", "safe"));
    }

    [TestMethod]
    [DataRow("<Project Sdk='Microsoft.NET.Sdk' />", true)]
    [DataRow("<Project><Sdk Name='Microsoft.NET.Sdk' /></Project>", true)]
    [DataRow("<Project />", false)]
    public void A_shared_file_can_ask_for_the_projects_SDK(string project, bool isExcluded)
    {
        using Scratch scratch = new Scratch().Write("a.csproj", project).Write("a.md", "a");
        scratch.Write("sdk.props", "<Project><ItemGroup><EolExclude Include='a.md' /></ItemGroup></Project>");
        scratch.Write("Directory.Build.props", """
            <Project><Import Project="sdk.props" Condition="'$(UsingMicrosoftNETSdk)' == 'true'" /></Project>
            """);
        Assert.AreEqual(isExcluded ? SkipReason.ExcludedByProject : SkipReason.None, scratch.SkipReasonOf("a.md"));
    }

    [TestMethod]
    public void Signed_XML_is_skipped()
    {
        using Scratch scratch = new Scratch().Write("app.config", "<a> \n"
            + "<Signature xmlns='http://www.w3.org/2000/09/xmldsig#'>"
            + "<SignatureValue>x</SignatureValue></Signature></a>");
        Assert.AreEqual(SkipReason.Signed, scratch.SkipReasonOf("app.config"));
    }

    [TestMethod]
    [DataRow("A.cls", "VERSION 1.0 CLASS\r\nBEGIN\r\n", "\r\n")]
    [DataRow("A.bas", "Attribute VB_Name = \"A\"\r\n", "\r\n")]
    [DataRow("a.cls", "% LaTeX\r\n", "\n")]
    public void A_source_of_VBA_or_VB6_keeps_CRLF(string file, string content, string ending)
    {
        using Scratch scratch = new Scratch().Write(file, content).Write(".editorconfig", "[*]\nend_of_line = lf\n");
        Assert.AreEqual(content.Replace("\r\n", ending), AfterRepair(scratch, file, "full"));
    }

    [TestMethod]
    [DataRow("app/Properties/R.resx", "..\\Mail\\a.html", false)]
    [DataRow("other/deep/R.resx", "\"../../app/mail/A.html\"", true)]
    public void The_safe_level_leaves_a_file_that_a_resx_embeds(string resx, string path, bool isTracked)
    {
        using Scratch scratch = new Scratch().Write("app/a.csproj", Project).Write("app/Mail/a.html", "a \n");
        scratch.Write(resx, $"<root><data type='System.Resources.ResXFileRef'><value>{path};A</value></data></root>");
        if (isTracked)
        {
            scratch.Commit();
        }

        Assert.AreEqual("a \n", AfterRepair(scratch, "app/Mail/a.html", "safe"));
    }

    [TestMethod]
    [DataRow("$tf")]
    [DataRow(".bzr")]
    public void The_folder_of_another_version_control_system_is_not_ours(string folder)
    {
        using Scratch scratch = new Scratch().Write(folder + "/0/a.cs", "a \n");
        Assert.AreEqual(SkipReason.Foreign, scratch.SkipReasonOf(folder + "/0/a.cs"));
    }

    [TestMethod]
    [DataRow(".editorconfig", "[*]\ncharset = utf-8\n", "[a.cs]\r\neol_check = false\r\n")]
    [DataRow(".gitattributes", "*.png binary\n", "a.cs binary\r\n")]
    public void Nothing_is_repaired_under_a_file_to_which_UTF16_was_appended(string file, string old, string appended)
    {
        using Scratch scratch = new Scratch().Write("a.cs", "a \n");
        scratch.Write(file, old + string.Concat(appended.Select(c => c + "\0")));
        Assert.AreEqual("a \n", AfterRepair(scratch, "a.cs", "full"));
    }

    [TestMethod]
    public void Nothing_is_repaired_under_a_file_in_UTF16_to_which_bytes_were_appended()
    {
        using Scratch scratch = new Scratch().Write("a.cs", "a \n");
        scratch.Write(".editorconfig", "\u00FF\u00FE#\0\n\0[a.cs]\neol_check = false\n");
        Assert.AreEqual("a \n", AfterRepair(scratch, "a.cs", "full"));
    }

    private static string AfterRepair(Scratch scratch, string file, string level)
    {
        scratch.CreateContext(RunMode.Fix, new RawSettings { Fix = level }).RunOn(file);
        return scratch.Read(file);
    }
}
