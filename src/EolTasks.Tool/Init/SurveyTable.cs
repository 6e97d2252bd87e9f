using EolTasks.Tool.Output;

namespace EolTasks.Tool.Init;

/// <summary>
/// This class writes the table that shows what each type of file is like, and its findings before and after the
/// proposal.
/// </summary>
internal static class SurveyTable
{
    private const int TypesShown = 15;
    private const string Others = "others";

    private static readonly string[] Headings =
        ["Files", "LF", "CRLF", "Mixed", "Final newline", "Trailing space", "Findings", "After"];

    public static void Write(Terminal terminal, InitPlan plan)
    {
        List<string> shown =
        [
            .. plan.SurveyedFiles.GroupBy(file => file.Type)
                .OrderByDescending(type => type.Count())
                .ThenBy(type => type.Key, StringComparer.Ordinal)
                .Take(TypesShown)
                .Select(type => type.Key),
        ];
        ILookup<string, SurveyedFile> surveyedFiles = plan.SurveyedFiles.ToLookup(file => LabelOf(file.Path));
        ILookup<string, long> before = FindingsOf(plan.Before);
        ILookup<string, long> after = FindingsOf(plan.After);

        terminal.WriteLine(Row("Type", Headings), TextStyle.Strong);
        IEnumerable<string> labels =
            shown.Append(Others).Where(label => surveyedFiles.Contains(label) || after[label].Sum() > 0);
        foreach (string label in labels)
        {
            IEnumerable<SurveyedFile> files = surveyedFiles[label];
            long[] counts =
            [
                files.Count(),
                files.Count(file => file.CommittedEnding == Ending.Lf),
                files.Count(file => file.CommittedEnding == Ending.CrLf),
                files.Count(file => file.IsCommittedMixed),
                files.Count(file => file.HasFinalNewline == true),
                files.Count(file => file.HasTrailingWhitespace),
                before[label].Sum(),
                after[label].Sum(),
            ];
            terminal.WriteLine(Row(Escape.ForLog(label), Array.ConvertAll(counts, count => $"{count}")));
        }

        string totals = $"{plan.Before.FindingCount} now, {plan.After.FindingCount} after";
        terminal.WriteLine(
            $"Line endings are as committed. Skipped: {Plural.Files(plan.Before.SkippedCount)}. Findings: {totals}.");
        long converted = plan.After.Count(Rule.WrongEnding) - plan.Before.Count(Rule.WrongEnding);
        if (converted > 0)
        {
            terminal.WriteLine($"The proposal adds a finding for the line endings of {Plural.Files(converted)}.");
        }

        string LabelOf(string path) =>
            shown.Find(type => type == SurveyedFile.TypeOf(Path.GetFileName(path))) ?? Others;

        ILookup<string, long> FindingsOf(RunResult result) =>
            result.FilesWithFindings.ToLookup(file => LabelOf(file.Path), file => file.Findings.Total);
    }

    private static string Row(string type, string[] cells)
    {
        string row = type.PadRight(16);
        for (int i = 0; i < cells.Length; i++)
        {
            int width = Math.Max(6, Headings[i].Length + 1);
            row += " " + cells[i].PadLeft(width);
        }

        return row;
    }
}
