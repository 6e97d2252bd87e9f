namespace EolTasks.Tool.Output;

/// <summary>
/// This class finds out how this command is started, so that the commands which it prints, and its hook, can be run
/// too.
/// </summary>
internal sealed class Launcher(Session session)
{
    public const string Name = "eoltasks";

    private const string ManifestName = "dotnet-tools.json";

    public static readonly string[] Manifests = [ManifestName, ".config/" + ManifestName];

    /// <summary>
    /// These are the names of the shim, the file through which 'dotnet tool install' makes the command available. On
    /// Windows, the shim of the native build is a .cmd file.
    /// </summary>
    private static readonly string[] Shims = Paths.IsWindows ? [Name + ".exe", Name + ".cmd"] : [Name];

    /// <summary>Gets whether the command runs from NuGet's package folder, as it does under dnx.</summary>
    public bool IsInPackageFolder =>
        ToolFolder is null && File.Exists(Path.Combine(session.ProgramFolder, "../../../.nupkg.metadata"));

    /// <summary>Gets the path of the file that holds the program.</summary>
    public string OwnFile =>
        IsHosted ? Path.Combine(session.ProgramFolder, "EolTasks.Tool.dll") : session.ProcessPath;

    /// <summary>Gets the folder of .NET that DOTNET_ROOT names, or null.</summary>
    public string? DotnetRoot => session.GetVariable("DOTNET_ROOT") is { Length: > 0 } folder ? folder : null;

    /// <summary>Gets whether another program, such as dotnet, runs our assembly.</summary>
    private bool IsHosted => Path.GetFileNameWithoutExtension(session.ProcessPath) != Name;

    /// <summary>
    /// Gets the folder in which an installed tool has its shim, or null. Commands name the shim, because the files
    /// below .store move with each update.
    /// </summary>
    private string? ToolFolder => FolderAboveStore(session.ProgramFolder);

    /// <summary>Returns the words that start the command in the shell of whoever reads the output.</summary>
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
            return HasManifest(folder) ? ["dotnet", Name] : CommandByPath();
        }

        return ShimOnPath() is null ? CommandByPath() : [Name];
    }

    /// <summary>
    /// Returns the words that start the command in sh without a tool manifest. Git runs its hooks in sh on Windows too.
    /// </summary>
    public string[] CommandForHook()
    {
        // Unlike cmd and PowerShell, sh does not find a .cmd without its extension.
        string? shim = IsInPackageFolder ? null : ShimOnPath();
        return shim is null ? Array.ConvertAll(CommandByPath(), Paths.WithForwardSlashes) : [shim.Replace(".exe", "")];
    }

    /// <summary>
    /// Returns the folder of the tool manifest that a repository's hook should use, or null. That is the one which
    /// applies in the current folder, or else the highest one that git tracks.
    /// </summary>
    public string? ManifestFolderFor(Repository repository)
    {
        string start = Paths.IsWithin(session.CurrentFolder, repository.Root) ? session.CurrentFolder : repository.Root;
        if (ManifestFolderAbove(start) is { } nearest)
        {
            return nearest;
        }

        return repository.Index.Entries
            .Where(entry => entry.Path.EndsWith("/" + ManifestName, StringComparison.Ordinal))
            .Select(entry => Paths.FullPath(repository.Root, GitByteString.ToUnicode(entry.Path)))
            .Select(manifest => Path.GetDirectoryName(manifest))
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

    private static string? FolderAboveStore(string? folder) => Path.GetFileName(folder) switch
    {
        null => null,
        ".store" => Path.GetDirectoryName(folder),
        _ => FolderAboveStore(Path.GetDirectoryName(folder)),
    };

    private string[] CommandByPath()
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
        while (folder is not null && !Manifests.Any(name => ListsThisTool(Path.Combine(folder, name))))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder;
    }

    private static bool ListsThisTool(string manifest) =>
        Disk.ReadTextOrEmpty(manifest).Contains($"\"{Name}\"", StringComparison.Ordinal);
}
