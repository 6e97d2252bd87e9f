namespace EolTasks.Tool.Selecting;

/// <summary>Represents what is about to be committed in one repository, for --staged and --index.</summary>
internal sealed class StagedFiles
{
    private readonly Workspace _workspace;
    private readonly CommitComparison _staged;

    private StagedFiles(Repository repository, List<string> selected, Workspace workspace, Session session)
    {
        // The index may spell a folder in another letter case than the disk does.
        var roots =
            new HashSet<string>(selected, repository.IgnoresCase ? StringComparer.OrdinalIgnoreCase : Paths.Comparer);
        Repository = repository;
        _workspace = workspace;
        string? head = repository.ResolveCommit("HEAD");
        HasHead = head is not null;
        List<string> parents = [head ?? repository.EmptyTree(), .. OtherParents(session)];
        _staged = new CommitComparison(repository, parents, isStaged: true);
        foreach (DiffEntry difference in _staged.Files.Values)
        {
            string path = Paths.FullPath(repository.Root, difference.Path);
            bool isSelected = IsAtOrBelow(path, roots);
            if (isSelected && difference.IsUnmerged)
            {
                const string Message = "The file is unmerged, so it was left. Resolve its conflicts, and stage it.";
                workspace.Problems.AddNote(Problem.NotChecked, path, Message);
            }
            else if (isSelected && IsRegular(difference) && _staged.HasNewLines(KeyOf(difference)))
            {
                Differences[path] = difference;
            }
        }
    }

    public Repository Repository { get; }

    public bool HasHead { get; }

    /// <summary>Gets the staged changes, by the full path of each file.</summary>
    public Dictionary<string, DiffEntry> Differences { get; } = new(Paths.Comparer);

    /// <summary>Gets whether git drops this index if a hook refuses the commit, as with 'git commit -a'.</summary>
    public bool IsTemporary => Repository.Location.IndexFile.EndsWith(".lock", StringComparison.Ordinal);

    private GitDiff Unstaged =>
        field ??= GitDiff.Unstaged(Repository, [.. Differences.Values.Select(file => file.Path)]);

    public static List<StagedFiles> In(List<string> roots, List<string> folders, Workspace workspace, Session session)
    {
        return
        [
            .. folders.Select(folder => ChangedFiles.RepositoryOf(folder, workspace.FolderConfigs, "--staged"))
                .Distinct()
                .Select(repository => new StagedFiles(repository, roots, workspace, session)),
        ];
    }

    public IEnumerable<InputFile> AsStaged() => Differences.Select(file => new InputFile(file.Key)
    {
        IsStaged = true,
        ReadContent = () => Read(file.Key, file.Value),
        ReadChangedLines = () => ChangedLinesOf(file.Value),
        Blocker = FindBlocker(file.Key),
    });

    /// <summary>
    /// Returns the working files of the staged changes. They are checked whole, or with --scope lines only in those
    /// staged lines that are still there.
    /// </summary>
    public IEnumerable<InputFile> AsWorkingFiles() => Differences.Keys.Where(File.Exists)
        .Select(path =>
            _workspace.Settings.ChangedLinesOnly ? StagedPartOf(path) : new InputFile(path) { FollowsLink = false });

    /// <summary>
    /// Returns a working file in which only the staged lines are checked, so that unstaged edits are left alone.
    /// </summary>
    public InputFile StagedPartOf(string path)
    {
        DiffEntry difference = Differences[path];
        List<int>? staged = ChangedLinesOf(difference);
        bool isAsStaged = GitBlob.HasId(difference.NewId, GitBlob.ReadToHash(path) ?? []);
        LineChanges edits = isAsStaged ? new LineChanges() : Unstaged.ChangedLinesOf(KeyOf(difference));
        bool hasUnstagedEdits = edits.Added.Count + edits.Removed.Count > 0;
        List<int>? lines = hasUnstagedEdits ? edits.MapToNewLines(staged ?? AllLines()) : staged;
        return new InputFile(path) { FollowsLink = false, ReadChangedLines = () => lines };

        IEnumerable<int> AllLines() => Enumerable.Range(1, Read(path, difference).Count(unit => unit == '\n') + 1);
    }

    private static bool IsRegular(DiffEntry difference) =>
        difference.NewMode.StartsWith("100", StringComparison.Ordinal);

    private static bool IsAtOrBelow(string? path, HashSet<string> roots) =>
        path is not null && (roots.Contains(path) || IsAtOrBelow(Path.GetDirectoryName(path), roots));

    /// <summary>
    /// Returns the commits that are being merged into HEAD. While 'git merge' runs its hook, only its environment
    /// variables name them.
    /// </summary>
    private IEnumerable<string> OtherParents(Session session)
    {
        const string Prefix = "GITHEAD_";
        IEnumerable<string> merged = session.Environment.Keys
            .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
            .Select(name => Repository.ResolveCommit(name[Prefix.Length..]))
            .OfType<string>();
        return Repository.MergeHeads.Union(merged);
    }

    /// <summary>Returns why the staged content of a file must not be repaired, or null.</summary>
    private RepairBlocker? FindBlocker(string path)
    {
        // The working file has to stay as it is, and the index must not come to differ from it.
        if (Repository.Index.HasConflicts)
        {
            return UnfinishedMerge.Staged;
        }

        // Staging a file anew would lose its skip-worktree or assume-unchanged mark.
        return Repository.EntryAt(path) is { IsSkipWorktreeOrAssumeUnchanged: false }
            ? null
            : RepairBlocker.SkipWorktreeOrAssumeUnchanged;
    }

    private string KeyOf(DiffEntry difference) => GitByteString.FromUnicode(difference.Path, Repository.IgnoresCase);

    private List<int>? ChangedLinesOf(DiffEntry difference) =>
        _workspace.Settings.ChangedLinesOnly ? _staged.ChangedLinesOf(KeyOf(difference)) : null;

    private byte[] Read(string path, DiffEntry difference)
    {
        if (_workspace.PolicyOf(path).Conversion is { IsFiltered: true } conversion)
        {
            // What a filter stores may be encrypted, so it is read as a checkout would give it.
            string[] command = ["cat-file", "--filters", "--path=" + difference.Path, difference.NewId];
            byte[] smudged = Repository.RunGit(command).OrThrow("read a file of the index").Output;
            return conversion.StoresLf && Array.IndexOf(smudged, (byte)0) < 0 ? GitBlob.WithLf(smudged) : smudged;
        }

        // Most often the working file has the blob's content, and reading it is quicker than starting git.
        return GitBlob.FromWorkingFile(difference.NewId, GitBlob.ReadToHash(path) ?? [])
            ?? Repository.RunGit("cat-file", "blob", difference.NewId).OrThrow("read a file of the index").Output;
    }
}
