using System.Text.RegularExpressions;
using EolTasks.Package.Tests.Build;

namespace EolTasks.Package.Tests.Tool;

/// <summary>
/// The Advice law: each command that a message recommends, run as printed, makes the message go away.
/// </summary>
[TestClass]
public class AdviceTests
{
    private const string Repair = "(?m)^To repair.*?: (eoltasks .*)$";

    /// <summary>
    /// This script installs a pre-commit hook that runs eoltasks with the arguments in the shell variable HOOK.
    /// </summary>
    private const string Hook =
        "mkdir .git/hooks; printf '#!/bin/sh\\nexec eoltasks %s\\n' \"$HOOK\" > .git/hooks/pre-commit; "
            + "chmod +x .git/hooks/*; ";

    [TestMethod]
    [DataRow("", "eoltasks check")]
    [DataRow("", "eoltasks check --only EOL003 --exclude '*.x' -- '-it'\\''s.md' notes.txt")]
    [DataRow("", "eoltasks fix --diff")]
    [DataRow("", "eoltasks fix --safe")]
    [DataRow("", "eoltasks check --since HEAD --scope lines")]
    [DataRow("", "git diff -z --name-only | eoltasks check --files-from -")]
    [DataRow("git add .", "eoltasks check --staged")]
    [DataRow("HOOK='check --staged'; " + Hook, "git commit -qam x")]
    [DataRow("HOOK='check --staged --scope lines'; " + Hook, "git commit -qm x notes.txt")]
    [DataRow("HOOK='check --staged'; " + Hook + "git add .", "cd sub; git commit -qm x")]
    [DataRow("eoltasks init --hook", "cd sub; git commit -qam x")]
    [OSCondition(
        ConditionMode.Exclude,
        OperatingSystems.Windows,
        IgnoreMessage = "It pastes into bash, and on Windows the advice is for PowerShell.")]
    public void The_repairs_that_a_summary_names_end_its_findings(string setUp, string command)
    {
        using Scratch scratch = new Scratch().WithTool().Write("sub/keep.md", "a\n");
        scratch.Write("-it's.md", "a\n").Write("notes.txt", "a\n").Commit();
        scratch.Write("-it's.md", "a\nb \n").Write("notes.txt", "a\nb \n").Shell(setUp);
        string folder = command.StartsWith("cd sub", StringComparison.Ordinal) ? "sub" : ".";
        string[] advice = Find(scratch, command, Repair);
        Assert.IsNotEmpty(advice);
        for (int steps = 1; advice.Length > 0; steps++)
        {
            Assert.IsLessThanOrEqualTo(3, steps);
            advice = Find(scratch, $"cd {folder}; {advice[0]}", Repair);
        }

        Expect.Exactly(scratch.Run(Scratch.Bash, ["-c", command]).Expect(0).Found());
    }

    [TestMethod]
    [DataRow("clone -q --no-local --depth=1 --no-single-branch -b topic", "eoltasks check --since origin/main")]
    [DataRow("clone -q --single-branch -b topic", "eoltasks check --since origin/main")]
    [DataRow("clone -q --single-branch -b topic", "eoltasks check --since main")]
    [DataRow("clone -q --no-local --depth=1 -b crlf", "CI=true eoltasks check --since auto")]
    [DataRow("clone -q", "eoltasks check --since $(git -C ../origin rev-parse HEAD)")]
    [DataRow("clone -q", "eoltasks check --since $(git -C ../origin rev-parse --short=12 HEAD)")]
    [DataRow("clone -q -b crlf", "eoltasks check")]
    public void The_commands_that_a_problem_names_end_it(string clone, string command)
    {
        using Scratch scratch = new Scratch().WithTool();

        // The origin gets a branch topic, and on top of it a branch crlf. That one commits a file with CRLF, and only
        // then the attribute that would have converted it. The last commit is made on topic, and the clone lacks it.
        scratch.Write("origin/.editorconfig", "[*]\nend_of_line = lf\n").Commit("origin");
        scratch.Shell(
            "cd origin; git checkout -qb topic; echo a > a; git add .; git commit -qm x; git checkout -qb crlf");
        scratch.Write("origin/b", "b\r\n").Commit("origin");
        scratch.Write("origin/.gitattributes", "* text=auto\n")
            .Shell("cd origin; git add .gitattributes; git commit -qm x");
        scratch.Shell($"git -C origin checkout -q topic; git {clone} origin clone");
        scratch.Git("-C", "origin", "commit", "-q", "--allow-empty", "-m", "after the clone");

        string[] advice = Find(scratch, "cd clone; " + command, "(?:'|To fix that: )((?:git|eoltasks) [^'\n]*)");
        Assert.IsNotEmpty(advice);
        scratch.Shell("cd clone; " + string.Join("; ", advice).Replace("eoltasks init", "eoltasks init --write"));
        ProcessResult again = scratch.Run(Scratch.Bash, ["-c", "cd clone; " + command]);
        Assert.DoesNotContain(advice[0], again.Output + again.Error);
    }

    [TestMethod]
    [DataRow("a.md", "b.txt")]
    public void The_properties_that_a_build_names_end_its_findings(params string[] files)
    {
        using var scratch = new Scratch();
        scratch.WithOwnRestore().Project().Variables["MSBUILDDISABLENODEREUSE"] = "1";
        Array.ForEach(files, file => scratch.Write("app/" + file, "a \n"));
        Assert.AreEqual(2, scratch.FollowAdvice(scratch.Dotnet(".", "build", "app", "-t:EolCheck").Log));
        scratch.Check().Passes();
    }

    [TestMethod]
    [DataRow("V1__users.sql")]
    [DataRow("mail.liquid")]
    [DataRow("Form.Designer.cs")]
    [DataRow("TestData/in.txt")]
    [DataRow("vendor/lib.js")]
    public void The_way_back_that_explain_names_has_the_file_checked(string file)
    {
        using Scratch scratch = new Scratch().WithTool().Write(file, "a \n");
        string setting = Find(scratch, "eoltasks explain " + file, @"To check it, set (\w+ = \w+)").Single();
        scratch.Write(".editorconfig", $"[{file}]\n{setting}\n");
        Expect.Exactly(scratch.Tool("check").Found(), file + "(1,2): warning EOL003");
    }

    [TestMethod]
    public void The_repair_from_a_CI_log_changes_no_untracked_file()
    {
        using Scratch scratch = new Scratch().WithTool().Write("a.md", "a");
        scratch.Commit();
        scratch.Variables["CI"] = "true";
        string log = scratch.Tool("check").Output;
        scratch.Variables.Remove("CI");
        scratch.Write("export.json", "{}\t\n").FollowAdvice(log);
        Assert.AreEqual(("a\n", "{}\t\n"), (scratch.Read("a.md"), scratch.Read("export.json")));
    }

    private static string[] Find(Scratch scratch, string command, string pattern)
    {
        ProcessResult exit = scratch.Run(Scratch.Bash, ["-c", command]);
        return Matches((exit.Output + exit.Error).Replace("\r", ""), pattern);
    }

    private static string[] Matches(string text, string pattern) =>
        [.. Regex.Matches(text, pattern).Select(match => match.Groups[1].Value)];
}
