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
        Exit exit = scratch.WithSharedRestore()
            .InNewProcess("App", "test", "--no-restore", "-p:CI=true", "-p:IsTestProject=true");
        Assert.Contains("A.cs(1,9): error EOL003", exit.Expect(1).Output);
        Assert.DoesNotContain("L.cs", exit.Output);
    }

    [TestMethod]
    public void A_project_that_is_not_built_is_left_to_its_own_build()
    {
        using Scratch scratch = AppAndLib("");
        BuildResult build = scratch.Dotnet(".", "msbuild", "Lib", "-t:EolCheck")
            .Passes("warning EOL003 Lib/L.cs:1:9", "warning " + Outside);
        Assert.Contains("the folder of App/App.csproj is left to its own build", build.Log);
    }

    [TestMethod]
    public void A_project_that_turns_repairs_off_is_not_repaired_by_one_that_references_it()
    {
        using Scratch scratch = AppAndLib("<EolFix>false</EolFix>", shared: "<EolFix>local</EolFix>");
        scratch.Dotnet(".", "build", "App").Passes("warning EOL003 Lib/L.cs:1:9");
        Assert.AreEqual(("class A;\n", "class L; \n"), (scratch.Read("App/A.cs"), scratch.Read("Lib/L.cs")));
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
