namespace EolTasks.Core.Git;

/// <summary>The commit that EolSince or --since stands for.</summary>
/// <param name="Commit">What the work tree is compared with.</param>
/// <param name="Remark">What the user has to be told, if this may not be what they expect.</param>
internal sealed record Baseline(string Commit, string? Remark = null);

/// <summary>Finds the <see cref="Baseline"/> for a revision, or for "auto". docs/ci.md lists the cases.</summary>
internal sealed class BaselineFinder(Repository repository, string settingName, Func<string, string?> environment)
{
    private const string Auto = "auto";

    private readonly Revisions _revisions = new(repository, settingName);
    private readonly bool _isOnCi = CiRun.IsOn(environment);

    private string? Head => field ??= repository.Resolve("HEAD");

    /// <exception cref="ProblemException">There is none.</exception>
    public Baseline Find(string given)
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
    public string? DefaultBranch(string? named = null)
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
            return new Baseline(repository.EmptyTree());
        }

        string? target = run.TargetBranch is null ? null : $"{_revisions.UsualRemote}/{run.TargetBranch}";
        bool isPullRequest = (target ?? run.TargetCommit) is not null;
        string[] named =
            [.. (isPullRequest ? [target, run.TargetCommit] : (string?[])[run.CommitBefore]).OfType<string>()];
        string[] bases = [.. named.Select(_revisions.TryMergeBase).OfType<string>()];
        if (Array.Find(bases, commit => commit != Head) is { } found)
        {
            return new Baseline(found);
        }

        // After a force push, even a full clone lacks the commit before it.
        if (named.Length > 0 && bases.Length == 0 && (isPullRequest || _revisions.IsShallow))
        {
            throw _revisions.Failure(named[0], $"{settingName} is '{Auto}', and the base of this run is");
        }

        return Substitute(run);
    }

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

        string tooShallow = $"{settingName} is '{Auto}', and this shallow clone has no base to compare with. To get "
            + $"one, {Advice.Unshallow().Inline}, or check out with fetch-depth: 0.";
        return _revisions.IsShallow
            ? throw new ProblemException(Problem.GitFailed, tooShallow, Advice.Unshallow())
            : new Baseline(repository.EmptyTree(), $"{start}every file was checked.");
    }
}
