using EolTasks.Core.Git;
using EolTasks.Core.Patterns;

namespace EolTasks.Core.Config;

/// <summary>This class reads the configuration of each folder once, from the top down. It is thread-safe.</summary>
internal sealed class FolderConfigCache(ConfigSources sources, ProblemList problems)
{
    private readonly Dictionary<string, FolderConfig> _folders = new(Paths.Comparer);

    // The SDK names a .globalconfig for every folder with code, whether or not it is there.
    private readonly HashSet<string> _namedGlobals = new(sources.GlobalConfigs, StringComparer.Ordinal);
    private readonly string? _namedWorkTree = Paths.FullPathOrNull(sources.Environment("GIT_WORK_TREE"), ".");
    private readonly Dictionary<string, List<string>> _rootFolders = RootFoldersByAncestor(sources.RootFolders);
    private readonly HashSet<EditorConfigFile> _inUse = [];
    private readonly HashSet<BrokenConfigLink> _brokenLinks = [];
    private List<EditorConfigFile>? _lastReported;

    /// <summary>
    /// Gets the .editorconfig files that apply to a file of the run. Read it only after the run's threads have ended.
    /// </summary>
    public IEnumerable<EditorConfigFile> FilesInUse => _inUse;

    /// <summary>
    /// Gets the broken links that apply to a file of the run. Read it only after the run's threads have ended.
    /// </summary>
    public IEnumerable<BrokenConfigLink> BrokenLinksInUse => _brokenLinks;

    public FolderConfig ForFolder(string path, List<string>? dotFileNames = null) =>
        _folders.GetOrAdd(path, _ => Load(path, dotFileNames));

    public FolderConfig ForFile(string file) => ForFolder(Path.GetDirectoryName(file) ?? file);

    /// <summary>Records that the .editorconfig files of a folder are in use, and reports their flaws once.</summary>
    public void ReportErrors(FolderConfig folder)
    {
        // Most folders share one list with their parent, so most files of a run need no lock.
        if (folder.ConfigFiles == _lastReported && folder.BrokenLink is null)
        {
            return;
        }

        lock (_inUse)
        {
            foreach (EditorConfigFile file in folder.ConfigFiles)
            {
                if (_inUse.Add(file))
                {
                    ReportErrors(file);
                }
            }

            if (folder.BrokenLink is { } link)
            {
                _brokenLinks.Add(link);
            }

            _lastReported = folder.ConfigFiles;
        }
    }

    private static Dictionary<string, List<string>> RootFoldersByAncestor(string[] rootFolders)
    {
        var byFolder = new Dictionary<string, List<string>>(Paths.Comparer);
        foreach (string rootFolder in rootFolders)
        {
            for (string? folder = rootFolder; folder is not null; folder = Path.GetDirectoryName(folder))
            {
                byFolder.GetOrAdd(folder, _ => []).Add(rootFolder);
            }
        }

        return byFolder;
    }

    /// <summary>
    /// Returns the .editorconfig files that apply to a folder, nearest first. A folder without a file of its own shares
    /// the list of the one above it.
    /// </summary>
    private static List<EditorConfigFile> FilesReaching(EditorConfigFile? own, List<EditorConfigFile> above) =>
        own switch
        {
            null => above,
            { IsRoot: true } => [own],
            _ => [own, .. above],
        };

    /// <summary>Returns a folder's <see cref="FolderConfig.OuterConfigs"/>.</summary>
    private static List<EditorConfigChain> OuterConfigsOf(string name, EditorConfigFile? own, FolderConfig parent)
    {
        List<EditorConfigChain> outer = parent.OuterConfigs;
        if (own is { IsRoot: true })
        {
            // A user's personal file above the clone must not exempt anything below a root = true.
            EditorConfigChain? hidden = parent.Git.Repository is { } repository
                ? parent.EditorConfigs?.Within(repository.Root)
                : parent.EditorConfigs;
            outer = hidden is null ? outer : [.. outer, hidden];
        }

        return outer.Count == 0 ? outer : outer.ConvertAll(chain => EditorConfigChain.ForSubfolder(chain, name, null)!);
    }

