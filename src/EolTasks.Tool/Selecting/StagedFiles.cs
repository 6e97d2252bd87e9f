namespace EolTasks.Tool.Selecting;

/// <summary>What is about to be committed in one repository, for --staged and --index.</summary>
internal sealed class StagedFiles
{
    private readonly Workspace _workspace;
    private readonly Comparison _staged;

    private StagedFiles(Repository repository, List<string> asked, Workspace workspace, Session session)
    {
        // The index may spell a folder otherwise than the disk does.
        var roots =
            new HashSet<string>(asked, repository.IgnoresCase ? StringComparer.OrdinalIgnoreCase : Paths.Comparer);
        Repository = repository;
        _workspace = workspace;
        string? head = repository.Resolve("HEAD");
        HasHead = head is not null;
        List<string> parents = [head ?? repository.EmptyTree(), .. OtherParents(session)];
        _staged = new Comparison(repository, parents, isStaged: true);
        foreach (Difference difference in _staged.Files.Values)
        {
            string path = Paths.FullPath(repository.Root, difference.Path);
            bool isAsked = IsAtOrBelow(path, roots);
            if (isAsked && difference.IsUnmerged)
            {
                const string Message = "The file is unmerged, so it was left. Resolve its conflicts, and stage it.";
                workspace.Problems.AddNote(Problem.NotChecked, path, Message);
            }
            else if (isAsked && IsRegular(difference) && _staged.HasOwnLines(KeyOf(difference)))
            {
                Differences[path] = difference;
            }
        }
    }

    public Repository Repository { get; }

    public bool HasHead { get; }

    /// <summary>By full path.</summary>
    public Dictionary<string, Difference> Differences { get; } = new(Paths.Comparer);

    /// <summary>Whether git drops this index if a hook refuses the commit, as after 'git commit -a'.</summary>
    public bool IsTemporary => Repository.Location.IndexFile.EndsWith(".lock", StringComparison.Ordinal);

    private GitDiff Unstaged =>
        field ??= GitDiff.Unstaged(Repository, [.. Differences.Values.Select(file => file.Path)]);

    public static List<StagedFiles> In(List<string> roots, List<string> folders, Workspace workspace, Session session)
    {
        return
        [
            .. folders.Select(folder => ChangedFiles.RepositoryOf(folder, workspace.Configs, "--staged"))
                .Distinct()
                .Select(repository => new StagedFiles(repository, roots, workspace, session)),
        ];
    }

    public IEnumerable<InputFile> AsStaged() => Differences.Select(file => new InputFile(file.Key)
    {
        IsStaged = true,
        ReadContent = () => Read(file.Key, file.Value),
        ReadLines = () => LinesOf(file.Value),
        Blocker = FindBlocker(file.Key),
    });

    /// <summary>The working files: whole, or with --scope lines only those staged lines that are still there.</summary>
    public IEnumerable<InputFile> AsWorkingFiles() => Differences.Keys.Where(File.Exists)
        .Select(path =>
            _workspace.Settings.ChangedLinesOnly ? StagedPartOf(path) : new InputFile(path) { FollowsLink = false });

    /// <summary>A working file, with all its lines out of scope that have unstaged edits.</summary>
    public InputFile StagedPartOf(string path)
    {
        Difference difference = Differences[path];
        List<int>? staged = LinesOf(difference);
        bool isAsStaged = Blob.Is(difference.NewId, Blob.ReadToHash(path) ?? []);
        LineChanges edits = isAsStaged ? new LineChanges() : Unstaged.LinesOf(KeyOf(difference));
        List<int>? lines = edits.Added.Count + edits.Removed.Count == 0 ? staged : edits.Follow(staged ?? AllLines());
        return new InputFile(path) { FollowsLink = false, ReadLines = () => lines };

        IEnumerable<int> AllLines() => Enumerable.Range(1, Read(path, difference).Count(unit => unit == '\n') + 1);
    }

    private static bool IsRegular(Difference difference) =>
        difference.NewMode.StartsWith("100", StringComparison.Ordinal);

    private static bool IsAtOrBelow(string? path, HashSet<string> roots) =>
        path is not null && (roots.Contains(path) || IsAtOrBelow(Path.GetDirectoryName(path), roots));

    /// <summary>While 'git merge' runs its hook, only its environment names the commits that it merges.</summary>
    private IEnumerable<string> OtherParents(Session session)
    {
        const string Prefix = "GITHEAD_";
        IEnumerable<string> merged = session.Environment.Keys
            .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
            .Select(name => Repository.Resolve(name[Prefix.Length..]))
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
        return Repository.EntryAt(path) is { IsDetached: false } ? null : RepairBlocker.SkipWorktreeOrAssumeUnchanged;
    }

    private string KeyOf(Difference difference) => GitText.FromName(difference.Path, Repository.IgnoresCase);

    private List<int>? LinesOf(Difference difference) =>
        _workspace.Settings.ChangedLinesOnly ? _staged.LinesOf(KeyOf(difference)) : null;

    private byte[] Read(string path, Difference difference)
    {
        if (_workspace.PolicyOf(path).Checkout is { IsFiltered: true } checkout)
        {
            // What a filter stores may be encrypted, so it is read as a checkout would give it.
            string[] command = ["cat-file", "--filters", "--path=" + difference.Path, difference.NewId];
            byte[] smudged = Repository.Git(command).OrThrow("read a file of the index").Output;
            return checkout.StoresLf && Array.IndexOf(smudged, (byte)0) < 0 ? Blob.WithLf(smudged) : smudged;
        }

        // Most often the working file gives the blob, which is quickest.
        return Blob.From(difference.NewId, Blob.ReadToHash(path) ?? [])
            ?? Repository.Git("cat-file", "blob", difference.NewId).OrThrow("read a file of the index").Output;
    }
}
