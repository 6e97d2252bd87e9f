namespace EolTasks.Core.Git;

/// <summary>
/// Represents a comparison of the work tree or the index with one commit or, during a merge, with several. With
/// several, only the lines that are in none of them count as changed, since the rest is not the committer's work.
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

    /// <summary>
    /// Gets how the first commit was found, or null if it does not come from a revision that the user gave.
    /// </summary>
    public Baseline? Baseline { get; init; }

    /// <summary>Gets the first of the commits.</summary>
    public string Commit { get; }

    /// <summary>
    /// Gets the files that differ from the first commit, by the path that <see cref="GitFolderRules.GitPathOf"/> gives.
    /// </summary>
    public Dictionary<string, DiffEntry> Files { get; }

    /// <summary>
    /// Returns whether a file that differs from the first commit has any line that is in none of the commits.
    /// </summary>
    public bool HasNewLines(string path) => _diffs.Count == 1 || ChangedLinesOf(path) is not { Count: 0 };

    /// <summary>
    /// Returns the numbers of the added and changed lines, or null for a new file, of which every line counts.
    /// </summary>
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
