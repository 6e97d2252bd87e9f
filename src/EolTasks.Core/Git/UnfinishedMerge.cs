namespace EolTasks.Core.Git;

/// <summary>
/// This class keeps repairs away from the files of a merge or a rebase that has stopped at a conflict.
/// </summary>
internal static class UnfinishedMerge
{
    /// <summary>Git has one of these folders while it rebases, or picks several commits.</summary>
    private static readonly string[] SequenceFolders = ["rebase-merge", "rebase-apply", "sequencer"];

    /// <summary>
    /// Gets the blocker for a file with a conflict. Conflict markers make a lexer take literals for code, so no part of
    /// such a file is safe to repair.
    /// </summary>
    public static RepairBlocker Unmerged => new("it has a conflict that is not resolved yet", BlocksEveryLevel: true);

    /// <summary>
    /// Gets the blocker for a file that is staged during a merge. 'git merge --abort' refuses to run once such a file
    /// has been changed.
    /// </summary>
    public static RepairBlocker Staged =>
        new(
            "it is staged in a merge with unresolved conflicts, which git could then not abort",
            BlocksEveryLevel: true);

    /// <summary>
    /// Gets the blocker for any tracked file during a rebase or a series of picks. 'git rebase --continue' refuses to
    /// run while a tracked file has unstaged changes.
    /// </summary>
    private static RepairBlocker InSequence =>
        new("git has stopped at a conflict, and could not continue with unstaged changes", BlocksEveryLevel: true);

    /// <summary>Returns why a working file must not be repaired now, or null if git is not busy with it.</summary>
    public static RepairBlocker? FindBlocker(GitFolderRules git, string name)
    {
        if (git.Repository is not { Index.HasConflicts: true } repository || git.EntryOf(name) is not { } entry)
        {
            return null;
        }

        if (entry.IsUnmerged)
        {
            return Unmerged;
        }

        string gitFolder = repository.Location.GitFolder;
        if (Array.Exists(SequenceFolders, folder => Directory.Exists(Path.Combine(gitFolder, folder))))
        {
            return InSequence;
        }

        return repository.MayBeStaged(git.IndexKeyOf(name)) ? Staged : null;
    }
}
