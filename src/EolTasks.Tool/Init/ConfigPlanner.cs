namespace EolTasks.Tool.Init;

/// <summary>
/// This class proposes the edits that make the configuration agree with the files as they are. Each step makes all its
/// edits at once, and sees the result of the steps before it. Nothing here reads a checked file. docs/adoption.md lists
/// the steps.
/// </summary>
/// <param name="proposal">The proposal that collects the edits.</param>
/// <param name="surveyAgain">A function that returns the files under the configuration as proposed so far.</param>
/// <param name="endings">The planner that has the steps for line endings.</param>
internal sealed class ConfigPlanner(
    ConfigProposal proposal, Func<List<SurveyedFile>> surveyAgain, EndingPlanner endings)
{
    /// <summary>
    /// The steps are repeated until they propose nothing, so that a second 'init' finds nothing to do. One round of
    /// changes is usually enough.
    /// </summary>
    private const int MaxRounds = 8;

    /// <summary>A type is exempted only if this many of its files are faulty. Fewer are better repaired.</summary>
    private const int MinFilesToExempt = 50;

    /// <summary>A setting that forbids the final newline counts as intended only if this many files obey it.</summary>
    private const int MinObeyingFiles = 10;

    private List<SurveyedFile> _files = surveyAgain();

    /// <summary>Gets whether a stylecop.json sets newlineAtEndOfFile to omit.</summary>
    public bool OmitsNewline { get; init; }

    public void Run()
    {
        Action[] steps =
        [
            CreateEditorConfig,
            SettleForbiddenNewline,
            FollowStyleCop,
            ExemptFromFinalNewline,
            ExemptFromTrimming,
            () => endings.FollowAttributes(_files),
            () => endings.FollowCommitted(_files),
            () => endings.KeepScriptsRunning(_files),
            () => endings.ExemptTypesUnsafeWithCrLf(_files),
            () => endings.KeepUtf16Endings(_files),
            () => endings.OverrideScriptEndings(_files),
            () => endings.WriteAttributes(_files),
            () => endings.GiveScriptsLf(_files),
            () => endings.KeepAsCommitted(_files),
        ];
        for (int round = 1; round <= MaxRounds; round++)
        {
            int reasonsBefore = proposal.Reasons.Count;
            foreach (Action step in steps)
            {
                RunStep(step);
            }

            if (proposal.Reasons.Count == reasonsBefore)
            {
                return;
            }
        }

        throw ProblemException.Defect(
            $"Each change led to another, so nothing was written. The last one: {proposal.Reasons[^1].Text}");
    }

    /// <summary>
    /// Returns whether at least 60% of the files, and at least a given number of them, meet a condition.
    /// </summary>
    public static bool MostAre(IEnumerable<SurveyedFile> files, int minCount, Func<SurveyedFile, bool> condition)
    {
        int count = files.Count(condition);
        return count >= minCount && count * 100 >= files.Count() * 60;
    }

    /// <summary>Runs a step. If it proposes anything, the next step sees the files under that proposal.</summary>
    private void RunStep(Action step)
    {
        int reasonsBefore = proposal.Reasons.Count;
        step();
        if (proposal.Reasons.Count > reasonsBefore)
        {
            proposal.Apply();
            _files = surveyAgain();
        }
    }

    /// <summary>Returns the files for which a key has a value, grouped by the place that sets it.</summary>
    private IEnumerable<IGrouping<SettingOrigin, SurveyedFile>> FilesWith(string key, string value) =>
        _files.Where(file => file.Policy.Value(key) == value).GroupBy(file => proposal.OriginOf(file, key));

    private void CreateEditorConfig()
    {
        EditableConfigFile text = proposal[Path.Combine(proposal.Root, ".editorconfig")];
        if (text.Count > 0 || _files.Count == 0 || _files.Exists(file => file.Folder.EditorConfigs is not null))
        {
            return;
        }

        text.Insert(
            0,
            "root = true",
            "",
            "[*]",
            $"{ConfigKeys.InsertFinalNewline} = true",
            $"{ConfigKeys.TrimTrailingWhitespace} = true");
        proposal.AddReason("There is no .editorconfig, so this is a new one.", []);
        Ending ending = EndingPlanner.PrevailingEnding(_files);
        if (ending != Ending.None)
        {
            text.Insert(3, $"{ConfigKeys.EndOfLine} = {ending.ConfigValue()}");
            proposal.AddReason($"Most files have {ending.DisplayName()} in git, so that is asked of all.", _files);
        }
    }

    /// <summary>
    /// Changes insert_final_newline from false to true, unless the files obey it. The SDK's template sets it to false,
    /// which forbids the newline, and few teams mean that.
    /// </summary>
    private void SettleForbiddenNewline()
    {
        foreach (IGrouping<SettingOrigin, SurveyedFile> group in FilesWith(ConfigKeys.InsertFinalNewline, "false"))
        {
            int withNewline = group.Count(file => file.HasFinalNewline == true);
            int withoutNewline = group.Count() - withNewline;
            bool isObeyed = withoutNewline >= Math.Max(withNewline, MinObeyingFiles);
            bool followsStyleCop = OmitsNewline && group.All(IsCSharp);
            if (withNewline > 0 && !isObeyed && !followsStyleCop)
            {
                proposal.Set(group.Key, group.Key.SectionName, "true");
                proposal.AddReason(
                    $"{withNewline} of {Plural.Files(group.Count())} under {proposal.DescribeOrigin(group.Key)} "
                        + "end with a newline, so that setting becomes true. "
                        + "If you do not mind either way, write unset.",
                    group);
            }
        }
    }

    /// <summary>
    /// Stops asking for a final newline in C# files if stylecop.json omits it. StyleCop would otherwise remove each
    /// newline that a repair adds.
    /// </summary>
    private void FollowStyleCop()
    {
        if (!OmitsNewline)
        {
            return;
        }

        foreach (IGrouping<SettingOrigin, SurveyedFile> group in FilesWith(ConfigKeys.InsertFinalNewline, "true"))
        {
            if (group.Any(IsCSharp) && SectionNames.ForType(group.Key.SectionName, "*.cs") is { } name)
            {
                proposal.Set(group.Key, name, ConfigKeys.Unset);
                proposal.AddReason($"stylecop.json omits the final newline, so [{name}] does not ask for it.", group);
            }
        }
    }

    private static bool IsCSharp(SurveyedFile file) => file.Type == "*.cs";

    private void ExemptFromFinalNewline() => Exempt(
        ConfigKeys.InsertFinalNewline,
        ConfigKeys.Unset,
        "have no final newline",
        file => file.HasFinalNewline == false);

    private void ExemptFromTrimming() => Exempt(
        ConfigKeys.TrimTrailingWhitespace, "false", "have trailing whitespace", file => file.HasTrailingWhitespace);

    /// <summary>Turns a rule off for each type whose files mostly break it, but never for the main language.</summary>
    private void Exempt(string key, string off, string fact, Func<SurveyedFile, bool> breaks)
    {
        HashSet<string> main = MainTypes();
        foreach (IGrouping<SettingOrigin, SurveyedFile> group in FilesWith(key, "true"))
        {
            foreach (IGrouping<string, SurveyedFile> type in group.GroupBy(file => file.Type))
            {
                bool qualifies = !main.Contains(type.Key) && MostAre(type, MinFilesToExempt, breaks);
                if (qualifies
                    && SectionNames.ForType(group.Key.SectionName, type.Key) is { } name
                    && Covers(name, group.Key, type))
                {
                    proposal.Set(group.Key, name, off);
                    proposal.AddReason(
                        $"{type.Count(breaks)} of {type.Count()} files of [{name}] {fact}, "
                            + $"against {proposal.DescribeOrigin(group.Key)}, so for them it becomes {off}.",
                        type);
                }
            }
        }
    }

    private static bool Covers(string name, SettingOrigin origin, IEnumerable<SurveyedFile> files)
    {
        var section = new SectionPattern(name);
        return files.All(file => SectionNames.Matches(section, origin.File, file));
    }

    /// <summary>
    /// Returns the types of file that projects compile. If there are none, it returns the most common type of code or
    /// script.
    /// </summary>
    private HashSet<string> MainTypes()
    {
        HashSet<string> compiled =
            [.. _files.Select(file => file.Type).Where(type => FileTypes.Of(type).IsCompiled)];
        if (compiled.Count > 0)
        {
            return compiled;
        }

        IEnumerable<IGrouping<string, SurveyedFile>> types = _files.GroupBy(file => file.Type)
            .Where(type => type.Key.StartsWith('*') && FileNames.IsCodeOrScript(type.Key));
        return [.. types.OrderByDescending(type => type.Count()).Take(1).Select(type => type.Key)];
    }
}
