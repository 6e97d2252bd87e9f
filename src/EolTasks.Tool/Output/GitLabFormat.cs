namespace EolTasks.Tool.Output;

/// <summary>This class writes a GitLab Code Quality report.</summary>
internal static class GitLabFormat
{
    private const int MaxLineLength = 1024;

    public static void Write(TextWriter writer, RunResult result, string root)
    {
        string separator = "\n";
        var occurrences = new Dictionary<ulong, int>();
        writer.Write('[');
        foreach ((Diagnostic diagnostic, string line) in Entries(result))
        {
            string path = Paths.Relative(root, diagnostic.Path!);
            string severity = diagnostic.Severity switch
            {
                Severity.Error => "major",
                Severity.Warning => "minor",
                _ => "info",
            };

            // GitLab regards a new fingerprint as a new finding. So the fingerprint does not hold the line number,
            // which any edit above would change. It holds the text of the line, and a count that tells equal lines
            // apart.
            ulong key = StableHash.Add(0, path);
            key = StableHash.Add(key, diagnostic.Code);
            key = StableHash.Add(key, line);
            int occurrence = occurrences.GetValueOrDefault(key) + 1;
            occurrences[key] = occurrence;
            ulong fingerprint = StableHash.Add(key, occurrence);
            writer.Write($"{separator}{{\"check_name\":\"{diagnostic.Code}\",");
            writer.Write($"\"description\":{Escape.ForJson(diagnostic.Message)},");
            writer.Write($"\"severity\":\"{severity}\",\"fingerprint\":\"{fingerprint:x16}\",");
            writer.Write($"\"location\":{{\"path\":{Escape.ForJson(path)},");
            writer.Write($"\"lines\":{{\"begin\":{Math.Max(diagnostic.Line, 1)}}}}}}}");
            separator = ",\n";
        }

        writer.Write("\n]\n");
    }

    private static List<(Diagnostic Diagnostic, string Line)> Entries(RunResult result)
    {
        List<(Diagnostic, string)> entries =
            [.. result.Problems.Where(problem => !problem.IsAboutRun).Select(problem => (problem, ""))];
        foreach (FileResult file in result.Files)
        {
            if (file is CheckedFile { HasFindings: true } faulty)
            {
                FileContent content = ReportedContent.Read(faulty);
                foreach (Finding finding in faulty.Findings.Listed.OrderBy(found => found.Index))
                {
                    entries.Add((result.Describe(faulty, finding), TextOf(content, finding)));
                }
            }

            if (result.ProblemOf(file) is { } problem)
            {
                entries.Add((problem, ""));
            }
        }

        return entries;
    }

    /// <summary>
    /// Returns the text of a finding's line. It is empty for the rules about a whole file, or about lines without text.
    /// </summary>
    private static string TextOf(FileContent content, Finding finding)
    {
        if (!finding.Rule.IsAboutLineText)
        {
            return "";
        }

        Line line = content.Lines.Containing(finding.Index);
        int end = Math.Min(line.TrimmedEnd, line.Start + MaxLineLength);
        return content.Text.Slice(line.Start, end).TrimStart(' ', '\t');
    }
}
