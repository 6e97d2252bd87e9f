using System.Runtime.Serialization.Json;
using System.Xml;

namespace EolTasks.Core.Git;

/// <summary>
/// Represents what a CI server says about the change that it is building. Whatever it does not say is null.
/// </summary>
internal sealed record CiEnvironment
{
    private static readonly string[] CiVariables =
    [
        "ContinuousIntegrationBuild", "CI", "TF_BUILD", "GITHUB_ACTIONS", "GITLAB_CI", "TEAMCITY_VERSION",
        "JENKINS_URL", "CODEBUILD_BUILD_ID", "bamboo_buildKey",
    ];

    /// <summary>
    /// These variables name the target branch of a pull request on GitHub, GitLab, Azure, Jenkins, Bitbucket,
    /// Buildkite, CodeBuild, Bamboo and Woodpecker, in this order.
    /// </summary>
    private static readonly string[] TargetBranches =
    [
        "GITHUB_BASE_REF", "CI_MERGE_REQUEST_TARGET_BRANCH_NAME", "SYSTEM_PULLREQUEST_TARGETBRANCH", "CHANGE_TARGET",
        "BITBUCKET_PR_DESTINATION_BRANCH", "BUILDKITE_PULL_REQUEST_BASE_BRANCH", "CODEBUILD_WEBHOOK_BASE_REF",
        "bamboo_repository_pr_targetBranch", "CI_COMMIT_TARGET_BRANCH",
    ];

    /// <summary>
    /// These variables name a branch for a push too. So each of them counts only if the first variable of its pair
    /// shows that a pull request is being built.
    /// </summary>
    private static readonly (string Request, string Branch)[] TargetBranchesOfRequests =
    [
        ("TRAVIS_PULL_REQUEST", "TRAVIS_BRANCH"),
        ("APPVEYOR_PULL_REQUEST_NUMBER", "APPVEYOR_REPO_BRANCH"),
        ("DRONE_PULL_REQUEST", "DRONE_TARGET_BRANCH"),
    ];

    /// <summary>
    /// Each row has a variable that identifies a CI service, and the advice that makes it clone the whole history.
    /// </summary>
    private static readonly (string Variable, string Setting)[] FullCloneAdvice =
    [
        ("GITHUB_ACTIONS", "Set fetch-depth: 0 for actions/checkout."),
        ("GITLAB_CI", "Set the variable GIT_DEPTH to 0."),
        ("TF_BUILD", "Set fetchDepth: 0 for the checkout step."),
        ("BITBUCKET_BUILD_NUMBER", "Set depth: full under clone."),
        ("TRAVIS", "Set depth: false under git."),
        ("APPVEYOR", "Remove clone_depth."),
        ("CODEBUILD_BUILD_ID", "Set the source's Git clone depth to Full."),
        ("JENKINS_URL", "Turn off Shallow clone in the checkout's advanced behaviours."),
    ];

    /// <summary>Gets the branch that a pull request is to be merged into.</summary>
    public string? TargetBranch { get; private init; }

    /// <summary>
    /// Gets the commits that the server names as the base of a pull request, or of an entry in a merge queue.
    /// </summary>
    public List<string> TargetCommits { get; private init; } = [];

    /// <summary>Gets the last commit of a pull request.</summary>
    public string? SourceCommit { get; private init; }

    /// <summary>Gets the commit that merges a pull request into its target, if the server has made one.</summary>
    public string? MergeCommit { get; private init; }

    /// <summary>Gets the commit that the branch pointed to before a push.</summary>
    public string? CommitBefore { get; private init; }

    public string? DefaultBranch { get; private init; }

    /// <summary>
    /// Gets whether the branch that was pushed is the default one, or is protected on GitLab. GITHUB_REF_PROTECTED does
    /// not count, because a ruleset for all branches sets it for feature branches too.
    /// </summary>
    public bool IsLongLivedBranch { get; private init; }

    public static bool IsOnCi(Func<string, string?> environment) => FindCiVariable(environment) is not null;

