using EolTasks.Core.Config;
using EolTasks.Core.Git;
using EolTasks.Core.Model;
using EolTasks.Core.Patterns;
using EolTasks.Core.Platform;
using EolTasks.Core.Repair;
using EolTasks.Core.Report;
using EolTasks.Core.Select;

namespace EolTasks.Core.Tests;

/// <summary>The whole engine on a scratch folder.</summary>
internal static class EngineRuns
{
    public static RunContext CreateContext(
        this Scratch scratch,
        RunMode mode = RunMode.Check,
        RawSettings raw = null,
        string folder = ".",
        ParseCache parsed = null)
    {
        string home = Paths.FullPath(scratch.Root, folder);
        var sources = new ConfigSources([home], scratch.Variables.GetValueOrDefault)
        {
            ParseCache = parsed ?? new(),
            Git = new GitRunner { Environment = WineBridge.Drives is null ? scratch.Variables : null },
        };
        var workspace = new Workspace(new Settings(raw ?? new RawSettings()), home, sources);
        return new RunContext(workspace, new FileSelection(), new RunOptions(mode));
    }

    public static RunContext CreateContextSince(
        this Scratch scratch,
        string revision,
        string scope = "files",
        RunMode mode = RunMode.Check,
        string rules = "",
        string folder = ".")
    {
        RunContext context =
            scratch.CreateContext(mode, new RawSettings { Scope = scope, HasBaseline = true, Rules = rules }, folder);
        var changes =
            new ChangedFiles(revision, [context.Workspace.BaseFolder], context.Workspace, new GitResultCache());
        return context with { Selection = new FileSelection { Changes = changes } };
    }

    public static RunResult RunOn(this RunContext context, params string[] files) =>
        Engine.Run(context, files.Select(file => new InputFile(Paths.FullPath(context.Workspace.BaseFolder, file))));

    public static RunResult Check(this Scratch scratch, params string[] files) => scratch.CreateContext().RunOn(files);

    public static RunResult Fix(this Scratch scratch, params string[] files) =>
        scratch.CreateContext(RunMode.Fix).RunOn(files);

    public static SkipReason SkipReasonOf(this Scratch scratch, string file) => scratch.Check(file).Files[0].SkipReason;

    public static string Codes(this RunResult outcome) =>
        string.Join(" ", outcome.Diagnostics.Select(d => d.Line > 0 ? $"{d.Code}:{d.Line}:{d.Column}" : d.Code));

    public static string Message(this RunResult outcome) => outcome.Diagnostics.Single().Message;

    /// <summary>
    /// For tests of what only stat can tell. The portable build is for Windows, where it does not arise.
    /// </summary>
    public static void NeedsUnixStatus()
    {
#if PORTABLE
        Assert.Inconclusive("The portable build has no stat.");
#endif
    }
}
