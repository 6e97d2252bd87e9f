namespace EolTasks.Tool.Output;

/// <summary>This class writes a GitLab Code Quality report.</summary>
internal static class GitLabFormat
{
    private const int LongestLine = 1024;

    public static void Write(TextWriter writer, RunResult outcome, string root)
    {
        string separator = "\n";
        var seen = new Dictionary<ulong, int>();
        writer.Write('[');
        foreach ((Diagnostic diagnostic, string line) in Entries(outcome))
        {
            string path = Paths.Relative(root, diagnostic.Path!);
            string severity =
                diagnostic.Severity switch { Severity.Error => "major", Severity.Warning => "minor", _ => "info" };

            // GitLab regards a new fingerprint as a new finding. So the fingerprint does not hold the line number,
            // which any edit above would change. It holds the text of the line, and a count that tells equal lines
            // apart.
            ulong key = StableHash.Add(StableHash.Add(StableHash.Add(0, path), diagnostic.Code), line);
            ulong fingerprint = StableHash.Add(key, seen[key] = seen.GetValueOrDefault(key) + 1);
            writer.Write($"{separator}{{\"check_name\":\"{diagnostic.Code}\",");
            writer.Write($"\"description\":{Escape.ForJson(diagnostic.Message)},");
            writer.Write($"\"severity\":\"{severity}\",\"fingerprint\":\"{fingerprint:x16}\",");
            writer.Write($"\"location\":{{\"path\":{Escape.ForJson(path)},");
            writer.Write($"\"lines\":{{\"begin\":{Math.Max(diagnostic.Line, 1)}}}}}}}");
            separator = ",\n";
        }

        writer.Write("\n]\n");
    }

    private static List<(Diagnostic Diagnostic, string Line)> Entries(RunResult outcome)
    {
        List<(Diagnostic, string)> entries =
            [.. outcome.Problems.Where(problem => !problem.IsAboutRun).Select(problem => (problem, ""))];
        foreach (FileResult file in outcome.Files)
        {
            if (file is CheckedFile { HasFindings: true } faulty)
            {
                FileContent content = ReportedContent.Read(faulty);
                foreach (Finding finding in faulty.Findings.Listed.OrderBy(found => found.Index))
                {
                    entries.Add((outcome.Describe(faulty, finding), TextOf(content, finding)));
                }
            }

            if (outcome.ProblemOf(file) is { } problem)
            {
                entries.Add((problem, ""));
            }
        }

        return entries;
    }

    /// <summary>
    /// Returns the text of a finding's line. It is empty for the rules about a whole file, or about lines without text.
    /// </summary>
    private static string TextOf(FileContent scan, Finding finding)
    {
        if (!finding.Rule.IsAboutLineText)
        {
            return "";
        }

        Line line = scan.Lines.Containing(finding.Index);
        return scan.Text.Slice(line.Start, Math.Min(line.TrimmedEnd, line.Start + LongestLine)).TrimStart(' ', '\t');
    }
}
