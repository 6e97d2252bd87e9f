using EolTasks.Core.Checkouts;
using EolTasks.Core.Git;

namespace EolTasks.Core.Config;

/// <summary>The configuration as one run sees it, read on demand, and the problems met on the way.</summary>
internal sealed class Workspace
{
    private readonly ConfigSources _sources;
    private readonly PolicyResolver _resolver;

    /// <param name="settings">Validated, and free of errors.</param>
    /// <param name="baseFolder">What the paths in messages are relative to.</param>
    /// <param name="sources">Where the configuration comes from.</param>
    /// <param name="problems">Those met before there was a workspace.</param>
    public Workspace(Settings settings, string baseFolder, ConfigSources sources, ProblemList? problems = null)
    {
        _sources = sources;
        Settings = settings;
        StartFolder = BaseFolder = baseFolder;
        Environment = sources.Environment;
        Problems = problems ?? new ProblemList(settings);
        FolderConfigs = new FolderConfigCache(sources, Problems);
        PolicyBuilder = new PolicyBuilder(settings, baseFolder, Problems);
        _resolver = new PolicyResolver(PolicyBuilder);
        GitEndings = new GitEndingResolver(path => PolicyOf(path).Conversion);
    }

    public Settings Settings { get; }

    public string BaseFolder { get; }

    /// <summary>Where the run was started. Null if that is nothing to the user, as in an IDE.</summary>
    public string? StartFolder { get; init; }

    /// <summary>Where the reader of our advice stands. Who reads a CI log stands at the root of a clone.</summary>
    public string? UserFolder => Settings.IsOnCi && StartFolder is not null
        ? (RepositoryAt(StartFolder) ?? Repository)?.Root ?? StartFolder
        : StartFolder;

    public Func<string, string?> Environment { get; }

    public ProblemList Problems { get; }

    public FolderConfigCache FolderConfigs { get; }

    public PolicyBuilder PolicyBuilder { get; }

    public GitEndingResolver GitEndings { get; }

    /// <summary>The one that the base folder lies in, if any.</summary>
    public Repository? Repository => RepositoryAt(BaseFolder);

    /// <summary>The same configuration, with problems of its own.</summary>
    public Workspace WithEmptyProblemList() => new(Settings, BaseFolder, _sources);

    /// <summary>A path as advice names it.</summary>
    public string DisplayPath(string path) => UserFolder is null ? path : Paths.Relative(UserFolder, path);

    /// <summary>Threads take turns here, so each thread of a check keeps a resolver of its own.</summary>
    public Policy PolicyOf(string file)
    {
        lock (_resolver)
        {
            return _resolver.For(FolderConfigs.ForFile(file), Path.GetFileName(file));
        }
    }

    /// <summary>What the paths in reports and patches start from: the repository's root, if there is one.</summary>
    public string RootOf(string folder) => RepositoryAt(folder)?.Root ?? folder;

    /// <summary>Outside a repository nothing tells one file from another, so none counts as untracked.</summary>
    public bool IsUntracked(string file) =>
        FolderConfigs.ForFile(file).Git is { Repository: not null } git && !git.Tracks(Path.GetFileName(file));

    public Repository? RepositoryAt(string folder) => FolderConfigs.ForFolder(folder).Git.Repository;
}
