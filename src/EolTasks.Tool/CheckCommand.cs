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

        options = options with { IsRiskyOnly = request.IsRiskyOnly };
        var context = new RunContext(inputs.Workspace, inputs.Selection, options);
        RunResult result;
        List<Hint> repairWarning;
        using (var progress = new Progress(session.Error))
        {
            List<FileResult> files = Engine.Check(context, progress.Counting(inputs.Files));
            repairWarning = request.Mode == RunMode.Fix ? WarningForRepair(files, inputs) : [];
            result = Engine.Repair(context, files);
        }

        if (request.Mode == RunMode.Preview)
        {
            using var patch = new Terminal(session.Output, session);
            patch.WritePatch(output => PatchWriter.Write(output, result, root));
        }
        else if (request.RepairsIndex)
        {
            result = IndexRepair.Apply(result, inputs, context);
        }
        else if (request.OutputsContent)
        {
            // Whatever went wrong, a filter passes its input on.
            FileResult file = result.Files[0];
            byte[] content = file is CheckedFile { Change: { } change } ? change.After : file.Input.Read();
            session.Output.WriteContent(content);
        }

        repairWarning = result.RepairedCount > 0 ? repairWarning : [];
        result = result with { Problems = [.. result.Problems, .. OverruledDefaults(result, request)] };
        switch (request.Format)
        {
            case "names":
                WriteNames(terminal, result, session);
                return ExitCode.Of(result);
            case "sarif":
                Sarif.Write(terminal.Writer, Sarif.Results(result, root, project: "."));
                break;
            case "gitlab":
                GitLabFormat.Write(terminal.Writer, result, root);
                break;
            case "github":
                GitHubFormat.Write(terminal.Writer, result, root);
                break;
            default:
                new TextFormat(terminal, request, inputs) { RepairWarning = repairWarning }.Write(result);
                return ExitCode.Of(result);
        }

        // The log of a CI job needs the advice too.
        using var log = new Terminal(session.Error, session);
        terminal.Writer.Flush();
        var format = new TextFormat(log, request, inputs) { RepairWarning = repairWarning };
        format.WriteEnd(result, withNotes: request.Format != "github");
        return ExitCode.Of(result);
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
    private static IEnumerable<Diagnostic> OverruledDefaults(RunResult result, CommandRequest request) =>
        from typed in request.Settings.Defaults
        where typed.Value.IsExplicit
        from file in result.CheckedFiles
        where file.SkipReason == SkipReason.None && (file.Input.IsNamedByUser || request.ReadsStandardInput)
        let stronger = file.Policy.Settings[typed.Key]
        where stronger.Value != typed.Value.Value
        let message = $"{typed.Value.Origin} does not apply here, because a stronger setting does ({stronger.Origin})."
        select new Diagnostic(Problem.NotChecked, Severity.Message, file.Path, message);

    /// <summary>
    /// Writes the name of each file with findings on a line of its own. A name that would break its line is quoted as
    /// git quotes it, and --files-from can read that form.
    /// </summary>
    private static void WriteNames(Terminal terminal, RunResult result, Session session)
    {
        foreach (FileResult file in result.FilesWithFindings)
        {
            string name = Paths.Relative(session.CurrentFolder, file.Path);
            bool needsQuotes = Escape.ForLog(name) != name;
            terminal.WriteLine(needsQuotes ? PatchWriter.Quote(name) : name);
        }

        result.AllProblems.ForEach(session.WriteError);
    }
}
