using EolTasks.Tool.Output;
using EolTasks.Tool.Selecting;

namespace EolTasks.Tool;

/// <summary>
/// Represents everything that a run of the command takes from its process. Tests pass their own values, so they need
/// not start a process.
/// </summary>
/// <param name="CurrentFolder">The current folder.</param>
/// <param name="Environment">The environment variables.</param>
/// <param name="Input">Standard input.</param>
/// <param name="Output">Standard output.</param>
/// <param name="Error">Standard error.</param>
internal sealed record Session(
    string CurrentFolder,
    IReadOnlyDictionary<string, string> Environment,
    Stream Input,
    OutputChannel Output,
    OutputChannel Error)
{
    private readonly PathCasing _pathCasing = new();

    /// <summary>Gets the path of the executable that was started.</summary>
    public string ProcessPath { get; init; } = System.Environment.ProcessPath!;

    /// <summary>Gets the folder that holds the command's own files.</summary>
    public string ProgramFolder { get; init; } = AppContext.BaseDirectory;

    /// <summary>
    /// Gets the folder in which the user will paste our advice. In a hook this need not be the current folder: git
    /// starts a hook at the root, and the hook may change folder. Git then tells in GIT_PREFIX where the user is.
    /// </summary>
    public string UserFolder =>
        GetVariable("GIT_PREFIX") is { } prefix
            ? Paths.FullPath(FolderWithDotGit(CurrentFolder) ?? CurrentFolder, prefix + ".")
            : CurrentFolder;

    public Launcher Launcher => new(this);

    public GitRunner Git => new() { Environment = Environment };

    public static Session OfProcess()
    {
        var variables = new Dictionary<string, string>(Paths.Comparer);
        foreach (System.Collections.DictionaryEntry variable in System.Environment.GetEnvironmentVariables())
        {
            variables[(string)variable.Key] = (string?)variable.Value ?? "";
        }

        return new Session(
            System.Environment.CurrentDirectory,
            variables,
            Console.OpenStandardInput(),
            OutputChannel.OfProcess(isError: false),
            OutputChannel.OfProcess(isError: true));
    }

    public ConfigSources SourcesFor(params string[] rootFolders) => new(rootFolders, GetVariable) { Git = Git };

    /// <summary>
    /// Returns an environment variable, or null if it is not set. The paths in GIT_DIR, GIT_WORK_TREE and
    /// GIT_INDEX_FILE are returned as full paths, because the engine has no current folder.
    /// </summary>
    public string? GetVariable(string name)
    {
        string? value = Environment.GetValueOrDefault(name);
        if (name is not ("GIT_DIR" or "GIT_WORK_TREE" or "GIT_INDEX_FILE"))
        {
            return value;
        }

        // If only GIT_DIR is set, git takes the current folder for the root of the work tree. That is wrong in a hook
        // that has changed folder, so we assume it only if no .git is found.
        bool isImplied = name == "GIT_WORK_TREE"
            && GetVariable("GIT_DIR") is not null
            && FolderWithDotGit(CurrentFolder) is null;
        value = string.IsNullOrEmpty(value) && isImplied ? "." : value;
        if (string.IsNullOrEmpty(value))
        {
            return null;
        }

        // Git gives a hook the index's path from the root, and the hook may change folder before it starts us.
        bool isFromRoot = name == "GIT_INDEX_FILE" && GetVariable("GIT_DIR") is null;
        string start = isFromRoot ? FolderWithDotGit(CurrentFolder) ?? CurrentFolder : CurrentFolder;
        return FolderWalker.ResolveFolderLinks(Paths.FullPath(start, value));
    }

    public string FullPath(string path) => Paths.FullPath(CurrentFolder, path);

    public bool Exists(string path)
    {
        if (path.Length == 0)
        {
            return false;
        }

        FileStatus status = FileStatus.Of(FullPath(path));
        return status.Kind != FileKind.Missing || status.IsLink;
    }

    /// <summary>
    /// Returns the full path of a file or folder, and throws if it does not exist. A mistyped path thus stops the run
    /// before any repair.
    /// </summary>
    public string RequireExistingPath(string path)
    {
        if (!Exists(path))
        {
            string message = $"'{path}' does not exist, or lies in a folder that may not be entered. Check the path.";
            throw new ProblemException(Problem.Unreadable, message);
        }

        string resolved = FolderWalker.ResolveFolderLinks(FullPath(path));
        return _pathCasing.OnDisk(resolved);
    }

    /// <summary>Writes a diagnostic to standard error.</summary>
    public void WriteError(Diagnostic diagnostic)
    {
        using var terminal = new Terminal(Error, this);
        terminal.WriteLine(TextFormat.Line(diagnostic, CurrentFolder));
    }

    /// <summary>Returns the nearest folder at or above this one that holds a .git, or null.</summary>
    private static string? FolderWithDotGit(string? folder) =>
        folder is null || Path.Exists(Path.Combine(folder, ".git"))
            ? folder
            : FolderWithDotGit(Path.GetDirectoryName(folder));
}
