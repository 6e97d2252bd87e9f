namespace EolTasks.Core.Git;

/// <summary>Where git keeps the files that belong to the user and the system, found without running git.</summary>
internal sealed class GitHome
{
    private readonly Func<string, string?> _environment;
    private readonly string? _userFolder;

    public GitHome(Func<string, string?> environment)
    {
        _environment = environment;
        Folder = Variable("HOME") ?? HomeShare() ?? Variable("USERPROFILE");
        _userFolder = Join(Variable("XDG_CONFIG_HOME") ?? Join(Folder, ".config"), "git");
        string? systemFolder = Paths.IsWindows ? FindWindowsSystemFolder() : "/etc";
        string? system = GitConfig.IsTrue(Variable("GIT_CONFIG_NOSYSTEM") ?? "") ? null : Variable("GIT_CONFIG_SYSTEM") ?? Join(systemFolder, "gitconfig");
        ConfigFiles = Variable("GIT_CONFIG_GLOBAL") is { } global ? [system, global] : [system, UserFile("config"), Join(Folder, ".gitconfig")];
        SystemAttributes = Join(systemFolder, "gitattributes");
    }

    public string? Folder { get; }

    /// <summary>Weakest first.</summary>
    public string?[] ConfigFiles { get; }

    public string? SystemAttributes { get; }

    public string? UserFile(string name) => Join(_userFolder, name);

    /// <summary>A path as written in a config file. Null if it can be no path.</summary>
    public string? Expand(string path, string baseFolder) =>
        path.StartsWith("~/", StringComparison.Ordinal) ? Join(Folder, path.Substring(2)) : Join(baseFolder, path);

    public static string? Join(string? folder, string name)
    {
        try
        {
            return folder is null || !Path.IsPathRooted(folder) ? null : Paths.Full(folder, name);
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            return null;
        }
    }

    private string? Variable(string name) => _environment(name) is { Length: > 0 } value ? value : null;

    /// <summary>Git on Windows prefers this to the profile, unless it is a network share that is not connected.</summary>
    private string? HomeShare() =>
        Variable("HOMEDRIVE") is { } drive && Variable("HOMEPATH") is { } path && Directory.Exists(drive + path) ? drive + path : null;

    /// <summary>Git for Windows turns core.autocrlf on in its etc folder. For a git that an application bundles, the index has to tell.</summary>
    private string? FindWindowsSystemFolder()
    {
        foreach (string entry in (Variable("PATH") ?? "").Split(';'))
        {
            // Scoop puts only a shim on the PATH.
            bool isShim = entry.Contains("shims", StringComparison.OrdinalIgnoreCase);
            bool isMinGw = entry.Contains("mingw", StringComparison.OrdinalIgnoreCase);
            string? etc = Join(entry, isShim ? "../apps/git/current/etc" : isMinGw ? "../../etc" : "../etc");
            if ((isShim || entry.Contains("git", StringComparison.OrdinalIgnoreCase)) && File.Exists(Join(etc, "gitconfig")))
            {
                return etc;
            }
        }

        return Join(Variable("ProgramW6432"), "Git/etc");
    }
}
