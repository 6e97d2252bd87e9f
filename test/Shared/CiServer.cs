namespace EolTasks.Tests;

internal enum CiService
{
    GitHub,
    GitHubShallow,
    GitLab,
    GitLabFork,
    Azure,
    Jenkins,
}

/// <summary>
/// Makes a checkout of "origin" in the folder "ci" as a service does, and gives that service's variables.
/// </summary>
internal sealed class CiServer(Scratch scratch, CiService service, string trunk)
{
    /// <summary>
    /// Whether 'auto' compares a push to the trunk with the commit before it. The other services name no such commit,
    /// and GitHub does not tell a long-lived branch from a feature branch.
    /// </summary>
    public bool BuildsPushes => service == CiService.GitLab || (service == CiService.GitHub && trunk == "main");

    public Dictionary<string, string> Push(string branch, string before)
    {
        CheckOut(branch);

        // On GitHub a ruleset covers all branches, which makes each of them protected.
        string isProtected = branch == trunk && trunk != "main" ? "true" : "false";
        return service == CiService.GitLab
            ? Parse($"GITLAB_CI=true CI_COMMIT_BRANCH={branch} CI_DEFAULT_BRANCH=main CI_COMMIT_BEFORE_SHA={before} "
                + $"CI_COMMIT_REF_PROTECTED={isProtected}")
            : OnGitHub($"GITHUB_REF=refs/heads/{branch} GITHUB_REF_PROTECTED=true", $"'before':'{before}'");
    }

    public Dictionary<string, string> PullRequest(string branch)
    {
        string head = Ask($"rev-parse {branch}");
        string oldBase = Ask("rev-list --max-parents=0 main");
        string fromGitLab = $"GITLAB_CI=true CI_MERGE_REQUEST_TARGET_BRANCH_NAME={trunk} "
            + $"CI_MERGE_REQUEST_DIFF_BASE_SHA={Ask($"merge-base {trunk} {branch}")}";
        if (service is CiService.GitLab or CiService.GitLabFork or CiService.Jenkins)
        {
            CheckOut(branch);
            scratch.Shell(
                service == CiService.GitLabFork ? $"git -C ci update-ref refs/remotes/origin/{trunk} {oldBase}" : "");
            return Parse(service == CiService.Jenkins ? $"JENKINS_URL=x CHANGE_TARGET={trunk}" : fromGitLab);
        }

        CheckOut(trunk);
        scratch.Shell(
            $"cd ci; git merge -q --no-ff -m merge origin/{branch}; git push -qf origin HEAD:refs/pull/1/merge");
        if (service == CiService.GitHubShallow)
        {
            scratch.Shell("rm -rf ci; git init -q ci; cd ci; git remote add origin ../origin; "
                + "git fetch -q --depth=2 origin refs/pull/1/merge; git checkout -q FETCH_HEAD");
        }

        return service == CiService.Azure
            ? Parse($"TF_BUILD=True SYSTEM_PULLREQUEST_TARGETBRANCH=refs/heads/{trunk} "
                + $"SYSTEM_PULLREQUEST_SOURCECOMMITID={head}")
            : OnGitHub($"GITHUB_BASE_REF={trunk}",
                $"'pull_request':{{'base':{{'sha':'{oldBase}'}},'head':{{'sha':'{head}'}}}}");
    }

    private static Dictionary<string, string> Parse(string pairs) =>
        pairs.Split(' ').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);

    private Dictionary<string, string> OnGitHub(string variables, string fields)
    {
        scratch.Write("event.json", $"{{{fields},'repository':{{'default_branch':'main'}}}}".Replace('\'', '"'));
        return new(Parse("GITHUB_ACTIONS=true " + variables)) { ["GITHUB_EVENT_PATH"] = scratch["event.json"] };
    }

    private void CheckOut(string branch) =>
        scratch.Shell(
            $"rm -rf ci; git clone -qn --template= origin ci; git -C ci checkout -q --detach origin/{branch}");

    private string Ask(string question) => scratch.Git(["-C", "origin", .. question.Split(' ')]).Trim();
}
