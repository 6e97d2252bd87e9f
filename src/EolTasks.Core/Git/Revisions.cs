namespace EolTasks.Core.Git;

/// <summary>Finds the commit to compare with for a revision, or says what to do if it gives none.</summary>
internal sealed class Revisions(Repository repository, string settingName)
{
    private const string Tracking = "refs/remotes/";
    private const string Heads = "refs/heads/";

    public bool IsShallow => repository.Git("rev-parse", "--is-shallow-repository").OrThrow().Text == "true";

    public string UsualRemote =>
        repository.Config.Remotes is { Count: > 0 } remotes && !remotes.Contains("origin") ? remotes[0] : "origin";

    public static bool IsAllZeros(string revision) => revision.Length >= 7 && revision.Trim('0').Length == 0;

    public static string BranchName(string reference) =>
        reference.StartsWith(Heads, StringComparison.Ordinal) ? reference.Substring(Heads.Length) : reference;

    /// <summary>"main...HEAD" and "main..." are git's own ways to say "since the merge base with main".</summary>
    public static string WithoutRange(string revision)
    {
        int dots = revision.IndexOf("...", StringComparison.Ordinal);
        return dots > 0 && revision.Substring(dots + 3) is "" or "HEAD" or "@" ? revision.Substring(0, dots) : revision;
    }

    /// <summary>During a merge, it is the merge base with the commit that is about to be made.</summary>
    public string? TryMergeBase(string revision) => revision.StartsWith('-')
        || revision.Contains("..", StringComparison.Ordinal)
        ? null
        : repository.Git(["merge-base", revision + "^{commit}", "HEAD", .. repository.MergeHeads]).Answer;

    /// <summary>For a revision without a merge base. That must never pass for "nothing changed".</summary>
    public ProblemException Failure(string revision, string? subject = null)
    {
        // Git may refuse the whole repository, as under safe.directory.
        repository.Git("rev-parse", "--git-dir").OrThrow("read the repository");
        List<Step> steps = [];
        string fault = Misspelling(revision) ?? Lack(revision, IsShallow, steps);
        string message = $"{subject ?? settingName + " names"} '{revision}', {fault}";
        return new ProblemException(Problem.GitFailed, message, [.. steps]);
    }

    /// <summary>What is wrong with a revision that no fetch would mend.</summary>
    private string? Misspelling(string revision)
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
            _ when asksUpstream && repository.Resolve(revision.Split('~', '^')[0]) is null =>
                $"but the branch has no upstream. {useAuto}",
            _ when repository.Resolve("HEAD") is null =>
                $"but this branch has no commit yet. Commit first, or leave {settingName} out.",
            _ => null,
        };
    }

    /// <summary>What the repository lacks. The steps that fetch it are added to a list.</summary>
    private string Lack(string revision, bool isShallow, List<Step> steps)
    {
        string name = revision.Split('~', '^')[0].Split(["@{"], StringSplitOptions.None)[0];
        string fault = "which this repository does not have. Check the spelling";
        if (repository.Resolve(revision) is not null)
        {
            fault = "which has no history in common with HEAD here";
            fault += isShallow ? "" : ". Name a revision that this branch grew from";
        }
        else if (name.Length == 0 || repository.Resolve(name) is not null)
        {
            fault = "which reaches further back than the history here";
        }
        else if (repository.Resolve($"{UsualRemote}/{name}") is not null)
        {
            fault += $", or write '{UsualRemote}/{name}'";
        }
        else if (Fetch(name) is { } fetch)
        {
            steps.Add(fetch);
            fault += $", or {fetch.Inline}";
        }

        if (isShallow)
        {
            steps.Add(Advice.Unshallow());
            fault += $". This is a shallow clone: {Advice.Unshallow().Inline}, or check out with fetch-depth: 0";
        }

        return fault + ".";
    }

    /// <summary>Null if there is nothing to fetch from.</summary>
    public Step? Fetch(string name)
    {
        List<string> remotes = repository.Config.Remotes;
        if (remotes.Count == 0 || name.StartsWith('-'))
        {
            return null;
        }

        string tracking = name.StartsWith(Tracking, StringComparison.Ordinal) ? name.Substring(Tracking.Length) : name;
        if (remotes.Find(remote => tracking.StartsWith(remote + "/", StringComparison.Ordinal)) is { } named)
        {
            return Advice.Fetch(named, $"{tracking.Substring(named.Length + 1)}:{Tracking}{tracking}");
        }

        bool isHash = name.Length >= 7 && name.All(Uri.IsHexDigit);
        return name switch
        {
            { Length: >= 40 } when isHash => Advice.Fetch(UsualRemote, name),
            _ when isHash => Advice.Fetch(UsualRemote),
            _ => Advice.Fetch(UsualRemote, $"{name}:{name}"),
        };
    }
}
