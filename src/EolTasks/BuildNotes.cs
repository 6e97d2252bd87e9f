using System.Security;

namespace EolTasks;

/// <summary>What a build says after a project's findings: what lies behind them, and what to do.</summary>
/// <param name="job">The project's run.</param>
/// <param name="outcome">What came of it.</param>
/// <param name="projectFile">The project.</param>
/// <param name="repair">Gives the command.</param>
internal sealed class BuildNotes(Job job, Outcome outcome, string projectFile, RepairBuild repair)
{
    private const int LongestLine = 200;
    private const int MostFilesNamed = 3;

    private readonly Workspace _workspace = job.Workspace;
    private readonly Baseline? _baseline = job.Selection.Changes?.Baseline;

    /// <summary>Whether MSBuild's own settings have made errors of our warnings.</summary>
    public bool IsStrict { get; init; }

    /// <summary>A build shows one note for each topic.</summary>
    public List<Diagnostic> All() => [.. Background(), .. Uncommitted(), .. NextSteps(), .. EditsByHand()];

    private static Diagnostic Note(string code, string message, string? topic = null) =>
        new(code, Severity.Warning, null, message) { Topic = topic };

    /// <summary>If the fact and the step are too long for one line, each gets its own.</summary>
    private static List<Diagnostic> Notes(string code, Remark remark, string? topic = null) =>
        remark is { Inline.Length: > LongestLine, Fact: { } fact, Step: not null }
            ? [Note(code, fact, topic), Note(code, (remark with { Fact = null }).Inline)]
            : [Note(code, remark.Inline, topic)];

    private IEnumerable<Diagnostic> Background()
    {
        if (WhyErrors() is { } reason)
        {
            yield return Note(Problem.Background, $"The findings are errors, because {reason}.", topic: "why errors");
        }

        var causes = new Causes(outcome, _workspace, isPartial: _baseline is not null);
        if (causes.SuspectSetting() is { } fact)
        {
            yield return Note(Problem.Background, fact, topic: "suspect setting");
        }

        foreach (Diagnostic note in causes.Others().SelectMany(cause => Notes(Problem.Background, cause, cause.Topic)))
        {
            yield return note;
        }
    }

    private string? WhyErrors()
    {
        IEnumerable<string> reasons =
            from file in outcome.Faulty
            from rule in Rule.All
            where file.Breaks(rule) && file.Policy!.SeverityOf(rule) == Severity.Error
            select file.Policy!.Value(rule.SeverityKey) switch
            {
                "error" => "of " + file.Policy.Settings[rule.SeverityKey].Origin,
                not "warning" when outcome.Settings.WhyErrors is { } reason => reason,
                _ => $"WarningsAsErrors lists {rule.Code}",
            };
        return reasons.FirstOrDefault() ?? (IsStrict ? "this build treats warnings as errors" : null);
    }

    /// <summary>On CI, the author would look in vain for a fault that a step of the build has made.</summary>
    private IEnumerable<Diagnostic> Uncommitted()
    {
        if (!outcome.Settings.IsOnCi || ChangesSinceCommit() is not { } changes)
        {
            return [];
        }

        return outcome.Faulty
            .Where(file => file.Repaired == 0)
            .Where(file => changes.Contains(_workspace.Configs.Around(file.RealPath), Path.GetFileName(file.RealPath)))
            .Take(MostFilesNamed)
            .SelectMany(file => Notes(Problem.Background, Uncommitted(file)));
    }

    private Remark Uncommitted(FileResult file)
    {
        string state = _workspace.IsUntracked(file.RealPath) ? "is not in" : "differs from";
        string path = Escape.ForMSBuild(Paths.Relative(_workspace.BaseFolder, file.Path));
        string item = $"<EolExclude Include=\"{SecurityElement.Escape(path)}\" />";
        return new Remark(
            $"{_workspace.Name(file.Path)} {state} the commit.",
            Advice.AddItem(_workspace.Name(projectFile), item).For("If a build step writes it"));
    }

    /// <summary>Null if git cannot tell, which must not cost the verdict.</summary>
    private ChangedFiles? ChangesSinceCommit()
    {
        try
        {
            return new ChangedFiles("HEAD", [_workspace.BaseFolder], _workspace.Anew(), job.Selection.Answers);
        }
        catch (ProblemException)
        {
            return null;
        }
    }

    private List<Diagnostic> NextSteps()
    {
        List<Diagnostic> steps = [];
        if (outcome.CountLevels().Safe > 0)
        {
            steps.Add(Note(Problem.NextStep, new Remark(null, repair.At("safe", "To repair safely")).Inline));
        }

        if (outcome.Faulty.Find(file => file.WhySafeLevelLeavesIt() is not null) is { } left)
        {
            string reason = left.WhySafeLevelLeavesIt()!.Reason;
            string fact = $"The safe level leaves {_workspace.Name(left.Path)}, because {reason}.";
            var remark = new Remark(fact, repair.At("full", "To repair all files"));
            steps.AddRange(Notes(Problem.NotRepairedSafely, remark, topic: Shell.Join(remark.Step!.Command)));
        }

        if (steps.Count > 0 && _baseline?.Fetch is { } fetch)
        {
            var first = new Remark(null, fetch.For("To get the base in your clone"));
            steps.Insert(0, Note(Problem.Background, first.Inline));
        }

        return steps;
    }

    private IEnumerable<Diagnostic> EditsByHand()
    {
        string root = _workspace.RootOf(_workspace.BaseFolder);
        IEnumerable<Remark> remarks =
            from file in outcome.Faulty
            from exemption in Exemptions.OfUnrepaired([file], _workspace, root)
            let fact = $"{_workspace.Name(file.Path)} needs an edit by hand."
            select new Remark(fact, exemption.For("To keep it as it is"));
        return remarks.Take(MostFilesNamed).SelectMany(remark => Notes(Problem.NotRepairedSafely, remark));
    }
}
