using System.Reflection;
using System.Text.RegularExpressions;
using EolTasks.Core.Report;
using EolTasks.Core.Select;
using EolTasks.Core.Terms;
using EolTasks.Tool.Init;

namespace EolTasks.Core.Tests.Laws;

/// <summary>The Advice law, for every kind of step: done as it is printed, it ends what it was given for.</summary>
[TestClass]
[TestCategory("Slow")]
[OSCondition(OperatingSystems.Linux, IgnoreMessage = "Its scripts need a Unix shell.")]
public class AdviceLawTests
{
    private const string Lf = @"printf '[*]\nend_of_line = lf\n' > .editorconfig; ";
    private const string CrLf = @"printf '[*]\nend_of_line = crlf\n' > .editorconfig; ";
    private const string Commit = "git add -A; git commit -qm x; ";
    private const string Branch = "git checkout -qb b; echo b > b.md; " + Commit + "cd ..; mv repo origin; ";

    /// <summary>
    /// The first three need the package or Visual Studio, and the package's tests follow the first. The others are
    /// followed by <see cref="ConfigAdviceTests"/>.
    /// </summary>
    private static readonly string[] FollowedElsewhere =
    [
        nameof(Advice.Build), nameof(Advice.BuildWithMSBuild), nameof(Advice.InstallPackage),
        nameof(Advice.CorrectSetting), nameof(Advice.UndoRepair),
    ];

    /// <summary>
    /// The kinds of step that each script leads to, with what is then run: init, a check, or one with a base.
    /// </summary>
    public static IEnumerable<(string Kinds, string Script, string Run)> Situations =>
    [
        ("ApplyProposal Stage Commit RefreshCheckout", CrLf + Commit, "init"),
        ("Fix CommitAll ResolveConflicts", Lf
            + "echo '* eol=lf' > .gitattributes; echo 'a ' > a.md; echo 'a ' > a.txt; "
            + Commit, "init"),
        ("Exempt", Lf + @"printf 'a: |\n  b \n' > a.yml; " + Commit, "init"),
        (
            "Reference AddItem UpdateLockFile",
            "echo '<Project></Project>' > b.csproj; echo {} > packages.lock.json; " + Commit,
            "init"),
        ("Init", Lf + Commit + "git config core.autocrlf true", ""),
        ("FollowAttributes", Lf + "echo '*.md eol=crlf' > .gitattributes", ""),
        ("SaveScripts", "echo '* eol=crlf' > .gitattributes; echo '#!/bin/sh' > run", ""),
        ("Renormalize", @"printf 'a\r\n' > a.md; " + Commit + "echo '* text' > .gitattributes", ""),
        ("Init", CrLf + "for i in $(seq 40); do echo a > a.x$i; done; git config core.autocrlf input", ""),
        ("Fetch", Branch + "git clone -q --single-branch origin repo", "origin/main"),
        ("Unshallow", Branch + "git clone -q --no-local --no-single-branch --depth=1 origin repo", "origin/main"),
        ("CheckOutEverything", "mkdir a b; echo a > a/a; echo b > b/b; " + Commit
            + "git sparse-checkout set a", "HEAD~1"),
    ];

    [TestMethod]
    [DynamicData(nameof(Situations))]
    public void Each_step_ends_what_it_was_given_for(string kinds, string script, string run)
    {
        using Scratch scratch = new Scratch().WithCommand().Write("repo/a.md", "a\n");
        scratch.Commit("repo");
        scratch.Shell("cd repo; " + script);
        List<Step> steps = StepsOf(scratch, run);
        Expect.Exactly(kinds.Split(' ').Except(steps.Select(step => step.Kind)));
        foreach (Step step in steps)
        {
            string printed = run == "init" ? string.Join('\n', step.Shown()) : step.Inline;
            Assert.AreEqual(
                1, scratch.Follow(printed.Replace("eoltasks init'", "eoltasks init --write'"), "repo"), printed);
        }

        Expect.Exactly(StepsOf(scratch, run).Select(step => step.Kind));
    }

    [TestMethod]
    public void Every_kind_of_step_is_followed() => Expect.Exactly(
        typeof(Advice).GetMethods(BindingFlags.Public | BindingFlags.Static).Select(method => method.Name)
            .Except(Situations.SelectMany(situation => situation.Kinds.Split(' '))),
        FollowedElsewhere);

    [TestMethod]
    public void No_message_spells_a_command_itself() => Expect.Exactly(
        from file in Directory.GetFiles(Path.Combine(Scratch.Source, "src"), "*.cs", SearchOption.AllDirectories)
        where !file.Contains("/obj/") && Path.GetFileName(file) != "Options.cs"
        from line in File.ReadLines(file)
        where !line.TrimStart().StartsWith("//", StringComparison.Ordinal)
        where Regex.IsMatch(line, @""".*('|: )(git|dotnet|eoltasks) [a-z-]+|""[^""]*\S -p:")
        select line);

    private static List<Step> StepsOf(Scratch scratch, string run)
    {
        if (run == "init")
        {
            var plan = new InitPlan(scratch["repo"], scratch.Session("repo"));
            return new NextSteps(plan, isWritten: false).All();
        }

        try
        {
            Job job = run == "" ? scratch.Job(folder: "repo") : scratch.Since(run, folder: "repo");
            Outcome outcome = Engine.Run(job, new Walk(job.Workspace, job.Selection).Below(scratch["repo"]));
            return [.. outcome.Diagnostics.SelectMany(diagnostic => diagnostic.Steps)];
        }
        catch (ProblemException e)
        {
            return [.. e.AsError().Steps];
        }
    }
}
