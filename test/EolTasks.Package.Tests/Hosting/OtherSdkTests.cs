using EolTasks.Package.Tests.Build;

namespace EolTasks.Package.Tests.Hosting;

/// <summary>How a build fails differs between versions of MSBuild. These SDKs come from conda-forge.</summary>
[TestClass]
[TestCategory("Hosts")]
[OSCondition(OperatingSystems.Linux)]
public class OtherSdkTests
{
    [TestMethod]
    [DataRow("8", "net8.0", false)]
    [DataRow("10.0.100", "net10.0", true)]
    public void An_error_of_the_repository_pass_fails_the_build_in_a_worker(string sdk, string framework, bool goesOn)
    {
        Scratch.RequireProgram("micromamba");
        using var tools = new Scratch();
        tools.InheritEverything();
        tools.Run("micromamba", ["create", "-qy", "-p", tools["sdk"], "-c", "conda-forge", "dotnet-sdk=" + sdk])
            .Expect(0);

        using Scratch scratch = new Scratch().AsInReadme().Write("README.md", "a");
        scratch.PlainProject("App", $"<TargetFramework>{framework}</TargetFramework>").Commit();
        scratch.Variables["DOTNET_ROOT"] = tools["sdk/lib/dotnet"];
        scratch.Variables["LD_LIBRARY_PATH"] = tools["sdk/lib"];
        scratch.Variables["MSBUILDNOINPROCNODE"] = "1";
        string[] build = ["build", "App", "-m:2", "-tl:off", "-p:UseSharedCompilation=false"];

        ProcessResult onCi = scratch.Run(tools["sdk/lib/dotnet/dotnet"], [.. build, "-p:CI=true"]).Expect(1);
        Assert.Contains("README.md(1,2): error EOL001", onCi.Output);
        Assert.AreEqual(goesOn, File.Exists(scratch[$"App/bin/Debug/{framework}/App.dll"]));

        ProcessResult local =
            scratch.Run(tools["sdk/lib/dotnet/dotnet"], [.. build, "-p:MSBuildTreatWarningsAsErrors=true"]);
        Assert.Contains("README.md(1,2): warning EOL001", local.Expect(0).Output);
    }
}
