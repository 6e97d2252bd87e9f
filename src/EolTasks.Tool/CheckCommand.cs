using EolTasks.Tool.Output;
using EolTasks.Tool.Selecting;

namespace EolTasks.Tool;

/// <summary>This class runs 'check' and 'fix', which differ only in the mode of the run.</summary>
internal static class CheckCommand
{
    public static int Run(CommandRequest request)
    {
        Session session = request.Session;
        using var terminal = new Terminal(request.OutputsContent ? session.Error : session.Output, session);
        var inputs = CommandInputs.Collect(request);
        string root = inputs.Root;
        RunOptions options = request.Format switch
        {
            "sarif" => RunOptions.ForSarif(request.Mode),
            "gitlab" => new(request.Mode, FindingDetail.AllFindings),
            _ => new(request.Mode),
        };

        var context =
            new RunContext(inputs.Workspace, inputs.Selection, options with { IsRiskyOnly = request.IsRiskyOnly });
        RunResult outcome;
        List<Hint> warning;
        using (var progress = new Progress(session.Error))
        {
            List<FileResult> files = Engine.Check(context, progress.Counting(inputs.Files));
            warning = request.Mode == RunMode.Fix ? WarningForRepair(files, inputs) : [];
            outcome = Engine.Repair(context, files);
        }

        if (request.Mode == RunMode.Preview)
        {
            using var patch = new Terminal(session.Output, session);
            patch.WritePatch(output => PatchWriter.Write(output, outcome, root));
        }
        else if (request.RepairsIndex)
        {
            outcome = IndexRepair.Apply(outcome, inputs, context);
        }
        else if (request.OutputsContent)
        {
            // Whatever went wrong, a filter passes its input on.
            FileResult file = outcome.Files[0];
            session.Output.WriteContent(file is CheckedFile { Change: { } change } ? change.After : file.Input.Read());
        }

        warning = outcome.RepairedCount > 0 ? warning : [];
        outcome = outcome with { Problems = [.. outcome.Problems, .. LostDefaults(outcome, request)] };
        switch (request.Format)
        {
            case "names":
                WriteNames(terminal, outcome, session);
                return ExitCode.Of(outcome);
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
                new TextFormat(terminal, request, inputs) { RepairWarning = warning }.Write(outcome);
                return ExitCode.Of(outcome);
        }

        // The log of a CI job needs the advice too.
        using var log = new Terminal(session.Error, session);
        terminal.Writer.Flush();
        var format = new TextFormat(log, request, inputs) { RepairWarning = warning };
        format.WriteEnd(outcome, withNotes: request.Format != "github");
        return ExitCode.Of(outcome);
    }

    private static List<Hint> WarningForRepair(List<FileResult> checkedFiles, CommandInputs inputs)
    {
        var beforeRepair = new RunResult(inputs.Workspace.Settings, checkedFiles, Problems: []);
        return SummaryHints.WarningForRepair(inputs.Workspace, inputs.Selection.Changes?.Baseline, beforeRepair);
    }

    /// <summary>
    /// Returns a note for each default, such as --default-line-ending, that a stronger setting overrules. A user who
    /// types a default and names a file expects the default to apply to that file.
    /// </summary>
    private static IEnumerable<Diagnostic> LostDefaults(RunResult outcome, CommandRequest request) =>
        from typed in request.Settings.Defaults
        where typed.Value.IsExplicit
        from file in outcome.CheckedFiles
        where file.SkipReason == SkipReason.None && (file.Input.IsNamedByUser || request.ReadsStandardInput)
        let stronger = file.Policy.Settings[typed.Key]
        where stronger.Value != typed.Value.Value
        let message = $"{typed.Value.Origin} does not apply here, because a stronger setting does ({stronger.Origin})."
        select new Diagnostic(Problem.NotChecked, Severity.Message, file.Path, message);

    /// <summary>
    /// Writes the name of each file with findings on a line of its own. A name that would break its line is quoted as
    /// git quotes it, and --files-from can read that form.
    /// </summary>
    private static void WriteNames(Terminal terminal, RunResult outcome, Session session)
    {
        foreach (FileResult file in outcome.FilesWithFindings)
        {
            string name = Paths.Relative(session.CurrentFolder, file.Path);
            terminal.WriteLine(Escape.ForLog(name) == name ? name : PatchWriter.Quote(name));
        }

        outcome.AllProblems.ForEach(session.WriteError);
    }
}
