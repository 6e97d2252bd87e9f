using EolTasks.Core;
using EolTasks.Core.Applying;
using EolTasks.Core.Files;
using EolTasks.Core.Policies;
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
        (Workspace workspace, IEnumerable<SourceFile> files, Selection selection, string root) = Inputs.Collect(request);
        Goal goal = request.Format switch
        {
            "sarif" => new(request.Mode, Keep.AllViolations | Keep.Edits, int.MaxValue),
            "gitlab" => new(request.Mode, Keep.AllViolations, int.MaxValue),
            "text" when terminal.IsInteractive => new(request.Mode, LargestKept: LargestQuoted),
            _ => new(request.Mode),
        };

        Outcome outcome;
        using (var progress = new Progress())
        {
            outcome = Engine.Run(new Job(workspace, selection, goal) { Progress = progress.Advance }, files, CancellationToken.None);
        }

        if (request.OutputsContent)
        {
            WriteContent(request.Mode, root, outcome, request.ReadsStandardInput ? files.Single().Content : null);
        }

        switch (request.Format)
        {
            case "sarif":
                Sarif.Write(terminal.Writer, Sarif.Results(outcome, root, project: "."));
                break;
            case "gitlab":
                GitLabFormat.Write(terminal.Writer, outcome, root);
                break;
            case "github":
                GitHubFormat.Write(terminal.Writer, outcome, root);
                break;
            default:
                new TextFormat(terminal, request, workspace.BaseFolder).Write(outcome);
                break;
        }

        return ExitCode.Of(outcome);
    }

    private static void WriteContent(Mode mode, string root, Outcome outcome, byte[]? input)
    {
        using Stream output = new BufferedStream(Console.OpenStandardOutput());
        if (mode == Mode.Fix)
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
                WritePatch(output, Paths.Relative(root, path), change);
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
