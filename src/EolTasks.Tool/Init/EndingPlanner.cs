namespace EolTasks.Tool.Init;

/// <summary>
/// This class holds the steps of the <see cref="ConfigPlanner"/> for line endings. They go by what git stores and by
/// attributes, and never by core.autocrlf, so that every clone gets the same proposal.
/// </summary>
/// <param name="proposal">The proposal that collects the edits.</param>
/// <param name="survey">All files of the repository, the skipped ones too.</param>
/// <param name="proposed">A function that returns the configuration as proposed so far.</param>
internal sealed class EndingPlanner(ConfigProposal proposal, List<FileResult> survey, Func<Workspace> proposed)
{
    /// <summary>
    /// It takes this many files to show which ending a team uses. Fewer may all come from a template.
    /// </summary>
    private const int MinFilesForConvention = 25;

    private const int MinFilesAgainstSetting = 3;

    private readonly HashSet<(string File, string Section)> _addedSections = [];
    private readonly HashSet<string> _overriddenScripts = [];

    private AttributePlan Attributes => field ??= new AttributePlan(survey, proposal.Root);

    /// <summary>
    /// Returns the ending to ask for where none is configured, or None if no ending should be asked for.
    /// </summary>
    public static Ending PrevailingEnding(List<SurveyedFile> files)
    {
        // With a text attribute, somebody has chosen already: an ending, or each platform's own.
        List<SurveyedFile> voters = files.FindAll(file => !file.IsScript);
        if (voters.Count(file => file.Policy.Conversion.HasTextAttribute) * 2 >= voters.Count)
        {
            return Ending.None;
        }

        if (MostAreCommitted(voters, MinFilesForConvention, Ending.Lf))
        {
            return Ending.Lf;
        }

        return MostAreCommitted(voters, MinFilesForConvention, Ending.CrLf) ? Ending.CrLf : Ending.None;
    }

    /// <summary>
    /// Changes end_of_line where it contradicts an eol attribute. The attribute is somebody's decision, so
    /// .editorconfig gives way to it.
    /// </summary>
    public void FollowAttributes(List<SurveyedFile> files)
    {
        var groups = files.Where(file => file.AttributeEnding != Ending.None && file.Policy.Ending != Ending.None)
            .Where(file => !file.Policy.Conversion.BreaksScript(file.NeededEnding) || IsIntended(file))
            .Where(file => file.Policy.Ending != file.AttributeEnding)
            .GroupBy(file =>
                (Origin: proposal.OriginOf(file, ConfigKeys.EndOfLine), Line: file.Policy.Conversion.EolAttributeLine!))
            .Where(group => group.Any(file => !file.IsBinaryToGit))
            .OrderBy(group => (group.Key.Line.File.Length, group.Key.Line.Number));
        ILookup<string, SurveyedFile> byConfig = ByConfig(files);
        foreach (var group in groups)
        {
            (SettingOrigin origin, AttributeLine line) = group.Key;
            Ending ending = group.First().AttributeEnding;
            string name = AttributePatterns.SectionFor(line, Path.GetDirectoryName(origin.File)!);
            name = name == "*" ? origin.SectionName : name;

            // The patterns of git and of .editorconfig differ, so the translated name is tested on the files. If it
            // matches too few or too many, each file gets a section of its own.
            var section = new SectionPattern(name);
            bool fits = group.All(file => SectionNames.Matches(section, origin.File, file))
                && byConfig[origin.File].All(file => IsHarmless(section, origin, ending, file));
            IEnumerable<string> paths = group.Select(file => ExemptionAdvice.SectionFor(origin.File, file.Path));
            bool usesPattern = false;
            if (fits)
            {
                // If that section was added before and has not helped, each file is named instead.
                usesPattern = _addedSections.Add((origin.File, name + ending.ConfigValue()));
            }

            foreach (string sectionName in usesPattern ? [name] : paths)
            {
                proposal.Set(origin, sectionName, ending.ConfigValue());
            }

            string place = $"{Paths.Relative(proposal.Root, line.File)}:{line.Number}";
            proposal.AddReason(
                $"The eol attribute in {place} gives {Plural.Files(group.Count())} {ending.DisplayName()} "
                    + $"in every clone, against {proposal.DescribeOrigin(origin)}, so .editorconfig follows it.",
                group);
        }
    }

