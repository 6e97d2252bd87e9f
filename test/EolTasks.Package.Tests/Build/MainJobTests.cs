namespace EolTasks.Package.Tests.Build;

[TestClass]
public class MainJobTests
{
    [TestMethod]
    public void A_build_warns_every_time_fails_on_CI_and_repairs_on_request()
    {
        using var scratch = new Scratch();
        scratch.WithOwnRestore()
            .Project(items: "<Content Include='page.html' /><None Include='A.cs' />")
            .Write("app/A.cs", "class A { } \n")
            .Write("app/notes.txt", "a")
            .Write("app/page.html", "a\r\nb\r\nc\n");
        string[] found = ["EOL003 app/A.cs:1:12", "EOL001 app/notes.txt:1:2", "EOL005 app/page.html:3:2"];

        Assert.AreEqual(
            1,
            scratch.Build()
                .Passes([.. found.Select(f => "warning " + f)])
                .Count("run 'dotnet build -t:EolFix -p:EolFix=safe'"));
        scratch.Build("--no-restore").Passes([.. found.Select(f => "warning " + f)]);
        scratch.Variables["CI"] = "true";
        scratch.Build("--no-restore").Fails([.. found.Select(f => "error " + f)]);

        string log = scratch.Build("--no-restore", "-p:EolFix=true").Passes().Log;
        Assert.AreEqual(
            ("class A { }\n", "a\n", "a\r\nb\r\nc\r\n"),
            (scratch.Read("app/A.cs"), scratch.Read("app/notes.txt"), scratch.Read("app/page.html")));
        Assert.Contains("EolTasks: repaired notes.txt", log);
        Assert.Contains("EolTasks: 3 checked, 0 skipped, 3 repaired", log);
        Assert.DoesNotContain("EolTasks", scratch.Build("--no-restore", "-v:m").Passes().Log);
    }

    [TestMethod]
    public void It_works_in_CSharp_VB_and_FSharp_under_central_package_management()
    {
        using var scratch = new Scratch();
        string[] projects = ["cs/cs.csproj", "vb/vb.vbproj", "fs/fs.fsproj"];
        foreach (string project in projects)
        {
            scratch.WithOwnRestore()
                .Project(path: project, items: project.StartsWith('f') ? "<Compile Include='A.fs' />" : "");
            scratch.Write(project, scratch.Read(project).Replace($" Version=\"{Packages.Version}\"", ""));
        }

        scratch.Write(
            "Directory.Packages.props",
            $"<Project><PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>"
                + $"</PropertyGroup><ItemGroup><PackageVersion Include='EolTasks' Version='{Packages.Version}' />"
                + "</ItemGroup></Project>");
        scratch.Solution(projects)
            .Write("cs/A.cs", "class A { }")
            .Write("vb/A.vb", "Class A \nEnd Class\n")
            .Write("fs/A.fs", "module A \n");
        scratch.Dotnet(".", "build", "-m")
            .Passes("warning EOL001 cs/A.cs:1:12", "warning EOL003 vb/A.vb:1:8", "warning EOL003 fs/A.fs:1:9");
    }

    [TestMethod]
    public void A_diagnostic_links_to_its_section_of_the_packed_manual()
    {
        using var scratch = new Scratch();
        scratch.Project().WithSharedRestore().Write("app/a.txt", "a");
        string log = scratch.InNewProcess("app", "msbuild", "-t:EolCheck", "-tl:on").Expect(0).Output;
        string page = SharedBuilds.PackageFile("docs/rules.md");
        Assert.Contains(new Uri(page).AbsoluteUri + "#eol001", log);
        Assert.Contains("### EOL001", File.ReadAllText(page));
    }

    [TestMethod]
    public void The_targets_run_on_a_solution_without_compiling()
    {
        using var scratch = new Scratch();
        scratch.Project()
            .Project(Builds.TwoFrameworks, path: "lib/lib.csproj")
            .Solution("app/app.csproj", "lib/lib.csproj")
            .Write("app/A.cs", "no C#")
            .Write("lib/B.cs", "nor this \n");
        scratch.Dotnet(".", "build", "-t:EolCheck", "-p:EolFix=true")
            .Passes("warning EOL001 app/A.cs:1:6", "warning EOL003 lib/B.cs:1:9");
        Assert.AreEqual("no C#", scratch.Read("app/A.cs"));
        scratch.Dotnet(".", "build", "-t:EolFix").Passes();
        Assert.AreEqual(("no C#\n", "nor this\n"), (scratch.Read("app/A.cs"), scratch.Read("lib/B.cs")));
    }

    [TestMethod]
    public void Design_time_builds_and_the_off_switch_do_not_load_the_task()
    {
        using var scratch = new Scratch();
        scratch.WithOwnRestore()
            .Project()
            .Write("app/a.txt", "a")
            .Check("-restore")
            .Passes("warning EOL001 app/a.txt:1:2");
        Directory.Delete(scratch[$"packages/eoltasks/{Packages.Version}/tasks"], recursive: true);
        scratch.Dotnet("app", "msbuild", "-t:BeforeBuild", "-p:DesignTimeBuild=true").Passes();
        scratch.Dotnet("app", "msbuild", "-t:BeforeBuild;EolCheck;EolFix", "-p:EolEnabled=FALSE").Passes();
        Assert.Contains("error MSB4062", scratch.Dotnet("app", "msbuild", "-t:BeforeBuild").Diagnostics);
    }

    [TestMethod]
    [DataRow("a b")]
    [DataRow("{0} Grüße 中")]
    [DataRow("100% a;b")]
    public void Odd_paths_stay_as_they_are(string name)
    {
        using var scratch = new Scratch();
        const string File = "{0} 5%41; ü$(a)@(b).txt";
        scratch.Project(Builds.TwoFrameworks, path: $"{name}/app.csproj").Write($"{name}/{File}", "a");
        scratch.Dotnet(name, "build", "-f", "net10.0").Passes($"warning EOL001 {name}/{File}:1:2");
        Assert.Contains("repaired " + File, scratch.Dotnet(name, "msbuild", "-t:EolFix").Passes().Log);
        Assert.AreEqual("a\n", scratch.Read($"{name}/{File}"));
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void A_build_can_be_cancelled_while_it_repairs()
    {
        using var scratch = new Scratch();
        string[] files = ["app/a/a.txt", .. Enumerable.Range(0, 5).Select(i => $"app/b/{i}.txt")];
        Array.ForEach(files, file => scratch.Write(file, "a \nb\n"));
        scratch.Project().WithSharedRestore();

        // Hard links force a write in place, which waits for the readers' locks until MSBuild has heard the signal.
        // Tests started in the background inherit it as ignored, which env undoes.
        scratch.Shell("""
            cd app; set -m; cp -rl b ../twins
            exec 7< b/0.txt 8< b/1.txt 9< b/2.txt; flock -s 7; flock -s 8; flock -s 9
            env --default-signal=INT dotnet msbuild -t:EolFix -nodeReuse:false > ../log 2>&1 7<&- 8<&- 9<&- &
            until [ $(wc -c < a/a.txt) = 4 ] || ! kill -0 $!; do sleep 0.05; done
            kill -INT -- -$!
            until grep -qi cancel ../log || ! kill -0 $!; do sleep 0.05; done
            sleep 1; exec 7<&- 8<&- 9<&-; ! wait $!
            """);
        Expect.Exactly(files.Select(scratch.Read).Distinct(), "a\nb\n", "a \nb\n");
        Assert.IsEmpty(Directory.GetDirectories(scratch["app"], ".eoltasks-recovery", SearchOption.AllDirectories));
    }
}