    private void ReportErrors(EditorConfigFile file) =>
        file.Errors.ForEach(error => problems.Add(error.Code, file.Path, error.Message, error.Line));

    private FolderConfig Load(string path, List<string>? dotFileNames)
    {
        FolderConfig? parent = Path.GetDirectoryName(path) is { } above ? ForFolder(above) : null;
        var reader = new ConfigReader(path, problems, sources.ParseCache, sources.ContentOverride)
        {
            DotFileNames = dotFileNames,
        };
        bool isNested = parent?.Git.Repository is not null;
        bool isNamedWorkTree = Paths.Comparer.Equals(path, _namedWorkTree);
        GitLocation? location = GitLocation.Find(path, isNamedWorkTree, isNested, sources.Environment, reader);
        Repository? ownRepository = location is null
            ? null
            : new Repository(location, new GitUserFiles(sources.Environment), reader, sources.Git);
        bool isRepositoryRoot = ownRepository is not null;
        Repository? repository = ownRepository ?? parent?.Git.Repository;
        List<string> rootFolders = _rootFolders.TryGetValue(path, out List<string>? within) ? within : [];
        var git = new GitFolderRules(path, isRepositoryRoot ? null : parent?.Git, repository, reader, rootFolders);

        Func<string, byte[]?>? readLeftOut = repository is null ? null : repository.ReadOutsideSparseCheckout;
        string configPath = Path.Combine(path, sources.ConfigName);
        EditorConfigFile? config = EditorConfigFile.Read(reader, configPath, readLeftOut);
        string name = Path.GetFileName(path);
        FolderConfig? inherited = Paths.Comparer.Equals(path, sources.TopFolder) ? null : parent;
        EditorConfigChain? configs = EditorConfigChain.ForSubfolder(inherited?.EditorConfigs, name, config);
        bool isSubmodule = isRepositoryRoot && isNested && parent!.Git.Tracks(name);

        // Exemptions reach past a nested root = true, but not into a repository that stands by itself.
        FolderConfig? exempting = !isRepositoryRoot || isSubmodule ? inherited : null;
        BrokenConfigLink? brokenAbove = (config is { IsRoot: true } ? exempting : inherited)?.BrokenLink;
        GlobalConfigs globals = ReadGlobals(path, parent, reader).With(config);
        string? submodule = parent?.Submodule;
        if (isRepositoryRoot)
        {
            submodule = isSubmodule ? path : null;
        }

        return new FolderConfig(path, parent, configs, git, globals)
        {
            Submodule = submodule,
            ConfigFiles = FilesReaching(config, inherited?.ConfigFiles ?? []),
            OuterConfigs = exempting is null ? [] : OuterConfigsOf(name, config, exempting),
            BrokenLink = BrokenConfigLink.Find(configPath, config, reader, git) ?? brokenAbove,
            IsUntrackedRepository = isRepositoryRoot && isNested && !isSubmodule && !parent!.Git.TracksBelow(name),

            // Without a repository, the folder that the run is about counts as the root.
            IsRootOrAbove = parent is null || (rootFolders.Count > 0 && (repository is null || isRepositoryRoot)),

            // Only a folder walk gives the dot names. It follows no link, so the status of its folders is not needed.
            IsBehindLink = parent?.IsBehindLink == true || (dotFileNames is null && FileStatus.Of(path).IsLink),
            DotFileNames = dotFileNames,
        };
    }

    private GlobalConfigs ReadGlobals(string path, FolderConfig? parent, ConfigReader reader)
    {
        GlobalConfigs globals = parent?.GlobalConfigs ?? GlobalConfigs.None;
        if (parent is null)
        {
            foreach (string named in sources.GlobalConfigs)
            {
                globals = globals.With(reader, named);
            }
        }

        string own = Path.Combine(path, GlobalConfigs.FileName);
        return _namedGlobals.Contains(own) ? globals : globals.With(reader, own);
    }
}
