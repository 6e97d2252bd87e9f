namespace EolTasks.Package.Tests.Build;

[TestClass]
public class MultiTargetingTests
{
    private const string OnlyOnWindows =
        "<Compile Include='../Windows.cs' Condition=\"'$(TargetFramework)' == 'net10.0-windows'\" />";

    public static IEnumerable<string> Commands =>
    [
        "build -m -graph -isolate", "build -f net10.0", "msbuild -t:EolCheck",
        .. TestDepth.Choose<string[]>([], ["build -m", "build -m -mt", "publish -f net10.0"]),
    ];

    [TestMethod]
    [DynamicData(nameof(Commands))]
    public void It_runs_once_with_the_items_of_every_framework(string command)
    {
        using var scratch = new Scratch();
        scratch.Project(Builds.TwoFrameworks, OnlyOnWindows)
            .Write("app/A.cs", "class A { }")
            .Write("Windows.cs", "class W { }");
        BuildResult result = scratch.Dotnet("app", [.. command.Split(' '), "-v:d"])
            .Passes("warning EOL001 app/A.cs:1:12", "warning EOL001 Windows.cs:1:12");
        Assert.AreEqual(1, result.Count("EolTasks: 2 checked"));
    }

    [TestMethod]
    [DataRow("<ImportGroup Condition=\"$(TargetFramework.EndsWith('s'))\"><Import Project='no.props' /></ImportGroup>")]
    [DataRow("<Import Project='$(TargetFramework).props' Condition=\"'$(TargetFramework)' != ''\" />")]
    public void A_framework_whose_import_is_missing_is_left_out(string import)
    {
        using Scratch scratch = new Scratch().Project(Builds.TwoFrameworks).Write("app/net10.0.props", "<Project />\n");
        scratch.Write("app/app.csproj", scratch.Read("app/app.csproj").Replace("</Project>", import + "</Project>"));
        string log = scratch.Check("-p:TargetFramework=net10.0").Passes().Log;
        Assert.Contains("the files of net10.0-windows are not checked", log);
    }

    [TestMethod]
    public void A_multithreaded_build_keeps_the_task_in_process()
    {
        using var scratch = new Scratch();
        string log = scratch.Project().Write("app/a.txt", "a\n").Check("-m", "-mt", "-v:diag").Passes().Log;
        Assert.Contains("EolTasks: 1 checked", log);
        Assert.DoesNotContain("Launching task \"EolTask", log);
    }

    [TestMethod]
    public void A_reference_for_one_framework_still_checks()
    {
        using var scratch = new Scratch();
        scratch.WithOwnRestore().Project(Builds.TwoFrameworks).Write("app/a.txt", "a");
        scratch.Write(
            "app/app.csproj",
            scratch.Read("app/app.csproj")
                .Replace("PrivateAssets", "Condition=\"'$(TargetFramework)' == 'net10.0'\" PrivateAssets"));
        scratch.Build().Passes("warning EOL001 app/a.txt:1:2");
    }
}
