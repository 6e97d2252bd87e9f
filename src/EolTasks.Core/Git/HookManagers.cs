namespace EolTasks.Core.Git;

/// <summary>
/// This class detects a hook manager that has put the user's unstaged edits aside. The manager keeps them as a patch
/// against the index, and applies that patch after its hooks. If a repair keeps the patch from applying, the edits can
/// be lost.
/// </summary>
internal static class HookManagers
{
    /// <summary>
    /// These are the managers whose patch can be found, each with the path of the patch in git's folder.
    /// </summary>
    private static readonly (string Manager, string Patch, bool IsInCommonFolder)[] Patches =
    [
        ("lefthook", "info/lefthook-unstaged.patch", true),
        ("lint-staged", "lint-staged_unstaged.patch", false),
    ];

    /// <summary>
    /// Returns whether pre-commit or prek runs this process. If their patch does not apply, they reset the working
    /// files to the index and try again. So working files may be repaired under them, but the index must not change.
    /// </summary>
    public static bool IsPreCommitRunning(Func<string, string?> environment) => environment("PRE_COMMIT") == "1";

    /// <summary>
    /// Returns why nothing in a repository may be written now, or null. Some versions of these managers drop the
    /// edits even if only a working file has changed.
    /// </summary>
    public static RepairBlocker? FindBlocker(Repository repository)
    {
        // Git writes the message after the pre-commit hook. An older patch was left behind by an earlier commit.
        long lastCommit = FileStatus.Of(Path.Combine(repository.Location.GitFolder, "COMMIT_EDITMSG")).LastWriteTicks;
        foreach ((string manager, string patch, bool isInCommonFolder) in Patches)
        {
            string path =
                Paths.FullPath(isInCommonFolder ? repository.CommonFolder : repository.Location.GitFolder, patch);
            FileStatus status = FileStatus.Of(path);
            if (status.Length > 0 && status.LastWriteTicks >= lastCommit)
            {
                string reason = $"{manager} has put unstaged edits aside, and could lose them. If no hook is running, "
                    + $"they were left behind in {Paths.Relative(repository.Root, path)}: apply or delete that patch";
                return new RepairBlocker(reason, BlocksEveryLevel: true);
            }
        }

        return null;
    }
}
