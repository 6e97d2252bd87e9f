using System.Reflection;
using System.Text.RegularExpressions;
using EolTasks.Core.Model;
using EolTasks.Core.Report;
using EolTasks.Core.Select;
using EolTasks.Tool.Init;

namespace EolTasks.Core.Tests.Laws;

/// <summary>The Advice law, for every kind of step: done as it is printed, it ends what it was given for.</summary>
[TestClass]
[TestCategory("Slow")]
[OSCondition(OperatingSystems.Linux, IgnoreMessage = "It pastes the advice into a Unix shell.")]
public class AdviceLawTests
{
    private const string AsksForLf = "[*]\nend_of_line = lf\n";
    private const string AsksForCrLf = "[*]\nend_of_line = crlf\n";

    /// <summary>
    /// The first three need the package or Visual Studio, and the package's tests follow the first. The others are
    /// followed by <see cref="ConfigAdviceTests"/>.
    /// </summary>
    private static readonly string[] FollowedElsewhere =
    [
        nameof(Advice.Build), nameof(Advice.BuildWithMSBuild), nameof(Advice.InstallPackage),
        nameof(Advice.CorrectSetting), nameof(Advice.UndoRepair),
    ];

    private static readonly Situation[] Situations =
    [
        new(CrLfIsAskedFor, "ApplyProposal Stage Commit RefreshCheckout") { RunsInit = true },
        new(FilesNeedBothLevels, "Fix CommitAll ResolveConflicts") { RunsInit = true },
        new(ValueEndsWithSpace, "Exempt") { RunsInit = true },
        new(OldProjectHasLockFile, "AddPackageReference AddItem UpdateLockFile") { RunsInit = true },
        new(GitConvertsToCrLf, "Init"),
        new(GitConvertsToLf, "Init"),
        new(AttributeDisagrees, "FollowAttributes"),
        new(AttributeBreaksScript, "OverrideScriptEnding"),
        new(CrLfWasCommitted, "Renormalize"),
        new(CloneLacksBase, "Fetch") { Since = "origin/main" },
        new(CloneIsShallow, "Unshallow") { Since = "origin/main" },
        new(ChangeLiesOutsideSparseCheckout, "CheckOutEverything") { Since = "HEAD~1" },
    ];

    public static IEnumerable<string> SituationNames => Situations.Select(situation => situation.Name);

    [TestMethod]
    [DynamicData(nameof(SituationNames))]
    public void Each_step_ends_what_it_was_given_for(string name)
    {
        Situation situation = Situations.Single(each => each.Name == name);
        using Scratch scratch = new Scratch().WithCommand().Write("repo/a.md", "a\n");
        scratch.Commit("repo");
        situation.Arrange(scratch);

        List<AdviceStep> steps = StepsOf(scratch, situation);
        Expect.Exactly(situation.Kinds.Split(' ').Except(steps.Select(step => step.Kind)));
        foreach (AdviceStep step in steps)
        {
            string printed = situation.RunsInit ? string.Join('\n', step.ToLines()) : step.InlineText;
            Assert.AreEqual(
                1, scratch.FollowAdvice(printed.Replace("eoltasks init'", "eoltasks init --write'"), "repo"), printed);
        }

        Expect.Exactly(StepsOf(scratch, situation).Select(step => step.Kind));
    }

    [TestMethod]
    public void Every_kind_of_step_is_followed() => Expect.Exactly(
        typeof(Advice).GetMethods(BindingFlags.Public | BindingFlags.Static).Select(method => method.Name)
            .Except(Situations.SelectMany(situation => situation.Kinds.Split(' '))),
        FollowedElsewhere);

