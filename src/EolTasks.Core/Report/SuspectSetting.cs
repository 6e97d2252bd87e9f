using EolTasks.Core.Check;
using EolTasks.Core.Config;

namespace EolTasks.Core.Report;

/// <summary>
/// This class finds a line of .editorconfig that most files go against, which is rarely what its author meant.
/// </summary>
internal sealed class SuspectSetting(RunResult result, Workspace workspace)
{
    private const int FewestAgainstSetting = 10;

    /// <summary>Returns the fact and the edit that corrects the line, or null if no setting is suspect.</summary>
    public Hint? Find() =>
        Find(Rule.WrongEnding, ConfigKeys.EndOfLine) ?? Find(Rule.ForbiddenNewline, ConfigKeys.InsertFinalNewline);

    /// <summary>
    /// Returns the value to advise. CRLF is replaced by LF, which is safe to ask of any file. Any other setting is only
    /// unset, because CRLF or a final newline can harm a file, and the section also applies to files that nobody has
    /// written yet.
    /// </summary>
    private static string BetterValue(string key, Policy policy) =>
        key == ConfigKeys.EndOfLine && policy.Ending == Ending.CrLf ? Ending.Lf.ConfigValue() : ConfigKeys.Unset;

    private Hint? Find(Rule rule, string key)
    {
        if (result.FilesWithFindings.Count(file => file.Violates(rule)) < FewestAgainstSetting)
        {
            return null;
        }

        IEnumerable<CheckedFile> judged = result.CheckedFiles.Where(file => file.SkipReason == SkipReason.None);
        foreach (IGrouping<Setting, CheckedFile> files in judged.GroupBy(file => file.Policy.Settings[key]))
        {
            int against = files.Count(file => file.Violates(rule));
            bool mostGoAgainst = against >= FewestAgainstSetting && against * 2 > files.Count();
            if (mostGoAgainst && MayBeUnintended(files.Key, files.First()))
            {
                string count = $"{against} of {files.Count()} files go against {files.Key.Origin}";
                return Describe(count, key, files.First());
            }
        }

        return null;
    }

    /// <summary>
    /// Returns whether a setting may be a mistake. It is not if it is an option of this run, or an ending that git
    /// gives every clone.
    /// </summary>
    private bool MayBeUnintended(Setting setting, CheckedFile file) =>
        !workspace.Settings.Defaults.ContainsValue(setting) && file.Policy.Conversion.EndingOrigin != setting.Origin;

    private Hint Describe(string count, string key, CheckedFile example)
    {
        FolderConfig folder = workspace.FolderConfigs.ForFile(example.RealPath);
        Policy policy = example.Policy;
        if (key == ConfigKeys.EndOfLine && policy.Ending == Ending.Lf && folder.Git.Repository is null)
        {
            return new Hint(
                $"{count}. This copy has no .git, so core.autocrlf probably converted it. Check a clone instead.");
        }

        ConfigSection? section = folder.SectionFor(Path.GetFileName(example.RealPath), key);
        ConfigPair? pair = section?.Pairs.FindLast(pair => pair.Key == key);
        string line = $"{key} = {BetterValue(key, policy)}";
        AdviceStep? edit = pair is null
            ? null
            : Advice.CorrectSetting(workspace.DisplayPath(pair.File), pair.Line, line);
        return new Hint(
            $"The configuration is the likely cause: {count}.", edit?.WithPurpose("To fit it to the files"));
    }
}
