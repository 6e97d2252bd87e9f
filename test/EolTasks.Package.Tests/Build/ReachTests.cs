using EolTasks.Package.Tests.Tool;

namespace EolTasks.Package.Tests.Build;

/// <summary>Which files a build takes, and at which level it repairs them.</summary>
[TestClass]
public class ReachTests
{
    private const string NoItems = "<EnableDefaultItems>false</EnableDefaultItems>";

    [TestMethod]
    [DataRow("")]
    [DataRow(Builds.TwoFrameworks)]
    public void The_source_items_of_other_SDKs_are_checked(string frameworks)
    {
        using var scratch = new Scratch();
        string[] types =
            ["Page", "AvaloniaXaml", "MauiXaml", "MauiCss", "Protobuf", "TypeScriptCompile", "Build", "PostDeploy"];
        scratch.Project(NoItems + frameworks, string.Concat(types.Select(type => $"\n<{type} Include='{type}.x' />")));
        Array.ForEach(types, type => scratch.Write($"app/{type}.x", "a"));
        scratch.Check().Passes([.. types.Select(type => $"warning EOL001 app/{type}.x:1:2")]);
    }

    [TestMethod]
    public void A_project_without_files_is_told_the_way_out()
    {
        using Scratch scratch = new Scratch().Project(NoItems).Write("app/a.txt", "a");
        Assert.Contains("Set EolFiles to project", scratch.Check("-p:CI=true").Passes("message EOL112").Log);
    }

    [TestMethod]
    public void A_projects_folder_leaves_out_a_nested_project()
    {
        using var scratch = new Scratch();
        scratch.Project(NoItems).Write("app/.config/a.txt", "a").Write("b.txt", "b");
        scratch.Write("app/nested/n.csproj", "<Project />").Write("app/nested/c.txt", "c");
        scratch.Check("-p:EolFiles=project").Passes("warning EOL001 app/.config/a.txt:1:2");
    }

    [TestMethod]
    [DataRow("<EolFiles>repository</EolFiles>")]
    [DataRow("")]
    public void In_a_parallel_build_each_project_keeps_its_exclusions_and_a_shared_file_is_reported_once(string others)
    {
        using var scratch = new Scratch();
        const string Shared = "<None Include='../shared.txt' />";
        scratch.Project("<EolFiles>repository</EolFiles>", Shared, "a/a.csproj");
        scratch.Project(others, Shared + "<EolExclude Include='Legacy' />", "b/b.csproj");
        scratch.Project(others + "<IsTestProject>true</IsTestProject>", Shared, "c/c.csproj");
        scratch.Project("<EolEnabled>false</EolEnabled>", path: "e/e.csproj").Write("e/theirs.txt", "a");
        foreach (string file in new[] { "shared.txt", "b/own.txt", "b/Legacy/old.txt", "c/want.txt", "d/other.txt" })
        {
            scratch.Write(file, "a");
        }

        scratch.Write(".gitignore", "obj/\n").Solution("a/a.csproj", "b/b.csproj", "c/c.csproj").Commit();
        scratch.Dotnet(".", "msbuild", "-t:EolCheck", "-m", "-maxcpucount:3")
            .Passes("warning EOL001 shared.txt:1:2", "warning EOL001 b/own.txt:1:2", "warning EOL001 d/other.txt:1:2");
    }

    [TestMethod]
    public void A_build_advises_the_safe_level_and_it_leaves_the_rest()
    {
        using var scratch = new Scratch();
        scratch.Project().Write("app/A.cs", "class A; \n").Write("app/b.txt", "b \n");
        string[] both = ["warning EOL003 app/A.cs:1:9", "warning EOL003 app/b.txt:1:2"];
        Assert.Contains(
            "To repair safely, run 'dotnet build -t:EolFix", scratch.Check("-p:EolFix=safe").Passes(both)
                .Log);
        scratch.Dotnet("app", "msbuild", "-t:EolFix", "-p:EolFix=safe").Passes(both[1]);
        Assert.AreEqual(("class A;\n", "b \n"), (scratch.Read("app/A.cs"), scratch.Read("app/b.txt")));
    }

    [TestMethod]
    public void The_command_spares_what_a_shared_file_has_the_build_spare()
    {
        using var scratch = new Scratch();
        scratch.Write(
            "Directory.Build.props",
            "<Project><PropertyGroup><IsTestProject>true</IsTestProject></PropertyGroup></Project>\n");
        scratch.Write(
            "Directory.Build.targets", "<Project><ItemGroup><EolExclude Include='Old/**' /></ItemGroup></Project>\n");
        scratch.Project(
            items: "<None Update='want.js' CopyToOutputDirectory='Always' />\n<!-- <EolExclude Include='B.cs' /> -->");
        scratch.Write("app/want.js", "a").Write("app/Old/A.cs", "a").Write("app/B.cs", "b");
        scratch.Check().Passes("warning EOL001 app/B.cs:1:2");
        Expect.Exactly(scratch.Tool("check").Found(), "app/B.cs(1,2): warning EOL001");
    }

    [TestMethod]
    public void Auto_takes_the_commit_before_a_push()
    {
        using var scratch = new Scratch();
        scratch.Project().Write("app/old.txt", "a").Commit();
        scratch.Write("event.json", $"{{ \"before\": \"{scratch.Git("rev-parse", "HEAD").Trim()}\" }}");
        scratch.Write("app/new.txt", "a").Commit();
        scratch.Write("later", "").Commit();
        scratch.Check("-p:EolSince=auto", "-p:GITHUB_ACTIONS=true", "-p:GITHUB_EVENT_PATH=" + scratch["event.json"])
            .Fails("error EOL001 app/new.txt:1:2");
    }

    [TestMethod]
    public void A_global_config_can_come_from_an_item()
    {
        using Scratch scratch = new Scratch().Project(items: "<EditorConfigFiles Include='../rules.ini' />");
        scratch.Write("rules.ini", "is_global = true\ndotnet_diagnostic.EOL003.severity = none\n");
        scratch.Write("app/a.txt", "a ").Check().Passes("warning EOL001 app/a.txt:1:3");
    }
}
