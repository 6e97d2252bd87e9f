using EolTasks.Package.Tests.Build;
using EolTasks.Package.Tests.Hosting;

namespace EolTasks.Package.Tests;

/// <summary>The packed packages and the installed tool, made once for all tests.</summary>
[TestClass]
public static class Packages
{
    private static Scratch s_scratch;

    public static string Feed => s_scratch["feed"];

    /// <summary>The command under test: the installed one, or the native one that EOLTASKS_COMMAND names.</summary>
    public static string Tool =>
        Environment.GetEnvironmentVariable("EOLTASKS_COMMAND")
            ?? Path.Combine(PortableTools, OperatingSystem.IsWindows() ? "eoltasks.exe" : "eoltasks");

    public static string PortableTools => s_scratch["tool"];

    /// <summary>The command's main assembly, as it is installed from its package.</summary>
    public static string ToolAssembly => field ??=
        Directory.GetFiles(PortableTools, "EolTasks.Tool.dll", SearchOption.AllDirectories).MinBy(path => path.Length);

    public static string Version { get; private set; }

    [AssemblyInitialize]
    public static void Pack(TestContext context)
    {
        s_scratch = new Scratch();

        // Packing restores, so it gets this machine's environment with its feeds and proxies.
        using var packer = new Scratch();
        packer.InheritEverything();
        // The build has run the analyzers. A folder that stays makes the next run's pack incremental.
        string artifacts = Path.Combine(Scratch.RepositoryRoot, "artifacts", "tests");
        packer.Run(
            "dotnet",
            [
                "pack",
                Path.Combine(Scratch.RepositoryRoot, "nuget/Packages.slnf"),
                "-c",
                "Release",
                "-o",
                Feed,
                "--artifacts-path",
                artifacts,
                "-p:RunAnalyzers=false",
                "-p:GitRemote=none",
                "-m:1",
                "-nodeReuse:false",
            ]).Expect(0);

        Version = Path.GetFileNameWithoutExtension(Directory.GetFiles(Feed, "EolTasks.Tool.*").Single())[
            "EolTasks.Tool.".Length..];
        s_scratch.Write("nuget.config", NuGetConfig)
            .Run("dotnet", ["tool", "install", "EolTasks.Tool", "--version", Version, "--tool-path", "tool"])
            .Expect(0);
    }

    [AssemblyCleanup]
    public static void Remove()
    {
        Hosts.Stop();
        SharedBuilds.Stop();
        s_scratch.Dispose();
    }

    /// <summary>Nothing but our feed, and a package folder of the test's own.</summary>
    internal static string NuGetConfig => $"""
        <configuration>
          <config><add key="globalPackagesFolder" value="packages" /></config>
          <packageSources><clear /><add key="local" value="{Feed}" /></packageSources>
        </configuration>

        """;
}
