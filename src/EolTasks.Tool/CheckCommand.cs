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
            outcome = Engine.Run(new Job(workspace, selection, goal) { Progress = progress.Advance }, files);
        }

        if (request.Mode == Mode.Preview)
        {
            WritePatch(outcome, root, followsLinks: !request.ReadsStandardInput);
        }
        else if (request.OutputsContent)
        {
            // Whatever went wrong, a filter passes its input on.
            using Stream output = Console.OpenStandardOutput();
            output.Write(outcome.Files[0].Change?.After ?? files.Single().Content);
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

    private static void WritePatch(Outcome outcome, string root, bool followsLinks)
    {
        using var terminal = new Terminal(usesStandardError: false);
        terminal.WritePatch(output =>
        {
            foreach (FileResult file in outcome.Files.Where(file => file.Change is not null))
            {
                // Git patches a link's target text, not the file behind it, so the patch names the file.
                string path = followsLinks && FileStatus.Of(file.Path).IsLink ? Disk.RealPath(file.Path) : file.Path;
                Patch.Write(output, Paths.Relative(root, path), file.Change!);
            }
        });
    }
}