    /// <summary>
    /// Corrects an end_of_line that the committed files contradict. Files that are stored with LF are no evidence
    /// against crlf unless git is told not to convert them, because under text=auto or core.autocrlf git stores LF
    /// whatever the team uses.
    /// </summary>
    public void FollowCommitted(List<SurveyedFile> files)
    {
        foreach (IGrouping<SettingOrigin, SurveyedFile> group
            in files.GroupBy(file => proposal.OriginOf(file, ConfigKeys.EndOfLine)))
        {
            Ending wanted = group.First().Policy.Ending;
            Ending other = wanted == Ending.Lf ? Ending.CrLf : Ending.Lf;
            List<SurveyedFile> voters = [.. group.Where(file => !file.IsScript && HasEndings(file))];
            bool mayChange = group.Key.Section is not null && group.All(file => file.AttributeEnding == Ending.None);
            bool isNeverConverted =
                voters.TrueForAll(file => file.Policy.Conversion.TextAttribute == AttributeAssignment.Unset);
            bool isEvidence = wanted == Ending.Lf || (wanted == Ending.CrLf && isNeverConverted);
            if (mayChange && isEvidence && MostAreCommitted(voters, MinFilesAgainstSetting, other))
            {
                string count = $"{voters.Count(file => file.CommittedEnding == other)} of {voters.Count} files";
                string fact =
                    $"{count} under {proposal.DescribeOrigin(group.Key)} are committed with {other.DisplayName()}";
                proposal.Set(group.Key, group.Key.SectionName, other.ConfigValue());
                proposal.AddReason($"{fact}, so that setting becomes {other.ConfigValue()}.", group);
            }
        }
    }

    /// <summary>
    /// Adds sections that give scripts the ending that they need, whatever is asked of all other files.
    /// </summary>
    public void KeepScriptsRunning(List<SurveyedFile> files)
    {
        IEnumerable<SurveyedFile> broken = files.Where(file => file is { IsScript: true, IsBinaryToGit: false })
            .Where(file => file.AttributeEnding == Ending.None)
            .Where(file => file.Policy.Ending != Ending.None && file.Policy.Ending != file.NeededEnding);
        var groups = broken.GroupBy(file => (Origin: proposal.OriginOf(file, ConfigKeys.EndOfLine), file.NeededEnding));
        foreach (var group in groups)
        {
            (SettingOrigin origin, Ending needed) = group.Key;
            List<string> names = [.. group.Select(file => SectionNames.ForScript(origin, file)).Distinct()];
            names.ForEach(name => proposal.Set(origin, name, needed.ConfigValue()));
            proposal.AddReason(
                $"{Plural.Of(group.Count(), "script")} may not run without {needed.DisplayName()}, "
                    + $"so [{names[0]}]{(names.Count > 1 ? " and the like" : "")} overrules "
                    + $"{proposal.DescribeOrigin(origin)}.",
                group);
        }
    }

