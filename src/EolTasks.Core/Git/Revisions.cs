namespace EolTasks.Core.Git;

/// <summary>Finds the commit to compare with, or says what to do about a revision that gives none.</summary>
internal static class Revisions
{
    /// <exception cref="ProblemException">
    /// There is no merge base. That must never pass for "nothing changed".
    /// </exception>
    public static string MergeBase(Repository repository, string revision, string settingName)
    {
        if (!revision.StartsWith('-')
            && repository.Git("merge-base", revision + "^{commit}", "HEAD").Answer is { } found)
        {
            return found;
        }

        bool isShallow = repository.Git("rev-parse", "--is-shallow-repository").OrThrow().Text == "true";
        string deepen =
            isShallow ? " This is a shallow clone: run 'git fetch --unshallow', or check out with fetch-depth: 0." : "";
        string name = revision.Split('~', '^')[0].Split(["@{"], StringSplitOptions.None)[0];
        string fault = Exists(repository, revision)
            ? "which has no history in common with HEAD here."
                + (isShallow ? "" : " Name a revision that this branch grew from.")
            : name.Length == 0 || name == "HEAD" || Exists(repository, name)
                ? "which reaches further back than the history here."
            : $"which this repository does not have. Check the spelling{Remedy(repository, name)}.";
        throw new ProblemException(Problem.GitFailed, $"{settingName} names '{revision}', {fault}{deepen}");
    }

    private static string Remedy(Repository repository, string name)
    {
        List<string> remotes = repository.Config.Remotes;
        if (remotes.Count == 0 || name.StartsWith('-'))
        {
            return "";
        }

        string tracking =
            name.StartsWith("refs/remotes/", StringComparison.Ordinal) ? name.Substring("refs/remotes/".Length) : name;
        string usual = remotes.Contains("origin") ? "origin" : remotes[0];
        return remotes.Find(remote => tracking.StartsWith(remote + "/", StringComparison.Ordinal)) is { } named
                ? $", or fetch it: 'git fetch {named} {tracking.Substring(named.Length + 1)}:refs/remotes/{tracking}'"
            : Exists(repository, $"{usual}/{name}") ? $", or write '{usual}/{name}'"
            : name.Length >= 7 && name.All(Uri.IsHexDigit)
                ? $", or fetch it: 'git fetch {usual}{(name.Length >= 40 ? " " + name : "")}'"
            : $", or fetch it: 'git fetch {usual} {name}:{name}'";
    }

    private static bool Exists(Repository repository, string revision) =>
        !revision.StartsWith('-')
            && repository.Git("rev-parse", "--verify", "--quiet", revision + "^{commit}").Succeeded;
}
