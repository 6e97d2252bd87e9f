namespace EolTasks.Package.Tests.Build;

/// <summary>Ways in which a build could pass without checking, or fail without a fault.</summary>
[TestClass]
public class VerdictTests
{
    [TestMethod]
    [DataRow(".", "")]
    [DataRow("app", Builds.TwoFrameworks)]
    [DataRow("app/Models", "")]
    public void No_output_folder_hides_the_projects_files(string output, string frameworks)
    {
        using var scratch = new Scratch();
        scratch.Project(frameworks)
            .Write("app/Models/A.cs", "class A { } \n")
            .Write("app/Models/notes.txt", "a")
            .Commit();
        scratch.Dotnet(".", "build", "app", "-o", output, "-p:CI=true")
            .Fails("error EOL003 app/Models/A.cs:1:12", "error EOL001 app/Models/notes.txt:1:2");
    }

    [TestMethod]
    public void Of_the_missing_items_only_an_EolInclude_is_a_fault()
    {
        using Scratch scratch = new Scratch().Write("app/A.cs", "a\n").Project(
            items: "<Compile Include='Later.cs' /><None Include='later.txt' /><EolInclude Include='gone.txt' />");
        scratch.Check().Passes("warning EOL102 app/gone.txt");
    }

    [TestMethod]
    public void An_EolRoot_that_is_not_used_does_not_turn_a_warning_into_a_failure()
    {
        using Scratch scratch = new Scratch().Project("<EolRoot>missing</EolRoot>").Write("app/a.md", "a");
        scratch.Check().Passes("warning EOL001 app/a.md:1:2");
    }

    [TestMethod]
    public void A_project_whose_sources_git_ignores_is_told_so()
    {
        using Scratch scratch = new Scratch().Project().Write(".gitignore", "*.cs\n").Write("app/A.cs", "a");
        scratch.Git("init", "-q");
        Assert.Contains("1 source file was skipped as ignored by git", scratch.Check().Passes("message EOL112").Log);
    }

    [TestMethod]
    public void Global_configs_and_warnings_as_messages_hold_on_CI()
    {
        using var scratch = new Scratch();
        scratch.Project(
            "<MSBuildWarningsAsMessages>EOL001</MSBuildWarningsAsMessages>",
            "<GlobalAnalyzerConfigFiles Include='../rules.config' />");
        scratch.Write("rules.config", "is_global = true\ndotnet_diagnostic.EOL003.severity = none\n")
            .Write(".globalconfig", "dotnet_diagnostic.EOL005.severity = warning\n");
        scratch.Write("app/a.txt", "a \r\nb\nc")
            .Check("-p:CI=true", "-p:EolReport=reports\\eol.sarif")
            .Passes("warning EOL005 app/a.txt:2:2");
        Assert.IsTrue(File.Exists(scratch["app/reports/eol.sarif"]));
    }

    [TestMethod]
    public void A_standards_package_passes_the_check_on()
    {
        using var scratch = new Scratch();
        string project =
            scratch.WithOwnRestore().Project(path: "Standards/Standards.csproj").Read("Standards/Standards.csproj");
        scratch.Write("Standards/Standards.csproj", project.Replace("PrivateAssets=\"all\"", "PrivateAssets=\"none\""))
            .Dotnet("Standards", "pack", "-o", "../feed")
            .Passes("message EOL112");
        scratch.Write(
            "nuget.config", Packages.NuGetConfig.Replace("<clear />", "<clear /><add key='company' value='feed' />"));
        scratch.Write(
            "app/app.csproj",
            project.Replace($"\"EolTasks\" Version=\"{Packages.Version}\"", "\"Standards\" Version=\"1.0.0\""));
        scratch.Write("app/a.txt", "a").Check("-restore").Passes("warning EOL001 app/a.txt:1:2");
    }
}
