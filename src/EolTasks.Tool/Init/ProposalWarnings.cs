namespace EolTasks.Tool.Init;

/// <summary>This class finds the side effects of a proposal that may be a reason not to accept it.</summary>
internal static class ProposalWarnings
{
    private const int MaxLinesWithoutWarning = 100;

    public static IEnumerable<string> Find(InitPlan plan)
    {
        var surveyedFiles = plan.SurveyedFiles.ToDictionary(file => file.Path, Paths.Comparer);
        long before = LinesToRepair(plan.Before);
        long after = LinesToRepair(plan.After);
        if (after > MaxLinesWithoutWarning && after > 2 * before)
        {
            yield return $"With this proposal a repair changes {after} lines, and without it {before}.";
        }

        var resultsBefore = plan.Before.Files.ToDictionary(file => file.Path, Paths.Comparer);
        List<CheckedFile> changed =
        [
            .. plan.After.CheckedFiles
                .Where(file => resultsBefore.GetValueOrDefault(file.Path) is { } old && GetsAnotherEnding(old, file))
                .Where(HasEndingInLiteral),
        ];
        if (changed.Count > 0)
        {
            yield return "In some clones it changes the line endings inside literals of "
                + $"{Plural.Files(changed.Count)}, such as {plan.Workspace.DisplayPath(changed[0].Path)}. "
                + "Run your tests in a new clone.";
        }

        long LinesToRepair(RunResult result) =>
            result.FilesWithFindings.Sum(file => LinesInDiff(file, surveyedFiles.GetValueOrDefault(file.Path)));
    }

    private static long LinesInDiff(CheckedFile file, SurveyedFile? surveyed)
    {
        if (!file.Violates(Rule.WrongEnding))
        {
            return file.Findings.Total;
        }

        bool isConvertedBack = surveyed?.IsConvertedBack(file.Policy) == true;
        return isConvertedBack ? file.Findings.Total - 1 : EndingCounts.Of(ReportedContent.Read(file).Lines).Total;
    }

    private static bool GetsAnotherEnding(FileResult before, CheckedFile after)
    {
        bool hadAttribute = before is SelectedFile { Policy.Conversion.EolAttributeLine: not null };
        bool hadFinding = before is CheckedFile old && old.Violates(Rule.WrongEnding);
        bool getsAttribute = !hadAttribute && after.Policy.Conversion.EolAttributeLine is not null;
        bool getsFinding = !hadFinding && after.Violates(Rule.WrongEnding);
        return after.Problem is null && (getsAttribute || getsFinding);
    }

    private static bool HasEndingInLiteral(CheckedFile file)
    {
        FileContent content = ReportedContent.Read(file);
        if (content.Language.IgnoresEndings)
        {
            return false;
        }

        foreach (Line line in content.Lines)
        {
            if (line.Ending != Ending.None && content.SignificantRanges.Literal.Contains(line.End))
            {
                return true;
            }
        }

        return false;
    }
}
