using EolTasks.Core.Files;
using EolTasks.Core.Git;
using EolTasks.Core.Policies;
using EolTasks.Core.Terms;

namespace EolTasks.Core.Selecting;

/// <summary>The files that differ from the merge base with a revision, uncommitted and untracked ones included.</summary>
internal sealed class ChangedFiles
{
    private readonly FolderTree _folders;

    // By the root of the work tree. Null where there is nothing to compare with, so that every file counts as changed.
    private readonly Dictionary<string, Changes?> _byRoot = new(Paths.Comparer);

    /// <exception cref="ProblemException">The changes cannot be known. That must never pass for "nothing changed".</exception>
    public ChangedFiles(string revision, string settingName, IEnumerable<string> homeFolders, FolderTree folders)
    {
        _folders = folders;
        foreach (string home in homeFolders)
        {
            string root = folders.Get(home).Git?.Repository.Root
                ?? throw new ProblemException(Problem.GitFailed, $"{settingName} needs a git repository, and '{home}' is not in one.");
            if (!_byRoot.ContainsKey(root))
            {
                _byRoot[root] = List(root, isNested: false, MergeBase(root, revision, settingName));
            }
        }
    }

    public bool Contains(string path, Folder folder)
    {
        lock (_byRoot)
        {
            return folder.Git?.Repository.Root is not { } root || Of(root) is not { } changes || changes.Files.Contains(Paths.Relative(root, path).Normalize());
        }
    }

    private static string MergeBase(string root, string revision, string settingName)
    {
        bool isShallow = GitCommand.Run(root, false, "rev-parse", "--is-shallow-repository").OrThrow().Text == "true";
        string deepen = isShallow ? " This is a shallow clone: run 'git fetch --unshallow', or check out with fetch-depth: 0." : "";
        GitCommand? commit = revision.StartsWith('-') ? null : GitCommand.Run(root, false, "rev-parse", "--verify", "--quiet", revision + "^{commit}");
        if (commit is not { Succeeded: true })
        {
            int slash = revision.IndexOf('/');
            string fetch = slash > 0
                ? $"git fetch {revision.Substring(0, slash)} {revision.Substring(slash + 1)}:refs/remotes/{revision}"
                : $"git fetch origin {revision}:{revision}";
            throw new ProblemException(Problem.GitFailed,
                $"{settingName} names '{revision}', which this repository does not have. Check the spelling, or fetch it: '{fetch}'.{deepen}");
        }

        GitCommand mergeBase = GitCommand.Run(root, false, "merge-base", commit.Text, "HEAD");
        return mergeBase.Succeeded
            ? mergeBase.Text
            : throw new ProblemException(Problem.GitFailed,
                $"{settingName} names '{revision}', which has no history in common with HEAD "
                + $"here.{(isShallow ? deepen : " Name a revision that this branch grew from.")}");
    }

    private static Changes List(string root, bool isNested, string commit)
    {
        string[] changed = GitCommand.Run(root, isNested, "diff", "--name-only", "-z", "--no-renames", "--no-ext-diff", commit, "--").OrThrow().Fields;
        string[] untracked = GitCommand.Run(root, isNested, "ls-files", "-z", "--others", "--exclude-standard").OrThrow().Fields;
        StringComparer comparer = GitCommand.Run(root, isNested, "config", "--bool", "core.ignorecase").Text == "true"
            ? StringComparer.OrdinalIgnoreCase
            : StringComparer.Ordinal;
        return new Changes(commit, isNested, new HashSet<string>(changed.Concat(untracked).Select(path => path.Normalize()), comparer));
    }

    /// <summary>A submodule is compared with the commit that the merge base records for it.</summary>
    private Changes? Of(string root)
    {
        if (_byRoot.TryGetValue(root, out Changes? changes))
        {
            return changes;
        }

        if (Path.GetDirectoryName(root) is { } parent && _folders.Get(parent).Git?.Repository.Root is { } outer && Of(outer) is { } around
            && GitCommand.Run(outer, around.IsNested, "rev-parse", "--verify", "--quiet",
                $"{around.Commit}:{Paths.Relative(outer, root)}") is { Succeeded: true } recorded
            && GitCommand.Run(root, true, "cat-file", "-e", recorded.Text + "^{commit}").Succeeded)
        {
            changes = List(root, isNested: true, recorded.Text);
        }

        return _byRoot[root] = changes;
    }

    private sealed record Changes(string Commit, bool IsNested, HashSet<string> Files);
}
