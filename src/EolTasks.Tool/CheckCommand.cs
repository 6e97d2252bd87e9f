using EolTasks.Tool.Output;
using EolTasks.Tool.Selecting;

namespace EolTasks.Tool;

/// <summary>'check' and 'fix', which differ only in the job's mode.</summary>
internal static class CheckCommand
{
    public static int Run(Request request)
    {
        using var terminal = new Terminal(usesStandardError: request.OutputsContent);
        var inputs = Inputs.Collect(request);
        string root = inputs.Root;
        Goal goal = request.Format switch
        {
            "sarif" => Goal.ForSarif(request.Mode),
            "gitlab" => new(request.Mode, Keep.AllFindings),
            _ => new(request.Mode),
        };

        var job = new Job(inputs.Workspace, inputs.Selection, goal with { IsRiskyOnly = request.IsRiskyOnly });
        Outcome outcome;
        using (var progress = new Progress())
        {
            outcome = Engine.Run(job with { Progress = progress.Advance }, inputs.Files);
        }

        if (request.Mode == Mode.Preview)
        {
            WritePatch(outcome, root);
        }
        else if (request.RepairsIndex)
        {
            outcome = IndexRepair.Apply(outcome, inputs, job);
        }
        else if (request.OutputsContent)
        {
            // Whatever went wrong, a filter passes its input on.
            using Stream output = Console.OpenStandardOutput();
            output.Write(outcome.Files[0].Change?.After ?? outcome.Files[0].ReadContent());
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
                new TextFormat(terminal, request, inputs).Write(outcome);
                return ExitCode.Of(outcome);
        }

        // The log of a CI job needs the advice too.
        using var log = new Terminal(usesStandardError: true);
        terminal.Writer.Flush();
        new TextFormat(log, request, inputs).WriteEnd(outcome, withNotes: request.Format != "github");
        return ExitCode.Of(outcome);
    }

    private static void WritePatch(Outcome outcome, string root)
    {
        using var terminal = new Terminal(usesStandardError: false);
        terminal.WritePatch(output => Patch.Write(output, outcome, root));
    }
}
