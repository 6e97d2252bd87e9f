using EolTasks.Core.Checkouts;
using EolTasks.Core.Config;
using EolTasks.Core.Git;

namespace EolTasks.Core.Select;

/// <summary>
/// Represents what the host, which is the task or the tool, knows about which files belong to its run.
/// </summary>
internal sealed record FileSelection
{
    /// <summary>Gets the project that is being built, or null if the host is not a build.</summary>
    public EvaluatedProject? Project { get; init; }

    /// <summary>Gets the paths that the user named, or the folder in which the build was started.</summary>
    public List<string> StartPaths { get; init; } = [];

    /// <summary>Gets a function that returns whether the user excluded a full path.</summary>
    public Func<string, bool>? IsExcluded { get; init; }

    /// <summary>Gets the cache of project files, which the projects of a build share.</summary>
    public ProjectFileCache ProjectFiles { get; init; } = new();

    /// <summary>Gets the cache of git's answers, which the checks of a build share.</summary>
    public GitResultCache GitResults { get; init; } = new();

    /// <summary>Gets the changed files that the run is limited to, or null if all files count.</summary>
    public ChangedFiles? Changes { get; init; }

    /// <summary>
    /// Gets whether the content comes from standard input without a path, and so has no name or folder to be classified
    /// by.
    /// </summary>
    public bool IsStdinWithoutPath { get; init; }

    /// <summary>Gets whether it would be a surprise if no file were checked.</summary>
    public bool ExpectsFiles { get; init; }

    /// <summary>
    /// Returns the endings that files had in the baseline commit, or at HEAD if the run has no baseline. The result is
    /// null if there is no commit to compare with, and during a merge, which has two.
    /// </summary>
    public BaselineEndings? BaselineEndingsIn(Repository repository, bool isStaged)
    {
        string? commit = Changes is null ? "HEAD" : Changes.CommitOf(repository);
        return GitResults.GetOrAdd($"{repository.Root}\0endings {commit} {isStaged}", _ =>
            commit is null || repository.MergeHeads.Length > 0
                ? null
                : new BaselineEndings(repository, commit, isStaged));
    }
}

/// <summary>Represents what MSBuild has evaluated for the project that is being built.</summary>
/// <param name="Folder">The folder of the project file.</param>
/// <param name="Outputs">The folders that the build writes to.</param>
internal sealed record EvaluatedProject(string Folder, OutputFolders Outputs)
{
    /// <summary>Gets the folders of packages and of the SDK, whose files are not the user's own.</summary>
    public List<string> ForeignFolders { get; init; } = [];

    public bool IsTestProject { get; init; }

    /// <summary>Gets the files that are copied to the output.</summary>
    public HashSet<string> Copied { get; init; } = [];

    public HashSet<string> Embedded { get; init; } = [];

    /// <summary>Gets the files that a UI framework puts into the application unchanged.</summary>
    public HashSet<string> Resources { get; init; } = [];

    /// <summary>
    /// Gets the files that the items' metadata names as the output of a generator. Finding them means asking every
    /// item, so that waits until some file has a finding.
    /// </summary>
    public Lazy<HashSet<string>> ToolOutputs { get; init; } = new(() => []);
}
