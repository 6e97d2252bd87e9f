using EolTasks.Core.Git;
using EolTasks.Core.Policies;

namespace EolTasks.Core.Selecting;

/// <summary>What differs from a commit, uncommitted and untracked files included.</summary>
internal sealed class ChangedFiles
{
    private readonly Workspace _workspace;
    private readonly GitAnswers _answers;

    // By the root of the work tree. Null where there is nothing to compare with, so that every file counts as changed.
    private readonly Dictionary<string, GitDiff?> _byRoot = new(Paths.Comparer);

    /// <summary>Against the merge base with a revision.</summary>
    /// <param name="revision">As the user wrote it.</param>
    /// <param name="homes">Folders in the repositories that it is meant for.</param>
    /// <param name="workspace">Finds those.</param>
    /// <param name="answers">Keeps what git says, so that the projects of a build ask once.</param>
    /// <exception cref="ProblemException">The changes cannot be known.</exception>
    public ChangedFiles(string revision, IEnumerable<string> homes, Workspace workspace, GitAnswers answers)
    {
        (_workspace, _answers) = (workspace, answers);
        string setting = workspace.Settings.Spell("Since");
        foreach (string home in homes)
        {
            Repository repository = RepositoryOf(home, workspace.Configs, setting);
            _byRoot[repository.Root] =
                answers.Recall(
                    $"{repository.Root}\0since {revision}",
                    _ => new GitDiff(repository, Revisions.MergeBase(repository, revision, setting)));
        }
    }

    public static Repository RepositoryOf(
        string folder, FolderConfigs folders, string setting) => folders.Get(folder).Git.Repository
        ?? throw new ProblemException(
            Problem.GitFailed, $"{setting} needs a git repository, and '{folder}' is not in one.");

    public bool Contains(FolderConfig folder, string name)
    {
        if (Of(folder.Git.Repository) is not { } diff || folder.Git.EntryOf(name) is not { } entry)
        {
            return true;
        }

        return diff.Files.TryGetValue(KeyOf(entry, folder), out Difference? difference)
            && (difference.IsCertain || !StillHolds(Path.Combine(folder.Path, name), difference.OldId));
    }

    /// <summary>Null where the file is new, and counts whole.</summary>
    public List<int>? LinesOf(FolderConfig folder, string name) =>
        folder.Git.EntryOf(name) is { } entry ? Of(folder.Git.Repository)?.LinesOf(KeyOf(entry, folder)) : null;

    private static string KeyOf(IndexEntry entry, FolderConfig folder) =>
        folder.Git.Repository!.IgnoresCase ? GitText.Fold(entry.Path) : entry.Path;

    /// <summary>A file may have been touched, or copied with its checkout, without a change.</summary>
    private bool StillHolds(string path, string id)
    {
        byte[]? content = Blob.ReadToHash(path);
        byte[]? blob = content is null ? null : Blob.From(id, content);
        return blob is not null && (blob == content || _workspace.PolicyOf(path).Checkout.StoresLf);
    }

    private GitDiff? Of(Repository? repository) =>
        repository is null ? null : _byRoot.Recall(repository.Root, _ => OfSubmodule(repository));

    /// <summary>A submodule is compared with the commit that the merge base records for it.</summary>
    private GitDiff? OfSubmodule(Repository inner)
    {
        if (_workspace.Configs.Get(inner.Root).Parent?.Git.Repository is not { } outer || Of(outer) is not { } around)
        {
            return null;
        }

        string link = $"{around.Commit}:{Paths.Relative(outer.Root, inner.Root)}";
        return _answers.Recall($"{inner.Root}\0{link}", _ =>
            GitCommand.Run(outer.Root, around.IsNested, "rev-parse", "--verify", "--quiet", link).Answer is { } recorded
            && GitCommand.Run(inner.Root, true, "cat-file", "-e", recorded + "^{commit}").Succeeded
                ? new GitDiff(inner, recorded, isNested: true)
                : null);
    }
}
