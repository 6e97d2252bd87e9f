using EolTasks.Core.Config;
using EolTasks.Core.Git;

namespace EolTasks.Core.Select;

/// <summary>
/// Represents the files that differ from a commit, including uncommitted changes and untracked files.
/// </summary>
internal sealed class ChangedFiles
{
    private readonly Workspace _workspace;
    private readonly GitResultCache _gitResults;
    private readonly Func<ChangedFiles> _reload;

    // The key is the root of a work tree. The value is null if there is nothing to compare with, and then every file
    // counts as changed.
    private readonly Dictionary<string, CommitComparison?> _byRoot = new(Paths.Comparer);

    /// <summary>Compares the work tree with the merge base of HEAD and a revision.</summary>
    /// <param name="revision">The revision as the user wrote it.</param>
    /// <param name="rootFolders">Folders in the repositories to compare.</param>
    /// <param name="workspace">The workspace, which finds those repositories.</param>
    /// <param name="gitResults">Keeps what git says, so that the projects of a build ask once.</param>
    /// <exception cref="ProblemException">The changes cannot be known.</exception>
    public ChangedFiles(
        string revision, IEnumerable<string> rootFolders, Workspace workspace, GitResultCache gitResults)
    {
        _workspace = workspace;
        _gitResults = gitResults;
        _reload = () => new ChangedFiles(revision, rootFolders, workspace, new GitResultCache());
        string setting = workspace.Settings.DisplayNameOf("Since");
        foreach (string rootFolder in rootFolders)
        {
            Repository repository = RepositoryOf(rootFolder, workspace.FolderConfigs, setting);
            string cacheKey = $"{repository.Root}\0since {revision}";
            _byRoot[repository.Root] = gitResults.GetOrAdd(cacheKey, _ => Compare(repository, revision, setting));
            NoteFilesLeftOut(repository, rootFolder);
            Baseline = _byRoot.Count == 1 ? _byRoot[repository.Root]!.Baseline : new Baseline(revision);
        }
    }

    /// <summary>
    /// Gets the baseline of the comparison. With several repositories, it only repeats the revision that was given.
    /// </summary>
    public Baseline? Baseline { get; }

    public static Repository RepositoryOf(string folder, FolderConfigCache folders, string setting)
    {
        string message = $"{setting} needs a git repository, and '{folder}' is not in one. Use it only in a clone.";
        return folders.ForFolder(folder).Git.Repository ?? throw new ProblemException(Problem.GitFailed, message);
    }

    /// <summary>Asks git for the changes again, without the cached answers. This is needed after a repair.</summary>
    public ChangedFiles Reload() => _reload();

    /// <summary>Returns the commit that a repository is compared with, or null if all its files count as new.</summary>
    public string? CommitOf(Repository repository) => ComparisonFor(repository)?.Commit;

    public bool Contains(FolderConfig folder, string name)
    {
        if (ComparisonFor(folder.Git.Repository) is not { } diff || folder.Git.EntryOf(name) is not { } entry)
        {
            return true;
        }

        string key = KeyOf(entry, folder);
        if (!diff.Files.TryGetValue(key, out DiffEntry? difference))
        {
            return false;
        }

        bool isChanged =
            difference.IsCertainlyChanged || !MatchesBlob(Path.Combine(folder.Path, name), difference.OldId);
        return isChanged && diff.HasNewLines(key);
    }

    /// <summary>
    /// Returns the numbers of a file's changed lines, or null for a new file, of which every line counts.
    /// </summary>
    public List<int>? ChangedLinesOf(FolderConfig folder, string name)
    {
        if (folder.Git.EntryOf(name) is not { } entry)
        {
            return null;
        }

        return ComparisonFor(folder.Git.Repository)?.ChangedLinesOf(KeyOf(entry, folder));
    }

    private static string KeyOf(IndexEntry entry, FolderConfig folder) =>
        folder.Git.Repository!.IgnoresCase ? GitByteString.ToLowerAscii(entry.Path) : entry.Path;

    private void NoteFilesLeftOut(Repository repository, string rootFolder)
    {
        if (repository.Config.Flag("core.sparsecheckout") != true)
        {
            return;
        }

        List<string> missing =
        [
            .. _byRoot[repository.Root]!.Files.Values.Select(file => Paths.FullPath(repository.Root, file.Path))
                .Where(path =>
                    Paths.IsWithin(path, rootFolder)
                    && FileStatus.Of(path) is { Kind: FileKind.Missing, IsLink: false }),
        ];
        if (missing.Count > 0)
        {
            AdviceStep step = Advice.CheckOutEverything();
            string message = $"The sparse checkout leaves out {Plural.Of(missing.Count, "changed file")}, such as "
                + $"{Paths.Relative(repository.Root, missing[0])}. To check all of them, {step.InlineText}.";
            _workspace.Problems.AddNote(Problem.NotChecked, null, message, step);
        }
    }

    private CommitComparison Compare(Repository repository, string revision, string setting)
    {
        Baseline baseline = new BaselineFinder(repository, setting, _workspace.Environment).Find(revision);
        if (baseline.Notice is { } notice)
        {
            _workspace.Problems.AddNote(Problem.NotChecked, null, notice);
        }

        return new CommitComparison(repository, [baseline.Commit, .. repository.MergeHeads]) { Baseline = baseline };
    }

    /// <summary>
    /// Returns whether a file still has the content of a blob. Its timestamp can differ without any change, if it was
    /// touched or copied with its checkout.
    /// </summary>
    private bool MatchesBlob(string path, string id)
    {
        byte[]? content = GitBlob.ReadToHash(path);
        byte[]? blob = content is null ? null : GitBlob.FromWorkingFile(id, content);
        return blob is not null && (blob == content || _workspace.PolicyOf(path).Conversion.StoresLf);
    }

    private CommitComparison? ComparisonFor(Repository? repository) =>
        repository is null ? null : _byRoot.GetOrAdd(repository.Root, _ => CompareSubmodule(repository));

    /// <summary>
    /// Returns the comparison of a submodule with the commit that the outer repository's merge base records for it, or
    /// null if there is no such commit.
    /// </summary>
    private CommitComparison? CompareSubmodule(Repository inner)
    {
        if (_workspace.FolderConfigs.ForFolder(inner.Root).Parent?.Git.Repository is not { } outer
            || ComparisonFor(outer) is not { } outerComparison)
        {
            return null;
        }

        string link = $"{outerComparison.Commit}:{Paths.Relative(outer.Root, inner.Root)}";
        return _gitResults.GetOrAdd($"{inner.Root}\0{link}", _ =>
        {
            string? recorded = outer.RunGit("rev-parse", "--verify", "--quiet", link).TextOrNull;
            return recorded is null || inner.ResolveCommit(recorded) is null
                ? null
                : new CommitComparison(inner, [recorded]);
        });
    }
}
