namespace EolTasks;

/// <summary>
/// This class takes one project through its run: the check of its own files and of those of the repository pass, the
/// repair, and the report.
/// </summary>
/// <param name="context">What is asked of the engine.</param>
/// <param name="projectFile">The project's full path.</param>
/// <param name="pass">The repository pass. It is null unless EolFiles is repository.</param>
/// <param name="build">The build that the project is part of.</param>
/// <param name="log">The project's log.</param>
internal sealed class ProjectRun(
    RunContext context, string projectFile, RepositoryPass? pass, CurrentBuild build, BuildLog log)
{
    private readonly Workspace _workspace = context.Workspace;
    private readonly string _projectFolder = Path.GetDirectoryName(projectFile)!;

    /// <summary>Holds the files with findings, as they were before the repair of untracked files was blocked.</summary>
    private readonly Dictionary<string, CheckedFile> _beforeRepair = [];
    private readonly HashSet<string> _printedHere = [];
    private int _ownCount;

    public RunResult CheckAndRepair(List<InputFile> ownFiles, List<InputFile> filesOfPass, CleanFileCache? cache)
    {
        _ownCount = ownFiles.Count;
        List<FileResult> results = Engine.Check(context with { Cache = cache }, [.. ownFiles, .. filesOfPass]);
        for (int i = 0; i < results.Count; i++)
        {
            if (results[i] is CheckedFile { HasFindings: true } file)
            {
                results[i] = ApplyRulesForUntrackedFiles(file, isOwn: i < _ownCount);
            }
        }

        return Engine.Repair(context, results);
    }

    /// <summary>Hands every diagnostic to the report, and claims those that no other project has printed.</summary>
    public void AddToReport(RunResult result, BuildReport report)
    {
        if (result.Files.Exists(file => file.HasFindingsOrProblem))
        {
            pass?.WaitIfRunElsewhere();
        }

        foreach (Diagnostic problem in result.Problems)
        {
            Diagnostic shown = problem.Code == Problem.NoEffect ? log.MakeVisible(problem) : problem;
            if (pass is null || ConcernsProject(problem))
            {
                report.AddOwn(shown);
            }
            else
            {
                report.AddFromRepositoryPass(shown);
            }
        }

        if (pass?.ReportLeftOut(log) is { } leftOut)
        {
            report.AddFromRepositoryPass(leftOut);
        }

        for (int i = 0; i < result.Files.Count; i++)
        {
            if (result.Files[i].HasFindingsOrProblem)
            {
                AddFile(result, result.Files[i], isOwn: i < _ownCount, report);
            }
        }
    }

    /// <summary>
    /// Returns the result that the notes are based on. It has only the findings that this project prints. Untracked
    /// files count as repairable in it, because the advised command may repair them.
    /// </summary>
    public RunResult ForNotes(RunResult result) => result with
    {
        Files = result.Files.ConvertAll(file => file switch
        {
            { HasFindingsOrProblem: true } when !_printedHere.Contains(file.Path) => WithoutFindingsOrProblem(file),
            CheckedFile blocked when blocked.Blocker == RepairBlocker.Untracked => _beforeRepair[file.Path],
            _ => file,
        }),
    };

    /// <summary>Returns the project's share of the findings, so that the reports of a build hold each once.</summary>
    public RunResult ForSarif(RunResult result)
    {
        IEnumerable<FileResult> files =
            result.Files.Select((file, i) =>
                BelongsInSarif(file, isOwn: i < _ownCount) ? file : WithoutFindingsOrProblem(file));
        return result with { Files = [.. files] };
    }

    private static FileResult WithoutFindingsOrProblem(FileResult file)
    {
        FileResult withoutFindings = file is CheckedFile checkedFile ? checkedFile.WithoutFindings() : file;
        return withoutFindings with { Problem = null };
    }

    private CheckedFile ApplyRulesForUntrackedFiles(CheckedFile file, bool isOwn)
    {
        if (UntrackedFiles.IsScratchFile(file, _workspace))
        {
            // Only the project that owns the folder knows whether it lists the file.
            bool isLeftToOwner = !isOwn && pass!.HasOwnerInBuild(file.Input);
            file = isLeftToOwner ? file.WithoutFindings() with { Problem = null } : UntrackedFiles.AsMessages(file);
        }

        _beforeRepair[file.Path] = file;
        return UntrackedFiles.BlockRepair(file, _workspace);
    }

    private void AddFile(RunResult result, FileResult file, bool isOwn, BuildReport report)
    {
        bool isPrintedHere = build.Claims.IsFirstToPrint(file, result.ProblemOf(file));
        if (isPrintedHere)
        {
            _printedHere.Add(file.Path);
        }

        if (isOwn)
        {
            report.AddOwn(result.DiagnosticsOf(file), isPrintedHere);
        }
        else
        {
            report.AddFromRepositoryPass(result.DiagnosticsOf(file), isPrintedHere);
        }
    }

    /// <summary>
    /// Returns whether a problem concerns the project: it has no path, lies in the project's folder, or lies in a
    /// configuration file above that folder.
    /// </summary>
    private bool ConcernsProject(Diagnostic problem)
    {
        if (problem.Path is null || Paths.IsWithin(problem.Path, _projectFolder))
        {
            return true;
        }

        return File.Exists(problem.Path) && Paths.IsWithin(_projectFolder, Path.GetDirectoryName(problem.Path)!);
    }

    private bool BelongsInSarif(FileResult file, bool isOwn)
    {
        if (isOwn)
        {
            return pass is null || Paths.IsWithin(file.Path, _projectFolder) || _printedHere.Contains(file.Path);
        }

        return _printedHere.Contains(file.Path) && !pass!.HasOwnerInBuild(file.Input);
    }
}
