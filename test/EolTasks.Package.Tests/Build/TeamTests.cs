using EolTasks.Package.Tests.Tool;

namespace EolTasks.Package.Tests.Build;

/// <summary>A team that has only the package, on its laptops and on CI.</summary>
[TestClass]
public class TeamTests
{
    private const string Strict = "<TreatWarningsAsErrors>true</TreatWarningsAsErrors>";

    [TestMethod]
    [TestCategory("Hosts")]
    [DataRow(0)]
    [DataRow(7)]
    [OSCondition(OperatingSystems.Linux, IgnoreMessage = "Its scripts need a Unix shell.")]
    public void A_generated_team_keeps_the_laws_with_real_builds(int seed)
    {
        using Scratch scratch = new Scratch().WithOwnRestore().WithTool();
        scratch.Variables["MSBUILDDISABLENODEREUSE"] = "1";
        new SimulatedTeam(scratch, seed, Check).Work(steps: 0);

        string Check(string folder)
        {
            BuildResult build =
                scratch.Dotnet(folder, "build", "app", "-t:EolCheck", "-p:EolSince=auto", "-p:EolScope=lines");
            Assert.AreEqual(folder == "ci" && build.Diagnostics.Any(IsFinding) ? 1 : 0, build.ExitCode, build.Log);
            return build.Diagnostics.Any(IsFinding) ? build.Log : null;
        }

        static bool IsFinding(string diagnostic) => diagnostic.Contains("EOL00");
    }

    [TestMethod]
    public void Error_on_ci_is_named_once_where_warnings_are_errors()
    {
        using Scratch scratch = TwoProjects(Strict).Write("a/a.md", "a").Write("b/b.md", "b");
        string[] found = ["EOL001 a/a.md:1:2", "EOL001 b/b.md:1:2"];
        Assert.AreEqual(1, CheckAll(scratch).Fails([.. found.Select(one => "error " + one)]).Count("error-on-ci"));
    }

    [TestMethod]
    public void Error_on_ci_fails_only_on_CI_where_warnings_are_errors()
    {
        using Scratch scratch = TwoProjects(Strict).Write("a/a.md", "a").Write("b/b.md", "b");
        string[] found = ["EOL001 a/a.md:1:2", "EOL001 b/b.md:1:2"];
        CheckAll(scratch, "-p:EolSeverity=error-on-ci").Passes([.. found.Select(one => "warning " + one)]);
        CheckAll(scratch, "-p:EolSeverity=error-on-ci", "-p:CI=true").Fails([.. found.Select(one => "error " + one)]);
    }

    [TestMethod]
    [DataRow("local", "", "a\n", "")]
    [DataRow("local", "-p:CI=true", "a", "error EOL001 app/a.md:1:2")]
    [DataRow("safe", "-p:CI=true", "a\n", "warning EOL113")]
    [DataRow("local", "-p:CI=true;EolFix=safe", "a\n", "")]
    public void A_repair_on_CI_is_either_asked_for_or_warned_of(string fix, string option, string after, string said)
    {
        using var scratch = new Scratch();
        scratch.Project($"{Strict}<EolFix>{fix}</EolFix>").Write("app/a.md", "a");
        scratch.Check().Fails("error EOL001 app/a.md:1:2");
        BuildResult build = scratch.Dotnet("app", "msbuild", "-t:BeforeBuild", option == "" ? "-nologo" : option);
        Assert.AreEqual((said, after), (string.Concat(build.Diagnostics), scratch.Read("app/a.md")));
        Assert.AreEqual(after == "a" ? 1 : 0, build.ExitCode);
    }

    [TestMethod]
    public void What_concerns_every_project_comes_once()
    {
        using Scratch scratch = TwoProjects("").Write("a/a.md", "a\n").Write("b/b.md", "b\n");
        scratch.Write(".editorconfig", "[*]\nend_of_line = lf\ninsert_final_newline = maybe\n").Commit();
        scratch.Git("config", "core.autocrlf", "true");
        CheckAll(scratch).Passes("warning EOL101 .editorconfig:3:1", "message EOL108");
        Assert.Contains("EolEnabled", CheckAll(scratch, "-p:EolSince=missing").Fails("error EOL109").Log);
    }

