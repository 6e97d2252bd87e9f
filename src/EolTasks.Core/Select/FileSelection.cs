using EolTasks.Core.Checkouts;
using EolTasks.Core.Config;
using EolTasks.Core.Git;

namespace EolTasks.Core.Select;

/// <summary>What a host knows about which files belong to its run.</summary>
internal sealed record FileSelection
{
    /// <summary>Null unless the host is a build.</summary>
    public EvaluatedProject? Project { get; init; }

    /// <summary>The paths that the user named, or the folder in which the build was started.</summary>
    public List<string> StartPaths { get; init; } = [];

    /// <summary>Whether the user excluded a full path.</summary>
    public Func<string, bool>? IsExcluded { get; init; }

    /// <summary>Reads project files. The projects of a build share one.</summary>
    public ProjectFileCache ProjectFiles { get; init; } = new();

    /// <summary>The checks of a build share these.</summary>
    public GitResultCache GitResults { get; init; } = new();

    /// <summary>Null if all files count.</summary>
    public ChangedFiles? Changes { get; init; }

    /// <summary>For standard input without a path, which has no name or folder to be judged by.</summary>
    public bool IsStdinWithoutPath { get; init; }

    /// <summary>Whether it would be a surprise if no file were checked.</summary>
    public bool ExpectsFiles { get; init; }

    /// <summary>The endings at the base, or without one at HEAD. Null during a merge, which has two.</summary>
    public BaselineEndings? BaselineEndingsIn(Repository repository, bool isStaged)
    {
        string? commit = Changes is null ? "HEAD" : Changes.CommitOf(repository);
        return GitResults.GetOrAdd($"{repository.Root}\0endings {commit} {isStaged}", _ =>
            commit is null || repository.MergeHeads.Length > 0
                ? null
                : new BaselineEndings(repository, commit, isStaged));
    }
}

/// <summary>What MSBuild has evaluated for the project that is being built.</summary>
/// <param name="Folder">That of the project file.</param>
/// <param name="Outputs">Where the build writes.</param>
internal sealed record EvaluatedProject(string Folder, OutputFolders Outputs)
{
    /// <summary>Package folders and the SDK.</summary>
    public List<string> ForeignFolders { get; init; } = [];

    public bool IsTestProject { get; init; }

    /// <summary>The files that are copied to the output.</summary>
    public HashSet<string> Copied { get; init; } = [];

    public HashSet<string> Embedded { get; init; } = [];

    /// <summary>What a UI framework puts into the application as it is.</summary>
    public HashSet<string> Resources { get; init; } = [];

    /// <summary>The files that the items' metadata names as the output of a generator.</summary>
    public HashSet<string> ToolOutputs { get; init; } = [];
}
