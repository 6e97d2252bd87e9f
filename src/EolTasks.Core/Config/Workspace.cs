using EolTasks.Core.Checkouts;
using EolTasks.Core.Git;

namespace EolTasks.Core.Config;

/// <summary>
/// This class gives one run its configuration, which is read on demand, and collects the problems that are found while
/// reading it.
/// </summary>
internal sealed class Workspace
{
    private readonly ConfigSources _sources;
    private readonly PolicyResolver _resolver;

    /// <param name="settings">The settings of the run, which must have no errors.</param>
    /// <param name="baseFolder">The folder that the paths in messages are relative to.</param>
    /// <param name="sources">Where the configuration comes from.</param>
    /// <param name="problems">The problems that were found before the workspace was created.</param>
    public Workspace(Settings settings, string baseFolder, ConfigSources sources, ProblemList? problems = null)
    {
        _sources = sources;
        Settings = settings;
        BaseFolder = baseFolder;
        StartFolder = baseFolder;
        Environment = sources.Environment;
        Problems = problems ?? new ProblemList(settings);
        FolderConfigs = new FolderConfigCache(sources, Problems);
        PolicyBuilder = new PolicyBuilder(settings, baseFolder, Problems);
        _resolver = new PolicyResolver(PolicyBuilder);
        GitEndings = new GitEndingResolver(path => PolicyOf(path).Conversion);
    }

    public Settings Settings { get; }

    public string BaseFolder { get; }

    /// <summary>
    /// Gets the folder in which the run was started, or null if that folder means nothing to the user, as in an IDE.
    /// </summary>
    public string? StartFolder { get; init; }

    /// <summary>
    /// Gets the folder in which the reader of our advice will run it. For a CI log, that is the root of the reader's
    /// clone.
    /// </summary>
    public string? UserFolder
    {
        get
        {
            if (!Settings.IsOnCi || StartFolder is null)
            {
                return StartFolder;
            }

            Repository? repository = RepositoryAt(StartFolder) ?? Repository;
            return repository?.Root ?? StartFolder;
        }
    }

    public Func<string, string?> Environment { get; }

    public ProblemList Problems { get; }

    public FolderConfigCache FolderConfigs { get; }

    public PolicyBuilder PolicyBuilder { get; }

    public GitEndingResolver GitEndings { get; }

    /// <summary>Gets the repository that contains the base folder, or null if there is none.</summary>
    public Repository? Repository => RepositoryAt(BaseFolder);

    /// <summary>Returns a workspace with the same configuration and a new, empty list of problems.</summary>
    public Workspace WithEmptyProblemList() => new(Settings, BaseFolder, _sources);

    /// <summary>
    /// Returns a path as advice shows it, which is relative to the <see cref="UserFolder"/> if there is one.
    /// </summary>
    public string DisplayPath(string path) => UserFolder is null ? path : Paths.Relative(UserFolder, path);

    /// <summary>
    /// Returns the policy of a file. This method takes a lock, so each thread of a check keeps a
    /// <see cref="PolicyResolver"/> of its own instead.
    /// </summary>
    public Policy PolicyOf(string file)
    {
        lock (_resolver)
        {
            return _resolver.For(FolderConfigs.ForFile(file), Path.GetFileName(file));
        }
    }

    /// <summary>
    /// Returns the folder that the paths in reports and patches are relative to: the root of the repository, or else
    /// the given folder.
    /// </summary>
    public string RootOf(string folder) => RepositoryAt(folder)?.Root ?? folder;

    /// <summary>
    /// Returns whether a file lies in a repository that does not track it. Outside a repository, no file counts as
    /// untracked, because nothing there tells one file from another.
    /// </summary>
    public bool IsUntracked(string file) =>
        FolderConfigs.ForFile(file).Git is { Repository: not null } git && !git.Tracks(Path.GetFileName(file));

    public Repository? RepositoryAt(string folder) => FolderConfigs.ForFolder(folder).Git.Repository;
}
