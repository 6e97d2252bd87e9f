using EolTasks.Tool.Output;

namespace EolTasks.Tool.Init;

/// <summary>
/// This class writes the lines of sh with which a hook starts this command. Git runs a hook at the root.
/// </summary>
internal sealed class HookCommand
{
    private readonly Launcher _launcher;
    private readonly string _root;

    /// <summary>This is the folder of the tool manifest that lists the command, or null.</summary>
    private readonly string? _manifestFolder;

    /// <summary>
    /// These are the program and the arguments that come before ours, such as "dotnet tool run eoltasks".
    /// </summary>
    private readonly string[] _words;

    public HookCommand(Repository repository, Launcher launcher)
    {
        _launcher = launcher;
        _root = repository.Root;
        _manifestFolder = launcher.ManifestFolderFor(repository);
        _words = _manifestFolder is null ? launcher.CommandForHook() : ["dotnet", "tool", "run", Launcher.Name];
    }

    /// <summary>
    /// Gets whether the command has to change folder, because dotnet looks for a manifest only in the current folder
    /// and above it.
    /// </summary>
    public bool ChangesFolder => HasOwnManifest && !Paths.Comparer.Equals(_manifestFolder, _root);

    private bool HasOwnManifest => _manifestFolder is not null && Paths.IsWithin(_manifestFolder, _root);

    /// <summary>Returns the command for a file that the team shares. It finds the program on the PATH.</summary>
    public string ForTeam(string arguments) => Line(ShellSyntax.JoinForSh([_words[0]]), arguments);

    /// <summary>Returns the command for a hook of this clone. It also works where the PATH lacks the program.</summary>
    public string ForThisClone(string arguments) => Line(WithFullPath(_words[0]), arguments);

    /// <summary>Returns the lines of a whole hook.</summary>
    public IEnumerable<string> Script(string arguments)
    {
        // An installed tool finds a runtime outside the usual folders only through this variable.
        if (_launcher.DotnetRoot is { } runtime)
        {
            yield return $"[ -n \"$DOTNET_ROOT\" ] || export DOTNET_ROOT={ShellSyntax.JoinForSh([runtime])}";
        }

        // The hook serves every branch, and an older one may not have the tool manifest yet.
        if (HasOwnManifest)
        {
            IEnumerable<string> manifests =
                Launcher.Manifests.Select(name => Paths.Relative(_root, Paths.FullPath(_manifestFolder!, name)));
            yield return $"if ! grep -qs '\"{Launcher.Name}\"' -- {ShellSyntax.JoinForSh(manifests)}; then";
            yield return
                "  echo 'This commit was not checked, because this branch has no tool manifest with eoltasks.' >&2";
            yield return "  exit 0";
            yield return "fi";
        }

        // NuGet's package folder keeps old versions, but it can be cleared.
        if (_manifestFolder is null && _launcher.IsInPackageFolder)
        {
            string own = ShellSyntax.JoinForSh([Paths.WithForwardSlashes(_launcher.OwnFile)]);
            string download = $"{WithFullPath("dotnet")} tool exec EolTasks.Tool@{ProductInfo.Version} --yes";
            yield return $"[ -f {own} ] || exec {download} -- {arguments}";
        }

        yield return ForThisClone(arguments);
    }

    private string Line(string program, string arguments)
    {
        IEnumerable<string> quotedWords = _words[1..].Select(word => ShellSyntax.JoinForSh([word]));
        string command = string.Join(' ', [program, .. quotedWords, arguments]);
        if (!ChangesFolder)
        {
            return command;
        }

        string folder = ShellSyntax.JoinForSh(["./" + Paths.Relative(_root, _manifestFolder!)]);
        string backToRoot = Paths.Relative(_manifestFolder!, _root).TrimEnd('/');
        return $"(cd {folder} && {command} {backToRoot})";
    }

    /// <summary>
    /// Returns a word of sh that finds a program on the PATH, and falls back on its present full path. A graphical git
    /// client often has a shorter PATH than the shell that installed the hook.
    /// </summary>
    private string WithFullPath(string program)
    {
        string name = ShellSyntax.JoinForSh([program]);
        string? fullPath = Path.IsPathRooted(program) ? null : _launcher.FindOnPath(program);
        if (fullPath is null)
        {
            return name;
        }

        string fallback = ShellSyntax.JoinForSh([Paths.WithForwardSlashes(fullPath)]);
        return $"\"$(command -v {name} || echo {fallback})\"";
    }
}
