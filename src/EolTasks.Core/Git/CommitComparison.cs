namespace EolTasks.Core.Git;

/// <summary>
/// The work tree or the index against one commit or, during a merge, against several. Then only what is in none of
/// them counts as changed, since the rest is not the committer's work.
/// </summary>
internal sealed class CommitComparison
{
    private readonly List<GitDiff> _diffs;

    /// <exception cref="ProblemException">Git failed.</exception>
    public CommitComparison(Repository repository, List<string> commits, bool isStaged = false)
    {
        Commit = commits[0];
        _diffs = commits.ConvertAll(commit => GitDiff.Against(repository, commit, isStaged));
        Files = _diffs[0].Files;
    }

    /// <summary>How the first commit was found, if a revision names it.</summary>
    public Baseline? Baseline { get; init; }

    /// <summary>The first of the commits.</summary>
    public string Commit { get; }

    /// <summary>What differs from that one, by the path as <see cref="GitFolderRules"/> spells it.</summary>
    public Dictionary<string, DiffEntry> Files { get; }

    /// <summary>Whether a file that differs from the first commit has anything that is in none of them.</summary>
    public bool HasNewLines(string path) => _diffs.Count == 1 || ChangedLinesOf(path) is not { Count: 0 };

    /// <summary>The numbers of the added and changed lines. Null for a new file, which counts whole.</summary>
    public List<int>? ChangedLinesOf(string path)
    {
        List<int>? lines = null;
        foreach (LineChanges changes in _diffs.Select(diff => diff.ChangedLinesOf(path)).Where(file => !file.IsNewFile))
        {
            lines = lines is null ? changes.AddedWithoutMoved : [.. lines.Intersect(changes.AddedWithoutMoved)];
        }

        return lines;
    }
}
