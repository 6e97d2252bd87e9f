namespace EolTasks.Package.Tests.Build;

/// <summary>The Entry law: a file's verdict and repair do not depend on how the build was started.</summary>
[TestClass]
public class EntryTests
{
    private const string InApp = "EOL003 App/A.cs:1:9", Outside = "EOL001 docs/a.md:1:2";

    [TestMethod]
    public void A_projects_own_settings_decide_for_its_files_from_every_entry()
    {
        using Scratch scratch = AppAndLib("<NoWarn>EOL003</NoWarn>");
        scratch.Write("App.slnf", "{ \"solution\": { \"path\": \"all.slnx\", \"projects\": [\"App/App.csproj\"] } }\n");
        foreach (string entry in new[]
        {
            "build all.slnx", "build App.slnf", "build App", "build App -graph", "publish App", "pack App",
            "msbuild App -t:EolCheck",
        })
        {
            string[] found = scratch.Dotnet(".", entry.Split(' ')).Diagnostics;
            Assert.AreEqual($"warning {Outside}, warning {InApp}", string.Join(", ", found.Order()), entry);
        }
    }

    [TestMethod]
    public void A_test_run_gives_the_verdict_of_a_build()
    {
        using Scratch scratch = AppAndLib("<NoWarn>EOL003</NoWarn>");
        ProcessResult exit = scratch.WithSharedRestore()
            .InNewProcess("App", "test", "--no-restore", "-p:CI=true", "-p:IsTestProject=true");
        Assert.Contains("A.cs(1,9): error EOL003", exit.Expect(1).Output);
        Assert.DoesNotContain("L.cs", exit.Output);
    }

    [TestMethod]
    public void A_project_that_turns_repairs_off_is_not_repaired_by_one_that_references_it()
    {
        using Scratch scratch = AppAndLib("<EolFix>false</EolFix>", shared: "<EolFix>local</EolFix>");
        scratch.Dotnet(".", "build", "App").Passes("warning EOL003 Lib/L.cs:1:9");
        Assert.AreEqual(("class A;\n", "class L; \n"), (scratch.Read("App/A.cs"), scratch.Read("Lib/L.cs")));
    }

    [TestMethod]
    public void The_bare_repair_target_gives_a_project_that_turns_repairs_off_the_safe_level()
    {
        using Scratch scratch = AppAndLib("<EolFix>false</EolFix>", shared: "<EolFix>local</EolFix>");
        scratch.Write("Lib/notes.txt", "a \n").Commit();
        scratch.Dotnet(".", "msbuild", "App", "-t:EolFix").Passes("warning EOL003 Lib/notes.txt:1:2");
        Assert.AreEqual(("class L;\n", "a \n"), (scratch.Read("Lib/L.cs"), scratch.Read("Lib/notes.txt")));
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void A_build_of_a_solution_filter_is_not_advised_to_build_the_whole_solution(bool inWorkers)
    {
        using Scratch scratch = AppAndLib("").Solution("App/App.csproj", "Lib/Lib.csproj", "Gone/Gone.csproj");
        scratch.Write("Lib.slnf", """{ "solution": { "path": "all.slnx", "projects": ["Lib\\Lib.csproj"] } }""" + "\n");
        scratch.Commit();
        string[] command = ["build", "Lib.slnf", "-m"];
        BuildResult build = inWorkers ? scratch.InWorkers(".", command) : scratch.Dotnet(".", command);

        // A worker process cannot know of the filter, so it names its own project.
        string entry = inWorkers ? "Lib/Lib.csproj" : "Lib.slnf";
        Expect.Exactly(build.Notes, $"EOL114: To repair safely, run 'dotnet build {entry} -t:EolFix -p:EolFix=safe'.");
        scratch.Dotnet(".", "build", entry, "-t:EolFix", "-p:EolFix=safe").Passes();
        Assert.AreEqual("App/A.cs\nLib/L.cs\ndocs/a.md\n", scratch.Git("diff", "--name-only"));
    }

    [TestMethod]
    [DataRow("all.slnx", "dotnet build -t:EolFix -p:EolFix=safe")]
    [DataRow("App", "dotnet build App/App.csproj -t:EolFix -p:EolFix=safe")]
    public void One_next_step_repairs_all_that_the_build_reported(string entry, string command)
    {
        using Scratch scratch = AppAndLib("");
        BuildResult build = scratch.Dotnet(".", "build", entry);
        Assert.HasCount(3, build.Diagnostics);
        Expect.Exactly(build.Notes, $"EOL114: To repair safely, run '{command}'.");
        scratch.Dotnet(".", command.Split(' ')[1..]).Passes();
        Assert.AreEqual("App/A.cs\nLib/L.cs\ndocs/a.md\n", scratch.Git("diff", "--name-only"));
    }

    [TestMethod]
    public void EolRoot_is_all_that_the_repository_means()
    {
        using Scratch scratch = new Scratch()
            .Project("<EolFiles>repository</EolFiles><EolRoot>..</EolRoot>", path: "ours/app/app.csproj");
        scratch.Write("ours/a.md", "a").Write("theirs/b.md", "b").Write(".gitignore", "obj/\n").Commit();
        scratch.Dotnet("ours/app", "msbuild", "-t:EolCheck").Passes("warning EOL001 ours/a.md:1:2");
        scratch.Dotnet("ours/app", "msbuild", "-t:EolCheck", "-p:EolRoot=missing").Fails("error EOL100");
    }

    private static Scratch AppAndLib(string inLib, string shared = "")
    {
        Scratch scratch = new Scratch()
            .Write("Directory.Build.props", ReadmeSetUp.Snippet(0).Replace("<EolFiles>", shared + "<EolFiles>"))
            .PlainProject("App", rest: ReadmeSetUp.References("Lib"))
            .PlainProject("Lib", inLib)
            .Solution("App/App.csproj", "Lib/Lib.csproj")
            .Write("App/A.cs", "class A; \n")
            .Write("Lib/L.cs", "class L; \n")
            .Write("docs/a.md", "a")
            .Write(".gitignore", "bin/\nobj/\n");
        scratch.Commit();
        return scratch;
    }
}