    /// <summary>
    /// Returns the name of the variable that shows that this is a run on CI, or null if there is none.
    /// </summary>
    public static string? FindCiVariable(Func<string, string?> environment) =>
        Array.Find(CiVariables, name => IsTrue(environment(name)));

    /// <summary>
    /// Returns a sentence that says how to make this CI service clone the whole history, or null for an unknown
    /// service.
    /// </summary>
    public static string? HowToCloneFully(Func<string, string?> environment) =>
        Array.Find(FullCloneAdvice, service => IsTrue(environment(service.Variable))).Setting;

    public static bool IsTrue(string? value) =>
        value?.Trim().ToLowerInvariant() is not (null or "" or "false" or "0" or "no" or "off");

    public static CiEnvironment Read(Func<string, string?> environment)
    {
        Dictionary<string, string> payload = ReadJson(environment("GITHUB_EVENT_PATH"));
        IEnumerable<string> ofRequests =
            TargetBranchesOfRequests.Where(pair => IsTrue(environment(pair.Request))).Select(pair => pair.Branch);
        string? pushed = First("GITHUB_REF", "CI_COMMIT_BRANCH", "BUILD_SOURCEBRANCH", "/ref");
        string? defaultBranch = First("/repository/default_branch", "CI_DEFAULT_BRANCH");
        bool isMerge = pushed is not null
            && pushed.StartsWith("refs/pull/", StringComparison.Ordinal)
            && pushed.EndsWith("/merge", StringComparison.Ordinal);
        return new CiEnvironment
        {
            TargetBranch = First([.. TargetBranches, .. ofRequests]),
            TargetCommits = All(
                "/pull_request/base/sha",
                "/merge_group/base_sha",
                "CI_MERGE_REQUEST_TARGET_BRANCH_SHA",
                "CI_MERGE_REQUEST_DIFF_BASE_SHA"),
            SourceCommit = First(
                "/pull_request/head/sha", "CI_MERGE_REQUEST_SOURCE_BRANCH_SHA", "SYSTEM_PULLREQUEST_SOURCECOMMITID"),
            MergeCommit = isMerge ? First("GITHUB_SHA", "BUILD_SOURCEVERSION") : null,
            CommitBefore = First("/before", "CI_COMMIT_BEFORE_SHA"),
            DefaultBranch = defaultBranch,
            IsLongLivedBranch = (pushed is not null && pushed == defaultBranch)
                || IsTrue(First("CI_COMMIT_REF_PROTECTED")),
        };

        string? First(params string[] names) => All(names).FirstOrDefault();

        List<string> All(params string[] names) =>
        [
            .. from name in names
               let value = payload.TryGetValue(name, out string? found) ? found : environment(name)
               where value is { Length: > 0 } && !MergeBaseFinder.IsAllZeros(value)
               select MergeBaseFinder.BranchName(value),
        ];
    }

    /// <summary>
    /// Returns the values in GitHub's JSON description of the event, by paths such as /merge_group/base_sha.
    /// </summary>
    private static Dictionary<string, string> ReadJson(string? file)
    {
        Dictionary<string, string> values = [];
        try
        {
            byte[] json = File.Exists(file) ? Disk.ReadAllBytes(file!) : [];
            using XmlReader reader = JsonReaderWriterFactory.CreateJsonReader(json, XmlDictionaryReaderQuotas.Max);
            List<string> path = [];
            while (json.Length > 0 && reader.Read())
            {
                path.RemoveRange(reader.Depth, path.Count - reader.Depth);
                if (reader.NodeType == XmlNodeType.Element)
                {
                    path.Add(reader.Depth == 0 ? "" : reader.LocalName);
                }
                else if (reader.NodeType == XmlNodeType.Text)
                {
                    values[string.Join("/", path)] = reader.Value;
                }
            }
        }
        catch (Exception e) when (Disk.IsIOFailure(e) || e is XmlException)
        {
            // Then no base is known, and the user is told what was compared instead.
        }

        return values;
    }
}
