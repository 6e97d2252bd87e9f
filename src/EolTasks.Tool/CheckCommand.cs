using EolTasks.Core;
using EolTasks.Core.Diffing;
using EolTasks.Core.Files;
using EolTasks.Core.Reporting;
using EolTasks.Core.Scanning;
using EolTasks.Core.Selecting;
using EolTasks.Tool.Output;
using EolTasks.Tool.Selecting;

namespace EolTasks.Tool;

/// <summary>'check' and 'fix', which differ only in the job's mode.</summary>
internal static class CheckCommand
{
    private const int LargestQuoted = 4 * 1024 * 1024;

    public static int Run(Request request)
    {
        using var terminal = new Terminal(usesStandardError: request.OutputsContent);
        var job = new Job(request.Settings, Environment.CurrentDirectory, Environment.GetEnvironmentVariable)
        {
            Mode = request.Mode,
            Keep = request.Format switch { "sarif" => Keep.AllViolations | Keep.Edits, "gitlab" => Keep.AllViolations, _ => Keep.FirstViolations },
            LargestKept = request.Format == "sarif" ? int.MaxValue : request.Format == "text" && terminal.IsInteractive ? LargestQuoted : 0,
        };
        IEnumerable<SourceFile> files = Inputs.Collect(request, job);

        Outcome outcome;
        using (var progress = new Progress())
        {
            job.Progress = progress.Advance;
            outcome = new Outcome(job, Engine.Run(job, files, CancellationToken.None));
        }

        if (request.OutputsContent)
        {
            WriteContent(job, outcome, request.ReadsStandardInput ? files.Single().Content : null);
        }

        switch (request.Format)
        {
            case "sarif":
                Sarif.Write(terminal.Writer, Sarif.Results(outcome, job.Root, project: "."));
                break;
            case "gitlab":
                GitLabFormat.Write(terminal.Writer, outcome, job.Root);
                break;
            case "github":
                GitHubFormat.Write(terminal.Writer, outcome, job.Root);
                break;
            default:
                new TextFormat(terminal, request, job.BaseFolder).Write(outcome);
                break;
        }

        return ExitCode.Of(outcome);
    }

    private static void WriteContent(Job job, Outcome outcome, byte[]? input)
    {
        using Stream output = new BufferedStream(Console.OpenStandardOutput());
        if (job.Mode == Mode.Fix)
        {
            // Whatever went wrong, a filter passes its input on.
            output.Write(outcome.Files[0].Change?.After ?? input);
            return;
        }

        foreach (FileResult file in outcome.Files)
        {
            if (file.Change is { } change)
            {
                // Git patches a link's target text, not the file behind it, so the patch names the file.
                string path = input is null && FileStatus.Of(file.Path).IsLink ? Disk.RealPath(file.Path) : file.Path;
                WritePatch(output, Paths.Relative(job.Root, path), change);
            }
        }
    }

    private static void WritePatch(Stream output, string path, Change change)
    {
        if (Console.IsOutputRedirected)
        {
            Patch.Write(output, path, change);
            return;
        }

        using var patch = new MemoryStream();
        Patch.Write(patch, path, change);
        output.Write(Terminal.Visible(patch.ToArray()));
    }
}
