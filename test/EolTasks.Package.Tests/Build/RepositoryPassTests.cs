using System.Text.Json.Nodes;

namespace EolTasks.Package.Tests.Build;

/// <summary>Under EolFiles=repository, one project checks the folders of all others, built or not.</summary>
[TestClass]
public class RepositoryPassTests
{
    private const string OnCi = "-p:CI=true";
    private const string InLib = "EOL003 Lib/L.cs:1:9";

    [TestMethod]
    [DataRow("tools/Gen/Gen.csproj", "tools/Gen/a.md")]
    [DataRow("tools.csproj", "docs/a.md")]
    public void The_folder_of_a_project_that_is_in_no_solution_is_checked(string project, string file)
    {
        using Scratch scratch = ReadmeSetUp.Repository("App").Write(file, "a");
        scratch.Write(project, scratch.Read("App/App.csproj")).Commit();
        scratch.Dotnet(".", "build", "all.slnx", OnCi).Fails($"error EOL001 {file}:1:2");
    }

    [TestMethod]
    public void The_folder_of_a_project_that_is_nested_in_the_running_one_is_checked()
    {
        using Scratch scratch = ReadmeSetUp.Repository("App").PlainProject("App/.tools/Gen");
        scratch.Write("App/.tools/Gen/docs/a.md", "a").Commit();
        scratch.Dotnet("App", "msbuild", "-t:EolCheck", OnCi).Fails("error EOL001 App/.tools/Gen/docs/a.md:1:2");
    }

    [TestMethod]
    [DataRow(1, "<ManagePackageVersionsCentrally>false</ManagePackageVersionsCentrally>", "")]
    [DataRow(0, "", "<ItemGroup><PackageReference Update='EolTasks' ExcludeAssets='all' /></ItemGroup>")]
    public void A_project_that_does_not_get_our_targets_is_checked_and_repaired(int snippet, string inLib, string items)
    {
        using Scratch scratch = new Scratch().AsInReadme(snippet).PlainProject("App").Write("Lib/L.cs", "class L; \n");
        scratch.PlainProject("Lib", inLib, items);
        scratch.Solution("App/App.csproj", "Lib/Lib.csproj").Commit();
        scratch.FollowAdvice(scratch.Dotnet(".", "build", OnCi).Fails("error " + InLib).Log);
        Assert.AreEqual("class L;\n", scratch.Read("Lib/L.cs"));
    }

    [TestMethod]
    public void The_check_target_fails_in_a_clone_that_has_not_been_restored()
    {
        using Scratch scratch = new Scratch().AsInReadme().PlainProject("App");
        scratch.Dotnet("App", "build", "--no-restore", "-t:EolCheck").Fails("error MSB4057 App/App.csproj");
    }

