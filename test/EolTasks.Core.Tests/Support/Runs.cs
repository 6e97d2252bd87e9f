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
internal static class Runs
{
    public static Job Job(
        this Scratch scratch,
        Mode mode = Mode.Check,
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
        return new Job(workspace, new FileSelection(), new Goal(mode));
    }

    public static Job Since(
        this Scratch scratch,
        string revision,
        string scope = "files",
        Mode mode = Mode.Check,
        string rules = "",
        string folder = ".")
    {
        Job job = scratch.Job(mode, new RawSettings { Scope = scope, HasBaseline = true, Rules = rules }, folder);
        var changes = new ChangedFiles(revision, [job.Workspace.BaseFolder], job.Workspace, new GitResultCache());
        return job with { Selection = new FileSelection { Changes = changes } };
    }

    public static Outcome On(this Job job, params string[] files) =>
        Engine.Run(job, files.Select(file => new InputFile(Paths.FullPath(job.Workspace.BaseFolder, file))));

    public static Outcome Check(this Scratch scratch, params string[] files) => scratch.Job().On(files);

    public static Outcome Fix(this Scratch scratch, params string[] files) => scratch.Job(Mode.Fix).On(files);

    public static SkipReason SkipReasonOf(this Scratch scratch, string file) => scratch.Check(file).Files[0].SkipReason;

    public static string Codes(this Outcome outcome) =>
        string.Join(" ", outcome.Diagnostics.Select(d => d.Line > 0 ? $"{d.Code}:{d.Line}:{d.Column}" : d.Code));

    public static string Message(this Outcome outcome) => outcome.Diagnostics.Single().Message;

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
