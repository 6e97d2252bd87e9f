using System.IO.Compression;
using System.Text.RegularExpressions;
using EolTasks.Package.Tests.Build;
using EolTasks.Package.Tests.Tool;

namespace EolTasks.Package.Tests.Hosting;

/// <summary>
/// The packed task and the installed command on the Windows runtime under Wine, on Mono, and on the oldest host that we
/// support.
/// </summary>
[TestClass]
[TestCategory("Hosts")]
[OSCondition(OperatingSystems.Linux)]
public class HostTests
{
    private static readonly string EngineTestFolder = Path.Combine(Scratch.RepositoryRoot, "test/EolTasks.Core.Tests");
    private static readonly string[] Files = [.. LabelledCase.All.Select(c => $"{c.Folder}/{c.File}")];

    private static readonly string[] NeedUnix =
        ["FileTests", "OverlapTests", "ProtectionTests", "LinuxReplaceTests", "GitDifferentialTests", "RunnerTests"];

    /// <summary>The first two start git hundreds of times. The others are about generated texts.</summary>
    private static readonly string[] SlowOnWine = ["BaselineTests", "FuzzTests", "OracleTests", "PropertyTests"];

    [TestMethod]
    [DataRow("wine", "net10.0-win-x64", "on .NET 10")]
    [DataRow("wine", "net8.0", "on .NET 10")]
    [DataRow("mono", "net472", "MSBuild 17.8")]
    [DataRow("net8", "net8.0", "MSBuild 17.8")]
    public void The_task_gives_every_case_its_results(string host, string build, string banner)
    {
        using Scratch scratch = WithCases();
        WriteProject(scratch, $"<None Include='{string.Join(';', Files)}' />");

        // The SDK sets these two, and the targets choose the build by them.
        string[] sdk = build.Contains("win")
            ? ["BundledNETCoreAppTargetFrameworkVersion=10.0", "NETCoreSdkPortableRuntimeIdentifier=win-x64"]
            : [];
        string log = scratch.On(host, ["a.proj", "BeforeBuild", .. sdk]).Expect(0).Output;
        Assert.Contains(banner, log);
        Assert.Contains($"tasks/{build}/EolTasks.dll\"", log);
        scratch.On(host, ["a.proj", "BeforeBuild", "CI=true", .. sdk]).Expect(1);
        scratch.On(host, ["a.proj", "EolFix", .. sdk]).Expect(0);
        AssertCases(scratch, log);
    }

    [TestMethod]
    [DataRow("wine", "net10.0-win-x64")]
    [DataRow("net8", "net10.0-linux-x64")]
    [DataRow("net8", "")]
    public void The_command_gives_every_case_its_results(string host, string copy)
    {
        using Scratch scratch = WithCases();
        string command = Path.Combine(Path.GetDirectoryName(Packages.ToolAssembly), copy, "EolTasks.Tool.dll");
        string log = scratch.On(host, command, "check").Expect(1).Output;
        scratch.On(host, command, "fix").Expect(1);
        AssertCases(scratch, log);
    }

    [TestMethod]
    public void A_project_with_packages_config_is_checked_and_repaired()
    {
        Hosts.Need("mono");
        using var scratch = new Scratch();
        scratch.Write(
            "packages.config",
            $"<packages><package id='EolTasks' version='{Packages.Version}' targetFramework='net472' "
                + "developmentDependency='true' /></packages>\n");
        string nuget = Path.Combine(Hosts.Publish("mono", "EolTasks.Host", "-f", "net472"), "nuget", "NuGet.exe");
        scratch.Run(
            "mono",
            [
                nuget, "restore", "packages.config", "-PackagesDirectory", "packages", "-Source", Packages.Feed,
                "-NoHttpCache", "-DirectDownload",
            ]).Expect(0);
        scratch.Write("Properties/A.cs", "class A { } \r\n")
            .Write("packages/Other.1.0.0/content/b.txt", "b")
            .Write("a.csproj", $"""
            <Project ToolsVersion="15.0" xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
              <Import Project="packages\EolTasks.{Packages.Version}\build\EolTasks.props" />
              <PropertyGroup><OutputPath>bin\Debug\</OutputPath></PropertyGroup>
              <ItemGroup>
                <Compile Include="Properties\A.cs" />
                <None Include="packages.config;packages\Other.1.0.0\content\b.txt" />
              </ItemGroup>
              <Import Project="$(MSBuildToolsPath)\Microsoft.CSharp.targets"
                      Condition="'$(MSBuildRuntimeType)' == 'Core'" />
              <Target Name="BeforeBuild" />
              <Import Project="packages\EolTasks.{Packages.Version}\build\EolTasks.targets" />
            </Project>
            """);
        scratch.WithOwnRestore().Dotnet(".", "msbuild", "-t:BeforeBuild").Passes("warning EOL003 Properties/A.cs:1:12");
        Assert.Contains("A.cs(1,12): warning EOL003", scratch.On("mono", "a.csproj", "BeforeBuild").Expect(0).Output);
        scratch.On("mono", "a.csproj", "BeforeBuild", "EolFix=true").Expect(0);
        Assert.AreEqual(
            ("class A { }\r\n", "b"),
            (scratch.Read("Properties/A.cs"), scratch.Read("packages/Other.1.0.0/content/b.txt")));
    }

