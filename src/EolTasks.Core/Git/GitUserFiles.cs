namespace EolTasks.Core.Git;

/// <summary>This class finds the git files that belong to the user and to the system, without running git.</summary>
internal sealed class GitUserFiles
{
    private readonly Func<string, string?> _environment;
    private readonly string? _userFolder;

    public GitUserFiles(Func<string, string?> environment)
    {
        _environment = environment;
        HomeFolder = Variable("HOME") ?? HomeShare() ?? Variable("USERPROFILE");
        _userFolder =
            Paths.FullPathOrNull(Variable("XDG_CONFIG_HOME") ?? Paths.FullPathOrNull(HomeFolder, ".config"), "git");
        string? systemFolder = Paths.IsWindows ? FindWindowsSystemFolder() : "/etc";
        string? system = Variable("GIT_CONFIG_SYSTEM") ?? Paths.FullPathOrNull(systemFolder, "gitconfig");
        if (GitConfig.IsTrue(Variable("GIT_CONFIG_NOSYSTEM") ?? ""))
        {
            system = null;
        }

        ConfigFiles = Variable("GIT_CONFIG_GLOBAL") is { } global
            ? [system, global]
            : [system, UserFile("config"), Paths.FullPathOrNull(HomeFolder, ".gitconfig")];
        SystemAttributes = Paths.FullPathOrNull(systemFolder, "gitattributes");
    }

    public string? HomeFolder { get; }

    /// <summary>
    /// Gets the paths of the system's and the user's config files, from the lowest precedence to the highest.
    /// </summary>
    public string?[] ConfigFiles { get; }

    public string? SystemAttributes { get; }

    public string? UserFile(string name) => Paths.FullPathOrNull(_userFolder, name);

    /// <summary>
    /// Returns the full path for a path in a config file, which may start with "~/", or null if it is not a valid path.
    /// </summary>
    public string? Expand(string path, string baseFolder) =>
        path.StartsWith("~/", StringComparison.Ordinal)
            ? Paths.FullPathOrNull(HomeFolder, path.Substring(2))
            : Paths.FullPathOrNull(baseFolder, path);

    private string? Variable(string name) => _environment(name) is { Length: > 0 } value ? value : null;

    /// <summary>
    /// Returns the folder that HOMEDRIVE and HOMEPATH name, or null. Git on Windows prefers it to the user's profile,
    /// unless it is a network share that is not connected.
    /// </summary>
    private string? HomeShare()
    {
        string? drive = Variable("HOMEDRIVE");
        string? path = Variable("HOMEPATH");
        return drive is not null && path is not null && Directory.Exists(drive + path) ? drive + path : null;
    }

    /// <summary>
    /// Returns the etc folder of Git for Windows. It matters because the config file there turns core.autocrlf on.
    /// </summary>
    private string? FindWindowsSystemFolder()
    {
        foreach (string entry in (Variable("PATH") ?? "").Split(';'))
        {
            // Scoop puts only a shim on the PATH.
            bool isShim = entry.Contains("shims", StringComparison.OrdinalIgnoreCase);
            bool isMinGw = entry.Contains("mingw", StringComparison.OrdinalIgnoreCase);
            string relativeEtc = isMinGw ? "../../etc" : "../etc";
            string? etc = Paths.FullPathOrNull(entry, isShim ? "../apps/git/current/etc" : relativeEtc);
            bool mayBelongToGit = isShim || entry.Contains("git", StringComparison.OrdinalIgnoreCase);
            if (mayBelongToGit && File.Exists(Paths.FullPathOrNull(etc, "gitconfig")))
            {
                return etc;
            }
        }

        return Paths.FullPathOrNull(Variable("ProgramW6432"), "Git/etc");
    }
}
