using EolTasks.Core.Git;
using EolTasks.Core.Patterns;

namespace EolTasks.Core.Config;

/// <summary>Reads the configuration of each folder once, from the top down. Safe for threads.</summary>
internal sealed class FolderConfigs(ConfigSources sources, ProblemList problems)
{
    private readonly Dictionary<string, FolderConfig> _folders = new(Paths.Comparer);

    // The SDK names a .globalconfig for every folder with code, whether or not it is there.
    private readonly HashSet<string> _namedGlobals = new(sources.GlobalConfigs, StringComparer.Ordinal);
    private readonly string? _namedTree = Paths.TryFull(sources.Environment("GIT_WORK_TREE"), ".");
    private readonly Dictionary<string, List<string>> _homes = HomesByFolderAbove(sources.Homes);
    private readonly HashSet<ConfigFile> _reported = [];

    public FolderConfig Get(string path, List<string>? dotNames = null) =>
        _folders.Recall(path, _ => Load(path, dotNames));

    public FolderConfig Around(string file) => Get(Path.GetDirectoryName(file) ?? file);

    /// <summary>Reports the flaws of the .editorconfig files that reach a folder.</summary>
    public void ReportFlaws(FolderConfig folder)
    {
        foreach (ConfigFile file in folder.ConfigFiles)
        {
            if (file.Flaws.Count > 0 && IsFirstTime(file))
            {
                ReportFlaws(file);
            }
        }
    }

    private static Dictionary<string, List<string>> HomesByFolderAbove(string[] homes)
    {
        var byFolder = new Dictionary<string, List<string>>(Paths.Comparer);
        foreach (string home in homes)
        {
            for (string? folder = home; folder is not null; folder = Path.GetDirectoryName(folder))
            {
                byFolder.Recall(folder, _ => []).Add(home);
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

    private static List<ConfigChain> Descend(List<ConfigChain> chains, string name) =>
        chains.ConvertAll(chain => ConfigChain.Descend(chain, name, null)!);

    private void ReportFlaws(ConfigFile file) =>
        file.Flaws.ForEach(flaw => problems.Add(flaw.Code, file.Path, flaw.Message, flaw.Line));

    private bool IsFirstTime(ConfigFile file)
    {
        lock (_reported)
        {
            return _reported.Add(file);
        }
    }

    private FolderConfig Load(string path, List<string>? dotNames)
    {
        FolderConfig? parent = Path.GetDirectoryName(path) is { } above ? Get(above) : null;
        var reader = new ConfigReader(path, problems, sources.Parses, sources.Overlay) { DotNames = dotNames };
        bool isNested = parent?.Git.Repository is not null;
        GitLocation? location =
            GitLocation.At(path, Paths.Comparer.Equals(path, _namedTree), isNested, sources.Environment, reader);
        Repository? own =
            location is null ? null : new Repository(location, new GitHome(sources.Environment), reader, sources.Git);
        Repository? repository = own ?? parent?.Git.Repository;
        List<string> homes = _homes.TryGetValue(path, out List<string>? within) ? within : [];
        var git = new GitRules(path, own is null ? parent?.Git : null, repository, reader, homes);

        Func<string, byte[]?>? readLeftOut = repository is null ? null : repository.ReadLeftOut;
        ConfigFile? config = ConfigFile.Read(reader, Path.Combine(path, sources.ConfigName), readLeftOut);
        string name = Path.GetFileName(path);
        ConfigChain? configs = ConfigChain.Descend(parent?.Configs, name, config);
        bool isSubmodule = own is not null && isNested && parent!.Git.Tracks(name);
        List<ConfigChain> outer = own is null || isSubmodule ? parent?.OuterConfigs ?? [] : [];
        outer = isSubmodule && parent!.Configs is { } around ? [.. outer, around] : outer;
        return new FolderConfig(path, parent, configs, git, ReadGlobals(path, parent, reader).With(config))
        {
            Submodule = own is null ? parent?.Submodule : isSubmodule ? path : null,
            ConfigFiles = FilesReaching(config, parent?.ConfigFiles ?? []),
            OuterConfigs = outer.Count == 0 ? outer : Descend(outer, name),
            IsStrayCheckout = own is not null && isNested && !isSubmodule && !parent!.Git.TracksBelow(name),

            // Without a repository, the folder that the run is about counts as the root.
            IsOutside = parent is null || (homes.Count > 0 && (repository is null || own is not null)),

            // Only a walk gives the dot names, and it follows no link, so its folders need no look.
            IsBehindLink = parent?.IsBehindLink == true || (dotNames is null && FileStatus.Of(path).IsLink),
            DotNames = dotNames,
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