    public static IEnumerable<(string, string)> EngineTests =>
        from project in new[] { "EolTasks.Core.Tests", "EolTasks.Core.Portable.Tests" }
        from path in Directory.GetFiles(EngineTestFolder, "*Tests.cs", SearchOption.AllDirectories).Order()
        let name = Path.GetFileNameWithoutExtension(path)
        where !NeedUnix.Contains(name) && !SlowOnWine.Contains(name)
        where !path.Contains("/Laws/")
        select (project, name);

    [TestMethod]
    [DynamicData(nameof(EngineTests))]
    public void The_engines_tests_pass_on_the_Windows_runtime(string project, string name)
    {
        Hosts.Need("wine");
        using var scratch = new Scratch();
        string program = Path.Combine(
            Hosts.Publish(project, project, "-r", "win-x64", "--self-contained", "-p:OwnRunner=true"),
            project + ".exe");
        scratch.Write("serial.json", """{ "mstest": { "parallelism": { "enabled": false } } }""");

        // A test that would report itself skipped is left out, because that exception hangs the runner under Wine.
        string skipped = "&Name!~Real_repositories"
            + (Directory.Exists(Path.Combine(Scratch.RepositoryRoot, "../shared/editorconfig-core-test"))
                ? ""
                : "&Name!~conformance");
        string[] options =
        [
            "--no-progress", "--no-ansi", "--config-file", "serial.json", "--results-directory", "results", "--filter",
            $"FullyQualifiedName~.{name}.{skipped}",
        ];

        // Now and then Wine ends a thread of the runtime, or hangs as it starts.
        // A run that reaches its summary is never repeated.
        ProcessResult exit = scratch.Wine([], program, options);
        for (int starts = 1; starts < 3 && !exit.Output.Contains("Test run summary"); starts++)
        {
            exit = scratch.Wine([], program, options);
        }

        Assert.MatchesRegex("succeeded: [1-9]", exit.Expect(0).Output);
    }

    [TestMethod]
    public void On_the_NET_Framework_the_next_step_runs_MSBuild()
    {
        using Scratch scratch = new Scratch().Write("a.md", "a");
        WriteProject(scratch, "<None Include='a.md' />");
        string log = scratch.On("mono", "a.proj", "BeforeBuild").Expect(0).Output;
        Assert.Contains("run 'msbuild -t:EolFix -p:EolFix=safe -restore'", log);
    }

    /// <summary>Wine's console has code page 437, and draws on the terminal that 'script' makes.</summary>
    [TestMethod]
    public void A_Windows_console_shows_text_outside_its_code_page()
    {
        Hosts.Need("script");
        using Scratch scratch = new Scratch().Write("a.md", "\u00D0\u00B6 \n");
        string[] onTerminal = ["bash", "-c", "script -qec \"${*@Q}\" /dev/null", "bash"];
        Assert.Contains("+ж", scratch.ToolOnWine(onTerminal, "fix", "--diff").Output);
    }

    [TestMethod]
    public void On_Windows_an_exclusion_may_be_in_another_letter_case()
    {
        using var scratch = new Scratch();
        WriteProject(
            scratch.Write("Docs/Old/a.txt", "a").Write("b.txt", "b"),
            @"<None Include='Docs\Old\a.txt;b.txt;B.TXT' /><EolExclude Include='DOCS\old' />");
        Assert.Contains("1 checked, 1 skipped, 1 repaired", scratch.On("wine", "a.proj", "EolFix").Expect(0).Output);
        scratch.ToolOnWine([], "fix", "Docs", "b.txt", "--exclude", @".\DOCS\old").Expect(0);
        Assert.AreEqual(("a", "b\n"), (scratch.Read("Docs/Old/a.txt"), scratch.Read("b.txt")));
    }

    [TestMethod]
    [DataRow("-c core.autocrlf=true clone origin clone")]
    [DataRow("clone -c core.autocrlf=true origin clone")]
    public void On_Windows_a_checkout_under_autocrlf_passes_whether_or_not_its_config_is_found(string command)
    {
        using var scratch = new Scratch();
        scratch.Write("origin/.editorconfig", "[*]\nend_of_line = lf\n").Write("origin/a.txt", "a\n").Commit("origin");
        scratch.Git(command.Split(' '));
        Expect.Exactly(scratch.ToolOnWine([], "fix", "clone").Expect(0).Found(), "eoltasks: message EOL108");
        Assert.AreEqual("a\r\n", scratch.Read("clone/a.txt"));
    }

