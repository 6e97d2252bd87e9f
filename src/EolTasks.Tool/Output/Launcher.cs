namespace EolTasks.Tool.Output;

/// <summary>How this command is started, so that the commands which it prints, and its hook, run too.</summary>
internal sealed class Launcher(Session session)
{
    public const string Name = "eoltasks";

    private const string ManifestName = "dotnet-tools.json";

    public static readonly string[] Manifests = [ManifestName, ".config/" + ManifestName];

    /// <summary>The names that 'dotnet tool install' gives the command. On Windows the native one is a .cmd.</summary>
    private static readonly string[] Shims = Paths.IsWindows ? [Name + ".exe", Name + ".cmd"] : [Name];

    /// <summary>Whether it runs from NuGet's package folder, as under dnx.</summary>
    public bool IsInPackageFolder =>
        ToolFolder is null && File.Exists(Path.Combine(session.ProgramFolder, "../../../.nupkg.metadata"));

    /// <summary>The file that holds the program.</summary>
    public string OwnFile =>
        IsHosted ? Path.Combine(session.ProgramFolder, "EolTasks.Tool.dll") : session.ProcessPath;

    /// <summary>The folder of .NET, if the user's environment names one.</summary>
    public string? DotnetRoot => session.GetVariable("DOTNET_ROOT") is { Length: > 0 } folder ? folder : null;

    private bool IsHosted => Path.GetFileNameWithoutExtension(session.ProcessPath) != Name;

    /// <summary>Where an installed tool has its shim. The files below .store move with each update.</summary>
    private string? ToolFolder => AboveStore(session.ProgramFolder);

    /// <summary>The words that start it in the shell of whoever reads the output.</summary>
    public string[] CommandForUser()
    {
        string folder = session.UserFolder;
        if (CiEnvironment.IsOnCi(session.GetVariable))
        {
            // The reader of a CI log has none of that machine's paths.
            return HasManifest(folder) ? ["dotnet", Name] : [Name];
        }

        if (IsInPackageFolder)
        {
            return HasManifest(folder) ? ["dotnet", Name] : ByPath();
        }

        return ShimOnPath() is null ? ByPath() : [Name];
    }

    /// <summary>The words that start it without a manifest in sh, which runs git's hooks on Windows too.</summary>
    public string[] CommandForHook()
    {
        // Unlike cmd and PowerShell, sh does not find a .cmd without its extension.
        string? shim = IsInPackageFolder ? null : ShimOnPath();
        return shim is null ? Array.ConvertAll(ByPath(), Paths.WithForwardSlashes) : [shim.Replace(".exe", "")];
    }

    /// <summary>
    /// Returns the folder of the tool manifest that a repository's hook should use, or null. That is the one which
    /// applies in the current folder, or else the highest one that git tracks.
    /// </summary>
    public string? ManifestFolderFor(Repository repository)
    {
        string start = Paths.IsWithin(session.CurrentFolder, repository.Root) ? session.CurrentFolder : repository.Root;
        return ManifestFolderAbove(start) ?? repository.Index.Entries
            .Where(entry => entry.Path.EndsWith("/" + ManifestName, StringComparison.Ordinal))
            .Select(entry =>
                Path.GetDirectoryName(Paths.FullPath(repository.Root, GitByteString.ToUnicode(entry.Path))))
            .Select(ManifestFolderAbove)
            .Select(folder => Path.GetFileName(folder) == ".config" ? Path.GetDirectoryName(folder) : folder)
            .OfType<string>()
            .MinBy(folder => folder.Length);
    }

    /// <summary>Returns the full path of a program on the PATH, or null.</summary>
    public string? FindOnPath(string program)
    {
        string file = Paths.IsWindows && !Path.HasExtension(program) ? program + ".exe" : program;
        string[] folders = (session.GetVariable("PATH") ?? "").Split(Path.PathSeparator);
        return folders.Select(folder => Paths.FullPathOrNull(folder, file)).FirstOrDefault(File.Exists);
    }

    private static string? AboveStore(string? folder) => Path.GetFileName(folder) switch
    {
        null => null,
        ".store" => Path.GetDirectoryName(folder),
        _ => AboveStore(Path.GetDirectoryName(folder)),
    };

    private string[] ByPath()
    {
        string? shim = Shims.Select(name => Paths.FullPathOrNull(ToolFolder, name)).FirstOrDefault(File.Exists);
        if (shim is not null)
        {
            return [shim];
        }

        return IsHosted ? ["dotnet", OwnFile] : [OwnFile];
    }

    private string? ShimOnPath() => Array.Find(Shims, name => FindOnPath(name) is not null);

    private static bool HasManifest(string folder) => ManifestFolderAbove(folder) is not null;

    private static string? ManifestFolderAbove(string? folder)
    {
        while (folder is not null && !Manifests.Any(name => ListsUs(Path.Combine(folder, name))))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder;
    }

    private static bool ListsUs(string manifest) =>
        Disk.ReadTextOrEmpty(manifest).Contains($"\"{Name}\"", StringComparison.Ordinal);
}
