using EolTasks.Core.Model;
using EolTasks.Core.Report;

namespace EolTasks.Core.Tests;

/// <summary>The history is old - first - second on main, and then feature. Each commit adds a faulty file.</summary>
[TestClass]
public class BaselineTests
{
    private const string Zeros = "0000000000000000000000000000000000000000";
    private const string Gone = "1234567890123456789012345678901234567890";

    [TestMethod]
    [DataRow("feature", "", "", "feature")]
    [DataRow("main", "", "", "")]
    [DataRow(
        "feature", "GITHUB_ACTIONS=true GITHUB_BASE_REF=main", "{'pull_request':{'base':{'sha':'OLD'}}}", "feature")]
    [DataRow(
        "feature", "GITHUB_ACTIONS=true GITHUB_BASE_REF=x", "{'pull_request':{'base':{'sha':'SECOND'}}}", "feature")]
    [DataRow("feature", "GITHUB_ACTIONS=true", "{'merge_group':{'base_sha':'SECOND'}}", "feature")]
    [DataRow("main", "GITHUB_ACTIONS=true", "{'commits':[{'before':'x'}],'before':'OLD'}", "first second")]
    [DataRow("feature", "GITHUB_ACTIONS=true", "{'before':'" + Zeros + "'}", "feature (compared with origin/main)")]
    [DataRow("feature", "GITHUB_ACTIONS=true", "{'before':'" + Gone + "'}", "feature")]
    [DataRow("main", "GITHUB_ACTIONS=true", "{'before':'" + Zeros + "'}", "second (only the last commit)")]
    [DataRow("main", "GITHUB_ACTIONS=true", "{broken", "second (only the last commit)")]
    [DataRow(
        "feature", "GITLAB_CI=true CI_MERGE_REQUEST_DIFF_BASE_SHA=SECOND CI_COMMIT_BEFORE_SHA=" + Zeros, "", "feature")]
    [DataRow("main", "GITLAB_CI=true CI_COMMIT_BEFORE_SHA=OLD", "", "first second")]
    [DataRow("feature", "TF_BUILD=True SYSTEM_PULLREQUEST_TARGETBRANCH=refs/heads/main", "", "feature")]
    [DataRow("main", "TF_BUILD=True", "", "second (only the last commit)")]
    [DataRow("feature", "GITLAB_CI=true CI_COMMIT_BEFORE_SHA=OLD CI_COMMIT_BRANCH=feature", "", "feature")]
    [DataRow(
        "feature", "GITLAB_CI=true CI_COMMIT_BEFORE_SHA=OLD CI_COMMIT_REF_PROTECTED=true", "", "first second feature")]
    [DataRow("feature", "GITHUB_ACTIONS=true GITHUB_REF_PROTECTED=true", "{'before':'OLD'}", "feature")]
    [DataRow("feature", "JENKINS_URL=x CHANGE_TARGET=stale", "", "first second feature")]
    [DataRow("feature", "CI=true BITBUCKET_PR_DESTINATION_BRANCH=stale", "", "first second feature")]
    [DataRow("feature", "CI=true TRAVIS_PULL_REQUEST=7 TRAVIS_BRANCH=stale", "", "first second feature")]
    [DataRow("feature", "CI=true TRAVIS_PULL_REQUEST=false TRAVIS_BRANCH=stale", "", "feature (origin/main)")]
    [DataRow(
        "feature", "CI=1 CI_MERGE_REQUEST_TARGET_BRANCH_NAME=stale CI_MERGE_REQUEST_DIFF_BASE_SHA=SECOND", "",
        "feature")]
    [TestCategory("Slow")]
    public void Auto_finds_the_base_or_says_what_it_took(string branch, string variables, string json, string expected)
    {
        using Scratch scratch = Clone("-b", branch);
        SetUp(scratch, variables, json);
        RunResult outcome = Check(scratch, "auto");
        string[] parts = expected.TrimEnd(')').Split(" (");
        Assert.AreEqual(parts[0], Faulty(outcome));
        Assert.HasCount(parts.Length - 1, outcome.Problems);
        Assert.IsTrue(outcome.Problems.TrueForAll(problem => problem.Message.Contains(parts[1])));
    }