    [TestMethod]
    public void Where_the_file_system_ignores_case_a_mistyped_folder_keeps_its_settings()
    {
        Hosts.Need("wine");
        using var scratch = new Scratch();
        scratch.Write(".editorconfig", "[Src/Old/**]\neol_check = false\n")
            .Write("Src/Old/a.txt", "a")
            .Write("Src/b.txt", "b");
        Assert.AreEqual("repaired Src/b.txt", scratch.ToolOnWine([], "fix", "src").Expect(0).Output.Trim());
    }

    [TestMethod]
    public void On_Windows_concurrent_repairs_repair_each_file_once()
    {
        Hosts.Need("wine");
        using var scratch = new Scratch();
        string[] files = [.. Enumerable.Range(0, 200).Select(i => $"src/{i % 5}/{i}.txt")];
        Array.ForEach(files, file => scratch.Write(file, "a \nb\n"));
        Task<ProcessResult>[] repairs =
        [
            .. Enumerable.Range(0, 4).Select(_ =>
                Task.Factory.StartNew(() => scratch.ToolOnWine([], "fix", "src"), TaskCreationOptions.LongRunning)),
        ];
        Expect.Exactly(
            repairs.SelectMany(
                repair => repair.Result.Expect(0).Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)),
            [.. files.Select(file => "repaired " + file)]);
        Expect.Exactly(files.Select(scratch.Read).Distinct(), "a\nb\n");
        Assert.HasCount(
            files.Length + 5, Directory.GetFileSystemEntries(scratch["src"], "*", SearchOption.AllDirectories));
    }

    [TestMethod]
    public void On_Windows_a_kill_during_the_write_in_place_loses_nothing()
    {
        Hosts.Need("wine");
        Hosts.Need("strace");
        using var scratch = new Scratch();
        string old = string.Concat(Enumerable.Repeat("line \n", 5000));
        scratch.Write("src/a.txt", old);

        // strace holds the process after its write and before it cuts the file to length.
        string[] hold =
        [
            "strace", "-f", "-o", "trace", "-P", scratch["src/a.txt"], "-e", "trace=pwrite64", "-e",
            "inject=pwrite64:signal=STOP",
        ];
        Task<ProcessResult> repair =
            Task.Factory.StartNew(() => scratch.ToolOnWine(hold, "fix", "src"), TaskCreationOptions.LongRunning);
        SpinWait.SpinUntil(() => repair.IsCompleted
            || (File.Exists(scratch["trace"])
                && scratch.Read("trace").Contains("stopped by SIGSTOP", StringComparison.Ordinal)));
        scratch.Shell("kill -KILL $(grep -m1 pwrite64 trace | cut -d' ' -f1)");
        Assert.AreNotEqual(0, repair.Result.Code);
        Assert.AreEqual(
            (old.Length, true),
            (
                scratch.Read("src/a.txt").Length,
                scratch.Read("src/a.txt").StartsWith("line\n", StringComparison.Ordinal)));

        Expect.Exactly(scratch.ToolOnWine([], "check", "src").Expect(2).Found(), "src/a.txt : warning EOL107");
        scratch.ToolOnWine([], "fix", "src").Expect(0);
        Assert.AreEqual(
            (old.Replace(" ", ""), 1),
            (scratch.Read("src/a.txt"), Directory.GetFileSystemEntries(scratch["src"]).Length));
    }

    private static Scratch WithCases()
    {
        var scratch = new Scratch();
        scratch.Git("init", "-q");
        Array.ForEach(LabelledCase.All, c => c.WriteTo(scratch, c.Folder));
        return scratch;
    }

    private static void WriteProject(Scratch scratch, string items)
    {
        ZipFile.ExtractToDirectory(
            Path.Combine(Packages.Feed, $"EolTasks.{Packages.Version}.nupkg"), scratch["package"]);
        scratch.Write("a.proj", $"""
            <Project>
              <Import Project="package/build/EolTasks.props" />
              <ItemGroup>{items}</ItemGroup>
              <Target Name="BeforeBuild" />
              <Import Project="package/build/EolTasks.targets" />
            </Project>
            """);
    }

    private static void AssertCases(Scratch scratch, string log)
    {
        foreach ((LabelledCase c, string file) in LabelledCase.All.Zip(Files))
        {
            Assert.AreEqual(c.Fixed, scratch.Read(file), c.Name);
            MatchCollection found = Regex.Matches(
                log.Replace('\\', '/'), $@"(?m)(?:^|/){Regex.Escape(file)}\((\d+),(\d+)\): warning (EOL\d+)");
            if (c.Diagnostics is not null)
            {
                Expect.Exactly(
                    found.Select(match => $"{c.Name} {match.Groups[3]}:{match.Groups[1]}:{match.Groups[2]}"),
                    [.. c.Diagnostics.Select(expected => $"{c.Name} {expected}")]);
            }
        }
    }
}
