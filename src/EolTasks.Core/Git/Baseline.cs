namespace EolTasks.Core.Git;

/// <summary>Represents the commit that EolSince or --since stands for.</summary>
/// <param name="Commit">The commit that the work tree is compared with.</param>
/// <param name="Notice">A message for the user if this commit may not be the one that they expect, or null.</param>
internal sealed record Baseline(string Commit, string? Notice = null)
{
    /// <summary>
    /// Gets the revision to print in advice. It selects the same changes in the clone of whoever reads the output. It
    /// is null if every file is checked.
    /// </summary>
    public string? RevisionForAdvice { get; init; } = Commit;

    /// <summary>
    /// Gets the step that the reader has to take first if their clone may lack that revision, or null.
    /// </summary>
    public AdviceStep? FetchStep { get; init; }
}

/// <summary>
/// This class finds the <see cref="Baseline"/> for a revision, or for "auto". docs/ci.md lists the cases.
/// </summary>
internal sealed class BaselineFinder(Repository repository, string settingName, Func<string, string?> environment)
{
    public const string Auto = "auto";

    private readonly MergeBaseFinder _mergeBases = new(repository, settingName, environment);
    private readonly bool _isOnCi = CiEnvironment.IsOnCi(environment);

    private string? Head => field ??= repository.ResolveCommit("HEAD");

    /// <exception cref="ProblemException">The revision gives no commit to compare with.</exception>
    public Baseline Find(string given)
    {
        Baseline found = Resolve(given);
        return _isOnCi ? found : found with { RevisionForAdvice = given };
    }

    private Baseline Resolve(string given)
    {
        string revision = MergeBaseFinder.WithoutRange(given);
        if (_mergeBases.TryMergeBase(revision) is { } commit)
        {
            string notice = $"{settingName} names '{given}', which already holds HEAD, so no committed change was "
                + $"checked. On a push to that branch, set {settingName} to '{Auto}'.";
            return new Baseline(commit, _isOnCi && commit == Head ? notice : null);
        }

        bool isAuto = revision.Equals(Auto, StringComparison.OrdinalIgnoreCase)
            && repository.ResolveCommit(revision) is null;
        return isAuto ? FindAutomatically() : throw _mergeBases.ExplainFailure(revision);
    }

    /// <summary>
    /// Returns the remote's default branch, or else a local main or master, or null if there is none of these.
    /// </summary>
    private string? DefaultBranch(string? named)
    {
        string remote = _mergeBases.DefaultRemote;
        string? recorded =
            repository.RunGit("symbolic-ref", "--quiet", "--short", $"refs/remotes/{remote}/HEAD").TextOrNull;
        string?[] names = [$"{remote}/{named}", recorded, $"{remote}/main", $"{remote}/master", "main", "master"];
        return Array.Find(names, name => name is not null && repository.ResolveCommit(name) is not null);
    }

    private Baseline FindAutomatically()
    {
        CiEnvironment run = _isOnCi ? CiEnvironment.Read(environment) : new CiEnvironment();
        if (Head is null)
        {
            return AllFiles(notice: null);
        }

        if (run.TargetBranch is not null || run.TargetCommits.Count > 0)
        {
            return OfPullRequest(run) ?? FindFallback(run);
        }

        Baseline? baseline = run.CommitBefore is null ? null : OfPush(run);
        if (baseline is null && !_isOnCi)
        {
            baseline = OfTrackedBranch();
        }

        return baseline ?? FindFallback(run);
    }

    private Baseline AllFiles(string? notice) => new(repository.EmptyTree(), notice) { RevisionForAdvice = null };

    /// <summary>
    /// Returns the baseline of a pull request, or null if HEAD is its only base. Of the bases that the server names, it
    /// takes the nearest. Any one of them may be old, and then other people's lines would count as changed.
    /// </summary>
    private Baseline? OfPullRequest(CiEnvironment run)
    {
        List<string> named = [.. run.TargetCommits];
        if (run.TargetBranch is not null)
        {
            named.Insert(0, $"{_mergeBases.DefaultRemote}/{run.TargetBranch}");
        }

        string? source = repository.ResolveCommit("HEAD^2");
        bool isServersMerge = source is not null && (source == run.SourceCommit || Head == run.MergeCommit);
        List<string> bases = MergeBases(isServersMerge ? [.. named, "HEAD^1"] : named);
        if (bases.Count == 0)
        {
            throw _mergeBases.ExplainFailure(named[0], $"{settingName} is '{Auto}', and the base is");
        }

        if (Nearest(bases.FindAll(commit => commit != Head)) is not { } nearest)
        {
            return null;
        }

        // The author need not have fetched the target's newest commit.
        string? forkPoint = source is null ? null : repository.RunGit("merge-base", nearest, source).TextOrNull;
        if (!isServersMerge)
        {
            return new Baseline(nearest);
        }

        return forkPoint is null
            ? new Baseline(nearest) { FetchStep = _mergeBases.FetchStepFor(nearest) }
            : new Baseline(nearest) { RevisionForAdvice = forkPoint };
    }

