using EolTasks.Core.Configs;
using EolTasks.Core.EditorConfig;
using EolTasks.Core.Git;

namespace EolTasks.Core.Policies;

/// <summary>Holds the configuration of each folder, read from the root of the file system down. Safe for threads.</summary>
internal sealed class FolderTree(
    string[] homes, List<string> globalConfigs, Func<string, string?> environment, ProblemList problems, ParsedConfigs parsed,
    string configName = ".editorconfig")
{
    private readonly Dictionary<string, Folder> _folders = new(Paths.Comparer);

    // The SDK names a .globalconfig for every folder with code, whether or not it is there. Once is enough to look for each.
    private readonly HashSet<string> _named = new(globalConfigs, StringComparer.Ordinal);

    public Folder Get(string path, Listing? listing = null) =>
        _folders.Recall(path, _ => Load(path, Path.GetDirectoryName(path) is { } above ? Get(above) : null, listing));

    public Folder Around(string file) => Get(Path.GetDirectoryName(file) ?? file);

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

    private Folder Load(string path, Folder? parent, Listing? listing)
    {
        var reader = new ConfigReader(problems, parsed, listing);
        Repository? own = Repository.At(path, environment, reader), repository = own ?? parent?.Git.Repository;
        var git = new GitFolder(path, own is null ? parent?.Git : null, repository, reader, homes);
        ConfigFile? config = ConfigFile.Read(reader, Path.Combine(path, configName), repository is null ? null : repository.ReadLeftOut);
        ConfigChain? configs = ConfigChain.Descend(parent?.Configs, Path.GetFileName(path), config);
        List<GlobalConfig> globals = parent?.Globals ?? [];
        string near = Path.Combine(path, GlobalConfig.FileName);
        foreach (string global in parent is null ? globalConfigs : _named.Contains(near) ? [] : [near])
        {
            globals = GlobalConfig.With(globals, reader, global);
        }

        string? unreadable = git.UnreadableConfig;
        for (ConfigChain? chain = configs; chain is not null; chain = chain.Outer)
        {
            unreadable = chain.File.IsUnreadable ? chain.File.Path : unreadable;
        }

        // Inside a repository, every folder below its root is the repository's. Without one, none is until a home is reached.
        bool leadsHome = Array.Exists(homes, home => Paths.IsWithin(home, path));
        bool isOutside = parent is null || (leadsHome && (repository is null || own is not null));
        return new Folder(path, parent, configs, git, unreadable, isOutside, globals, listing);
    }
}
