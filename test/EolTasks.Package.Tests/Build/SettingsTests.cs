namespace EolTasks.Package.Tests.Build;

[TestClass]
public class SettingsTests
{
    private const string Newline = " EOL001 app/a.txt:1:3", Blank = " EOL003 app/a.txt:1:2";

    [TestMethod]
    [DataRow("-p:EolSeverity=Message", "message", "message")]
    [DataRow("-p:TreatWarningsAsErrors=true", "error", "error")]
    [DataRow("-p:ContinuousIntegrationBuild=true;EolSeverity=warning", "warning", "warning")]
    [DataRow("-p:WarningsAsErrors=EOL003;CI=false", "warning", "error")]
    public void Severity_follows_the_properties(string option, string ofNewline, string ofBlank)
    {
        using Scratch scratch = new Scratch().Project().Write("app/a.txt", "a ");
        BuildResult build = scratch.Check(option);
        Expect.Exactly(build.Diagnostics, ofNewline + Newline, ofBlank + Blank);
        Assert.AreEqual(ofBlank == "error" ? 1 : 0, build.ExitCode);
    }

    [TestMethod]
    public void The_compilers_lists_hold_on_CI()
    {
        using Scratch scratch = new Scratch().Project().Write("app/a.txt", "a ");
        scratch.Variables["TF_BUILD"] = "True";
        scratch.Check("-p:NoWarn=EOL001", "-p:WarningsNotAsErrors=EOL003").Passes("warning" + Blank);
    }

    [TestMethod]
    public void A_severity_in_editorconfig_holds_on_CI()
    {
        using Scratch scratch = new Scratch().Project().Write("app/a.txt", "a ");
        scratch.Variables["TF_BUILD"] = "True";
        scratch.Write(".editorconfig", "[*.txt]\ndotnet_diagnostic.EOL001.severity = suggestion\n");
        scratch.Check().Fails("message" + Newline, "error" + Blank);
    }

    [TestMethod]
    public void A_repair_takes_a_suggestion_but_no_rule_that_is_off()
    {
        using Scratch scratch = new Scratch().Project().Write("app/a.txt", "a ");
        scratch.Write(".editorconfig", "[*.txt]\ndotnet_diagnostic.EOL001.severity = suggestion\n");
        scratch.Check("-t:EolFix", "-p:NoWarn=EOL003").Passes("message" + Newline);
        Assert.AreEqual("a \n", scratch.Read("app/a.txt"));
    }

    [TestMethod]
    public void Defaults_set_in_Directory_Build_targets_apply_where_editorconfig_is_silent()
    {
        using var scratch = new Scratch();
        scratch.Project()
            .Write("app/a.txt", "\n\ta \nb\n")
            .Write("app/b.md", "a\n")
            .Write(".editorconfig", "[*.md]\nend_of_line = lf\ninsert_final_newline = true\n");
        scratch.Write("Directory.Build.targets", """
            <Project><PropertyGroup>
              <EolDefaultFinalNewline>forbid</EolDefaultFinalNewline>
              <EolDefaultTrimTrailingWhitespace>false</EolDefaultTrimTrailingWhitespace>
              <EolDefaultLineEnding>CRLF</EolDefaultLineEnding>
              <EolDefaultIndentStyle>space</EolDefaultIndentStyle>
              <EolDefaultTabWidth>2</EolDefaultTabWidth>
              <EolRules>EOL006;EOL009</EolRules>
            </PropertyGroup></Project>
            """);
        scratch.Check().Passes(
            "warning EOL002 app/a.txt:3:2",
            "warning EOL004 app/a.txt:1:1",
            "warning EOL006 app/a.txt:1:1",
            "warning EOL009 app/a.txt:2:1");
        scratch.Dotnet("app", "msbuild", "-t:EolFix").Passes();
        Assert.AreEqual(("  a \r\nb", "a\n"), (scratch.Read("app/a.txt"), scratch.Read("app/b.md")));
    }

    [TestMethod]
    public void Blanks_around_a_switch_change_nothing()
    {
        using var scratch = new Scratch();
        scratch.Project("<EolFix>\n  true\n</EolFix>")
            .Write("app/a.txt", "a")
            .Check()
            .Passes("warning EOL001 app/a.txt:1:2");
        Assert.AreEqual("a", scratch.Read("app/a.txt"));
        scratch.Project("<EolEnabled> false </EolEnabled>")
            .Dotnet("app", "msbuild", "-t:BeforeBuild;EolCheck;EolFix")
            .Passes();
        Assert.AreEqual("a", scratch.Read("app/a.txt"));
    }

    [TestMethod]
    public void Invalid_properties_are_errors_and_nothing_is_repaired()
    {
        using var scratch = new Scratch();
        string log = scratch.Project()
            .Write("app/a.txt", "a")
            .Build("-p:EolFix=true", "-p:EolSeverity={0}", "-p:EolEnabled=no")
            .Fails("error EOL100", "error EOL100").Log;
        Assert.Contains(
            "'{0}' is not a valid value for EolSeverity. Valid values: warning, error, message, error-on-ci.", log);
        Assert.AreEqual("a", scratch.Read("app/a.txt"));
    }

    [TestMethod]
    public void Each_bad_file_gets_its_code_and_the_others_are_still_repaired()
    {
        using var scratch = new Scratch();
        scratch.Project(items: "<EolInclude Include='gone.txt' />").Write(".editorconfig", "[*]\nend_of_line = unix\n");
        scratch.Write("app/Nul.cs", "a\0")
            .Write("app/locked.txt", "a")
            .Write("app/large.txt", new string('a', 20))
            .Write("app/ok.txt", "a");
        File.SetAttributes(scratch["app/locked.txt"], FileAttributes.ReadOnly);
        scratch.Dotnet("app", "build", "-t:EolFix", "-p:EolMaxFileSize=10").Passes(
            "warning EOL101 .editorconfig:2:1",
            "warning EOL102 app/gone.txt",
            "warning EOL103 app/locked.txt",
            "warning EOL001 app/locked.txt:1:2",
            "warning EOL104 app/large.txt",
            "warning EOL105 app/Nul.cs");
        Assert.AreEqual(("a", "a\n"), (scratch.Read("app/locked.txt"), scratch.Read("app/ok.txt")));
    }
}
