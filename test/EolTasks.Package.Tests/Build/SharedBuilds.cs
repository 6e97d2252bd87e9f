namespace EolTasks.Package.Tests.Build;

/// <summary>
/// What the tests that are not about installing have in common: one restore of the package, and an MSBuild server that
/// stays alive, as an IDE's does. Restoring and starting MSBuild would otherwise be most of each test's time.
/// </summary>
internal static class SharedBuilds
{
    private static readonly Lazy<Scratch> Restored = new(Restore);

    // A name of our own keeps all other builds out. The server takes one at a time, and a second would fall back to a
    // new process.
    private static readonly string Server = Guid.NewGuid().ToString();
    private static readonly Lock Turn = new();

    /// <summary>Gives each project what NuGet wrote for one with the same frameworks.</summary>
    public static Scratch WithSharedRestore(this Scratch scratch)
    {
        foreach (string project in Directory.GetFiles(scratch.Root, "*.csproj", SearchOption.AllDirectories))
        {
            string model =
                File.ReadAllText(project).Contains(Builds.TwoFrameworks, StringComparison.Ordinal) ? "two" : "one";
            string obj = Directory.CreateDirectory(Path.Combine(Path.GetDirectoryName(project), "obj")).FullName;
            foreach (string file in Directory.GetFiles(Restored.Value[model + "/obj"]))
            {
                File.Copy(
                    file,
                    Path.Combine(obj, Path.GetFileName(file).Replace(model + ".csproj", Path.GetFileName(project))),
                    overwrite: true);
            }
        }

        return scratch;
    }

    public static string PackageFile(string path) => Restored.Value[$"packages/eoltasks/{Packages.Version}/{path}"];

    /// <summary>
    /// A build with several nodes stays off the server, which would keep them alive after the tests, as it would the
    /// task hosts of -mt.
    /// </summary>
    public static ProcessResult Run(Scratch scratch, string folder, string[] arguments)
    {
        scratch.WithSharedRestore();
        arguments = arguments[0] == "msbuild" ? arguments : [.. arguments, "--no-restore"];
        return arguments.Contains("-m")
            ? scratch.InNewProcess(folder, arguments)
            : ByLogFile(scratch, folder, arguments);
    }

    public static void Stop()
    {
        if (Restored.IsValueCreated)
        {
            using Scratch scratch = Restored.Value;
            OnServer(scratch, ".", ["build-server", "shutdown", "--msbuild"]).Expect(0);
        }
    }

    /// <summary>
    /// The log and the verdict come from a file that the server writes. On a busy machine, MSBuild 18.9's client can
    /// miss the end of what it is sent, and then exits with 1 whatever the build's result.
    /// </summary>
    private static ProcessResult ByLogFile(Scratch scratch, string folder, string[] arguments)
    {
        string log = Restored.Value[Path.GetRandomFileName()];
        string verbosity = arguments.Last(argument => argument.StartsWith("-v:", StringComparison.Ordinal))[3..];
        ProcessResult client = OnServer(
            scratch, folder, [.. arguments, "-noConsoleLogger", $"-flp:LogFile={log};Verbosity={verbosity};Summary"]);
        string text = File.Exists(log) ? scratch.Read(log) : "";
        Assert.Contains("Time Elapsed", text, client.Output + client.Error);
        return new ProcessResult(
            text.Contains("Build succeeded.", StringComparison.Ordinal) ? 0 : 1, text, client.Error);
    }

    private static ProcessResult OnServer(Scratch scratch, string folder, string[] arguments)
    {
        lock (Turn)
        {
            return Scratch.Finish(scratch.Start(
                "dotnet",
                arguments,
                folder,
                ("MSBUILDNODEHANDSHAKESALT", Server),
                ("DOTNET_CLI_USE_MSBUILD_SERVER", "1")));
        }
    }

    private static Scratch Restore()
    {
        Scratch scratch = new Scratch()
            .WithOwnRestore()
            .Project(path: "one/one.csproj")
            .Project(Builds.TwoFrameworks, path: "two/two.csproj");
        scratch.Solution("one/one.csproj", "two/two.csproj").Dotnet(".", "restore").Passes();
        return scratch;
    }
}
