namespace EolTasks.Core.Git;

/// <summary>
/// This class finds the commit to compare with for a revision, or tells the user what to do if there is none.
/// </summary>
internal sealed class MergeBaseFinder(Repository repository, string settingName, Func<string, string?> environment)
{
    private const string RemotePrefix = "refs/remotes/";
    private const string BranchPrefix = "refs/heads/";
    private const int AbbreviatedHashLength = 7;
    private const int FullHashLength = 40;

    public bool IsShallow => repository.RunGit("rev-parse", "--is-shallow-repository").OrThrow().Text == "true";

    public string DefaultRemote =>
        repository.Config.Remotes is { Count: > 0 } remotes && !remotes.Contains("origin") ? remotes[0] : "origin";

    public static bool IsAllZeros(string revision) =>
        revision.Length >= AbbreviatedHashLength && revision.Trim('0').Length == 0;

    public static string BranchName(string reference) =>
        reference.StartsWith(BranchPrefix, StringComparison.Ordinal)
            ? reference.Substring(BranchPrefix.Length)
            : reference;

    /// <summary>
    /// Returns "main" for "main...HEAD" and for "main...", which are git's own ways to say "since the merge base with
    /// main". Any other revision is returned as it is.
    /// </summary>
    public static string WithoutRange(string revision)
    {
        int dots = revision.IndexOf("...", StringComparison.Ordinal);
        bool endsAtHead = dots > 0 && revision.Substring(dots + "...".Length) is "" or "HEAD" or "@";
        return endsAtHead ? revision.Substring(0, dots) : revision;
    }

    /// <summary>
    /// Returns the merge base of a revision and HEAD, or null if there is none. During a merge, it is the merge base
    /// with the commit that is about to be made.
    /// </summary>
    public string? TryMergeBase(string revision)
    {
        bool isOptionOrRange = revision.StartsWith('-') || revision.Contains("..", StringComparison.Ordinal);
        if (isOptionOrRange)
        {
            return null;
        }

        return repository.RunGit(["merge-base", revision + "^{commit}", "HEAD", .. repository.MergeHeads]).TextOrNull;
    }

    /// <summary>
    /// Returns the exception that explains why a revision has no merge base. Such a revision has to be an error,
    /// because it must never be taken to mean that nothing has changed.
    /// </summary>
    public ProblemException ExplainFailure(string revision, string? subject = null)
    {
        // Git may refuse the whole repository, as under safe.directory.
        repository.RunGit("rev-parse", "--git-dir").OrThrow("read the repository");
        string start = $"{subject ?? settingName + " names"} '{revision}'";
        string? mistake = DescribeMistake(revision);
        if (mistake is null && IsShallow && CiEnvironment.HowToCloneFully(environment) is { } setting)
        {
            string tooShallow = $"{start}, which this shallow clone does not reach. {setting}";
            return new ProblemException(Problem.GitFailed, tooShallow);
        }

        List<AdviceStep> steps = [];
        string reason = mistake ?? DescribeWhatIsMissing(revision, isTyped: subject is null, steps);
        return new ProblemException(Problem.GitFailed, $"{start}, {reason}", [.. steps]);
    }

    /// <summary>Returns what is wrong with a revision if fetching would not help, or else null.</summary>
    private string? DescribeMistake(string revision)
    {
        string useAuto = $"Set {settingName} to 'auto', which finds the base on CI and elsewhere.";
        int dots = revision.IndexOf("..", StringComparison.Ordinal);
        bool asksUpstream =
            revision.ToLowerInvariant().Split('@').Any(part => part.StartsWith("{u", StringComparison.Ordinal));
        return revision switch
        {
            _ when dots > 0 => $"which is a range. The comparison always ends at the work tree, "
                + $"so write '{revision.Substring(0, dots)}'.",
            _ when revision.EndsWith('/') =>
                $"which lacks the name of a branch. Most likely a variable was empty. {useAuto}",
            _ when IsAllZeros(revision) =>
                $"which is how a CI server says that there is no earlier commit, as for a new branch. {useAuto}",
            _ when asksUpstream && repository.ResolveCommit(revision.Split('~', '^')[0]) is null =>
                $"but the branch has no upstream. {useAuto}",
            _ when repository.ResolveCommit("HEAD") is null =>
                $"but this branch has no commit yet. Commit first, or leave {settingName} out.",
            _ => null,
        };
    }

    /// <summary>
    /// Returns what the repository lacks to reach a revision, and adds the steps that fetch it to a list.
    /// </summary>
    private string DescribeWhatIsMissing(string revision, bool isTyped, List<AdviceStep> steps)
    {
        string name = revision.Split('~', '^')[0].Split(["@{"], StringSplitOptions.None)[0];
        bool isKnown = name.Length == 0 || repository.ResolveCommit(name) is not null;
        if (!isKnown && repository.ResolveCommit($"{DefaultRemote}/{name}") is not null)
        {
            return $"which this repository does not have. Write '{DefaultRemote}/{name}'.";
        }

        bool isShallow = IsShallow;
        if (!isKnown && FetchStepFor(name) is { } fetch)
        {
            steps.Add(fetch);
        }

        if (isShallow)
        {
            steps.Add(Advice.Unshallow());
        }

        string toGetIt = string.Join(" and ", steps.Select(step => step.InlineText));
        string lead = isTyped ? "Check the spelling, or" : "To get it,";
        return (isShallow, isKnown) switch
        {
            (true, _) => $"which this shallow clone does not reach. To get it, {toGetIt}.",
            (_, true) when repository.ResolveCommit(revision) is null =>
                "which reaches further back than the history here.",
            (_, true) => "which has no history in common with HEAD here. Name a revision that this branch grew from.",
            _ when steps.Count == 0 => "which this repository does not have." + (isTyped ? " Check the spelling." : ""),
            _ => $"which this repository does not have. {lead} {toGetIt}.",
        };
    }

    /// <summary>
    /// Returns the step that fetches a branch or a commit, or null if there is no remote to fetch it from.
    /// </summary>
    public AdviceStep? FetchStepFor(string name)
    {
        List<string> remotes = repository.Config.Remotes;
        if (remotes.Count == 0 || name.StartsWith('-'))
        {
            return null;
        }

        string tracking =
            name.StartsWith(RemotePrefix, StringComparison.Ordinal) ? name.Substring(RemotePrefix.Length) : name;
        if (remotes.Find(remote => tracking.StartsWith(remote + "/", StringComparison.Ordinal)) is { } named)
        {
            return Advice.Fetch(named, $"{tracking.Substring(named.Length + 1)}:{RemotePrefix}{tracking}");
        }

        bool isHash = name.Length >= AbbreviatedHashLength && name.All(Uri.IsHexDigit);
        return name switch
        {
            { Length: >= FullHashLength } when isHash => Advice.Fetch(DefaultRemote, name),
            _ when isHash => Advice.Fetch(DefaultRemote),
            _ => Advice.Fetch(DefaultRemote, $"{name}:{name}"),
        };
    }
}
