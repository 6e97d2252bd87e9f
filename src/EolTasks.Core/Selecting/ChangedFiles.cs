using EolTasks.Core.Configs;
using EolTasks.Core.Git;
using EolTasks.Core.Policies;

namespace EolTasks.Core.Selecting;

/// <summary>What differs from a commit, uncommitted and untracked files included.</summary>
internal sealed class ChangedFiles
{
    private readonly FolderTree _folders;
    private readonly ParsedConfigs _answers;

    // By the root of the work tree. Null where there is nothing to compare with, so that every file counts as changed.
    private readonly Dictionary<string, GitDiff?> _byRoot = new(Paths.Comparer);

    /// <summary>Against the merge base with a revision.</summary>
    /// <param name="revision">As the user wrote it.</param>
    /// <param name="homes">Folders in the repositories that it is meant for.</param>
    /// <param name="workspace">Finds those.</param>
    /// <param name="answers">Keeps what git says, so that the projects of a build ask once.</param>
    /// <exception cref="ProblemException">The changes cannot be known.</exception>
    public ChangedFiles(string revision, IEnumerable<string> homes, Workspace workspace, ParsedConfigs answers)
    {
        (_folders, _answers) = (workspace.Folders, answers);
        string setting = workspace.Settings.Spell("Since");
        foreach (string home in homes)
        {
            Repository repository = RepositoryOf(home, _folders, setting);
            _byRoot[repository.Root] =
                answers.Once($"{repository.Root}\0since {revision}", () => new GitDiff(repository, Revisions.MergeBase(repository, revision, setting)));
        }
    }

    /// <summary>By comparisons that were made already, for files that are known to be changed.</summary>
    public ChangedFiles(Dictionary<string, GitDiff?> byRoot, FolderTree folders) => (_byRoot, _folders, _answers, TakesAll) = (byRoot, folders, new(), true);

    private bool TakesAll { get; }

    public static Repository RepositoryOf(string folder, FolderTree folders, string setting) => folders.Get(folder).Git.Repository
        ?? throw new ProblemException(Problem.GitFailed, $"{setting} needs a git repository, and '{folder}' is not in one.");

    /// <summary>The last argument tells whether git stores the file with LF whatever it has on disk.</summary>
    public bool Contains(Folder folder, string name, Func<bool> storesLf)
    {
        if (TakesAll || Of(folder.Git.Repository) is not { } diff || folder.Git.EntryOf(name) is not { } entry)
        {
            return true;
        }

        return diff.Files.TryGetValue(KeyOf(entry, folder), out Difference? difference)
            && (difference.IsCertain || !StillHolds(Path.Combine(folder.Path, name), difference.OldId, storesLf));
    }

    /// <summary>Null where the file is new, and counts whole.</summary>
    public List<int>? LinesOf(Folder folder, string name) =>
        folder.Git.EntryOf(name) is { } entry ? Of(folder.Git.Repository)?.LinesOf(KeyOf(entry, folder))
        : TakesAll ? Of(folder.Git.Repository)?.LinesOf(folder.Git.PathOf(name)) // A hook may be given another index than the one that we read.
        : null;

    private static string KeyOf(IndexEntry entry, Folder folder) => folder.Git.Repository!.IgnoresCase ? GitText.Fold(entry.Path) : entry.Path;

    /// <summary>A file may have been touched, or copied with its checkout, without a change.</summary>
    private static bool StillHolds(string path, string id, Func<bool> storesLf) =>
        Blob.IsWorthHashing(FileStatus.Of(path)) && Disk.ReadAll(path) is var content
        && Blob.From(id, content) is { } blob && (blob == content || storesLf());

    private GitDiff? Of(Repository? repository) => repository is null ? null : _byRoot.Recall(repository.Root, _ => OfSubmodule(repository));

    /// <summary>A submodule is compared with the commit that the merge base records for it.</summary>
    private GitDiff? OfSubmodule(Repository inner)
    {
        if (_folders.Get(inner.Root).Parent?.Git.Repository is not { } outer || Of(outer) is not { } around)
        {
            return null;
        }

        string link = $"{around.Commit}:{Paths.Relative(outer.Root, inner.Root)}";
        return _answers.Once<GitDiff?[]>($"{inner.Root}\0{link}", () =>
            GitCommand.Run(outer.Root, around.IsNested, "rev-parse", "--verify", "--quiet", link).Answer is { } recorded
            && GitCommand.Run(inner.Root, true, "cat-file", "-e", recorded + "^{commit}").Succeeded
                ? [new GitDiff(inner, recorded, isNested: true)]
                : [null])[0];
    }
}
