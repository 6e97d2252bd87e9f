namespace EolTasks.Core.Git;

/// <summary>Keeps repairs away from the files of a merge or rebase that has stopped at a conflict.</summary>
internal static class UnfinishedMerge
{
    /// <summary>Conflict markers make a lexer take literals for code, so no part of such a file is safe.</summary>
    public static Hold Unmerged => new("it has a conflict that is not resolved yet", IsForEveryLevel: true);

    /// <summary>Returns why a working file must not be repaired now, or null if git is not busy with it.</summary>
    public static Hold? HoldOn(GitRules git, string name) =>
        git.EntryOf(name) is { IsUnmerged: true } ? Unmerged : null;
}
