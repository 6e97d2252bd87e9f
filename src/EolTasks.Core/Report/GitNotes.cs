using EolTasks.Core.Check;
using EolTasks.Core.Checkouts;
using EolTasks.Core.Config;

namespace EolTasks.Core.Report;

/// <summary>
/// This class reports EOL108, which says that git and the configured line ending disagree. A line in .gitattributes can
/// affect any file of the repository, so only 'init', which reads all files, proposes lines with wildcards.
/// </summary>
internal sealed class GitNotes(Workspace workspace)
{
    private AdviceStep Init => Advice.Init(workspace.Settings.LaunchCommand);

    public void Report(List<FileResult> files)
    {
        List<BrokenScript> scripts = BrokenScript.FindAll(files.OfType<SelectedFile>(), workspace);
        if (scripts.Count > 0)
        {
            ReportScripts(scripts);
        }

        // Adding all files again would mark every open conflict as resolved.
        List<CheckedFile> checkedFiles = [.. files.OfType<CheckedFile>()];
        CheckedFile? stored = checkedFiles.Find(file => file.GitEnding.Case == GitEndingCase.CommittedAgainstAttribute);
        if (stored is not null
            && workspace.FolderConfigs.ForFile(stored.RealPath).Git.Repository?.Index.HasConflicts != true)
        {
            string fact =
                $"{workspace.DisplayPath(stored.RealPath)} was committed with CRLF against its text attribute, "
                    + "so git shows it as modified in every clone.";
            Add("renormalize", fact, Advice.Renormalize());
        }

        List<CheckedFile> concerned = checkedFiles.FindAll(file => Disagreement(file) is not null);
        if (concerned.Count > 0)
        {
            Add("endings", Disagreement(concerned[0])!, FollowAttribute(concerned) ?? Init);
        }
    }

    /// <summary>
    /// Returns a sentence that says how this clone or another gets a different ending for the file than is configured,
    /// or null if none does.
    /// </summary>
    private static string? Disagreement(CheckedFile file)
    {
        Policy policy = file.Policy;
        bool isCheckedText = file.SkipReason == SkipReason.None && !file.IsBinaryToGit;
        bool asksForEnding = policy.Ending != Ending.None && policy.SeverityOf(Rule.WrongEnding) != Severity.Off;
        bool gitMayDisagree = file.GitEnding.Ending != Ending.None || policy.Ending == Ending.CrLf;
        if (!isCheckedText || !asksForEnding || !gitMayDisagree)
        {
            return null;
        }

        // Git gives this script the ending that it needs to run, so nothing has to change.
        if (file.NeededEnding != Ending.None && policy.Conversion.Ending == file.NeededEnding)
        {
            return null;
        }

        string wanted = policy.Settings[ConfigKeys.EndOfLine].Origin;
        if (file.GitEnding is { Disagrees: true } given)
        {
            return $"Git checks files out with {given.Ending.DisplayName()} ({given.Origin}), not "
                + $"{policy.Ending.DisplayName()} ({wanted}).";
        }

        return policy.Conversion is { TextAttribute: null, EolAttributeLine: null, Ending: not Ending.None } git
            ? $"Git stores files with LF ({git.EndingOrigin}), not CRLF ({wanted}), so other clones can fail."
            : null;
    }

    private void ReportScripts(List<BrokenScript> scripts)
    {
        BrokenScript first = scripts[0];
        string others = scripts.Count > 1 ? $" and {Plural.Of(scripts.Count - 1, "more script")}" : "";
        string fact =
            $"An eol attribute may keep {workspace.DisplayPath(first.Script)}{others} from running in a new clone.";
        AdviceStep step = scripts.Count > 1
            ? Init
            : Advice.OverrideScriptEnding(workspace.DisplayPath(first.AttributeFile), [first.Line]);
        Add("scripts", fact, step);
    }

    /// <summary>
    /// Returns the step that makes .editorconfig agree with an eol attribute, since somebody chose that attribute on
    /// purpose. Returns null unless one attribute line causes the disagreement in all the files.
    /// </summary>
    private AdviceStep? FollowAttribute(List<CheckedFile> concerned)
    {
        GitConversion conversion = concerned[0].Policy.Conversion;
        if (conversion.EolAttributeLine is not { } line
            || concerned.Exists(file => file.Policy.Conversion.EolAttributeLine != line))
        {
            return null;
        }

        string root = workspace.RootOf(Path.GetDirectoryName(concerned[0].RealPath)!);
        string pair = $"{ConfigKeys.EndOfLine} = {conversion.Ending.ConfigValue()}";
        string[] section = [$"[{AttributePatterns.SectionFor(line, root)}]", pair];
        return Advice.FollowAttributes(workspace.DisplayPath(Path.Combine(root, ".editorconfig")), section);
    }

    private void Add(string topic, string fact, AdviceStep step)
    {
        string message = new Hint(fact, step.WithPurpose("To fix that")).InlineText;
        var note = new Diagnostic(Problem.GitDisagrees, Severity.Message, null, message);
        workspace.Problems.AddNote(note with { Topic = topic, Steps = [step] });
    }
}