    /// <summary>
    /// Returns the baseline of a push, or null if there is none. A feature branch is checked with all its commits, so
    /// that a second push does not hide the faults of the first.
    /// </summary>
    private Baseline? OfPush(CiEnvironment run)
    {
        string? branch = run.IsLongLivedBranch ? null : DefaultBranch(run.DefaultBranch);
        string? forkPoint = branch is null ? null : _mergeBases.TryMergeBase(branch);
        if (forkPoint is not null && forkPoint != Head)
        {
            return new Baseline(forkPoint);
        }

        // After a force push, even a full clone lacks the commit before it.
        string? before = _mergeBases.TryMergeBase(run.CommitBefore!);
        if (before is null && _mergeBases.IsShallow)
        {
            throw _mergeBases.ExplainFailure(run.CommitBefore!, $"{settingName} is '{Auto}', and the base is");
        }

        string onlyPush = "This clone does not show where the branch left the default one, so only this push was "
            + $"checked. {CiEnvironment.HowToCloneFully(environment)}";
        string? notice = run.IsLongLivedBranch || forkPoint == Head ? null : onlyPush.TrimEnd();
        return before is null || before == Head ? null : new Baseline(before, notice);
    }

    /// <summary>
    /// Returns the baseline that the upstream branch gives, or null. The upstream is no base if it is only this
    /// branch's own copy on a server.
    /// </summary>
    private Baseline? OfTrackedBranch()
    {
        string? own = repository.RunGit("symbolic-ref", "--quiet", "--short", "HEAD").TextOrNull;
        if (own is null || repository.Config.Get($"branch.{own}.merge") is not { } tracked)
        {
            return null;
        }

        string? defaultBranch = DefaultBranch(named: null);
        string name = MergeBaseFinder.BranchName(tracked);
        bool isCandidate = name != own || defaultBranch == $"{_mergeBases.DefaultRemote}/{name}";
        if (!isCandidate)
        {
            return null;
        }

        string? nearest = Nearest(MergeBases(["@{upstream}", defaultBranch ?? "@{upstream}"]));
        return nearest is null ? null : new Baseline(nearest);
    }

    private List<string> MergeBases(List<string> revisions) =>
        [.. revisions.Select(_mergeBases.TryMergeBase).OfType<string>().Distinct()];

    /// <summary>Returns the commit that the fewest commits separate from HEAD, or null if the list is empty.</summary>
    private string? Nearest(List<string> commits) =>
        commits.Count < 2 ? commits.FirstOrDefault() : commits.OrderBy(CountCommitsSince).First();

    private int CountCommitsSince(string commit) =>
        ConfigKeys.ParseNumber(repository.RunGit("rev-list", "--count", commit + "..HEAD").TextOrNull);

    /// <summary>
    /// Returns the baseline of a run that is given no base: the default branch, or else the previous commit, or else
    /// the empty tree, against which every file is new.
    /// </summary>
    private Baseline FindFallback(CiEnvironment run)
    {
        string start = $"{settingName} is '{Auto}', and no target branch or earlier push is known, so ";
        string? branch = DefaultBranch(run.DefaultBranch);
        string? commit = branch is null ? null : _mergeBases.TryMergeBase(branch);
        if (commit is not null && !(_isOnCi && commit == Head))
        {
            return new Baseline(commit, _isOnCi ? $"{start}it was compared with {branch}." : null);
        }

        if (branch is not null && commit is null)
        {
            throw _mergeBases.ExplainFailure(branch, $"{settingName} is '{Auto}', and the default branch is");
        }

        if (branch is not null && repository.ResolveCommit("HEAD~1") is { } parent)
        {
            return new Baseline(parent, $"{start}only the last commit was checked, against HEAD~1.");
        }

        string tooShallow = $"{settingName} is '{Auto}', and this shallow clone has no base to compare with. "
            + (CiEnvironment.HowToCloneFully(environment) ?? $"To get one, {Advice.Unshallow().InlineText}.");
        if (_mergeBases.IsShallow)
        {
            throw new ProblemException(Problem.GitFailed, tooShallow, Advice.Unshallow());
        }

        return AllFiles($"{start}every file was checked.");
    }
}
