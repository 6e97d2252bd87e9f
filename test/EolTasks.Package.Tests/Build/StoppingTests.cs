namespace EolTasks.Package.Tests.Build;

/// <summary>Only a finding decides a build, and a project that is stopped lets nothing out.</summary>
[TestClass]
public class StoppingTests
{
    private const string OnCi = "-p:CI=true";
    private const string PromoteAll = "<MSBuildTreatWarningsAsErrors>true</MSBuildTreatWarningsAsErrors>";

    [TestMethod]
    [DataRow(false, "-warnNotAsError:EOL003")]
    [DataRow(true, "-warnNotAsError:EOL003")]
    [DataRow(true, "-p:WarningsNotAsErrors=EOL003")]
    public void Our_notes_fail_no_build_under_warnaserror(bool inWorkers, string exception)
    {
        string[] names = ["A", "B", "C"];
        using Scratch scratch = ReadmeSetUp.Repository(names);
        Array.ForEach(names, name => scratch.Write($"{name}/X.cs", "class X; \n"));
        scratch.Commit();
        string[] command = ["build", "-warnaserror", exception];
        BuildResult build = inWorkers ? scratch.InWorkers(".", command) : scratch.Dotnet(".", command);
        build.Passes([.. names.Select(name => $"warning EOL003 {name}/X.cs:1:9")]);
        Assert.AreEqual(1, build.Count("EOL114"));
    }

    [TestMethod]
    public void Warnaserror_fails_the_build_for_a_finding_in_a_worker()
    {
        using Scratch scratch = new Scratch().Project().Write("app/a.md", "a");
        scratch.InWorkers("app", "msbuild", "-t:EolCheck", "-warnaserror").Fails("error EOL001 app/a.md:1:2");
    }

    [TestMethod]
    [DataRow("")]
    [DataRow(Builds.TwoFrameworks)]
    public void Error_on_ci_only_warns_locally_where_MSBuild_treats_warnings_as_errors(string frameworks)
    {
        using Scratch scratch = ReadmeSetUp.Repository("App").PlainProject("App", frameworks);
        scratch.Write("Directory.Build.targets", $"<Project><PropertyGroup>{PromoteAll}</PropertyGroup></Project>\n");
        scratch.Write("App/A.cs", "class A;").Commit();
        scratch.InWorkers(".", "build").Passes("warning EOL001 App/A.cs:1:9");
        scratch.Dotnet(".", "build", OnCi).Fails("error EOL001 App/A.cs:1:9");
    }

    [TestMethod]
    public void Any_other_warning_stops_a_project_where_MSBuild_treats_warnings_as_errors()
    {
        using Scratch scratch = new Scratch().Project(PromoteAll + "<EolSeverity>warning</EolSeverity>");
        scratch.Write("app/A.cs", "class A;").Dotnet("app", "pack").Fails("error EOL001 app/A.cs:1:9");
        Expect.Exactly(Directory.GetFiles(scratch["app/bin"], "*", SearchOption.AllDirectories));
    }

    [TestMethod]
    [DataRow("")]
    [DataRow("<EolFix>local</EolFix>")]
    public void Another_tasks_failure_that_the_project_tolerates_does_not_fail_the_check(string properties)
    {
        const string Tolerated = "<Target Name='Try' AfterTargets='Build'>"
            + "<Exec Command='exit 1' ContinueOnError='true' /></Target>";
        using Scratch scratch = ReadmeSetUp.Repository("App").PlainProject("App", properties, Tolerated);
        Assert.AreEqual(0, scratch.Dotnet("App", "build", "-t:Build", "-t:EolCheck").ExitCode);
    }

    [TestMethod]
    [DataRow("items")]
    [DataRow("repository")]
    public void Neither_of_two_projects_that_compile_one_faulty_file_is_packed(string files)
    {
        const string Linked = "<ItemGroup><Compile Include='../Shared.cs' /></ItemGroup>";
        using Scratch scratch = ReadmeSetUp.Repository("A", "B").Write("Shared.cs", "class S; \n");
        scratch.PlainProject("A", rest: Linked).PlainProject("B", rest: Linked).Commit();
        BuildResult pack = scratch.Dotnet(".", "pack", OnCi, "-p:EolFiles=" + files);
        pack.Fails("error EOL003 Shared.cs:1:9");
        Expect.Exactly(Directory.GetFiles(scratch.Root, "*.nupkg", SearchOption.AllDirectories));
        Assert.AreEqual(1, pack.Count(".csproj is stopped because of EOL003 in Shared.cs."));
    }

    [TestMethod]
    public void A_project_is_stopped_for_its_own_file_although_the_repository_pass_printed_it()
    {
        using Scratch scratch = ReadmeSetUp.Repository("App", "Lib").Write("Lib/L.cs", "class L; \n");
        scratch.Commit();
        BuildResult pack = scratch.Dotnet(".", "pack", OnCi).Fails("error EOL003 Lib/L.cs:1:9");
        Assert.Contains("Lib.csproj is stopped because of EOL003 in L.cs.", pack.Log);
        string[] packages = Directory.GetFiles(scratch.Root, "*.nupkg", SearchOption.AllDirectories);
        Expect.Exactly(packages.Select(Path.GetFileName), "App.1.0.0.nupkg");
    }

    [TestMethod]
    public void A_project_that_silences_a_problem_of_a_shared_file_does_not_hide_it_from_another()
    {
        const string Linked = "<ItemGroup><None Include='../large.md' /></ItemGroup>";
        using Scratch scratch = ReadmeSetUp.Repository("A", "B").Write("large.md", new string('a', 2000));
        scratch.PlainProject("A", "<NoWarn>EOL104</NoWarn>", Linked).Commit();
        scratch.Dotnet(".", "msbuild", "-t:EolCheck", OnCi, "-p:EolMaxFileSize=1000").Fails("error EOL104 large.md");
    }

    [TestMethod]
    public void The_assembly_of_a_stopped_build_cannot_be_published()
    {
        using Scratch scratch = new Scratch().Project().Write("app/A.cs", "class A;\n");
        scratch.Build("-c", "Release").Passes();
        scratch.Write("app/A.cs", "class Rejected;").Build("-c", "Release", OnCi).Fails("error EOL001 app/A.cs:1:16");
        Assert.AreEqual(1, scratch.Dotnet("app", "publish", "--no-build", "-o", "../out").ExitCode);
        Assert.IsFalse(File.Exists(scratch["out/app.dll"]));
    }

    [TestMethod]
    public void A_post_build_event_runs_for_the_first_build_that_passes()
    {
        const string Event = "<RunPostBuildEvent>OnOutputUpdated</RunPostBuildEvent>"
            + "<PostBuildEvent>echo the-event-ran</PostBuildEvent>";
        using Scratch scratch = new Scratch().Project(Event).Write("app/A.cs", "class A;\n").Write("app/a.md", "a");
        scratch.Build(OnCi).Fails("error EOL001 app/a.md:1:2");
        Assert.Contains("the-event-ran", scratch.Write("app/a.md", "a\n").Build(OnCi).Passes().Log);
    }
}
