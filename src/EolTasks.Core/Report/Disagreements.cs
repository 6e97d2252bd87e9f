using EolTasks.Core.Check;
using EolTasks.Core.Config;
using EolTasks.Core.Git;

namespace EolTasks.Core.Report;

/// <summary>
/// Checks a whole repository, for advice that has to know all its files. Null if that takes too long.
/// </summary>
internal delegate List<FileResult>? Survey(string root);

/// <summary>Says when git and the configured line ending disagree: one EOL108, and a hint on an EOL004.</summary>
internal static class Disagreements
{
    private const string Renormalize = "run 'git add --renormalize .' and commit";
    private const string AskInit = "run 'eoltasks init'";
    private const int MostLines = 30;
    private const int MostAsked = 20;

    public static void Report(List<FileResult> files, Workspace workspace, Survey survey)
    {
        foreach (var scripts in BrokenScript.Among(files, workspace).GroupBy(script => script.AttributeFile))
        {
            string first = Paths.Relative(workspace.BaseFolder, scripts.First().Script);
            string others = scripts.Count() > 1 ? $" and {Words.Count(scripts.Count() - 1, "more script")}" : "";
            string attributes = Paths.Relative(workspace.BaseFolder, scripts.Key);
            string lines = List(scripts.Select(script => script.Line));
            string message = $"An eol attribute gives {first}{others} a line ending with which it may not run in a new "
                + $"clone. To save it, end {attributes} with {lines}, and commit.";
            workspace.Problems.Add(Problem.GitDisagrees, null, message, severity: Severity.Message);
        }

        List<FileResult> concerned = files.FindAll(Concerns);
        if (concerned.Count > 0)
        {
            string message = $"{Describe(concerned[0])} To settle it, {Steps(concerned, workspace, survey)}.";
            workspace.Problems.Add(Problem.GitDisagrees, null, message, severity: Severity.Message);
        }
    }

    /// <summary>The first file whose wrong ending came out of git like that, and what mends it for everyone.</summary>
    public static Hint? HintAtCommitted(List<FileResult> files, Workspace workspace, Survey survey)
    {
        List<FileResult> suspects = files.FindAll(MayBeCommittedWrong);
        for (int i = 0; i < Math.Min(suspects.Count, MostAsked); i++)
        {
            if (IsCommittedWrong(suspects[i], workspace))
            {
                return new Hint(suspects[i], Rule.WrongEnding, AdviceForCommitted(suspects[i], workspace, survey));
            }
        }

        return null;
    }

    /// <summary>Whether this clone, or another, gets a different ending for the file than is asked for.</summary>
    private static bool Concerns(FileResult file) =>
        file is { Skip: Skip.None, IsWide: false, Policy: { Ending: not Ending.None } policy }
        && !(file.NeededEnding != Ending.None && policy.Checkout.Ending?.Value == file.NeededEnding.Value())
        && (policy.CheckoutEnding != Ending.None || policy.Ending == Ending.CrLf)
        && policy.SeverityOf(Rule.WrongEnding) != Severity.Off
        && Describe(file) is not null;

    private static bool MayBeCommittedWrong(FileResult file) =>
        file.Findings?.Counts[Rule.WrongEnding.Index] > 0
        && file.Policy is { Ending: not Ending.Cr } policy
        && (policy.Checkout.StoresLf || (policy.Ending == Ending.CrLf && policy.Checkout.VariesByClone));

    private static bool IsCommittedWrong(FileResult file, Workspace workspace)
    {
        GitRules git = workspace.Configs.Around(file.RealPath).Git;
        IndexEntry? entry = git.EntryOf(Path.GetFileName(file.RealPath));
        var stored = StoredFile.Of(git.Repository, entry, () => Blob.ReadToHash(file.RealPath));
        return file.Policy!.Checkout.StoresLf ? stored is { HasCrLf: true } : stored is { HasLf: true };
    }

    private static string AdviceForCommitted(FileResult file, Workspace workspace, Survey survey)
    {
        if (file.Policy!.Checkout.StoresLf)
        {
            return $"Git does not convert a file that was committed with CRLF: {Renormalize}.";
        }

        string root = workspace.RootOf(Path.GetDirectoryName(file.RealPath)!);
        return "Git stores the file like this, and does so again for whoever has core.autocrlf on. "
            + $"To settle it, {AttributeStep(root, workspace, survey)}.";
    }

    private static string? Describe(FileResult file)
    {
        Policy policy = file.Policy!;
        Setting wanted = policy.Settings[Keys.EndOfLine];
        if (policy.Settings.TryGetValue(Policy.CheckoutKey, out Setting? given) && given.Origin != Policy.Stored)
        {
            return $"Git checks files out with {given.Value.ToUpperInvariant()} ({given.Origin}) where "
                + $"{policy.Ending.Name()} is asked for ({wanted.Origin}), so either ending is accepted.";
        }

        return policy.Checkout is { Text: null, EolLine: null, Ending: { } converted }
            ? $"Git stores files with LF ({converted.Origin}) where CRLF is asked for ({wanted.Origin}), "
                + "so a clone without that setting fails."
            : null;
    }

    private static string Steps(List<FileResult> concerned, Workspace workspace, Survey survey)
    {
        string root = workspace.RootOf(Path.GetDirectoryName(concerned[0].RealPath)!);
        List<Checkout> checkouts = concerned.ConvertAll(file => file.Policy!.Checkout);
        List<Checkout> fixedByAttribute = checkouts.FindAll(checkout => checkout.EolLine is not null);
        List<string> steps = [];

        // An explicit attribute is somebody's decision, so .editorconfig is what gives way.
        if (fixedByAttribute.Count > 0)
        {
            steps.Add($"end .editorconfig with {List(fixedByAttribute.Distinct().Select(SectionFor))}");
        }

        if (fixedByAttribute.Count < checkouts.Count)
        {
            steps.Add(AttributeStep(root, workspace, survey));
        }

        return string.Join("; and ", steps);

        string SectionFor(Checkout checkout) =>
            $"[{AttributeAdvice.SectionFor(checkout.EolLine!, root)}] end_of_line = {checkout.Ending!.Value}";
    }

    /// <summary>Half of the lines could do harm, so a message gives all of them or none.</summary>
    private static string AttributeStep(string root, Workspace workspace, Survey survey)
    {
        string fallback = workspace.Settings.Defaults[Keys.EndOfLine].Value;
        List<string> lines = survey(root) is { } files ? new AttributePlan(files, root).Lines(workspace, fallback) : [];
        return lines.Count is 0 or > MostLines
            ? AskInit
            : $"start the root's .gitattributes with {List(lines)}, and commit it. 'eoltasks init' proposes the change";
    }

    private static string List(IEnumerable<string> lines) =>
        string.Join(", ", lines.Distinct().Select(line => $"'{line}'"));
}
