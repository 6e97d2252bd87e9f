namespace EolTasks.Package.Tests.Build;

/// <summary>
/// What the tests that are not about installing have in common: one restore of the package, and an MSBuild server that
/// stays alive, as an IDE's does. Restoring and starting MSBuild would otherwise be most of each test's time.
/// </summary>
internal static class SharedBuilds
{
    private static readonly Lazy<Scratch> Restored = new(Restore);

    // A name of our own keeps all other builds out. The server takes one at a time, and a second would fall back to a new process.
    private static readonly string Server = Guid.NewGuid().ToString();
    private static readonly Lock Turn = new();

    /// <summary>Gives each project what NuGet wrote for one with the same frameworks.</summary>
    public static Scratch WithSharedRestore(this Scratch scratch)
    {
        foreach (string project in Directory.GetFiles(scratch.Root, "*.csproj", SearchOption.AllDirectories))
        {
            string model = File.ReadAllText(project).Contains(Builds.TwoFrameworks, StringComparison.Ordinal) ? "two" : "one";
            string obj = Directory.CreateDirectory(Path.Combine(Path.GetDirectoryName(project), "obj")).FullName;
            foreach (string file in Directory.GetFiles(Restored.Value[model + "/obj"]))
            {
                File.Copy(file, Path.Combine(obj, Path.GetFileName(file).Replace(model + ".csproj", Path.GetFileName(project))), overwrite: true);
            }
        }

        return scratch;
    }

    public static string PackageFile(string path) => Restored.Value[$"packages/eoltasks/{Packages.Version}/{path}"];

    public static Exit Run(Scratch scratch, string folder, string[] arguments) =>
        OnServer(scratch.WithSharedRestore(), folder, arguments[0] == "msbuild" ? arguments : [.. arguments, "--no-restore"]);

    public static void Stop()
    {
        if (Restored.IsValueCreated)
        {
            using Scratch scratch = Restored.Value;
            OnServer(scratch, ".", ["build-server", "shutdown", "--msbuild"]).Expect(0);
        }
    }

    private static Exit OnServer(Scratch scratch, string folder, string[] arguments)
    {
        lock (Turn)
        {
            return Scratch.Finish(scratch.Start("dotnet", arguments, folder, ("MSBUILDNODEHANDSHAKESALT", Server), ("DOTNET_CLI_USE_MSBUILD_SERVER", "1")));
        }
    }

    private static Scratch Restore()
    {
        Scratch scratch = new Scratch().WithOwnRestore().Project(path: "one/one.csproj").Project(Builds.TwoFrameworks, path: "two/two.csproj");
        scratch.Solution("one/one.csproj", "two/two.csproj").Dotnet(".", "restore", "-m:1").Passes();
        return scratch;
    }
}