    [TestMethod]
    [DataRow("GITHUB_ACTIONS=true GITHUB_BASE_REF=main", "", "fetch-depth: 0")]
    [DataRow("GITHUB_ACTIONS=true", "{'before':'OLD'}", "fetch-depth: 0")]
    [DataRow("TF_BUILD=True", "", "fetchDepth: 0")]
    [DataRow("GITLAB_CI=true CI_MERGE_REQUEST_TARGET_BRANCH_NAME=main", "", "GIT_DEPTH")]
    public void Auto_fails_in_a_shallow_clone_with_the_setting_that_ends_it(string variables, string json, string step)
    {
        using Scratch scratch = Clone("-b", "feature", "--depth=1", "--no-local");
        SetUp(scratch, variables, json);
        Assert.MatchesRegex(
            $"^[^.]*shallow clone.*{step}", Assert.Throws<ProblemException>(() => Check(scratch, "auto")).Message);
    }

    [TestMethod]
    public void On_a_laptop_a_tracked_branch_with_another_name_is_the_base()
    {
        using Scratch scratch = Clone();
        scratch.Git("-C", "clone", "checkout", "-qb", "mine", "origin/feature");
        Assert.AreEqual("", Faulty(Check(scratch, "auto")));
        scratch.Git("-C", "clone", "switch", "-q", "feature");
        Assert.AreEqual("feature", Faulty(Check(scratch, "auto")));
    }

    [TestMethod]
    public void A_repository_that_git_refuses_gets_gits_reason()
    {
        using Scratch scratch = Clone();
        scratch.Git("-C", "clone", "config", "core.repositoryFormatVersion", "99");
        Assert.Contains("99", Assert.Throws<ProblemException>(() => Check(scratch, "main")).Message);
    }

    [TestMethod]
    public void A_branch_named_auto_keeps_its_meaning()
    {
        using Scratch scratch = Clone("-b", "feature");
        scratch.Git("-C", "clone", "branch", "auto", "HEAD~2");
        Assert.AreEqual("second feature", Faulty(Check(scratch, "auto")));
    }

    [TestMethod]
    public void A_range_to_HEAD_means_its_start()
    {
        using Scratch scratch = Clone("-b", "feature");
        Assert.AreEqual("feature", Faulty(Check(scratch, "origin/main...HEAD")));
    }

    [TestMethod]
    public void Comparing_HEAD_with_itself_gets_a_message_only_on_CI()
    {
        using Scratch scratch = Clone("-b", "main");
        Assert.AreEqual("", Check(scratch, "origin/main").Codes());
        scratch.Variables["CI"] = "true";
        Diagnostic hint = Check(scratch, "origin/main").Diagnostics.Single();
        Assert.AreEqual((Problem.NotChecked, Severity.Message), (hint.Code, hint.Severity));
    }

    [TestMethod]
    [DataRow("origin/", "a variable was empty")]
    [DataRow(Zeros, "no earlier commit")]
    [DataRow("@{u}", "no upstream")]
    [DataRow("origin/main..HEAD", "write 'origin/main'")]
    public void A_revision_that_gives_no_base_is_told_its_cause(string revision, string cause)
    {
        using Scratch scratch = Clone("-b", "main");
        scratch.Git("-C", "clone", "checkout", "-qb", "local");
        Assert.Contains(cause, Assert.Throws<ProblemException>(() => Check(scratch, revision)).Message);
    }

    private static Scratch Clone(params string[] options)
    {
        var scratch = new Scratch();
        foreach (string name in new[] { "old", "first", "second" })
        {
            scratch.Write("origin/" + name, "a \n").Commit("origin");
        }

        scratch.Git("-C", "origin", "branch", "stale", "main~2");
        scratch.Git("-C", "origin", "checkout", "-qb", "feature");
        scratch.Write("origin/feature", "a \n").Commit("origin");
        scratch.Git("-C", "origin", "checkout", "-q", "main");
        scratch.Git(["clone", "-q", .. options, "origin", "clone"]);
        return scratch;
    }

    private static void SetUp(Scratch scratch, string variables, string json)
    {
        string[] ids = scratch.Git("-C", "origin", "rev-parse", "main~2", "main").Split('\n');
        foreach (string[] pair in WithIds(variables).Split(' ').Select(word => word.Split('=')))
        {
            scratch.Variables[pair[0]] = pair[^1];
        }

        scratch.Variables.Remove("");
        scratch.Variables["GITHUB_EVENT_PATH"] = scratch.Write("event", WithIds(json).Replace('\'', '"'))["event"];

        string WithIds(string text) => text.Replace("OLD", ids[0]).Replace("SECOND", ids[1]);
    }

    private static RunResult Check(
        Scratch scratch, string revision) => scratch.CreateContextSince(revision, folder: "clone")
        .RunOn([.. new[] { "old", "first", "second", "feature" }.Where(name => File.Exists(scratch["clone/" + name]))]);

    private static string Faulty(RunResult outcome) =>
        string.Join(
            ' ', outcome.FilesWithFindings.Select(file => Path.GetFileName(file.Path)));
}