    [TestMethod]
    public void The_terminal_logger_shows_the_step_for_each_level()
    {
        using Scratch scratch = new Scratch().Project().Write("app/a.md", "a").Write("app/b.txt", "b");
        string log = scratch.WithSharedRestore().InNewProcess("app", "msbuild", "-t:EolCheck", "-tl:on").Output;
        Assert.Contains("To repair safely, run 'dotnet build -t:EolFix -p:EolFix=safe'.", log);
        Assert.Contains("leaves b.txt, because whitespace may matter in .txt files. To repair all files, run", log);
    }

    [TestMethod]
    public void A_copy_without_git_passes_with_auto_unless_it_is_on_CI()
    {
        using var scratch = new Scratch();
        scratch.Project("<EolSince>auto</EolSince>").Write("app/a.md", "a");
        scratch.Check().Passes("message EOL112");
        scratch.Check("-p:CI=true").Fails("error EOL109");
    }

    [TestMethod]
    public void The_whole_repository_means_the_right_files()
    {
        using Scratch scratch = TwoProjects("<EolFiles>repository</EolFiles>").Write("b/b.md", "b");
        scratch.Write("Directory.Build.props",
            "<Project><ItemGroup><EolExclude Include='docs/site;a/old/*.md' /></ItemGroup></Project>\n");
        scratch.Write("docs/site/a.md", "a").Write("a/old/a.md", "a").Write(".gitignore", "obj/\n");
        scratch.Commit();
        scratch.Write("scanner.md", "left");
        scratch.Dotnet(".", "msbuild", "-t:EolCheck", "-p:CI=true").Fails("error EOL001 b/b.md:1:2");
        scratch.Dotnet(".", "msbuild", "-t:EolCheck")
            .Passes("warning EOL001 b/b.md:1:2", "message EOL001 scanner.md:1:5");
    }

    [TestMethod]
    public void A_file_based_app_checks_only_its_own_files()
    {
        using Scratch scratch = new Scratch().WithOwnRestore().Write("README.md", "a \n");
        scratch.Write(
            "tools/build.cs", $"#:package EolTasks@{Packages.Version}\n#:property PublishAot=false\nreturn 0;\n");
        scratch.Write("Directory.Build.props",
            "<Project><PropertyGroup><EolFiles>repository</EolFiles></PropertyGroup></Project>\n");
        scratch.Write(".gitignore", "packages/\n").Commit();
        scratch.Variables["CI"] = "true";
        scratch.Variables["MSBUILDDISABLENODEREUSE"] = "1";
        scratch.Variables["XDG_DATA_HOME"] = Directory.CreateDirectory(scratch["packages/apps"]).FullName;
        scratch.Run("dotnet", ["build", "tools/build.cs"]).Expect(0);
        scratch.Write("tools/build.cs", scratch.Read("tools/build.cs") + "// a \n");
        Assert.Contains("run 'dotnet build tools/build.cs -p:EolFix=safe",
            scratch.Run("dotnet", ["build", "tools/build.cs"]).Expect(1).Output);
    }

    [TestMethod]
    public void FSharps_other_sources_are_checked()
    {
        using var scratch = new Scratch();
        scratch.Project(items: "<CompileBefore Include='../a.fs' /><CompileAfter Include='../b.fs' />");
        scratch.Write("a.fs", "a").Write("b.fs", "b");
        scratch.Check().Passes("warning EOL001 a.fs:1:2", "warning EOL001 b.fs:1:2");
    }

    [TestMethod]
    public void A_distributions_SDK_gets_the_precompiled_task()
    {
        using Scratch scratch = new Scratch().Project().WithSharedRestore();
        string[] ask = ["msbuild", "-getProperty:_EolTaskBuild", "-p:NETCoreSdkRuntimeIdentifier=ubuntu.24.04-x64"];
        Assert.AreEqual(
            scratch.InNewProcess("app", ask[..2]).Output, scratch.InNewProcess("app", ask).Expect(0).Output);
    }

    private static Scratch TwoProjects(string properties) => new Scratch()
        .Project(properties, path: "a/a.csproj")
        .Project(properties, path: "b/b.csproj")
        .Solution("a/a.csproj", "b/b.csproj");

    private static BuildResult CheckAll(Scratch scratch, params string[] options) =>
        scratch.Dotnet(".", ["msbuild", "-t:EolCheck", .. options]);
}
