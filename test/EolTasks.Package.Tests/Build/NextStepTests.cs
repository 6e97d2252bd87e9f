namespace EolTasks.Package.Tests.Build;

/// <summary>What a build says after its findings, and what it repairs without being asked.</summary>
[TestClass]
public class NextStepTests
{
    [TestMethod]
    public void The_step_from_a_CI_log_changes_no_untracked_file()
    {
        using Scratch scratch = Committed().Write("app/export.json", "{}\t\n");
        string step = scratch.Check("-p:CI=true").Notes.Single(note => note.Contains("EOL114"));
        scratch.Dotnet(".", ArgumentsIn(step)).Passes("warning EOL003 app/export.json:1:3");
        Assert.AreEqual(("a\n", "{}\t\n"), (scratch.Read("app/a.md"), scratch.Read("app/export.json")));
    }

    [TestMethod]
    [DataRow(".", "repo/app")]
    [DataRow("repo/app", ".")]
    public void The_step_from_a_CI_log_works_at_the_root_of_any_clone(string folder, string project)
    {
        using Scratch scratch = new Scratch().Project(path: "repo/app/app.csproj").Write("repo/team/a.md", "a");
        scratch.Write("repo/.gitignore", "bin/\nobj/\n").Commit("repo");
        string[] options = ["-p:CI=true", "-p:EolFiles=repository", "-p:EolRoot=" + scratch["repo/team"]];
        string step = scratch.Dotnet(folder, ["msbuild", project, "-t:EolCheck", .. options])
            .Notes.Single(note => note.Contains("EOL114"));
        Assert.Contains("at the root of the repository", step);
        scratch.Git("clone", "-q", "repo", "clone");
        scratch.Dotnet("clone", ArgumentsIn(step));
        Assert.AreEqual(("a", "a\n"), (scratch.Read("repo/team/a.md"), scratch.Read("clone/team/a.md")));
    }

    [TestMethod]
    public void A_finding_that_no_level_repairs_gets_the_lines_that_exempt_it()
    {
        using Scratch scratch = Committed().Write("app/a.md", "a\n").Write("app/deploy.yml", "a: |\n  b \n");
        string note = scratch.Check().Passes("warning EOL003 app/deploy.yml:2:4").Notes.Single();
        Assert.AreEqual(1, scratch.FollowAdvice(note, "app"));
        scratch.Check().Passes();
    }

    [TestMethod]
    public void A_local_repair_takes_of_the_untracked_files_only_those_that_are_compiled()
    {
        using Scratch scratch = Committed().Write("app/response.json", "{}").Write("app/New.cs", "class New;");
        BuildResult build = scratch.Dotnet("app", "msbuild", "-t:BeforeBuild", "-p:EolFix=local")
            .Passes("warning EOL001 app/response.json:1:3");
        Assert.AreEqual("a\n{}class New;\n", scratch.Shell("cd app; cat a.md response.json New.cs"));
        Expect.Exactly(build.Notes, "EOL114: To repair safely, run 'dotnet build -t:EolFix -p:EolFix=safe'.");
    }

    [TestMethod]
    [DataRow("-nologo")]
    [DataRow("-warnaserror")]
    [DataRow("-p:MSBuildTreatWarningsAsErrors=true")]
    public void The_terminal_logger_names_a_repaired_file_and_the_build_passes(string option)
    {
        using Scratch scratch = Committed().WithSharedRestore();
        string log = scratch.InNewProcess("app", "msbuild", "-t:EolFix", "-tl:on", option).Expect(0).Output;
        Assert.MatchesRegex(@"a\.md.*EOL116", log);
        Assert.AreEqual("a\n", scratch.Read("app/a.md"));
    }

    [TestMethod]
    public void A_developer_who_sets_CI_is_not_advised_to_exclude_the_file_that_they_are_editing()
    {
        using Scratch scratch = Committed().Write("app/a.md", "edited");
        string log = scratch.Check("-p:CI=true").Log;
        Assert.Contains("a.md differs from the commit.", log);
        Assert.DoesNotContain("EolExclude", log);
    }

    [TestMethod]
    public void CI_says_which_faults_are_not_in_the_commit_and_how_to_exempt_them()
    {
        using Scratch scratch = Committed().Write("app/Stamp.cs", "// 1\n");
        scratch.Commit();
        scratch.Write("app/Stamp.cs", "// 2").Write("app/new & 50%.md", "b");
        BuildResult build = scratch.Check("-p:GITHUB_ACTIONS=true");
        Assert.Contains("Stamp.cs differs from the commit.", build.Log);
        Assert.Contains("new & 50%.md is not in the commit.", build.Log);
        string notes = string.Join('\n', build.Notes.Where(note => note.Contains("commit")));
        Assert.AreEqual(2, scratch.FollowAdvice(notes));
        scratch.Check("-p:CI=true").Fails("error EOL001 app/a.md:1:2");
    }

    [TestMethod]
    [DataRow("-p:ContinuousIntegrationBuild=true", "ContinuousIntegrationBuild is set, which marks a build on CI")]
    [DataRow("-p:WarningsAsErrors=EOL001", "WarningsAsErrors lists EOL001")]
    [DataRow("-p:MSBuildTreatWarningsAsErrors=true", "MSBuildTreatWarningsAsErrors is on")]
    public void An_error_says_why_it_is_one(string option, string reason)
    {
        using Scratch scratch = Committed();
        Assert.Contains($"EOL117: The findings are errors, because {reason}.", scratch.Check(option).Notes);
    }

    [TestMethod]
    public void NoWarn_silences_the_next_step()
    {
        using Scratch scratch = Committed();
        Assert.IsEmpty(scratch.Check("-p:NoWarn=EOL114").Passes("warning EOL001 app/a.md:1:2").Notes);
    }

    [TestMethod]
    public void A_solution_in_which_a_project_lacks_the_target_is_advised_a_plain_build()
    {
        using Scratch scratch = Committed().PlainProject("other").Solution("app/app.csproj", "other/other.csproj");
        Expect.Exactly(
            scratch.Dotnet(".", "msbuild", "-t:app").Notes,
            "EOL114: To repair safely, run 'dotnet build -p:EolFix=safe'.");
    }

    [TestMethod]
    public void In_an_IDE_the_step_names_the_project_in_full()
    {
        using Scratch scratch = Committed();
        Assert.Contains(scratch["app/app.csproj"], scratch.Check("-p:BuildingInsideVisualStudio=true").Notes.Single());
    }

    private static string[] ArgumentsIn(string step) => step.Split('\'')[1].Split(' ')[1..];

    private static Scratch Committed()
    {
        Scratch scratch = new Scratch().Project().Write("app/a.md", "a").Write(".gitignore", "bin/\nobj/\n");
        scratch.Commit();
        return scratch;
    }
}
