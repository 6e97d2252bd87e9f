namespace EolTasks.Tool.Output;

/// <summary>How this command is started, so that the commands which it prints, and its hook, run too.</summary>
internal sealed class Launcher(Session session)
{
    public static readonly string[] Manifests = ["dotnet-tools.json", ".config/dotnet-tools.json"];

    private const string Name = "eoltasks";

    /// <summary>The names that 'dotnet tool install' gives the command. On Windows the native one is a .cmd.</summary>
    private static readonly string[] Shims = Paths.IsWindows ? [Name + ".exe", Name + ".cmd"] : [Name];

    /// <summary>Whether it runs from NuGet's package folder, as under dnx.</summary>
    public bool IsInPackageFolder =>
        ToolFolder is null && File.Exists(Path.Combine(session.ProgramFolder, "../../../.nupkg.metadata"));

    /// <summary>The file that holds the program.</summary>
    public string OwnFile =>
        IsHosted ? Path.Combine(session.ProgramFolder, "EolTasks.Tool.dll") : session.ProcessPath;

    private bool IsHosted => Path.GetFileNameWithoutExtension(session.ProcessPath) != Name;

    /// <summary>Where an installed tool has its shim. The files below .store move with each update.</summary>
    private string? ToolFolder => AboveStore(session.ProgramFolder);

    /// <summary>The words that start it in the shell of whoever reads the output.</summary>
    public string[] Words()
    {
        string folder = session.Folder;
        if (CiRun.IsOn(session.Variable))
        {
            // The reader of a CI log has none of that machine's paths.
            return HasManifest(folder) ? ["dotnet", Name] : [Name];
        }

        if (IsInPackageFolder)
        {
            return HasManifest(folder) ? ["dotnet", Name] : ByPath();
        }

        return ShimOn(session.Variable("PATH")) is null ? ByPath() : [Name];
    }

    /// <summary>The same for sh, with which git runs its hooks and drivers at the root, also on Windows.</summary>
    public string[] WordsForGit(string root)
    {
        if (HasManifest(root))
        {
            return ["dotnet", "tool", "run", Name];
        }

        // Unlike cmd and PowerShell, sh does not find a .cmd without its extension.
        string? shim = IsInPackageFolder ? null : ShimOn(session.Variable("PATH"));
        return shim is null ? Array.ConvertAll(ByPath(), Paths.Slashed) : [shim.Replace(".exe", "")];
    }

    public static bool HasManifestIn(string folder) => Manifests.Any(name => ListsUs(Path.Combine(folder, name)));

    private static string? AboveStore(string? folder) => Path.GetFileName(folder) switch
    {
        null => null,
        ".store" => Path.GetDirectoryName(folder),
        _ => AboveStore(Path.GetDirectoryName(folder)),
    };

    private string[] ByPath()
    {
        string? shim = Shims.Select(name => Paths.TryFull(ToolFolder, name)).FirstOrDefault(File.Exists);
        if (shim is not null)
        {
            return [shim];
        }

        return IsHosted ? ["dotnet", OwnFile] : [OwnFile];
    }

    private static string? ShimOn(string? searchPath) => Array.Find(
        Shims,
        name => (searchPath ?? "").Split(Path.PathSeparator).Any(folder => File.Exists(Paths.TryFull(folder, name))));

    private static bool HasManifest(string? folder) =>
        folder is not null && (HasManifestIn(folder) || HasManifest(Path.GetDirectoryName(folder)));

    private static bool ListsUs(string manifest) =>
        Disk.Peek(manifest).Contains($"\"{Name}\"", StringComparison.Ordinal);
}
