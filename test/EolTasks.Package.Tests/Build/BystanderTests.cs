namespace EolTasks.Package.Tests.Build;

/// <summary>The Bystander law: a build goes as it would without us, and still shows the compiler's errors.</summary>
[TestClass]
public class BystanderTests
{
    [TestMethod]
    [DataRow(0)]
    [DataRow(1)]
    public void Each_snippet_of_the_README_serves_a_solution_with_a_project_that_takes_no_package(int snippet)
    {
        using Scratch scratch = new Scratch().AsInReadme(snippet);
        scratch.PlainProject("app", Builds.TwoFrameworks + "<TreatWarningsAsErrors>true</TreatWarningsAsErrors>");
        scratch.Write("docker-compose.dcproj", "<Project Sdk='Microsoft.Docker.Sdk' />\n").Write("docs/a.md", "a");
        scratch.Solution("app/app.csproj", "docker-compose.dcproj");
        scratch.Write("all.slnx", scratch.Read("all.slnx").Replace("dcproj\" />", "dcproj\"><Build /></Project>"));
        scratch.Commit();
        scratch.Dotnet(".", "build", "all.slnx").Passes("warning EOL001 docs/a.md:1:2");

        BuildResult onCi = scratch.Dotnet(".", "build", "all.slnx", "-p:CI=true").Fails("error EOL001 docs/a.md:1:2");
        Assert.Contains("dotnet build all.slnx -p:EolFix=safe", onCi.Log);
        scratch.FollowAdvice(onCi.Log);
        Assert.AreEqual("a\n", scratch.Read("docs/a.md"));
    }

    [TestMethod]
    public void The_empty_targets_of_an_earlier_set_up_keep_working()
    {
        const string EmptyTargets = "<Target Name='EolCheck' /><Target Name='EolFix' /></Project>";
        using Scratch scratch = new Scratch().AsInReadme().PlainProject("app").Write("docs/a.md", "a");
        scratch.Write("Directory.Build.props", ReadmeSetUp.Snippet(0).Replace("</Project>", EmptyTargets));
        scratch.Write("docker-compose.dcproj", "<Project Sdk='Microsoft.Docker.Sdk' />\n");
        scratch.Solution("app/app.csproj", "docker-compose.dcproj");
        scratch.Write("all.slnx", scratch.Read("all.slnx").Replace("dcproj\" />", "dcproj\"><Build /></Project>"));
        scratch.Commit();
        BuildResult onCi = scratch.Dotnet(".", "build", "all.slnx", "-t:EolCheck", "-p:CI=true")
            .Fails("error EOL001 docs/a.md:1:2");
        Assert.Contains("dotnet build all.slnx -t:EolFix", onCi.Log);
    }

    [TestMethod]
    public void A_framework_that_cannot_be_evaluated_does_not_fail_the_build_of_another()
    {
        using Scratch scratch = new Scratch().Project(Builds.TwoFrameworks).Write("app/a.md", "a");
        const string Import = "<Import Project='none.props' Condition=\"$(TargetFramework.EndsWith('windows'))\" />";
        scratch.Write("app/app.csproj", scratch.Read("app/app.csproj").Replace("</Project>", Import + "</Project>"));
        string log = scratch.Build("-f", "net10.0").Passes("warning EOL001 app/a.md:1:2").Log;
        Assert.Contains("the files of net10.0-windows are not checked", log);
    }

    [TestMethod]
    [DataRow("")]
    [DataRow(Builds.TwoFrameworks)]
    public void A_failed_check_still_shows_the_errors_of_the_compiler(string frameworks)
    {
        using Scratch scratch = new Scratch().Project(frameworks).Write("app/A.cs", "class A : B;");
        scratch.Build("-f", "net10.0", "-p:CI=true").Fails("error EOL001 app/A.cs:1:13", "error CS0246 app/A.cs:1:11");
    }

    [TestMethod]
    [DataRow("", "pack", "publish")]
    [DataRow(Builds.TwoFrameworks, "pack", "publish -f net10.0")]
    public void A_failed_check_lets_nothing_out_and_fails_again(string frameworks, string first, string second)
    {
        using Scratch scratch = new Scratch().Project(frameworks).Write("app/A.cs", "class A;");
        foreach (string command in new[] { first, second })
        {
            scratch.Dotnet("app", [.. command.Split(' '), "-p:CI=true"]).Fails("error EOL001 app/A.cs:1:9");
        }

        Assert.IsTrue(File.Exists(scratch["app/obj/Release/net10.0/app.pdb"]), "The compiler has run.");
        Expect.Exactly(Directory.GetFiles(scratch["app/bin"], "*", SearchOption.AllDirectories));
    }

    [TestMethod]
    [DataRow("EolCheck")]
    [DataRow("EolFix")]
    public void A_finding_in_one_of_two_references_is_the_only_error(string target)
    {
        const string Both = "<ProjectReference Include='../a/a.csproj;../b/b.csproj' />";
        using Scratch scratch = new Scratch().Project(items: Both).Write("app/a.md", "a\n");
        scratch.Project(path: "a/a.csproj").Write("a/a.yml", "a: |\n  b \n");
        scratch.Project(path: "b/b.csproj").Write("b/b.md", "b\n");
        scratch.Dotnet("app", "msbuild", "-t:" + target, "-p:CI=true").Fails("error EOL003 a/a.yml:2:4");
    }

    [TestMethod]
    public void The_check_does_not_load_a_referenced_project_of_another_type()
    {
        using Scratch scratch = new Scratch().Project(items: "<ProjectReference Include='../n/n.vcxproj' />");
        scratch.Write("n/n.vcxproj", "<Project><Import Project='Missing.props' /></Project>").Write("app/a.md", "a\n");
        scratch.Check().Passes();
    }
}
