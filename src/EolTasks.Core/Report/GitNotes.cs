using EolTasks.Core.Check;
using EolTasks.Core.Checkouts;
using EolTasks.Core.Config;
using EolTasks.Core.Git;

namespace EolTasks.Core.Report;

/// <summary>Says when git and the configured line ending disagree: by EOL108, and by a hint on an EOL004.</summary>
/// <param name="workspace">Takes the messages.</param>
/// <param name="survey">Checks the whole repository at a root. It gives null if that would take too long.</param>
/// <param name="isFirstToSay">Asked with a topic, so that a build has each note once.</param>
internal sealed class GitNotes(
    Workspace workspace, Func<string, List<FileResult>?> survey, Func<string, bool> isFirstToSay)
{
    private const int MostLines = 30;
    private const int MostAsked = 20;

    public void Report(List<FileResult> files)
    {
        if (BrokenScript.Among(files, workspace) is { Count: > 0 } scripts)
        {
            ReportScripts(scripts);
        }

        if (files.FindAll(file => file.GitEnding.Case == GitCase.CommittedAgainstAttribute) is { Count: > 0 } stored
            && isFirstToSay("renormalize"))
        {
            string first = Name(stored.Min(file => file.RealPath)!);
            Step step = Advice.Renormalize();
            Add(
                $"{first} was committed with CRLF against its text attribute, so git shows it as modified in every "
                    + $"clone. To mend it, {step.Inline} and commit.",
                step);
        }

        if (files.FindAll(file => Disagreement(file) is not null) is { Count: > 0 } concerned
            && isFirstToSay("endings"))
        {
            Step[] steps = Steps(concerned);
            Add($"{Disagreement(concerned[0])} {ToSettle(steps)}", steps);
        }
    }

    /// <summary>The first file whose wrong ending came out of git like that, and what mends it for everyone.</summary>
    public Hint? HintAtCommitted(List<FileResult> files)
    {
        List<FileResult> suspects = files.FindAll(MayBeCommittedWrong);
        if (suspects.GetRange(0, Math.Min(suspects.Count, MostAsked)).Find(IsCommittedWrong) is not { } file)
        {
            return null;
        }

        if (file.Policy!.Checkout.StoresLf)
        {
            const string Cause = "Git does not convert a file that was committed with CRLF";
            Step renormalize = Advice.Renormalize();
            return new Hint(file.Path, Rule.WrongEnding, $"{Cause}: {renormalize.Inline} and commit.", renormalize);
        }

        const string Stored = "Git stores the file like this, and does so again for whoever has core.autocrlf on.";
        Step step = AttributeStep(RootOf(file));
        return new Hint(file.Path, Rule.WrongEnding, $"{Stored} {ToSettle(step)}", step);
    }

    private static bool MayBeCommittedWrong(FileResult file) =>
        file.Breaks(Rule.WrongEnding)
        && file.Policy is { Ending: not Ending.Cr } policy
        && (policy.Checkout.StoresLf || (policy.Ending == Ending.CrLf && policy.Checkout.VariesByClone));

    /// <summary>
    /// How this clone, or another, gets a different ending for the file than is asked for. Else null.
    /// </summary>
    private static string? Disagreement(FileResult file)
    {
        if (file is not { Skip: Skip.None, IsBinaryToGit: false, Policy: { Ending: not Ending.None } policy }
            || (file.GitEnding.Ending == Ending.None && policy.Ending != Ending.CrLf)
            || policy.SeverityOf(Rule.WrongEnding) == Severity.Off)
        {
            return null;
        }

        // A script that git keeps running is as it has to be.
        if (file.NeededEnding != Ending.None && policy.Checkout.Ending?.Value == file.NeededEnding.Value())
        {
            return null;
        }

        string wanted = policy.Settings[Keys.EndOfLine].Origin;
        if (file.GitEnding is { Disagrees: true } given)
        {
            return $"Git checks files out with {given.Ending.Name()} ({given.Origin}) where "
                + $"{policy.Ending.Name()} is asked for ({wanted}), so either ending is accepted.";
        }

        return policy.Checkout is { Text: null, EolLine: null, Ending: { } converted }
            ? $"Git stores files with LF ({converted.Origin}) where CRLF is asked for ({wanted}), "
                + "so a clone without that setting fails."
            : null;
    }

    private static string ToSettle(params Step[] steps) =>
        $"To settle it, {string.Join("; and ", steps.Select(step => step.Inline))}, and commit.";

    private void ReportScripts(List<BrokenScript> broken)
    {
        IEnumerable<BrokenScript> unsaid = broken.Where(script => isFirstToSay(script.Script));
        foreach (IGrouping<string, BrokenScript> scripts in unsaid.GroupBy(script => script.AttributeFile))
        {
            string others = scripts.Count() > 1 ? $" and {Words.Count(scripts.Count() - 1, "more script")}" : "";
            Step save = Advice.SaveScripts(Name(scripts.Key), scripts.Select(script => script.Line));
            Add($"An eol attribute gives {Name(scripts.First().Script)}{others} a line ending with which it may not "
                + $"run in a new clone. To save it, {save.Inline}, and commit.", save);
        }
    }

    private bool IsCommittedWrong(FileResult file)
    {
        GitRules git = workspace.Configs.Around(file.RealPath).Git;
        StoredFile? stored = workspace.Endings.StoredOf(git, Path.GetFileName(file.RealPath), Blob.ReadToHash(file.RealPath));
        return file.Policy!.Checkout.StoresLf ? stored is { HasCrLf: true } : stored is { HasLf: true };
    }

    private Step[] Steps(List<FileResult> concerned)
    {
        string root = RootOf(concerned[0]);
        List<Checkout> checkouts = concerned.ConvertAll(file => file.Policy!.Checkout);
        List<Checkout> fixedByAttribute = checkouts.FindAll(checkout => checkout.EolLine is not null);
        List<Step> steps = [];

        // An explicit attribute is somebody's decision, so .editorconfig is what gives way.
        if (fixedByAttribute.Count > 0)
        {
            IEnumerable<string> lines =
                fixedByAttribute.GroupBy(checkout => checkout.EolLine).SelectMany(same => SectionFor(same.First()));
            steps.Add(Advice.FollowAttributes(Name(Path.Combine(root, ".editorconfig")), lines));
        }

        if (fixedByAttribute.Count < checkouts.Count)
        {
            steps.Add(AttributeStep(root));
        }

        return [.. steps];

        string[] SectionFor(Checkout checkout) =>
        [
            $"[{AttributeAdvice.SectionFor(checkout.EolLine!, root)}]",
            $"{Keys.EndOfLine} = {checkout.Ending!.Value}",
        ];
    }

    /// <summary>Half of the lines could do harm, so a message gives all of them or none.</summary>
    private Step AttributeStep(string root)
    {
        string fallback = workspace.Settings.Defaults[Keys.EndOfLine].Value;
        List<string> lines = survey(root) is { } files ? new AttributePlan(files, root).Lines(workspace, fallback) : [];
        string attributes = Path.Combine(root, ".gitattributes");
        lines = [.. lines.Except(Disk.Peek(attributes, Blob.Largest).Split('\n', '\r'))];
        return lines.Count is 0 or > MostLines
            ? Advice.Init(workspace.Settings.Program)
            : Advice.AddAttributes(Name(attributes), lines);
    }

    private string RootOf(FileResult file) => workspace.RootOf(Path.GetDirectoryName(file.RealPath)!);

    private string Name(string path) => Paths.Relative(workspace.BaseFolder, path);

    private void Add(string message, params Step[] steps) =>
        workspace.Problems.Note(Problem.GitDisagrees, null, message, steps);
}
