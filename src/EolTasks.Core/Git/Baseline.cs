namespace EolTasks.Core.Git;

/// <summary>The commit that EolSince or --since stands for.</summary>
/// <param name="Commit">What the work tree is compared with.</param>
/// <param name="Remark">What the user has to be told, if this may not be what they expect.</param>
internal sealed record Baseline(string Commit, string? Remark = null)
{
    /// <summary>
    /// The revision that gives the same changes in the clone of whoever reads the output. Null if every file counts.
    /// </summary>
    public string? ForReader { get; init; } = Commit;

    /// <summary>What the reader has to do first, if that clone may lack the revision.</summary>
    public AdviceStep? Fetch { get; init; }
}

/// <summary>Finds the <see cref="Baseline"/> for a revision, or for "auto". docs/ci.md lists the cases.</summary>
internal sealed class BaselineFinder(Repository repository, string settingName, Func<string, string?> environment)
{
    public const string Auto = "auto";

    private readonly Revisions _revisions = new(repository, settingName, environment);
    private readonly bool _isOnCi = CiRun.IsOn(environment);

    private string? Head => field ??= repository.Resolve("HEAD");

    /// <exception cref="ProblemException">There is none.</exception>
    public Baseline Find(string given)
    {
        Baseline found = Resolve(given);
        return _isOnCi ? found : found with { ForReader = given };
    }

    private Baseline Resolve(string given)
    {
        string revision = Revisions.WithoutRange(given);
        if (_revisions.TryMergeBase(revision) is { } commit)
        {
            string remark = $"{settingName} names '{given}', which already holds HEAD, so no committed change was "
                + $"checked. On a push to that branch, set {settingName} to '{Auto}'.";
            return new Baseline(commit, _isOnCi && commit == Head ? remark : null);
        }

        bool isAuto = revision.Equals(Auto, StringComparison.OrdinalIgnoreCase) && repository.Resolve(revision) is null;
        return isAuto ? Guess() : throw _revisions.Failure(revision);
    }

    /// <summary>The remote's default branch or, without one, the usual local one. Null if there is neither.</summary>
    private string? DefaultBranch(string? named)
    {
        string remote = _revisions.UsualRemote;
        string? recorded = repository.Git("symbolic-ref", "--quiet", "--short", $"refs/remotes/{remote}/HEAD").Answer;
        string?[] names = [$"{remote}/{named}", recorded, $"{remote}/main", $"{remote}/master", "main", "master"];
        return Array.Find(names, name => name is not null && repository.Resolve(name) is not null);
    }

    private Baseline Guess()
    {
        CiRun run = _isOnCi ? CiRun.Read(environment) : new CiRun();
        if (Head is null)
        {
            return Everything(remark: null);
        }

        if (run.TargetBranch is not null || run.TargetCommits.Count > 0)
        {
            return OfPullRequest(run) ?? Substitute(run);
        }

        return (run.CommitBefore is null ? null : OfPush(run)) ?? (_isOnCi ? null : OfTrackedBranch())
            ?? Substitute(run);
    }

    private Baseline Everything(string? remark) => new(repository.EmptyTree(), remark) { ForReader = null };

    /// <summary>
    /// Any one of the bases that a server names may be old, and then other people's lines would count.
    /// </summary>
    private Baseline? OfPullRequest(CiRun run)
    {
        List<string> named = [.. run.TargetCommits];
        if (run.TargetBranch is not null)
        {
            named.Insert(0, $"{_revisions.UsualRemote}/{run.TargetBranch}");
        }

        string? source = repository.Resolve("HEAD^2");
        bool isServersMerge = source is not null && (source == run.SourceCommit || Head == run.MergeCommit);
        List<string> bases = MergeBases(isServersMerge ? [.. named, "HEAD^1"] : named);
        if (bases.Count == 0)
        {
            throw _revisions.Failure(named[0], $"{settingName} is '{Auto}', and the base is");
        }

        if (Nearest(bases.FindAll(commit => commit != Head)) is not { } nearest)
        {
            return null;
        }

        // The author need not have fetched the target's newest commit.
        string? forkPoint = source is null ? null : repository.Git("merge-base", nearest, source).Answer;
        return (isServersMerge, forkPoint) switch
        {
            (false, _) => new Baseline(nearest),
            (true, null) => new Baseline(nearest) { Fetch = _revisions.Fetch(nearest) },
            _ => new Baseline(nearest) { ForReader = forkPoint },
        };
    }

