using System.Security;

namespace EolTasks;

/// <summary>
/// This class creates the notes that a build prints after a project's findings. They say what may have caused the
/// findings, and what to do next.
/// </summary>
/// <param name="context">The project's run.</param>
/// <param name="result">The result of that run.</param>
/// <param name="projectFile">The full path of the project.</param>
/// <param name="repair">The source of the command that repairs the findings.</param>
/// <param name="log">The log, which knows at which severity the user sees a note.</param>
/// <param name="claims">The claims that keep the projects of a build from repeating a note.</param>
internal sealed class BuildNotes(
    RunContext context,
    RunResult result,
    string projectFile,
    RepairBuildCommand repair,
    BuildLog log,
    BuildClaims claims)
{
    private const int LongestLine = 200;
    private const int MostFilesNamed = 3;

    private readonly Workspace _workspace = context.Workspace;
    private readonly Baseline? _baseline = context.Selection.Changes?.Baseline;

    /// <summary>Returns the notes that are not turned off, and whose topic no other project has printed.</summary>
    public List<Diagnostic> ToPrint()
    {
        if (result.FilesWithFindings.Count == 0)
        {
            return [];
        }

        // A note is a warning, which every logger and IDE shows. But it is never louder than the findings.
        bool hasWarnings =
            result.FilesWithFindings.Exists(file => Rule.All.Exists(rule => IsAtLeastWarning(file, rule)));
        List<Diagnostic> notes = AllNotes().FindAll(note => result.Settings.SeverityOf(note.Code) != Severity.Off);
        return notes.ConvertAll(WithSeverity).FindAll(claims.IsFirstToPrint);

        Diagnostic WithSeverity(Diagnostic note) =>
            note with { Severity = hasWarnings ? log.SeverityOfNote(note.Code) : Severity.Message };
    }

    private bool IsAtLeastWarning(CheckedFile file, Rule rule) =>
        file.Violates(rule) && file.Policy.SeverityOf(rule) >= Severity.Warning && !log.IsShownAsMessage(rule.Code);

    private static Diagnostic Note(string code, string message, string? topic = null) =>
        new(code, Severity.Warning, null, message) { Topic = topic };

    /// <summary>Turns a hint into one note, or into two if its fact and its step are too long for one line.</summary>
    private static List<Diagnostic> Notes(string code, Hint hint, string? topic = null)
    {
        if (hint.InlineText.Length <= LongestLine || hint.Fact is null || hint.Step is null)
        {
            return [Note(code, hint.InlineText, topic)];
        }

        return [Note(code, hint.Fact, topic), NoteForStep(code, hint.Step)];
    }

    private static Diagnostic NoteForStep(string code, AdviceStep step) => Note(code, new Hint(null, step).InlineText);

    private List<Diagnostic> AllNotes()
    {
        List<Diagnostic> notes = [];
        if (WhyErrors() is { } reason)
        {
            notes.Add(Note(Problem.Background, $"The findings are errors, because {reason}.", topic: "why errors"));
        }

        var causes = new LikelyCauses(result, _workspace, isPartial: _baseline is not null);
        if (causes.UnfinishedMerge() is { } merge)
        {
            return [.. notes, .. Notes(Problem.NextStep, merge, merge.Topic)];
        }

        if (causes.WrongSetting() is { } suspect)
        {
            claims.RecordSuspectSetting();
            return [.. notes, .. ForSuspectSetting(suspect)];
        }

        // Another project has had enough files to see that a repair would only obey a wrong setting.
        if (claims.HasSuspectSetting())
        {
            return notes;
        }

        notes.AddRange(causes.OtherCauses().SelectMany(cause => Notes(Problem.Background, cause, cause.Topic)));
        return [.. notes, .. NotesOnUncommitted(), .. NextSteps(), .. EditsByHand()];
    }

    /// <summary>
    /// Returns the notes about a setting that is probably wrong: the fact, the edit that corrects the setting, and the
    /// command that repairs the files if the setting is intended.
    /// </summary>
    private List<Diagnostic> ForSuspectSetting(Hint suspect)
    {
        List<Diagnostic> notes = [Note(Problem.Background, suspect.Fact!, suspect.Topic)];
        if (suspect.Step is { } edit)
        {
            RepairLevel level = result.CountRepairableFiles().Safe > 0 ? RepairLevel.Safe : RepairLevel.Full;
            notes.Add(NoteForStep(Problem.NextStep, edit));
            AdviceStep repairAnyway = repair.ForLevel(level, LikelyCauses.IfSettingIsIntended);
            notes.Add(NoteForStep(Problem.Background, repairAnyway));
        }

        return notes;
    }

    /// <summary>
    /// Returns the reason why findings are errors, in words that follow "because", or null if none is an error.
    /// </summary>
    private string? WhyErrors()
    {
        IEnumerable<string> reasons =
            from file in result.FilesWithFindings
            from rule in Rule.All
            where file.Violates(rule) && file.Policy.SeverityOf(rule) == Severity.Error
            select file.Policy.Value(rule.SeverityKey) switch
            {
                "error" => "of " + file.Policy.Settings[rule.SeverityKey].Origin,
                not "warning" when result.Settings.WhyFindingsAreErrors is { } reason => reason,
                _ when result.Settings.PromotesAllWarnings => "MSBuildTreatWarningsAsErrors is on",
                _ => $"WarningsAsErrors lists {rule.Code}",
            };
        return reasons.FirstOrDefault();
    }

    /// <summary>
    /// Returns, on CI, notes about files with findings that differ from the commit. A step of the build has written
    /// those, so the author would look for the fault in their own clone in vain.
    /// </summary>
    private IEnumerable<Diagnostic> NotesOnUncommitted()
    {
        if (!result.Settings.IsOnCi || ChangesSinceCommit() is not { } changes)
        {
            return [];
        }

        return result.FilesWithFindings
            .Where(file => file.RepairedCount == 0)
            .Where(file =>
                changes.Contains(_workspace.FolderConfigs.ForFile(file.RealPath), Path.GetFileName(file.RealPath)))
            .Take(MostFilesNamed)
            .SelectMany(file => Notes(Problem.Background, DescribeUncommitted(file)));
    }

    private Hint DescribeUncommitted(CheckedFile file)
    {
        string state = _workspace.IsUntracked(file.RealPath) ? "is not in" : "differs from";
        string fact = $"{_workspace.DisplayPath(file.Path)} {state} the commit.";
        if (!IsOnKnownServer())
        {
            return new Hint(fact);
        }

        string relativePath = Paths.Relative(Path.GetDirectoryName(projectFile)!, file.Path);
        string path = Escape.ForMSBuild(relativePath);
        string item = $"<EolExclude Include=\"{SecurityElement.Escape(path)}\" />";
        return new Hint(
            fact, Advice.AddItem(_workspace.DisplayPath(projectFile), item).WithPurpose("If a build step writes it"));
    }

    /// <summary>
    /// Returns whether a variable of a particular CI server is set. CI and ContinuousIntegrationBuild do not count,
    /// because people also set those on their own machine, where they edit the files.
    /// </summary>
    private bool IsOnKnownServer() =>
        CiEnvironment.IsOnCi(name =>
            name is "CI" or "ContinuousIntegrationBuild" ? null : _workspace.Environment(name));

    /// <summary>
    /// Returns the files that differ from HEAD, or null if git cannot tell. Only a note needs them, so a failure of git
    /// must not change the result of the build.
    /// </summary>
    private ChangedFiles? ChangesSinceCommit()
    {
        try
        {
            string folder = Path.GetDirectoryName(projectFile)!;
            return new ChangedFiles("HEAD", [folder], _workspace.WithEmptyProblemList(), context.Selection.GitResults);
        }
        catch (ProblemException)
        {
            return null;
        }
    }

    private List<Diagnostic> NextSteps()
    {
        List<Diagnostic> steps = [];
        if (result.CountRepairableFiles().Safe > 0)
        {
            AdviceStep safeRepair = repair.ForLevel(RepairLevel.Safe, "To repair safely");
            steps.Add(NoteForStep(Problem.NextStep, safeRepair));
        }

        if (result.FilesWithFindings.Find(file => file.SafeLevelBlocker() is not null) is { } left)
        {
            string reason = left.SafeLevelBlocker()!.Reason;
            string fact = $"The safe level leaves {_workspace.DisplayPath(left.Path)}, because {reason}.";
            var hint = new Hint(fact, repair.ForLevel(RepairLevel.Full, "To repair all files"));
            steps.AddRange(Notes(Problem.NotRepairedSafely, hint, topic: ShellSyntax.Join(hint.Step!.Command)));
        }

        if (steps.Count > 0 && _baseline?.FetchStep is { } fetch)
        {
            AdviceStep first = fetch.WithPurpose("To get the base in your clone");
            steps.Insert(0, NoteForStep(Problem.Background, first));
        }

        return steps;
    }

    private IEnumerable<Diagnostic> EditsByHand()
    {
        string root = _workspace.RootOf(_workspace.BaseFolder);
        IEnumerable<Hint> hints =
            from file in result.FilesWithFindings
            from exemption in ExemptionAdvice.OfUnrepaired([file], _workspace, root)
            let fact = $"{_workspace.DisplayPath(file.Path)} needs an edit by hand."
            select new Hint(fact, exemption.WithPurpose("To keep it as it is"));
        return hints.Take(MostFilesNamed).SelectMany(hint => Notes(Problem.NotRepairedSafely, hint));
    }
}
