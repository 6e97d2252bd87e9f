using EolTasks.Tool.Output;
using EolTasks.Tool.Selecting;

namespace EolTasks.Tool;

/// <summary>
/// This class runs 'explain', which shows what a file contains, which settings apply to it, and where each of them
/// comes from.
/// </summary>
internal static class ExplainCommand
{
    public static int Run(CommandRequest request)
    {
        Session session = request.Session;
        using var terminal = new Terminal(session.Output, session);
        InputFile[] files =
        [
            .. request.Paths.Select(path => new InputFile(session.RequireExistingPath(path)) { IsNamedByUser = true }),
        ];
        Workspace workspace = CommandInputs.WorkspaceFor(request, [.. files.Select(file => file.Path)]);
        var selection = new FileSelection
        {
            IsExcluded = ExcludePatterns.Of(request.Excludes, workspace.BaseFolder),
            StartPaths = [workspace.BaseFolder],
        };
        var options = new RunOptions(RunMode.Check);
        var context = new RunContext(workspace, selection, options) { ClassifiesCleanFiles = true };
        RunResult result = Engine.Run(context, files);
        int exitCode = ExitCode.Clean;
        foreach (FileResult file in result.Files)
        {
            var selected = file as SelectedFile;
            Policy policy = selected?.Policy ?? workspace.PolicyOf(file.RealPath);
            GitEnding gitEnding = selected?.GitEnding ?? GitEnding.None;
            string name = Paths.Relative(workspace.BaseFolder, file.Path);
            terminal.WriteLine(Escape.ForLog(name), TextStyle.Strong);
            try
            {
                IEnumerable<(string, string)> rows =
                    DescribeContent(file, policy).Concat(DescribePolicy(policy, gitEnding));
                foreach ((string label, string value) in rows.Prepend(("status", DescribeStatus(file, policy))))
                {
                    terminal.WriteLine($"  {label + ":",-26}{Escape.ForLog(value)}");
                }
            }
            catch (Exception e) when (Disk.IsIOFailure(e))
            {
                ProblemException problem = file.Problem ?? ProblemException.From(e);
                session.WriteError(problem.AsError(file.Path));
                exitCode = ExitCode.Error;
            }
        }

        foreach (Diagnostic problem in result.Problems)
        {
            terminal.WriteLine(TextFormat.Line(problem, workspace.BaseFolder));
        }

        return exitCode;
    }

    private static string DescribeStatus(FileResult file, Policy policy) => file switch
    {
        { Problem: { } problem } => $"{problem.Code}: {problem.Message}",
        { SkipReason: not SkipReason.None } => "skipped: " + DescribeSkip(file.SkipReason, policy),
        CheckedFile { HasFindings: true } faulty => "checked: " + CountsByRule(faulty),
        _ => "checked: clean",
    };

    private static string DescribeSkip(SkipReason reason, Policy policy)
    {
        string? origin = Classifier.OriginOf(reason, policy);
        return origin is null ? reason.Describe() : $"{reason.Describe()} ({origin})";
    }

    private static string CountsByRule(CheckedFile file) => string.Join(
        ", ", Rule.All.Where(file.Violates).Select(rule => $"{file.Findings.Counts[rule.Index]} {rule.Code}"));

    private static IEnumerable<(string Label, string Value)> DescribeContent(FileResult file, Policy policy)
    {
        if (file.SkipReason != SkipReason.None)
        {
            yield return ("way back", file.SkipReason.HowToCheck());
        }
        else
        {
            yield return ("repair level", DescribeRepairLevel(file));
        }

        // An empty file is not opened. On systems other than Linux a pipe looks like one, and reading it could block.
        FileStatus status = FileStatus.Of(file.Path);
        if (status is { Kind: FileKind.Regular, Length: 0 })
        {
            yield return ("final newline", "empty file");
            yield break;
        }

        if (status.Kind is FileKind.Folder or FileKind.Special || status.Length > Disk.MaxFileLength)
        {
            yield break;
        }

        byte[] bytes = Disk.ReadAllBytes(file.Path);
        Text? text = Scanner.ToText(bytes, bytes.Length, policy);
        TextTraits traits = text is null ? TextTraits.Nul : TextTraitFinder.Of(text);
        if (text is null || (traits & TextTraits.Nul) != 0)
        {
            yield return ("encoding", "binary");
            yield break;
        }

        var content = new FileContent(Path.GetFileName(file.RealPath), text, traits, policy);
        yield return ("language", content.Language.Name);
        yield return ("encoding", DescribeEncoding(text));
        yield return ("line endings", EndingCounts.Of(content.Lines).ToString(withZeros: true));
        string answer = text[text.Length - 1] == content.Lines.BreakCharacter ? "yes" : "no";
        yield return ("final newline", text.Length == 0 ? "empty file" : answer);
    }

    private static string DescribeEncoding(Text text) => text.Encoding switch
    {
        { HasBom: true } => text.Encoding.Name + " with BOM",
        { Width: > 1 } => text.Encoding.Name + " without BOM",
        _ when text.FirstNonAscii() < 0 => "ASCII",
        _ when text.FirstInvalid() < 0 => "UTF-8 without BOM",
        _ => "a legacy code page, or damaged UTF-8",
    };

    private static IEnumerable<(string Label, string Value)> DescribePolicy(Policy policy, GitEnding git)
    {
        if (git.Ending != Ending.None)
        {
            yield return ("git checkout", $"{git.Ending.ConfigValue()} ({git.Origin})");
        }

        foreach (string key in ConfigKeys.Names.Append(Policy.EncodingKey))
        {
            if (policy.Settings.TryGetValue(key, out Setting? setting))
            {
                yield return (key, $"{setting.Value} ({setting.Origin})");
            }
        }

        foreach (Rule rule in Rule.All)
        {
            string origin =
                policy.Settings.TryGetValue(rule.SeverityKey, out Setting? setting) ? setting.Origin : "default";
            yield return (rule.Code, $"{policy.SeverityOf(rule).ToString().ToLowerInvariant()} ({origin})");
        }
    }

    private static string DescribeRepairLevel(FileResult file) => file switch
    {
        CheckedFile { Blocker: { BlocksEveryLevel: true } blocker } => "none, because " + blocker.Reason,
        CheckedFile { Blocker: { } blocker } => "full, because " + blocker.Reason,
        CheckedFile { Findings.BlockerAtSafeLevel: { } blocker } =>
            "safe, but some findings need the full level, because " + blocker.Reason,
        _ => "safe",
    };
}
