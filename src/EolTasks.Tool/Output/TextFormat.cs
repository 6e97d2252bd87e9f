using EolTasks.Tool.Selecting;

namespace EolTasks.Tool.Output;

/// <summary>
/// This class writes diagnostics in MSBuild's format, which editors and CI servers already understand, and then a
/// summary.
/// </summary>
internal sealed class TextFormat(Terminal terminal, CommandRequest request, CommandInputs inputs)
{
    private const int MaxQuotedFileLength = 4 * 1024 * 1024;

    private readonly string _baseFolder = inputs.Workspace.BaseFolder;

    /// <summary>
    /// Gets the hints that replace the usual advice if this run has repaired files for a setting that is probably
    /// wrong.
    /// </summary>
    public List<Hint> RepairWarning { get; init; } = [];

    public static string Line(Diagnostic diagnostic, string baseFolder, Terminal? terminal = null)
    {
        string origin =
            diagnostic.Path is null ? "eoltasks" : Escape.ForLog(Paths.Relative(baseFolder, diagnostic.Path));
        string gap = diagnostic.Path is null ? "" : " ";
        origin += diagnostic.Line > 0 ? $"({diagnostic.Line},{diagnostic.Column})" : gap;
        (string word, TextStyle style) = diagnostic.Severity switch
        {
            Severity.Error => ("error", TextStyle.Error),
            Severity.Warning => ("warning", TextStyle.Warning),
            _ => ("message", TextStyle.Note),
        };
        string kind = $"{word} {diagnostic.Code}";
        origin = terminal?.Colorize(origin, TextStyle.Strong) ?? origin;
        kind = terminal?.Colorize(kind, style) ?? kind;
        return $"{origin}: {kind}: {Escape.ForLog(diagnostic.Message)}";
    }

    public void Write(RunResult result)
    {
        WriteProblems(result.Problems.FindAll(problem => !problem.IsAboutRun));
        foreach (FileResult file in result.Files)
        {
            bool isRepaired = file is CheckedFile { RepairedCount: > 0 };
            bool reportsSkip = file.SkipReason != SkipReason.None && NamesIfSkipped(file);
            if (file.HasFindingsOrProblem || isRepaired || reportsSkip)
            {
                Write(result, file);
            }
        }

        WriteEnd(result, withNotes: true);
    }

    /// <summary>
    /// Writes the notes about the run, and the summary. They come last, because a person may see only the end of the
    /// output.
    /// </summary>
    public void WriteEnd(RunResult result, bool withNotes)
    {
        WriteProblems(result.Problems.FindAll(problem => withNotes && problem.IsAboutRun));
        if (result.FilesWithFindings.Count > 0 || RepairWarning.Count > 0)
        {
            WriteSummary(result);
        }
        else if (request.IsVerbose || (terminal.IsInteractive && !request.OutputsContent))
        {
            terminal.WriteLine(Totals(result), TextStyle.Success);
        }
    }

    private static string Totals(RunResult result) =>
        $"{result.CheckedCount} checked, {result.SkippedCount} skipped, {result.RepairedCount} repaired";

    private static Finding? FindingOf(CheckedFile file, Diagnostic diagnostic) =>
        file.Findings.Listed.Find(found =>
            found.Rule.Code == diagnostic.Code && found.Position == new Position(diagnostic.Line, diagnostic.Column));

    private void WriteProblems(List<Diagnostic> problems) =>
        problems.ForEach(problem => terminal.WriteLine(Line(problem, _baseFolder, terminal)));

    private bool NamesIfSkipped(FileResult file) => request.IsVerbose || file.Input.IsNamedByUser;

    private void Write(RunResult result, FileResult file)
    {
        string name = Escape.ForLog(Paths.Relative(_baseFolder, file.Path));
        if (file.SkipReason != SkipReason.None && NamesIfSkipped(file))
        {
            string howToCheck = file.Input.IsNamedByUser ? ". " + file.SkipReason.HowToCheck() : "";
            terminal.WriteLine($"skipped {name}: {file.SkipReason.Describe()}{howToCheck}", TextStyle.Faint);
        }

        if (file is CheckedFile { RepairedCount: > 0 } && !request.ReadsStandardInput)
        {
            terminal.WriteLine($"repaired {name}", TextStyle.Success);
        }

        FileContent? content = ContentToQuote(file);
        foreach (Diagnostic diagnostic in result.DiagnosticsOf(file))
        {
            terminal.WriteLine(Line(diagnostic, _baseFolder, terminal));
            if (content is not null && file is CheckedFile faulty && FindingOf(faulty, diagnostic) is { } finding)
            {
                (string before, string rest) = LineExcerpt.Around(content, finding.Index);
                terminal.WriteLine($"  {diagnostic.Line,5} | {before}{terminal.Colorize(rest, TextStyle.Error)}");
            }
        }
    }

    /// <summary>Returns the text from which a terminal shows the faulty lines, or null if it shows none.</summary>
    private FileContent? ContentToQuote(FileResult result)
    {
        if (!terminal.IsInteractive || result is not CheckedFile { HasFindings: true } file)
        {
            return null;
        }

        return FileStatus.Of(file.Path).Length <= MaxQuotedFileLength ? ReportedContent.Read(file) : null;
    }

    private void WriteSummary(RunResult result)
    {
        terminal.WriteLine("");
        result.ViolatedRules.ForEach(rule =>
            terminal.WriteLine($"{result.Count(rule),7} {rule.Code} {rule.Summary}"));
        terminal.WriteLine(Totals(result));
        var repairs = new RepairCommands(request, inputs, result);
        Baseline? baseline = inputs.Selection.Changes?.Baseline;
        var summary = new SummaryHints(inputs.Workspace, request.Mode, baseline, result, inputs.Root, repairs.For);
        List<Hint> hints = RepairWarning.Count > 0 ? RepairWarning : summary.All();
        foreach (string line in hints.SelectMany(hint => hint.ToLines()))
        {
            terminal.WriteLine(Escape.ForLog(line), TextStyle.Strong);
        }
    }
}
