namespace EolTasks;

/// <summary>
/// This class prints what one run of the task has found, and decides whether its project is stopped. That decision
/// rests on all of the run's findings. The claims only keep a line from being printed twice in a build.
/// </summary>
internal sealed class BuildReport(BuildLog log, CurrentBuild build, string projectFile)
{
    private readonly List<Diagnostic> _diagnosticsOfProject = [];
    private readonly List<Diagnostic> _errorsOfRepository = [];
    private Diagnostic? _errorThatStopsProject;

    /// <summary>Gets whether the project must not go on after it has compiled.</summary>
    public bool StopsProject => _errorThatStopsProject is not null;

    /// <summary>Adds a problem that concerns the project's own files, or its settings.</summary>
    public void AddOwn(Diagnostic problem) => AddOwn([problem], IsFirstToPrint(problem));

    /// <summary>Adds a problem of the repository pass.</summary>
    public void AddFromRepositoryPass(Diagnostic problem) => AddFromRepositoryPass([problem], IsFirstToPrint(problem));

    /// <summary>Adds the diagnostics of one of the project's own files.</summary>
    public void AddOwn(List<Diagnostic> diagnostics, bool isPrintedHere)
    {
        _errorThatStopsProject ??= diagnostics.Find(IsError);
        if (isPrintedHere)
        {
            _diagnosticsOfProject.AddRange(diagnostics);
        }
    }

    /// <summary>Adds the diagnostics of a file that only the repository pass has checked in this run.</summary>
    public void AddFromRepositoryPass(List<Diagnostic> diagnostics, bool isPrintedHere)
    {
        if (!log.CanFailBuildOnly)
        {
            AddOwn(diagnostics, isPrintedHere);
        }
        else if (isPrintedHere)
        {
            // An error that another project has printed has failed the build already.
            _diagnosticsOfProject.AddRange(diagnostics.FindAll(diagnostic => !IsError(diagnostic)));
            _errorsOfRepository.AddRange(diagnostics.FindAll(IsError));
        }
    }

    /// <summary>Writes the diagnostics that have been added, and then some notes.</summary>
    public void Write(Settings? settings, List<Diagnostic> notes)
    {
        bool printsOwnError = _diagnosticsOfProject.Exists(IsError);
        log.Write(_diagnosticsOfProject);
        if (_errorsOfRepository.Count > 0 && !log.TryFailBuildOnly(_errorsOfRepository))
        {
            log.Write(_errorsOfRepository);
            _errorThatStopsProject ??= _errorsOfRepository[0];
            printsOwnError = true;
        }

        log.Write(notes);
        bool isSilenced = settings?.SeverityOf(Problem.Background) == Severity.Off;
        if (_errorThatStopsProject is { } error && !printsOwnError && !isSilenced)
        {
            log.Write([WhyStopped(error)]);
        }

        _diagnosticsOfProject.Clear();
        _errorsOfRepository.Clear();
    }

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == Severity.Error;

    /// <summary>
    /// Returns whether this project prints a problem. An EOL112 without a topic is about one project's own files, so
    /// each project prints its own.
    /// </summary>
    private bool IsFirstToPrint(Diagnostic problem) =>
        problem is { Code: Problem.NotChecked, Topic: null } || build.Claims.IsFirstToPrint(problem);

    private Diagnostic WhyStopped(Diagnostic error)
    {
        string place = error.Path is null ? "" : " in " + Path.GetFileName(error.Path);
        string message = $"{Path.GetFileName(projectFile)} is stopped because of {error.Code}{place}. "
            + "That is reported once, in another place of this log.";
        return new Diagnostic(Problem.Background, log.SeverityOfNote(Problem.Background), null, message);
    }
}
