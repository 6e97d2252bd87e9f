using EolTasks.Core.Applying;
using EolTasks.Core.Configs;
using EolTasks.Core.Files;
using EolTasks.Core.Policies;
using EolTasks.Core.Reporting;
using EolTasks.Core.Selecting;
using EolTasks.Core.Terms;

namespace EolTasks.Core.Tests;

/// <summary>The whole engine on a scratch folder.</summary>
internal static class Runs
{
    public static Job Job(this Scratch scratch, Mode mode = Mode.Check, RawSettings raw = null, string folder = ".", ParsedConfigs parsed = null) =>
        new(new Workspace(new Settings(raw ?? new RawSettings()), Paths.Full(scratch.Root, folder), scratch.Variables.GetValueOrDefault, parsed), new Selection(), new Goal(mode));

    public static Job Since(this Scratch scratch, string revision, string scope = "files", Mode mode = Mode.Check, string rules = "", string folder = ".")
    {
        Job job = scratch.Job(mode, new RawSettings { Scope = scope, HasBaseline = true, Rules = rules }, folder);
        return job with { Selection = new Selection { Changes = new ChangedFiles(revision, [job.Workspace.BaseFolder], job.Workspace, new ParsedConfigs()) } };
    }

    public static Outcome On(this Job job, params string[] files)
    {
        List<SourceFile> listed = [.. files.Select(file => new SourceFile(Paths.Full(job.Workspace.BaseFolder, file)))];
        return Engine.Run(job with { Selection = job.Selection with { Listed = listed } }, listed);
    }

    public static Outcome Check(this Scratch scratch, params string[] files) => scratch.Job().On(files);

    public static Outcome Fix(this Scratch scratch, params string[] files) => scratch.Job(Mode.Fix).On(files);

    public static Skip SkipOf(this Scratch scratch, string file) => scratch.Check(file).Files[0].Skip;

    public static string Codes(this Outcome outcome) => string.Join(" ", outcome.Diagnostics.Select(d => d.Line > 0 ? $"{d.Code}:{d.Line}:{d.Column}" : d.Code));

    public static string Message(this Outcome outcome) => outcome.Diagnostics.Single().Message;

    /// <summary>For tests of what only stat can tell. The portable build is for Windows, where it does not arise.</summary>
    public static void NeedsUnixStatus()
    {
#if PORTABLE
        Assert.Inconclusive("The portable build has no stat.");
#endif
    }
}
