using EolTasks.Core.Configs;
using EolTasks.Core.EditorConfig;
using EolTasks.Core.Files;
using EolTasks.Core.Git;
using EolTasks.Core.Terms;

namespace EolTasks.Core.Policies;

/// <summary>Reads the configuration of each folder once, from the root of the file system down. Safe for threads.</summary>
internal sealed class FolderTree(string[] homes, Func<string, string?> environment,
    ProblemList problems, ParsedConfigs parsed, string configName = ".editorconfig")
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

    private Folder Load(string path, Folder? parent)
    {
        string name = Path.GetFileName(path);
        _reader.LastFailure = null;
        ConfigChain? configs = ConfigChain.Descend(parent?.Configs, name, ConfigFile.Read(_reader, Path.Combine(path, configName)));
        GitFolder? git = Repository.At(path, environment, _reader) is { } repository
            ? new GitFolder(repository, _reader)
            : parent?.Git?.Descend(path, name, _reader);

        string? unreadable = git?.UnreadableConfig;
        for (ConfigChain? chain = configs; chain is not null; chain = chain.Outer)
        {
            unreadable = chain.File.IsUnreadable ? chain.File.Path : unreadable;
        }

        // Inside a repository, every folder below its root is the repository's. Without one, none is until a home is reached.
        bool leadsHome = Array.Exists(homes, home => Paths.IsWithin(home, path));
        return new Folder(path, parent, configs, git, unreadable, IsOutside: parent is null || (leadsHome && (git is null || git.Repository.Root == path)));
    }
}