    /// <summary>
    /// Unsets end_of_line for the types that might break with CRLF, where a section asks for CRLF in all files.
    /// </summary>
    public void ExemptTypesUnsafeWithCrLf(List<SurveyedFile> files)
    {
        // A file that is committed with CRLF keeps it in every clone, if git is told not to convert.
        bool storesCrLf = StoresCrLf(files);
        var groups = files
            .Where(file => file is { Policy.Ending: Ending.CrLf, AttributeEnding: Ending.None, IsScript: false })
            .Where(file => !CrLfSafeTypes.Includes(file.Name))
            .Where(file => file.CommittedEnding != Ending.CrLf || (file.Policy.Conversion.VariesByClone && !storesCrLf))
            .GroupBy(file => proposal.OriginOf(file, ConfigKeys.EndOfLine))
            .Where(group => CrLfSafeTypes.IsForAnyType(group.Key.SectionName));
        foreach (var group in groups)
        {
            List<string> names = [.. group.Select(file => SectionNames.ForTypeOf(group.Key, file)).Distinct()];
            HashSet<string> types = [.. group.Select(file => file.Type)];
            names.ForEach(name => proposal.Set(group.Key, name, ConfigKeys.Unset));
            proposal.AddReason(
                $"CRLF is not known to be safe for {Plural.Files(group.Count())}, such as {group.First().Name}, "
                    + "so no ending is asked of their types.",
                files.Where(file => types.Contains(file.Type)));
        }
    }

    /// <summary>
    /// Lets each UTF-16 file keep the ending that it is committed with. Git does not convert UTF-16, so only a repair
    /// could give it another ending, and that would change its literals.
    /// </summary>
    public void KeepUtf16Endings(List<SurveyedFile> files)
    {
        foreach (SurveyedFile file in files.Where(file => file.IsBinaryToGit && file.Policy.Ending != Ending.None))
        {
            if (file.CommittedEnding != Ending.None && file.CommittedEnding != file.Policy.Ending)
            {
                SettingOrigin origin = proposal.OriginOf(file, ConfigKeys.EndOfLine);
                string name = ExemptionAdvice.SectionFor(origin.File, file.Path);
                proposal.Set(origin, name, file.CommittedEnding.ConfigValue());
                proposal.AddReason($"Git does not convert UTF-16, so [{name}] keeps the ending that it has.", [file]);
            }
        }
    }

    /// <summary>Overrules each attribute that is there already and breaks a script.</summary>
    public void OverrideScriptEndings(List<SurveyedFile> files)
    {
        Workspace workspace = proposed();
        List<SelectedFile> own =
            AttributePlan.WithPoliciesOf(workspace, [.. survey.OfType<SelectedFile>()], proposal.Root);
        ILookup<string, SurveyedFile> byPath = files.ToLookup(file => file.Path);
        foreach (BrokenScript script in BrokenScript.FindAll(own, workspace))
        {
            bool isNew = _overriddenScripts.Add(script.Script);
            if (!isNew)
            {
                continue;
            }

            EditableConfigFile text = proposal[script.AttributeFile];
            text.Insert(text.Count, script.Line);
            string name = Paths.Relative(proposal.Root, script.Script);
            proposal.AddReason(
                $"An eol attribute may keep {name} from running, so it gets its own.", byPath[script.Script]);
        }
    }

    /// <summary>Has git give every clone the ending that is asked for.</summary>
    public void WriteAttributes(List<SurveyedFile> files)
    {
        List<SurveyedFile> varying = files.FindAll(file =>
            !file.IsBinaryToGit && file.Policy is { Ending: Ending.Lf or Ending.CrLf, Conversion.VariesByClone: true });
        if (varying.Count == 0)
        {
            return;
        }

        // If git stores CRLF already, converting would only change the files that have LF.
        bool storesCrLf = StoresCrLf(files);
        Workspace workspace = proposed();
        List<string> lines =
            storesCrLf ? Attributes.LinesWithoutConversion(workspace) : Attributes.Lines(workspace);
        if (!proposal.AddAttributes(lines))
        {
            return;
        }

        const string Start = "The ending that git checks out depends on the platform and on core.autocrlf, so ";
        const string Alternative = "If you would rather have LF everywhere, set end_of_line = lf and run init again.";
        bool keepsCrLf =
            !storesCrLf && varying.Exists(file => file is { Policy.Ending: Ending.CrLf, IsScript: false });
        string change = storesCrLf
            ? ".gitattributes now has git keep the endings as they are committed."
            : ".gitattributes now says what .editorconfig says.";
        proposal.AddReason(Start + change, varying);
        if (keepsCrLf)
        {
            proposal.AddReason(Alternative, []);
        }

        if (lines.Exists(line => line.EndsWith(AttributePlan.ResetAttributes, StringComparison.Ordinal)))
        {
            proposal.AddReason("The lines with !eol leave test data, vendored files and their like as they are.", []);
        }
    }

