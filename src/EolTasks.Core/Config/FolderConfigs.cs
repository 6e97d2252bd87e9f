using EolTasks.Core.Git;
using EolTasks.Core.Patterns;

namespace EolTasks.Core.Config;

/// <summary>Reads the configuration of each folder once, from the top down. Safe for threads.</summary>
internal sealed class FolderConfigs(ConfigSources sources, ProblemList problems)
{
    private readonly Dictionary<string, FolderConfig> _folders = new(Paths.Comparer);

    // The SDK names a .globalconfig for every folder with code, whether or not it is there.
    private readonly HashSet<string> _namedGlobals = new(sources.GlobalConfigs, StringComparer.Ordinal);
    private readonly string? _namedTree = Paths.FullPathOrNull(sources.Environment("GIT_WORK_TREE"), ".");
    private readonly Dictionary<string, List<string>> _homes = HomesByFolderAbove(sources.Homes);
    private readonly HashSet<ConfigFile> _inUse = [];
    private readonly HashSet<BrokenConfigLink> _brokenLinks = [];
    private List<ConfigFile>? _lastReported;

    /// <summary>The .editorconfig files that reach a file of the run. Ask once its threads have ended.</summary>
    public IEnumerable<ConfigFile> FilesInUse => _inUse;

    /// <summary>The broken links that reach a file of the run. Ask once its threads have ended.</summary>
    public IEnumerable<BrokenConfigLink> BrokenLinksInUse => _brokenLinks;

    public FolderConfig Get(string path, List<string>? dotFileNames = null) =>
        _folders.GetOrAdd(path, _ => Load(path, dotFileNames));

    public FolderConfig Around(string file) => Get(Path.GetDirectoryName(file) ?? file);

    /// <summary>Records that the .editorconfig files of a folder are in use, and reports their flaws once.</summary>
    public void ReportFlaws(FolderConfig folder)
    {
        // Most folders share one list with their parent, so most files of a run need no lock.
        if (folder.ConfigFiles == _lastReported && folder.BrokenLink is null)
        {
            return;
        }

        lock (_inUse)
        {
            foreach (ConfigFile file in folder.ConfigFiles)
            {
                if (_inUse.Add(file))
                {
                    ReportFlaws(file);
                }
            }

            if (folder.BrokenLink is { } link)
            {
                _brokenLinks.Add(link);
            }

            _lastReported = folder.ConfigFiles;
        }
    }

    private static Dictionary<string, List<string>> HomesByFolderAbove(string[] homes)
    {
        var byFolder = new Dictionary<string, List<string>>(Paths.Comparer);
        foreach (string home in homes)
        {
            for (string? folder = home; folder is not null; folder = Path.GetDirectoryName(folder))
            {
                byFolder.GetOrAdd(folder, _ => []).Add(home);
            }
        }

        return byFolder;
    }

    /// <summary>A folder without a file of its own shares the list of the one above it.</summary>
    private static List<ConfigFile> FilesReaching(ConfigFile? own, List<ConfigFile> above) => own switch
    {
        null => above,
        { IsRoot: true } => [own],
        _ => [own, .. above],
    };

    /// <summary>Returns a folder's <see cref="FolderConfig.OuterConfigs"/>.</summary>
    private static List<ConfigChain> OuterConfigsOf(string name, ConfigFile? own, FolderConfig parent)
    {
        List<ConfigChain> outer = parent.OuterConfigs;
        if (own is { IsRoot: true })
        {
            // A personal file above the clone has no say past a root.
            ConfigChain? hidden =
                parent.Git.Repository is { } repository ? parent.Configs?.Within(repository.Root) : parent.Configs;
            outer = hidden is null ? outer : [.. outer, hidden];
        }

        return outer.Count == 0 ? outer : outer.ConvertAll(chain => ConfigChain.Descend(chain, name, null)!);
    }

    private void ReportFlaws(ConfigFile file) =>
        file.Flaws.ForEach(flaw => problems.Add(flaw.Code, file.Path, flaw.Message, flaw.Line));

    private FolderConfig Load(string path, List<string>? dotFileNames)
    {
        FolderConfig? parent = Path.GetDirectoryName(path) is { } above ? Get(above) : null;
        var reader = new ConfigReader(path, problems, sources.Parses, sources.Overlay) { DotFileNames = dotFileNames };
        bool isNested = parent?.Git.Repository is not null;
        GitLocation? location =
            GitLocation.Find(path, Paths.Comparer.Equals(path, _namedTree), isNested, sources.Environment, reader);
        Repository? own =
            location is null
                ? null
                : new Repository(location, new GitUserFiles(sources.Environment), reader, sources.Git);
        Repository? repository = own ?? parent?.Git.Repository;
        List<string> homes = _homes.TryGetValue(path, out List<string>? within) ? within : [];
        var git = new GitFolderRules(path, own is null ? parent?.Git : null, repository, reader, homes);

        Func<string, byte[]?>? readLeftOut = repository is null ? null : repository.ReadOutsideSparseCheckout;
        string configPath = Path.Combine(path, sources.ConfigName);
        ConfigFile? config = ConfigFile.Read(reader, configPath, readLeftOut);
        string name = Path.GetFileName(path);
        FolderConfig? inherited = Paths.Comparer.Equals(path, sources.TopFolder) ? null : parent;
        ConfigChain? configs = ConfigChain.Descend(inherited?.Configs, name, config);
        bool isSubmodule = own is not null && isNested && parent!.Git.Tracks(name);

        // Exemptions reach past a nested root = true, but not into a repository that stands by itself.
        FolderConfig? exempting = own is null || isSubmodule ? inherited : null;
        BrokenConfigLink? brokenAbove = (config is { IsRoot: true } ? exempting : inherited)?.BrokenLink;
        return new FolderConfig(path, parent, configs, git, ReadGlobals(path, parent, reader).With(config))
        {
            Submodule = own is null ? parent?.Submodule : isSubmodule ? path : null,
            ConfigFiles = FilesReaching(config, inherited?.ConfigFiles ?? []),
            OuterConfigs = exempting is null ? [] : OuterConfigsOf(name, config, exempting),
            BrokenLink = BrokenConfigLink.At(configPath, config, reader, git) ?? brokenAbove,
            IsStrayCheckout = own is not null && isNested && !isSubmodule && !parent!.Git.TracksBelow(name),

            // Without a repository, the folder that the run is about counts as the root.
            IsOutside = parent is null || (homes.Count > 0 && (repository is null || own is not null)),

            // Only a walk gives the dot names, and it follows no link, so its folders need no look.
            IsBehindLink = parent?.IsBehindLink == true || (dotFileNames is null && FileStatus.Of(path).IsLink),
            DotFileNames = dotFileNames,
        };
    }

    private GlobalConfigs ReadGlobals(string path, FolderConfig? parent, ConfigReader reader)
    {
        GlobalConfigs globals = parent?.Globals ?? GlobalConfigs.None;
        if (parent is null)
        {
            sources.GlobalConfigs.ForEach(named => globals = globals.With(reader, named));
        }

        string own = Path.Combine(path, GlobalConfigs.FileName);
        return _namedGlobals.Contains(own) ? globals : globals.With(reader, own);
    }
}