    [TestMethod]
    public void No_message_spells_a_command_itself() => Expect.Exactly(
        from file
            in Directory.GetFiles(Path.Combine(Scratch.RepositoryRoot, "src"), "*.cs", SearchOption.AllDirectories)
        where !file.Contains("/obj/") && Path.GetFileName(file) != "Options.cs"
        from line in File.ReadLines(file)
        where !line.TrimStart().StartsWith("//", StringComparison.Ordinal)
        where Regex.IsMatch(line, @""".*('|: )(git|dotnet|eoltasks) [a-z-]+|""[^""]*\S -p:")
        select line);

    private static void CrLfIsAskedFor(Scratch scratch) =>
        scratch.Write("repo/.editorconfig", AsksForCrLf).Commit("repo");

    private static void FilesNeedBothLevels(Scratch scratch)
    {
        scratch.Write("repo/.editorconfig", AsksForLf).Write("repo/.gitattributes", "* eol=lf\n");
        scratch.Write("repo/a.md", "a \n").Write("repo/a.txt", "a \n").Commit("repo");
    }

    private static void ValueEndsWithSpace(Scratch scratch) =>
        scratch.Write("repo/.editorconfig", AsksForLf).Write("repo/a.yml", "a: |\n  b \n").Commit("repo");

    private static void OldProjectHasLockFile(Scratch scratch) =>
        scratch.Write("repo/b.csproj", "<Project></Project>\n").Write("repo/packages.lock.json", "{}\n").Commit("repo");

    private static void GitConvertsToCrLf(Scratch scratch)
    {
        scratch.Write("repo/.editorconfig", AsksForLf).Commit("repo");
        scratch.Git("-C", "repo", "config", "core.autocrlf", "true");
    }

    private static void GitConvertsToLf(Scratch scratch)
    {
        scratch.Write("repo/.editorconfig", AsksForCrLf);
        for (int type = 1; type <= 40; type++)
        {
            scratch.Write($"repo/a.x{type}", "a\n");
        }

        scratch.Git("-C", "repo", "config", "core.autocrlf", "input");
    }

    private static void AttributeDisagrees(Scratch scratch) =>
        scratch.Write("repo/.editorconfig", AsksForLf).Write("repo/.gitattributes", "*.md eol=crlf\n");

    private static void AttributeBreaksScript(Scratch scratch) =>
        scratch.Write("repo/.gitattributes", "* eol=crlf\n").Write("repo/run", "#!/bin/sh\n");

    private static void CrLfWasCommitted(Scratch scratch)
    {
        scratch.Write("repo/a.md", "a\r\n").Commit("repo");
        scratch.Write("repo/.gitattributes", "* text\n");
    }

    private static void CloneLacksBase(Scratch scratch) => CloneBranch(scratch, "--single-branch");

    private static void CloneIsShallow(Scratch scratch) =>
        CloneBranch(scratch, "--no-local", "--no-single-branch", "--depth=1");

    private static void ChangeLiesOutsideSparseCheckout(Scratch scratch)
    {
        scratch.Write("repo/a/a", "a\n").Write("repo/b/b", "b\n").Commit("repo");
        scratch.Git("-C", "repo", "sparse-checkout", "set", "a");
    }

    /// <summary>Commits on a new branch, and replaces the repository with a clone that is on that branch.</summary>
    private static void CloneBranch(Scratch scratch, params string[] options)
    {
        scratch.Git("-C", "repo", "checkout", "-qb", "topic");
        scratch.Write("repo/b.md", "b\n").Commit("repo");
        Directory.Move(scratch["repo"], scratch["origin"]);
        scratch.Git(["clone", "-q", .. options, "origin", "repo"]);
    }

    private static List<AdviceStep> StepsOf(Scratch scratch, Situation situation)
    {
        if (situation.RunsInit)
        {
            var plan = new InitPlan(scratch["repo"], scratch.Session("repo"));
            return new NextSteps(plan, isWritten: false).All();
        }

        try
        {
            RunContext context = situation.Since is null
                ? scratch.CreateContext(folder: "repo")
                : scratch.CreateContextSince(situation.Since, folder: "repo");
            RunResult outcome =
                Engine.Run(context, new FolderWalker(context.Workspace, context.Selection).FilesBelow(scratch["repo"]));
            return [.. outcome.Diagnostics.SelectMany(diagnostic => diagnostic.Steps)];
        }
        catch (ProblemException e)
        {
            return [.. e.AsError().Steps];
        }
    }

    /// <summary>A state of the repository in the folder "repo" that leads to advice.</summary>
    /// <param name="Arrange">Brings the repository into that state.</param>
    /// <param name="Kinds">The names of the methods of <see cref="Advice"/> that must be among the steps.</param>
    private sealed record Situation(Action<Scratch> Arrange, string Kinds)
    {
        public string Name => Arrange.Method.Name;

        /// <summary>If this is true, the steps come from 'init'. Otherwise they come from a check.</summary>
        public bool RunsInit { get; init; }

        /// <summary>The check compares with this revision, if it is set.</summary>
        public string Since { get; init; }
    }
}
