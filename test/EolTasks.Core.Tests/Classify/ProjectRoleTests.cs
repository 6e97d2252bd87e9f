using EolTasks.Core.Model;
using EolTasks.Core.Repair;
using EolTasks.Core.Select;

namespace EolTasks.Core.Tests;

/// <summary>Evaluated items decide what the running project compiles. The text of a project decides the rest.</summary>
[TestClass]
public class ProjectRoleTests
{
    private const string Sdk = "<Project Sdk='Microsoft.NET.Sdk' />";

    [TestMethod]
    [DataRow("app/TestData/A.cs", true, true, SkipReason.None)]
    [DataRow("app/TestData/A.cs", true, false, SkipReason.TestData)]
    [DataRow("app/TestData/A.cs", false, false, SkipReason.TestData)]
    [DataRow("app/nested/TestData/A.cs", false, false, SkipReason.None)]
    [DataRow("other/TestData/A.cs", false, false, SkipReason.None)]
    public void A_build_decides_only_for_its_own_files(string file, bool isItem, bool isCompiled, object expected)
    {
        using var scratch = new Scratch();
        scratch.Write("app/app.csproj", Sdk).Write("app/nested/nested.csproj", Sdk).Write("other/other.csproj", Sdk);
        var input = new InputFile(scratch.Write(file, "a")[file]) { IsItem = isItem, IsCompiled = isCompiled };
        Assert.AreEqual(expected, Engine.Run(BuildOfApp(scratch), [input]).Files[0].SkipReason);
    }

    [TestMethod]
    public void A_second_project_in_the_folder_may_compile_what_the_running_one_does_not_list()
    {
        using var scratch = new Scratch();
        scratch.Write("app/app.csproj", "<Project />").Write("app/b.csproj", Sdk).Write("app/TestData/A.cs", "a");
        Assert.AreEqual(SkipReason.None, BuildOfApp(scratch).RunOn("app/TestData/A.cs").Files[0].SkipReason);
    }

    [TestMethod]
    public void The_text_adds_protection_to_an_evaluated_item()
    {
        using var scratch = new Scratch();
        const string Project = "<Project><ItemGroup><EmbeddedResource Include='a.js' /></ItemGroup></Project>";
        scratch.Write("app/app.csproj", Project);
        var input = new InputFile(scratch.Write("app/a.js", "a")["app/a.js"]) { IsItem = true };
        Assert.AreEqual(
            RepairBlocker.EmbeddedResource, Engine.Run(BuildOfApp(scratch), [input]).CheckedFiles.Single().Blocker);
    }

    private static RunContext BuildOfApp(Scratch scratch)
    {
        var project = new EvaluatedProject(scratch["app"], new OutputFolders(scratch["app"], [], []));
        return scratch.CreateContext(RunMode.Check) with { Selection = new FileSelection { Project = project } };
    }
}
