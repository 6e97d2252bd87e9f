namespace EolTasks.Package.Tests.Build;

[TestClass]
public class SelectionTests
{
    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void A_link_to_a_folder_of_test_data_does_not_expose_it()
    {
        using var scratch = new Scratch();
        scratch.Project().Write("app/TestData/in.txt", "a ").Write("app/docs/a.txt", "a ");
        scratch.Shell("ln -s TestData app/Samples; ln -s docs app/Guide");
        Assert.AreEqual(1, scratch.Dotnet("app", "msbuild", "-t:EolFix").Passes().Count("EolTasks: repaired"));
        Assert.AreEqual(("a ", "a\n"), (scratch.Read("app/TestData/in.txt"), scratch.Read("app/docs/a.txt")));
    }

    [TestMethod]
    [DataRow("")]
    [DataRow(Builds.TwoFrameworks)]
    public void Only_the_users_own_files_are_checked(string frameworks)
    {
        using var scratch = new Scratch();
        scratch.WithOwnRestore().Project(frameworks, """
            <EolInclude Include="../docs/**;a.txt;./a.txt" />
            <EolExclude Include="skip/**;../docs/old" />
            <Compile Include="$(NuGetPackageRoot)/other/1.0.0/Program.cs;obj/Made.cs;../lib/obj/Made.cs" />
            <None Include="bin/copy.txt;$(NetCoreRoot)LICENSE.txt" />
            """).Project(path: "lib/lib.csproj");
        string[] files =
        [
            "app/a.txt", "docs/a.md", "docs/old/b.md", "app/skip/c.txt", "packages/other/1.0.0/Program.cs",
            "app/obj/Made.cs", "lib/obj/Made.cs", "app/bin/copy.txt",
        ];
        Array.ForEach(files, file => scratch.Write(file, "a"));
        string log = scratch.Check("-restore", "-v:d")
            .Passes("warning EOL001 app/a.txt:1:2", "warning EOL001 docs/a.md:1:2").Log;
        Assert.Contains("EolTasks: 2 checked, 7 skipped, 0 repaired", log);
        Assert.Contains("EolTasks: skipped skip/c.txt: excluded", log);
    }

    [TestMethod]
    [DataRow("mvc")]
    [DataRow("blazor")]
    public void A_new_web_project_reports_nothing_under_wwwroot_lib(string template)
    {
        using var scratch = new Scratch();
        scratch.Run("dotnet", ["new", template, "-o", "app", "--no-restore"]).Expect(0);

        // It is given the shared restore, since the template's own packages are beside the point and not on our feed.
        scratch.Write("Directory.Build.props", "<Project />").Write("Directory.Build.targets", "<Project />");
        BuildResult result = scratch.Write("app/own.txt", "a").Dotnet("app", "msbuild", "-t:EolCheck", "-v:d");
        Assert.Contains("warning EOL001 app/own.txt:1:2", result.Diagnostics);
        Assert.IsGreaterThan(10, result.Count("skipped wwwroot/lib/"));
        Expect.Exactly(result.Diagnostics.Where(found => found.Contains("wwwroot/lib", StringComparison.Ordinal)));
    }

    [TestMethod]
    [DataRow("")]
    [DataRow(Builds.TwoFrameworks)]
    public void What_only_the_build_knows_tells_test_data_and_generated_files(string frameworks)
    {
        using var scratch = new Scratch();
        scratch.Project(frameworks + "<EolSeverity>warning</EolSeverity>").Write("Directory.Build.targets", """
            <Project>
              <PropertyGroup><IsTestProject Condition="'$(TargetFramework)' != ''">true</IsTestProject></PropertyGroup>
              <ItemGroup>
                <None Update="copied.sql;appsettings.json" CopyToOutputDirectory="PreserveNewest" />
                <None Update="Model.sql" LastGenOutput="Tables.cs" />
                <EmbeddedResource Include="embedded.js" />
                <Compile Update="Made.cs" AutoGen="True" />
              </ItemGroup>
            </Project>
            """);
        string[] own = ["app/Model.sql", "app/appsettings.json", "app/TestData/Rows.cs"];
        Array.ForEach(
            [
                .. own, "app/copied.sql", "app/embedded.js", "app/a.tokens", "app/Made.cs", "app/Tables.cs",
                "app/packages.lock.json",
            ],
            file => scratch.Write(file, "a"));
        scratch.Check().Passes([.. own.Select(file => $"warning EOL001 {file}:1:2")]);
    }

    [TestMethod]
    public void The_record_of_clean_files_hides_no_edit_and_no_new_config()
    {
        using var scratch = new Scratch();
        scratch.Project().Write("app/a.txt", "ab\n").Write("app/sub/b.txt", "b\n");
        Thread.Sleep(2100);
        scratch.Check().Passes();
        Assert.IsTrue(File.Exists(scratch["app/obj/app.csproj.EolTasks.cache"]));
        scratch.Write("app/a.txt", "a \n").Write("app/sub/.editorconfig", "[b.txt]\nend_of_line = crlf\n");
        scratch.Check().Passes("warning EOL003 app/a.txt:1:2", "warning EOL004 app/sub/b.txt:1:2");
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void An_unchanged_file_is_not_opened_and_no_git_is_started()
    {
        Scratch.RequireProgram("strace");
        using var scratch = new Scratch();
        scratch.Project()
            .WithSharedRestore()
            .Write(".gitignore", "obj/\n*.log\n")
            .Write("app/clean.txt", "a\n")
            .Write("app/ignored.log", "a")
            .Commit();
        Thread.Sleep(2100);
        string first = Trace(), second = Trace();
        Assert.Contains("clean.txt\", O_RDONLY", first);
        Assert.DoesNotContain("clean.txt", second);
        Assert.DoesNotContain("/git\"", first);

        string Trace() => scratch.Shell(
            "strace --seccomp-bpf -f -s 999 -e trace=openat,execve -o trace dotnet msbuild app -t:EolFix "
                + "-nodeReuse:false; cat trace");
    }

    [TestMethod]
    [DataRow("")]
    [DataRow(Builds.TwoFrameworks)]
    public void The_safe_level_leaves_the_resources_that_only_the_build_knows(string frameworks)
    {
        using var scratch = new Scratch();
        string[] kinds =
            ["Resource", "AvaloniaResource", "MauiAsset", "AndroidAsset", "AndroidResource", "BundleResource"];
        string items =
            string.Concat(kinds.Select(kind => $"<X{kind} Include='{kind}.json' /><{kind} Include='@(X{kind})' />"));
        scratch.Project(frameworks, items).Write("app/own.json", "{} \n");
        Array.ForEach(kinds, kind => scratch.Write($"app/{kind}.json", "{} \n"));
        scratch.Dotnet("app", "msbuild", "-t:EolFix", "-p:EolFix=safe");
        Expect.Exactly(kinds.Append("own").Where(name => scratch.Read($"app/{name}.json") == "{}\n"), "own");
    }
}