    /// <summary>
    /// A branch answers for all its commits, so that a second push does not hide the faults of the first.
    /// </summary>
    private Baseline? OfPush(CiRun run)
    {
        string? branch = run.IsLongLived ? null : DefaultBranch(run.DefaultBranch);
        string? left = branch is null ? null : _revisions.TryMergeBase(branch);
        if (left is not null && left != Head)
        {
            return new Baseline(left);
        }

        // After a force push, even a full clone lacks the commit before it.
        string? before = _revisions.TryMergeBase(run.CommitBefore!);
        if (before is null && _revisions.IsShallow)
        {
            throw _revisions.Failure(run.CommitBefore!, $"{settingName} is '{Auto}', and the base is");
        }

        string onlyPush = "This clone does not show where the branch left the default one, so only this push was "
            + $"checked. {CiRun.HowToCloneFully(environment)}";
        string? remark = run.IsLongLived || left == Head ? null : onlyPush.TrimEnd();
        return before is null || before == Head ? null : new Baseline(before, remark);
    }

    /// <summary>
    /// The branch that this one tracks is a base, unless it is only this branch's copy on a server.
    /// </summary>
    private Baseline? OfTrackedBranch()
    {
        string? own = repository.Git("symbolic-ref", "--quiet", "--short", "HEAD").Answer;
        if (own is null || repository.Config.Get($"branch.{own}.merge") is not { } tracked)
        {
            return null;
        }

        string? usual = DefaultBranch(named: null);
        string name = Revisions.BranchName(tracked);
        bool isCandidate = name != own || usual == $"{_revisions.UsualRemote}/{name}";
        return isCandidate && Nearest(MergeBases(["@{upstream}", usual ?? "@{upstream}"])) is { } nearest
            ? new Baseline(nearest)
            : null;
    }

    private List<string> MergeBases(List<string> revisions) =>
        [.. revisions.Select(_revisions.TryMergeBase).OfType<string>().Distinct()];

    /// <summary>The commit after which HEAD has the fewest others.</summary>
    private string? Nearest(List<string> commits) => commits.Count < 2
        ? commits.FirstOrDefault()
        : commits.OrderBy(commit =>
            ConfigKeys.ParseNumber(repository.Git("rev-list", "--count", commit + "..HEAD").Answer))
            .First();

    private Baseline Substitute(CiRun run)
    {
        string start = $"{settingName} is '{Auto}', and this run has no base of its own, so ";
        string? branch = DefaultBranch(run.DefaultBranch);
        string? commit = branch is null ? null : _revisions.TryMergeBase(branch);
        if (commit is not null && !(_isOnCi && commit == Head))
        {
            return new Baseline(commit, _isOnCi ? $"{start}it was compared with {branch}." : null);
        }

        if (branch is not null && commit is null)
        {
            throw _revisions.Failure(branch, $"{settingName} is '{Auto}', and the default branch is");
        }

        if (branch is not null && repository.Resolve("HEAD~1") is { } parent)
        {
            return new Baseline(parent, $"{start}only the last commit was checked, against HEAD~1.");
        }

        string tooShallow = $"{settingName} is '{Auto}', and this shallow clone has no base to compare with. "
            + (CiRun.HowToCloneFully(environment) ?? $"To get one, {Advice.Unshallow().InlineText}.");
        return _revisions.IsShallow
            ? throw new ProblemException(Problem.GitFailed, tooShallow, Advice.Unshallow())
            : Everything($"{start}every file was checked.");
    }
}
