namespace EolTasks.Package.Tests.Hosting;

/// <summary>
/// Other programs and runtimes that host the product. They are slow or need the network, so their tests wait for
/// .ci/run.
/// </summary>
internal static class Hosts
{
    private static readonly string Folder = Path.Combine(Scratch.RepositoryRoot, "artifacts", "hosts");
    private static readonly Dictionary<string, string> Published = [];
    private static readonly Lazy<Scratch> Prefix = new(StartWine);
    private static readonly Lazy<string[]> FixedAddresses = new(FindFixedAddresses);

    private static IDisposable s_bridge;

    private static string WindowsHost =>
        Publish("wine", "EolTasks.Host", "-f", "net10.0", "-r", "win-x64", "--self-contained");

    public static void Need(string program)
    {
        if (Environment.GetEnvironmentVariable("EOLTASKS_HOSTS") != "1")
        {
            Assert.Inconclusive("EOLTASKS_HOSTS is not 1.");
        }

        if (program == "wine" && Environment.GetEnvironmentVariable("EOLTASKS_WINE") == "0")
        {
            Assert.Inconclusive("EOLTASKS_WINE is 0.");
        }

        // Once they are asked for, a missing one is a failure.
        Assert.IsTrue(Scratch.IsOnPath(program), $"{program} is not installed.");
    }

    public static string Publish(string name, string project, params string[] options)
    {
        lock (Published)
        {
            if (!Published.TryGetValue(name, out string folder))
            {
                using var publisher = new Scratch();
                publisher.InheritEverything();
                folder = Path.Combine(Folder, name);
                string[] common =
                [
                    "-o", folder, "--artifacts-path", Path.Combine(Folder, "build"), "-p:RunAnalyzers=false",
                    "-nodeReuse:false",
                ];
                publisher.Run(
                    "dotnet",
                    ["publish", Path.Combine(Scratch.RepositoryRoot, "test", project), .. common, .. options])
                        .Expect(0);
                Published[name] = folder;
                if (name == "wine")
                {
                    File.Copy(
                        Path.Combine(folder, "EolTasks.Host.exe"), Path.Combine(folder, "git.exe"), overwrite: true);
                }
            }

            return folder;
        }
    }

    /// <summary>Runs test/EolTasks.Host on "wine", "mono" or "net8".</summary>
    public static ProcessResult On(this Scratch scratch, string host, params string[] arguments)
    {
        Need(host == "net8" ? "dotnet" : host);
        return host switch
        {
            "wine" => scratch.Wine([], Path.Combine(WindowsHost, "EolTasks.Host.exe"), arguments),
            "mono" => scratch.Run(
                "mono",
                [Path.Combine(Publish(host, "EolTasks.Host", "-f", "net472"), "EolTasks.Host.exe"), .. arguments]),
            _ => scratch.Run(
                Path.Combine(
                    Publish(host, "EolTasks.Host", "-f", "net8.0", "--use-current-runtime", "--self-contained"),
                    "EolTasks.Host"),
                arguments),
        };
    }

    public static ProcessResult ToolOnWine(this Scratch scratch, string[] wrapper, params string[] arguments)
    {
        Need("wine");
        return scratch.Wine(
            wrapper, Path.Combine(WindowsHost, "EolTasks.Host.exe"), [OnWindows(Packages.ToolAssembly), .. arguments]);
    }

    /// <summary>Output goes through a file, because Wine's services would inherit a pipe and keep it open.</summary>
    public static ProcessResult Wine(this Scratch scratch, string[] wrapper, string program, string[] arguments)
    {
        string log = Prefix.Value[Path.GetRandomFileName()];
        string[] variables =
        [
            .. WineVariables(Prefix.Value),
            "WINEPATH=" + OnWindows(WindowsHost),
            "GIT_CONFIG_SYSTEM=" + OnWindows(Path.Combine(Scratch.RepositoryRoot, "test/Shared/windows.gitconfig")),
        ];
        int code = scratch.Run(
            "sh",
            [
                "-c", "exec \"$@\" > \"$0\" 2>&1 < /dev/null", log, "env", .. variables, "timeout", "-s", "KILL", "300",
                .. FixedAddresses.Value, .. wrapper, "wine", program, .. arguments,
            ]).Code;
        return new ProcessResult(code, File.ReadAllText(log).Replace("\r\n", "\n"), "");
    }

    public static string OnWindows(string path) => "Z:" + path.Replace('/', '\\');

    public static void Stop()
    {
        if (Prefix.IsValueCreated)
        {
            s_bridge.Dispose();
            Prefix.Value.Run(
                "env", [.. WineVariables(Prefix.Value), "sh", "-c", "wineserver -k; wineserver -w; rm -rf wine"]);
            Prefix.Value.Dispose();
        }
    }

    private static string[] WineVariables(Scratch prefix) =>
    [
        $"WINEPREFIX={prefix["wine"]}", $"EOLTASKS_WINE_DRIVES={prefix["wine/dosdevices"]}", "LANG=C.UTF-8",
        "WINEDEBUG=-all", "WINEDLLOVERRIDES=mscoree=b;mshtml=;winedbg.exe=d",

        // With these, the runtime crashes under Wine 8 when it frees generated code, or runs out of memory.
        "DOTNET_EnableWriteXorExecute=0", "DOTNET_TieredCompilation=0", "DOTNET_gcConcurrent=0",
    ];

    /// <summary>
    /// The command that turns off random addresses for a process and its children, or none if a container forbids it.
    /// Linux may otherwise put the heap on a page that Wine needs, and then that process does not start.
    /// </summary>
    private static string[] FindFixedAddresses()
    {
        using var scratch = new Scratch();
        string[] command = ["setarch", "--addr-no-randomize"];
        return scratch.Run("env", [.. command, "true"]).Code == 0 ? command : [];
    }

    private static Scratch StartWine()
    {
        var prefix = new Scratch();
        prefix.Run(
            "env",
            [
                .. WineVariables(prefix),
                .. FixedAddresses.Value,
                "sh",
                "-c",
                "mkdir wine; exec > log 2>&1; wineserver -p && wine wineboot --init",
            ]).Expect(0);
        s_bridge = WineBridge.Serve(prefix["wine/dosdevices"]);
        return prefix;
    }
}
