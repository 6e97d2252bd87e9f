using System.Runtime.Serialization.Json;
using System.Xml;

namespace EolTasks.Core.Git;

/// <summary>What a CI server says about the change that it is building. Whatever it does not say is null.</summary>
internal sealed record CiRun
{
    private static readonly string[] Signs =
    [
        "ContinuousIntegrationBuild", "CI", "TF_BUILD", "GITHUB_ACTIONS", "GITLAB_CI", "TEAMCITY_VERSION",
        "JENKINS_URL", "CODEBUILD_BUILD_ID", "bamboo_buildKey",
    ];

    /// <summary>The branch that a pull request is to be merged into.</summary>
    public string? TargetBranch { get; private init; }

    /// <summary>The commit that a pull request, or an entry of a merge queue, builds on.</summary>
    public string? TargetCommit { get; private init; }

    /// <summary>Where the branch stood before a push.</summary>
    public string? CommitBefore { get; private init; }

    public string? DefaultBranch { get; private init; }

    public static bool IsOn(Func<string, string?> environment) =>
        Array.Exists(Signs, name => IsTrue(environment(name)));

    public static bool IsTrue(string? value) =>
        value?.Trim().ToLowerInvariant() is not (null or "" or "false" or "0" or "no" or "off");

    public static CiRun Read(Func<string, string?> environment)
    {
        const string Heads = "refs/heads/";
        Dictionary<string, string> payload = ReadJson(environment("GITHUB_EVENT_PATH"));
        string? target =
            First("GITHUB_BASE_REF", "CI_MERGE_REQUEST_TARGET_BRANCH_NAME", "SYSTEM_PULLREQUEST_TARGETBRANCH");
        return new CiRun
        {
            TargetBranch =
                target?.StartsWith(Heads, StringComparison.Ordinal) == true ? target.Substring(Heads.Length) : target,
            TargetCommit = First(
                "/pull_request/base/sha",
                "/merge_group/base_sha",
                "CI_MERGE_REQUEST_TARGET_BRANCH_SHA",
                "CI_MERGE_REQUEST_DIFF_BASE_SHA"),
            CommitBefore = First("/before", "CI_COMMIT_BEFORE_SHA"),
            DefaultBranch = First("/repository/default_branch", "CI_DEFAULT_BRANCH"),
        };

        string? First(params string[] names) => names
            .Select(name => payload.TryGetValue(name, out string? value) ? value : environment(name))
            .FirstOrDefault(value => value is { Length: > 0 } && !Revisions.IsAllZeros(value));
    }

    /// <summary>The values in GitHub's description of the event, by paths such as /merge_group/base_sha.</summary>
    private static Dictionary<string, string> ReadJson(string? file)
    {
        Dictionary<string, string> values = [];
        try
        {
            byte[] json = File.Exists(file) ? Disk.ReadAll(file!) : [];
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
        catch (Exception e) when (Disk.IsFailure(e) || e is XmlException)
        {
            // Then no base is known, and the user is told what was compared instead.
        }

        return values;
    }
}
