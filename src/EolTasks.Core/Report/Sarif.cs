using System.Text;
using EolTasks.Core.Check;
using EolTasks.Core.Classify;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Report;

/// <summary>
/// This class writes SARIF 2.1.0. It uses no JSON library, because the task may not bring one. Each result has a line
/// of its own and starts with the project that found it, so <see cref="SarifFiles"/> can merge reports without parsing
/// them.
/// </summary>
internal static class Sarif
{
    /// <summary>
    /// A finding with more edits than this gets no fix in the report. Wrong line endings are one finding with an edit
    /// for each line, and the report should grow with the findings and not with the files.
    /// </summary>
    private const int MostReplacements = 16;

    /// <summary>This text stands before the first result.</summary>
    private const string Start = "\"columnKind\":\"utf16CodeUnits\",\"results\":[";

    /// <summary>This text follows the last result.</summary>
    private const string End = "\n]}]}\n";

    /// <summary>
    /// Returns a line of JSON for each result and note, with paths relative to <paramref name="root"/>. The run must
    /// have kept all findings and their edits.
    /// </summary>
    public static IEnumerable<string> Results(RunResult run, string root, string project)
    {
        string start = ResultStart(project);
        foreach (Diagnostic problem in run.Problems)
        {
            bool isNote = problem.IsAboutRun || problem.Code == Problem.NoEffect;
            yield return isNote ? Note(start, problem, root) : Result(start, problem, Artifact(root, problem.Path!));
        }

        foreach (FileResult result in run.Files)
        {
            if (run.ProblemOf(result) is { } problem)
            {
                yield return Result(start, problem, Artifact(root, result.Path));
            }

            if (result is not CheckedFile file)
            {
                continue;
            }

            FileContent? content = file.Findings.Edits.Count > 0 ? ReportedContent.Read(file) : null;
            foreach (Finding finding in file.Findings.Listed)
            {
                Diagnostic found = run.Describe(file, finding);
                List<ByteEdit> edits = found.IsRepairable && finding.EditCount <= MostReplacements
                    ? file.Findings.Edits.GetRange(finding.FirstEdit, finding.EditCount)
                    : [];
                yield return Result(start, found, Artifact(root, file.Path), finding, edits, content);
            }
        }
    }

    public static string ResultStart(string project) => $"{{\"properties\":{{\"project\":{Escape.ForJson(project)}}},";

    public static bool IsResult(string line) =>
        line.StartsWith("{\"properties\":{\"project\":", StringComparison.Ordinal);

    /// <summary>Returns whether one of our lines is a note about the run, and no result.</summary>
    public static bool IsNote(string line) => line.Contains("},\"descriptor\":{", StringComparison.Ordinal);

    /// <summary>Writes a whole report from the lines of results and notes, which may be mixed.</summary>
    public static void Write(TextWriter writer, IEnumerable<string> lines)
    {
        ILookup<bool, string> byIsNote = lines.ToLookup(IsNote);
        string site = ProductInfo.RulesPage is { } page ? $"\"informationUri\":{Escape.ForJson(page)}," : "";
        writer.Write(
            "{\"$schema\":\"https://json.schemastore.org/sarif-2.1.0.json\",\"version\":\"2.1.0\",\"runs\":[{\n");
        string version = $"\"semanticVersion\":{Escape.ForJson(ProductInfo.Version)}";
        writer.Write($"\"tool\":{{\"driver\":{{\"name\":\"EolTasks\",{site}{version},\"rules\":[\n");
        IEnumerable<string> descriptors = Rule.All.Select(Describe).Concat(Problem.All.Select(Describe));
        writer.Write(string.Join(",\n", descriptors));
        writer.Write("\n]}},\n");
        if (byIsNote.Contains(true))
        {
            writer.Write("\"invocations\":[{\"executionSuccessful\":true,\"toolExecutionNotifications\":[\n");
            writer.Write(string.Join(",\n", byIsNote[true]) + "\n]}],\n");
        }

        writer.Write(Start);
        string separator = "\n";
        foreach (string result in byIsNote[false])
        {
            writer.Write(separator + result);
            separator = ",\n";
        }

        writer.Write(End);
    }

    private static string Describe(Rule rule) =>
        Descriptor(rule.Code, rule.Name, rule.Summary,
            $"To repair it, {Advice.Build("-p:EolFix=safe").InlineText}. A finding that says it is not repaired needs "
                + $"an edit by hand, or '{rule.ExemptionLine}' for its file in .editorconfig.",
            rule.IsOnByDefault);

    private static string Describe(Problem problem) =>
        Descriptor(problem.Code, problem.Name, problem.Summary, "The message names the cause and the remedy.", true);