    [TestMethod]
    public void The_check_target_follows_a_traversal_project_through_a_second_one()
    {
        using Scratch scratch = new Scratch().AsInReadme().Write("src/Lib/L.cs", "class L; \n");
        scratch.PlainProject("src/Lib", "<EolRules>EOL007</EolRules>");
        scratch.Write("dirs.proj", Traversal("src/dirs.proj")).Write("src/dirs.proj", Traversal("Lib/Lib.csproj"));
        scratch.Commit();
        scratch.Dotnet(".", "build", "dirs.proj", "-t:EolCheck", OnCi).Fails("error EOL003 src/Lib/L.cs:1:9");

        static string Traversal(string reference) => $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <PropertyGroup><PackageId>Before.{Path.GetFileName(reference)}</PackageId></PropertyGroup>
              <ItemGroup><ProjectReference Include="{reference}" /></ItemGroup>
            </Project>

            """;
    }

    [TestMethod]
    [DataRow("-m:1")]
    [DataRow("-graph")]
    public void An_error_outside_every_project_fails_the_build_and_hides_no_error_of_the_compiler(string option)
    {
        using Scratch scratch = ReadmeSetUp.Repository("App", "Lib").Write("README.md", "a");
        scratch.PlainProject("App", rest: ReadmeSetUp.References("Lib")).Commit();
        BuildResult build = scratch.InWorkers(".", "build", option, OnCi).Fails("error EOL001 README.md:1:2");
        Assert.MatchesRegex(@"error EOL001: .*EolTasks\.Repository\.proj", build.Log);
        Assert.IsTrue(File.Exists(scratch["App/bin/Debug/net10.0/App.dll"]));

        scratch.Write("App/A.cs", "class A : B;\n");
        scratch.Dotnet(".", "build", OnCi).Fails("error EOL001 README.md:1:2", "error CS0246 App/A.cs:1:11");
    }

    [TestMethod]
    public void The_terminal_logger_shows_the_pass_as_failed()
    {
        using Scratch scratch = ReadmeSetUp.Repository("App").Write("README.md", "a").WithSharedRestore();
        scratch.Commit();
        string log = scratch.InNewProcess(".", "msbuild", "-t:EolCheck", "-tl:on", OnCi).Expect(1).Output;
        Assert.MatchesRegex(@"EolTasks\.Repository.*failed with 1 error", log);
    }

    [TestMethod]
    public void An_error_of_the_pass_fails_a_build_that_has_no_logger()
    {
        using Scratch scratch = ReadmeSetUp.Repository("App").Write("README.md", "a").WithSharedRestore();
        scratch.Commit();
        scratch.Variables["MSBUILDNOINPROCNODE"] = "1";
        scratch.InNewProcess(".", "build", "--no-restore", "-noConsoleLogger", OnCi).Expect(1);
    }

    [TestMethod]
    public void In_an_IDE_an_error_of_the_pass_fails_the_project()
    {
        using Scratch scratch = ReadmeSetUp.Repository("App").Write("README.md", "a");
        scratch.Commit();
        scratch.Dotnet("App", "build", OnCi, "-p:BuildingInsideVisualStudio=true").Fails("error EOL001 README.md:1:2");
        Assert.IsFalse(File.Exists(scratch["App/bin/Debug/net10.0/App.dll"]));
    }

    [TestMethod]
    [DataRow("<NoWarn>$(NoWarn);EOL003</NoWarn>", "")]
    [DataRow("<EolSeverity>message</EolSeverity>", "")]
    [DataRow("<NoWarn Condition=\"'$(Configuration)' == 'Debug'\">EOL003</NoWarn>", "")]
    [DataRow("", "<NoWarn Condition=\"'$(MSBuildProjectName)' == 'Lib'\">EOL003</NoWarn>")]
    [DataRow("", "<NoWarn Condition=\"$([System.String]::Equals($(MSBuildProjectName), 'Lib'))\">EOL003</NoWarn>")]
    [DataRow(
        "<IsTestProject>true</IsTestProject>", "<NoWarn Condition=\"'$(IsTestProject)' == 'true'\">EOL003</NoWarn>")]
    public void A_project_with_other_settings_is_left_out_and_named_unless_it_is_built(string inLib, string shared)
    {
        using Scratch scratch = ReadmeSetUp.Repository("App", "Lib").PlainProject("Lib", inLib);
        scratch.Write("Directory.Build.targets", $"<Project><PropertyGroup>{shared}</PropertyGroup></Project>\n");
        scratch.Write("Lib/L.cs", "class L; \n").Commit();
        string log = scratch.Dotnet(".", "msbuild", "App", "-t:EolCheck", OnCi, "-v:m").Passes("message EOL112").Log;
        Assert.MatchesRegex("files in Lib/. Lib.csproj is not built, .* App.csproj in (NoWarn|EolSeverity).", log);

        BuildResult whole = scratch.Dotnet(".", "msbuild", "-t:EolCheck", OnCi);
        Assert.AreEqual((0, 0), (whole.ExitCode, whole.Count("EOL112")), whole.Log);
    }

    [TestMethod]
    [DataRow("<NoWarn>$(NoWarn);CS1591</NoWarn><TreatWarningsAsErrors>true</TreatWarningsAsErrors>", "")]
    [DataRow("<EolReport>obj/$(MSBuildProjectName).sarif</EolReport>", "")]
    [DataRow("<EolSeverity>error-on-ci</EolSeverity>", "<ItemGroup><EolExclude Include='Old/**' /></ItemGroup>")]
    public void What_changes_no_verdict_does_not_count_as_other_settings(string properties, string items)
    {
        using Scratch scratch = ReadmeSetUp.Repository("App", "Lib").PlainProject("Lib", properties, items);
        scratch.Write("Lib/L.cs", "class L; \n").Write("Lib/Old/O.cs", items == "" ? "" : "class O;").Commit();
        scratch.Dotnet(".", "msbuild", "App", "-t:EolCheck", OnCi).Fails("error " + InLib);
    }

    [TestMethod]
    [DataRow("<EolRules>EOL007</EolRules>", "")]
    [DataRow("", "dotnet_diagnostic.EOL007.severity = error\n")]
    public void A_rule_that_one_project_turns_on_does_not_reach_the_folder_of_another(string inApp, string globalConfig)
    {
        using Scratch scratch = ReadmeSetUp.Repository("App", "Lib").PlainProject("App", inApp);
        scratch.Write("App/.globalconfig", globalConfig).Write("App/A.cs", "class A;\n\n");
        scratch.Write("Lib/L.cs", "class L;\n\n").Commit();
        scratch.Dotnet(".", "msbuild", "-t:EolCheck", OnCi).Fails("error EOL007 App/A.cs:2:1");
    }

    [TestMethod]
    public void A_project_with_settings_of_its_own_does_not_keep_the_others_from_checking_an_unbuilt_one()
    {
        using Scratch scratch = ReadmeSetUp.Repository("App", "Web").PlainProject("App", "<NoWarn>EOL003</NoWarn>");
        scratch.PlainProject("Lib").Write("Lib/L.cs", "class L; \n").Commit();
        scratch.Dotnet(".", "msbuild", "-t:EolCheck", OnCi).Fails("error " + InLib);
    }

    [TestMethod]
    [DataRow("pack")]
    [DataRow("publish")]
    public void A_command_that_skips_a_project_with_other_settings_says_so(string verb)
    {
        const string Tests = "<IsTestProject>true</IsTestProject><IsPackable>false</IsPackable>"
            + "<IsPublishable>false</IsPublishable><NoWarn>EOL003</NoWarn>";
        using Scratch scratch = ReadmeSetUp.Repository("App", "Tests").PlainProject("Tests", Tests);
        scratch.Commit();
        scratch.Dotnet(".", verb, OnCi).Passes("message EOL112");
    }

    [TestMethod]
    public void The_terminal_logger_shows_that_a_project_is_left_out()
    {
        using Scratch scratch = ReadmeSetUp.Repository("App", "Lib").PlainProject("Lib", "<NoWarn>EOL003</NoWarn>");
        scratch.WithSharedRestore().Commit();
        ProcessResult build = scratch.InNewProcess("App", "msbuild", "-t:EolCheck", "-tl:on", "-warnaserror").Expect(0);
        Assert.Contains("does not check the files in ../Lib/.", build.Output);
    }

    [TestMethod]
    public void A_project_that_is_built_repairs_its_own_folder_with_what_only_it_knows()
    {
        const string Computed = "<ItemGroup><X Include='a.json' /><EmbeddedResource Include='@(X)' /></ItemGroup>";
        using Scratch scratch = ReadmeSetUp.Repository("App", "Lib").PlainProject("Lib", rest: Computed);
        scratch.Write("Lib/a.json", "{} \n").Write("Lib/L.cs", "class L; \n").Commit();
        scratch.Dotnet(".", "msbuild", "-t:EolFix", "-p:EolFix=safe").Passes("warning EOL003 Lib/a.json:1:3");
        Assert.AreEqual("Lib/L.cs\n", scratch.Git("diff", "--name-only"));
    }

    [TestMethod]
    public void An_untracked_file_that_no_project_lists_is_a_message_and_is_repaired_on_request()
    {
        using Scratch scratch = ReadmeSetUp.Repository("App", "Lib");
        scratch.Commit();
        scratch.Write("scratch.md", "a").Write("Lib/L.cs", "class L; \n");
        scratch.Dotnet(".", "msbuild", "-t:EolCheck").Passes("message EOL001 scratch.md:1:2", "warning " + InLib);
        Assert.DoesNotContain("warning", scratch.Dotnet("App", "msbuild", "-t:EolCheck").Log.Split("Warning(s)")[0]);
        string log = scratch.Dotnet(".", "msbuild", "-t:EolFix", "-p:EolFix=safe").Passes().Log;
        Assert.Contains("EolTasks: repaired scratch.md\n", log.ReplaceLineEndings("\n"));
        Assert.AreEqual("a\n", scratch.Read("scratch.md"));
    }

    [TestMethod]
    public void A_shared_report_holds_each_finding_once()
    {
        using Scratch scratch = ReadmeSetUp.Repository("App", "Lib").Write("Lib/L.cs", "class L; \n");
        scratch.Write("README.md", "a").Commit();
        scratch.Dotnet(".", "msbuild", "-t:EolCheck", "-p:EolReport=" + scratch["all.sarif"]);
        Assert.HasCount(2, JsonNode.Parse(scratch.Read("all.sarif"))["runs"][0]["results"].AsArray());
    }
}
