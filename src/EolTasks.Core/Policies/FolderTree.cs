using EolTasks.Core.Applying;
using EolTasks.Core.Files;
using EolTasks.Core.Policies.EditorConfig;
using EolTasks.Core.Policies.Git;
using EolTasks.Core.Reporting;

namespace EolTasks.Core.Policies;

/// <summary>Reads the configuration of each folder once, from the root of the file system down. Safe for threads.</summary>
internal sealed class FolderTree(string baseFolder, Func<string, string?> environment, ProblemList problems, ParsedConfigs parsed, string configName = ".editorconfig")
{
    private readonly Dictionary<string, Folder> _folders = new(Paths.Comparer);
    private readonly ConfigReader _reader = new(problems, parsed);

    public Folder Get(string path)
    {
        lock (_folders)
        {
            if (!_folders.TryGetValue(path, out Folder? folder))
            {
                _folders[path] = folder = Load(path, Path.GetDirectoryName(path) is { } parent ? Get(parent) : null);
            }

            return folder;
        }
    }

    /// <summary>Reports the flaws of the .editorconfig files that reach a folder. One above a root is read, but is no concern.</summary>
    public void ReportFlaws(Folder folder)
    {
        for (ConfigChain? chain = folder.Configs; chain is not null; chain = chain.Outer)
        {
            foreach (Flaw flaw in chain.File.Flaws)
            {
                problems.Add(flaw.Line > 0 ? Problem.InvalidConfig : Problem.Unreadable, chain.File.Path, flaw.Message, flaw.Line);
            }
        }
    }

    private static bool HasProject(string folder)
    {
        try
        {
            return Directory.GetFiles(folder, "*.*proj").Length > 0;
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            return false;
        }
    }

    private static bool Is(string name, string expected) => name.Equals(expected, StringComparison.OrdinalIgnoreCase);

    private Folder Load(string path, Folder? parent)
    {
        string name = Path.GetFileName(path);
        _reader.LastFailure = null;
        ConfigChain? configs = ConfigChain.Descend(parent?.Configs, name, _reader.ReadEditorConfig(Path.Combine(path, configName)));
        GitFolder? git = Repository.At(path, environment, _reader) is { } repository
            ? new GitFolder(repository, _reader)
            : parent?.Git?.Descend(path, name, _reader);

        string? unreadable = git?.UnreadableConfig;
        for (ConfigChain? chain = configs; chain is not null; chain = chain.Outer)
        {
            unreadable = chain.File.IsUnreadable ? chain.File.Path : unreadable;
        }

        return new Folder(
            path,
            configs,
            git,
            unreadable,
            IsVendored: parent is not null && (parent.IsVendored || Is(name, "node_modules") || (Is(name, "lib") && Is(Path.GetFileName(parent.Path), "wwwroot"))),
            IsManaged: parent is not null && (parent.IsManaged || IsManaged(path, name, parent, git)));
    }

    /// <summary>Whoever works inside some project's bin or obj means it. Nobody means git's store.</summary>
    private bool IsManaged(string path, string name, Folder parent, GitFolder? git) =>
        name is ".git" or ".hg" or ".svn" or ".jj" or ".vs" or RecoveryFolder.Name
        || ((Is(name, "bin") || Is(name, "obj")) && !Paths.IsWithin(baseFolder, path) && git?.HasTrackedFiles != true && HasProject(parent.Path));
}