    private static string Descriptor(string code, string name, string summary, string help, bool isEnabled) =>
        $"{{\"id\":\"{code}\",\"name\":\"{name}\","
        + $"\"shortDescription\":{Message(summary)},\"fullDescription\":{Message(summary)},"
        + (ProductInfo.RulesPage is { } page
            ? $"\"helpUri\":{Escape.ForJson(page + "#" + code.ToLowerInvariant())},"
            : "")
        + $"\"help\":{Message(summary + " " + help)},"
        + $"\"defaultConfiguration\":{{\"enabled\":{(isEnabled ? "true" : "false")},\"level\":\"warning\"}},"
        + "\"properties\":{\"tags\":[\"maintainability\"]}}";

    private static string Result(
        string start, Diagnostic found, string artifact, Finding finding, List<ByteEdit> edits, FileContent? content)
    {
        string rule = $",\"ruleIndex\":{finding.Rule.Index}";
        if (edits.Count == 0)
        {
            return Result(start, found, artifact, rest: rule);
        }

        string fixes = Fix(content!, finding, edits, artifact, out Position last);
        int firstEdit = content!.Text.IndexAt(edits[0].Start);
        bool isOneRange = finding.EditCount == 1 && firstEdit == finding.Index;
        string end = isOneRange ? $",\"endLine\":{last.Line},\"endColumn\":{last.Column}" : "";
        return Result(start, found, artifact, end, rule + fixes);
    }

    private static string Result(
        string start, Diagnostic diagnostic, string artifact, string regionEnd = "", string rest = "")
    {
        int line = Math.Max(diagnostic.Line, 1);
        int column = Math.Max(diagnostic.Column, 1);
        string region = $"\"startLine\":{line},\"startColumn\":{column}{regionEnd}";

        return $"{start}\"ruleId\":\"{diagnostic.Code}\",{LevelAndMessage(diagnostic, diagnostic.Message)},"
            + $"\"locations\":[{{\"physicalLocation\":{{{artifact},\"region\":{{{region}}}}}}}]{rest}}}";
    }

    private static string Note(string start, Diagnostic problem, string root)
    {
        string place = problem.Path is null ? "" : Paths.Relative(root, problem.Path) + ": ";
        string rest = LevelAndMessage(problem, place + problem.Message);
        return $"{start}\"descriptor\":{{\"id\":\"{problem.Code}\"}},{rest}}}";
    }

    private static string LevelAndMessage(Diagnostic diagnostic, string message)
    {
        string level =
            diagnostic.Severity switch { Severity.Error => "error", Severity.Warning => "warning", _ => "note" };

        // In a SARIF message, braces mark placeholders and brackets links.
        string text = message.Replace("{", "{{").Replace("}", "}}").Replace("](", "\\](");
        return $"\"level\":\"{level}\",\"message\":{Message(text)}";
    }

    private static string Fix(
        FileContent content, Finding finding, List<ByteEdit> edits, string artifact, out Position end)
    {
        var replacements = new StringBuilder();
        end = default;
        for (int i = 0; i < finding.EditCount; i++)
        {
            ByteEdit edit = edits[i];
            Position start = content.Locator.Locate(content.Text.IndexAt(edit.Start));
            end = content.Locator.Locate(content.Text.IndexAt(edit.End));

            // A BOM has no line or column, so its edit is given in bytes alone.
            bool isText = finding.Rule != Rule.Charset;
            string lines = $"\"startLine\":{start.Line},\"startColumn\":{start.Column},"
                + $"\"endLine\":{end.Line},\"endColumn\":{end.Column},";
            string inserted = Encoding.ASCII.GetString(edit.Replacement).Replace("\0", "");
            string text = $"\"text\":{Escape.ForJson(inserted)},";
            replacements.Append(i > 0 ? "," : "");
            replacements.Append(isText ? Replacement(edit, lines, text) : Replacement(edit, "", ""));
        }

        return $",\"fixes\":[{{\"description\":{Message("Repair " + finding.Rule.Code)},"
            + $"\"artifactChanges\":[{{{artifact},\"replacements\":[{replacements}]}}]}}]";
    }

    private static string Replacement(ByteEdit edit, string lines, string text) =>
        $"{{\"deletedRegion\":{{{lines}\"byteOffset\":{edit.Start},\"byteLength\":{edit.End - edit.Start}}},"
        + $"\"insertedContent\":{{{text}\"binary\":\"{Convert.ToBase64String(edit.Replacement)}\"}}}}";

    private static string Artifact(string root, string path)
    {
        string location = Paths.IsWithin(path, root)
            ? $"\"uri\":\"{Escape.ForUri(Paths.Relative(root, path))}\",\"uriBaseId\":\"%SRCROOT%\""
            : $"\"uri\":\"{Escape.AsFileUri(path)}\"";
        return $"\"artifactLocation\":{{{location}}}";
    }

    private static string Message(string text) => $"{{\"text\":{Escape.ForJson(text)}}}";
}