    /// <summary>Has git check scripts out with LF, also where .editorconfig asks for no ending.</summary>
    public void GiveScriptsLf(List<SurveyedFile> files)
    {
        Workspace workspace = proposed();
        if (workspace.RepositoryAt(proposal.Root) is null)
        {
            return;
        }

        bool hasAdded = proposal.AddAttributes(Attributes.LinesForScripts(workspace));
        if (hasAdded)
        {
            proposal.AddReason(
                "Under core.autocrlf, git would give scripts CRLF, with which they do not run. So they get eol=lf.",
                files);
        }
    }

    /// <summary>
    /// Turns on EOL011 if nothing decides the ending of most files, so that each file at least keeps the one that it
    /// has.
    /// </summary>
    public void KeepAsCommitted(List<SurveyedFile> files)
    {
        string key = Rule.ChangedEnding.SeverityKey;
        List<SurveyedFile> free = files.FindAll(file => file.IsTracked
            && file.Policy is { Ending: Ending.None, ChecksEndings: true, Conversion.HasTextAttribute: false });
        bool areMost = free.Count * 2 > files.Count;
        if (areMost && free.TrueForAll(file => !file.Policy.Settings.ContainsKey(key)))
        {
            SettingOrigin origin = proposal.OriginOf(free[0], key);
            proposal.Set(origin with { Key = "dotnet_diagnostic.EOL011.severity" }, "*", "warning");
            proposal.AddReason("No line ending is asked for, so EOL011 has each file keep the one that it has.", free);
        }
    }

    private static bool StoresCrLf(List<SurveyedFile> files) =>
        files.Count(file => file.Policy.Ending == Ending.CrLf) * 2 > files.Count
        && files.TrueForAll(file => !file.Policy.Conversion.HasTextAttribute)
        && MostAreCommitted(files, MinFilesAgainstSetting, Ending.CrLf);

    private static bool HasEndings(SurveyedFile file) => file.CommittedEnding != Ending.None || file.IsCommittedMixed;

    private static bool IsIntended(SurveyedFile file) =>
        BrokenScript.IsIntended(file.Policy.Conversion.EolAttributeLine!, file.Path);

    private static bool MostAreCommitted(List<SurveyedFile> files, int minCount, Ending ending) =>
        ConfigPlanner.MostAre(files, minCount, file => file.IsTracked && file.CommittedEnding == ending);

    /// <summary>Returns the files, grouped by the path of each .editorconfig that applies to them.</summary>
    private static ILookup<string, SurveyedFile> ByConfig(List<SurveyedFile> files) => files
        .SelectMany(file => file.Folder.ConfigFiles, (file, config) => (config.Path, File: file))
        .ToLookup(pair => pair.Path, pair => pair.File);

    /// <summary>
    /// Returns whether a new section would leave a file's ending as it is. A file whose ending an attribute decides
    /// cannot be harmed.
    /// </summary>
    private static bool IsHarmless(SectionPattern section, SettingOrigin origin, Ending ending, SurveyedFile file)
    {
        if (file.AttributeEnding != Ending.None
            || file.Policy.Ending == ending
            || !SectionNames.Matches(section, origin.File, file))
        {
            return true;
        }

        // The new section matches the file, so only a later section or a nearer .editorconfig can overrule it.
        ConfigSection? own = file.SectionFor(ConfigKeys.EndOfLine);
        if (own is null)
        {
            return false;
        }

        string ownFile = own.Pairs[0].File;
        bool isLaterSection = ownFile == origin.File && own.Line > origin.Section?.Line;
        bool isInNearerFile = ownFile.Length > origin.File.Length;
        return isLaterSection || isInNearerFile;
    }
}
