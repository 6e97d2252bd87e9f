using Microsoft.Build.Framework;

namespace EolTasks;

/// <summary>This class turns the parameters of <see cref="EolTask"/> into the objects that a run works with.</summary>
internal sealed class TaskInputs
{
    /// <summary>
    /// This is the major version of MSBuild in SDK 10. The tests show that it fails a build for any logged error, also
    /// for one from a helper project.
    /// </summary>
    private const string VersionThatFailsBuildOnly = "18.";

    private readonly EolTask _task;
    private readonly CancellationToken _cancellation;

    /// <summary>
    /// Holds the paths that have been listed for the run. The SARIF report's path is put here first, so that the report
    /// is never checked.
    /// </summary>
    private readonly HashSet<string> _listed = new(Paths.Comparer);

    public TaskInputs(EolTask task, CancellationToken cancellation)
    {
        _task = task;
        _cancellation = cancellation;
        ProjectFolder = Disk.RealPathIfLinked(Path.GetDirectoryName(task.ProjectFile)!);
        ProjectFile = Path.Combine(ProjectFolder, Path.GetFileName(task.ProjectFile));
        Build = new CurrentBuild((IBuildEngine8)task.BuildEngine, task.HelperFolder);
        Log = new BuildLog(task.Log, Build, ProjectFile, ProjectFolder)
        {
            RulesPage = task.RulesPage,
            HidesMessages = Variable("_MSBUILDTLENABLED") == "1",
            ProjectPromotesWarnings = CiEnvironment.IsTrue(task.MSBuildTreatWarningsAsErrors),
            WarningsAsMessages = task.WarningsAsMessages,
            WarningsNotAsErrors = task.WarningsNotAsErrors,
            CanFailBuildOnly = !IsInIde
                && !IsOnFramework
                && task.MSBuildVersion?.StartsWith(VersionThatFailsBuildOnly, StringComparison.Ordinal) == true,
        };
    }

    /// <summary>Gets the project's folder, with all symbolic links resolved.</summary>
    public string ProjectFolder { get; }

    public string ProjectFile { get; }

    public CurrentBuild Build { get; }

    public BuildLog Log { get; }

    public Settings Settings => field ??= ReadSettings();

    /// <summary>Gets the full path that EolReport names, if it is set.</summary>
    public string? ReportFile => Items.PathIn(_task.Report);

    private ProblemList Problems => field ??= new ProblemList(Settings);

    private ProjectItems Items =>
        field ??= new ProjectItems(Path.GetDirectoryName(_task.ProjectFile)!, ProjectFolder, Problems);

    private Workspace Workspace => field ??= CreateWorkspace();

    private List<string> GlobalConfigs => field ??= Items.PathsIn(_task.GlobalConfigs);

    private string StartFolder =>
        field ??= Disk.RealPathIfLinked(Paths.FullPathOrNull(_task.StartFolder, ".") ?? ProjectFolder);

    private bool IsInIde => CiEnvironment.IsTrue(_task.IsInIde);

    private bool IsOnFramework => _task.Runtime is not (null or "Core");

    private bool IsFileBased => CiEnvironment.IsTrue(_task.IsFileBased);

    /// <summary>Gets the solution that is being built, whole or through a filter, if any.</summary>
    private string? Solution => File.Exists(_task.SolutionFile) ? _task.SolutionFile : null;

    private BuildEntryPoint Entry => field ??= FindEntry();

    /// <summary>Returns the diagnostics that end the run before it starts, or null if it can go on.</summary>
    public List<Diagnostic>? WhyNothingIsChecked()
    {
        if (Settings.Errors.Count > 0)
        {
            return Settings.Errors;
        }

        // A source archive or a Docker copy has no changes of its own. On CI that must not pass.
        bool isAuto = BaselineFinder.Auto.Equals(_task.Since?.Trim(), StringComparison.OrdinalIgnoreCase);
        if (!isAuto || Settings.IsOnCi || Workspace.RepositoryAt(ProjectFolder) is not null)
        {
            return null;
        }

        const string Message = "EolSince is 'auto', and this copy has no git repository, so no file was checked.";
        Problems.AddNote(
            new Diagnostic(Problem.NotChecked, Severity.Message, null, Message) { Topic = "no repository" });
        return Problems.ToSortedList();
    }

    /// <summary>
    /// Records which file the user asked to build, so that other projects can name it in their advice. MSBuild tells a
    /// project of the solution, but not of a solution filter or of the project that references it.
    /// </summary>
    public void TellOtherProjectsTheEntry()
    {
        if (Solution is not null)
        {
            if (!IsInIde && SolutionFilters.FromCommandLine(Solution, StartFolder) is { } named)
            {
                Build.Claims.RecordEntry(Solution, named);
            }
        }
        else if (_task.References.Length > 0)
        {
            string entry = Build.Claims.EntryOf(_task.ProjectFile) ?? _task.ProjectFile;
            Array.ForEach(_task.References, reference => Build.Claims.RecordEntry(reference, entry));
        }
    }

    public RunContext CreateRunContext()
    {
        // A repair that nobody has asked for must not get in the way of finishing or aborting a merge.
        bool waitsForMerge = Settings is { RepairsFiles: true, RepairsInEveryLocalBuild: true }
            && Workspace.RepositoryAt(ProjectFolder)?.Index.HasConflicts == true;
        RunMode mode = Settings.RepairsFiles && !waitsForMerge ? RunMode.Fix : RunMode.Check;

        // Only checks share git's answers, because a repair changes the line numbers in them.
        GitResultCache gitResults = mode == RunMode.Fix ? new GitResultCache() : Build.GetShared<GitResultCache>();
        string since = (_task.Since ?? "").Trim();
        var selection = new FileSelection
        {
            ExpectsFiles = true,
            StartPaths = [StartFolder],
            ProjectFiles = Build.GetShared<ProjectFileCache>(),
            Project = DescribeProject(),
            IsExcluded = Items.CreateExclusionFilter(_task.Excluded),
            GitResults = gitResults,
            Changes = since.Length == 0 ? null : new ChangedFiles(since, [ProjectFolder], Workspace, gitResults),
        };
        RunOptions options = ReportFile is null ? new RunOptions(mode) : RunOptions.ForSarif(mode);
        return new RunContext(Workspace, selection, options) { Cancellation = _cancellation };
    }

    /// <summary>Returns the repository pass, or null unless EolFiles is repository.</summary>
    public RepositoryPass? CreateRepositoryPass(RunContext context)
    {
        if (Settings.Coverage != FileCoverage.Repository)
        {
            return null;
        }

        ProjectFileCache projects = context.Selection.ProjectFiles;
        return new RepositoryPass(Workspace.BaseFolder, projects.Get(ProjectFile), context, Build, FindProjectsInBuild)
        {
            NamedGlobalConfigs = GlobalConfigs,
        };

        HashSet<string> FindProjectsInBuild()
        {
            IEnumerable<string> references = _task.References.Select(FolderWalker.ResolveFolderLinks);
            return ProjectsInBuild.Find(ProjectFile, references, Entry, Build.GlobalProperties, projects);
        }
    }

    /// <summary>Lists the project's items and, unless EolFiles is items, the other files in its folder.</summary>
    public OwnFiles ListOwnFiles(RunContext context)
    {
        _listed.Add(ReportFile ?? "");
        OutputFolders? outputs = IsAnyTrue(_task.HasDefaultItems) ? context.Selection.Project!.Outputs : null;
        List<InputFile> items = Items.Collect(_task.Code, _task.Files, _task.Included, outputs, _listed);
        if (Settings.Coverage == FileCoverage.Items)
        {
            return new OwnFiles(items, []);
        }

        var inFolder = OwnFiles.InFolder(ProjectFolder, Workspace, context.Selection);
        return inFolder with { Files = [.. items, .. WithoutListedOrUncommitted(inFolder.Files)] };
    }

    /// <summary>
    /// Returns the files that are not listed yet, and marks them as listed. On CI it also leaves out untracked files.
    /// They are no part of the commit, but were left by a scanner or an earlier step.
    /// </summary>
    public List<InputFile> WithoutListedOrUncommitted(List<InputFile> files) => files.FindAll(file =>
    {
        bool isNew = _listed.Add(file.Path);
        return isNew && (!Settings.IsOnCi || UntrackedFiles.MayBeCommitted(file, Workspace));
    });

    public CleanFileCache? OpenCache(int fileCount) => Items.PathIn(_task.CacheFile) is { } path
        ? new CleanFileCache(path, fileCount, Settings, DateTime.UtcNow, CleanFileCache.EngineBuild)
        : null;

    /// <summary>
    /// Returns a warning if a build on CI has repaired files, because the commit still has the faults. There is none if
    /// the repair was asked for on the command line: whoever does that, such as a bot, means to commit it.
    /// </summary>
    public List<Diagnostic> WarnOfRepairOnCi(RunResult result)
    {
        const string Message = "This build on CI repaired files, but the commit still has their faults. "
            + "Set EolFix to local, which repairs on a developer's machine and only checks on CI.";
        bool isAskedFor = Build.GlobalProperties.ContainsKey("EolFix") || _task.Target == "EolFix";
        Severity severity = Settings.SeverityOf(Problem.RepairedOnCi, Severity.Warning);
        bool warns = Settings.IsOnCi && !isAskedFor && severity != Severity.Off && result.RepairedCount > 0;
        return warns ? [new Diagnostic(Problem.RepairedOnCi, severity, null, Message)] : [];
    }

    public BuildNotes CreateNotes(RunContext context, RunResult result)
    {
        string? root = Settings.Coverage == FileCoverage.Repository ? NamedRoot() : null;
        var repair = new RepairBuildCommand(context, ProjectFile, Entry, Build.GlobalProperties) { Root = root };
        return new BuildNotes(context, result, ProjectFile, repair, Log, Build.Claims);
    }

    private static bool IsAnyTrue(string? values) => Array.Exists((values ?? "").Split(';'), CiEnvironment.IsTrue);

    private Settings ReadSettings() => new(new RawSettings
    {
        Enabled = _task.Enabled,
        Target = _task.Target,
        Fix = _task.Fix,
        FixUntracked = _task.FixUntracked,
        Severity = _task.DefaultSeverity,
        CiVariable = CiEnvironment.FindCiVariable(Variable),
        TreatsWarningsAsErrors = CiEnvironment.IsTrue(_task.TreatWarningsAsErrors),
        MSBuildTreatsWarningsAsErrors = CiEnvironment.IsTrue(_task.MSBuildTreatWarningsAsErrors),
        Files = IsFileBased ? null : _task.FileReach,
        Rules = _task.Rules,
        Scope = _task.Scope,
        HasBaseline = !string.IsNullOrWhiteSpace(_task.Since),
        DefaultFinalNewline = _task.DefaultFinalNewline,
        DefaultTrimTrailingWhitespace = _task.DefaultTrimTrailingWhitespace,
        DefaultLineEnding = _task.DefaultLineEnding,
        DefaultIndentStyle = _task.DefaultIndentStyle,
        DefaultTabWidth = _task.DefaultTabWidth,
        MaxFileSize = _task.MaxFileSize,
        NoWarn = _task.NoWarn,
        WarningsAsErrors = _task.WarningsAsErrors,
        WarningsNotAsErrors = _task.WarningsNotAsErrors,
    });

    /// <summary>
    /// Creates the workspace. If the whole repository is checked, the paths in messages are relative to its root, and
    /// otherwise to the project's folder.
    /// </summary>
    private Workspace CreateWorkspace()
    {
        bool coversRepository = Settings.Coverage == FileCoverage.Repository;
        string? namedRoot = coversRepository ? NamedRoot() : null;
        string rootFolder = coversRepository ? FirstFolderAroundProject($"{namedRoot};{_task.Roots}") : ProjectFolder;
        var sources = new ConfigSources([rootFolder], Variable)
        {
            Git = new GitRunner { Cancellation = _cancellation },
            ParseCache = Build.GetShared<ParseCache>(),
            GlobalConfigs = GlobalConfigs,
        };
        string baseFolder = ProjectFolder;
        if (coversRepository)
        {
            baseFolder = namedRoot ?? FindGitRoot(sources) ?? rootFolder;
        }

        return new Workspace(Settings, baseFolder, sources, Problems) { StartFolder = IsInIde ? null : StartFolder };
    }

    private string? FindGitRoot(ConfigSources sources) =>
        new FolderConfigCache(sources, Problems).ForFolder(ProjectFolder).Git.Repository?.Root;

    /// <summary>Returns the first of some folders that holds the project, or else the project's own folder.</summary>
    private string FirstFolderAroundProject(string candidates)
    {
        foreach (string candidate in candidates.Split(';'))
        {
            string? folder = Paths.FullPathOrNull(candidate, ".") is { } full ? Disk.RealPathIfLinked(full) : null;
            if (folder is not null && Paths.IsWithin(ProjectFolder, folder))
            {
                return folder;
            }
        }

        return ProjectFolder;
    }

    /// <summary>
    /// Returns the full path of EolRoot, or null if it is not set. A value from the command line is relative to the
    /// folder in which the build was started.
    /// </summary>
    private string? NamedRoot()
    {
        string given = (_task.Root ?? "").Trim().Replace('\\', Path.DirectorySeparatorChar);
        if (given.Length == 0)
        {
            return null;
        }

        string from = Build.GlobalProperties.ContainsKey("EolRoot") ? StartFolder : ProjectFolder;
        string? root = Paths.FullPathOrNull(from, given);
        if (!Directory.Exists(root))
        {
            string message = $"'{_task.Root}' is not a valid value for EolRoot, because there is no such folder.";
            throw new ProblemException(Problem.InvalidSetting, message);
        }

        return Disk.RealPathIfLinked(root!);
    }

    private EvaluatedProject DescribeProject()
    {
        List<string> intermediate = Items.PathsIn([.. OutputFolders.UsualNames, .. _task.IntermediateFolders]);
        var outputs = new OutputFolders(ProjectFolder, Items.PathsIn(_task.OutputFolders), intermediate);
        IEnumerable<ITaskItem> copied = _task.Files.Where(ItemMetadata.IsCopied);
        return new EvaluatedProject(ProjectFolder, outputs)
        {
            ForeignFolders = Items.PathsIn(_task.ForeignFolders)
                .FindAll(foreign => !Paths.IsWithin(ProjectFolder, foreign)),
            IsTestProject = IsAnyTrue(_task.IsTestProject),
            Copied = Items.ValidPaths(ItemMetadata.ItemSpecs(copied)),
            Embedded = Items.ValidPaths(ItemMetadata.ItemSpecs(_task.Embedded)),
            Resources = Items.ValidPaths(ItemMetadata.ItemSpecs(_task.Resources)),
            ToolOutputs = new(() =>
                Items.ValidPaths(ItemMetadata.ToolOutputs([.. _task.Code, .. _task.Files, .. _task.Embedded]))),
        };
    }

    private BuildEntryPoint FindEntry()
    {
        // A file-based app's project is its source file's name, with an extension added.
        string project = IsFileBased ? Path.ChangeExtension(_task.ProjectFile, null) : _task.ProjectFile;
        string? path = Build.Claims.EntryOf(Solution ?? _task.ProjectFile);
        if (path is null && Solution is not null)
        {
            // If a filter may be what is being built, only this project is sure to load.
            bool mayBeFiltered = !IsInIde
                && SolutionFilters.AnyExists(FolderWalker.ResolveFolderLinks(Solution), StartFolder, Workspace);
            path = mayBeFiltered ? null : Solution;
        }

        return new BuildEntryPoint(FolderWalker.ResolveFolderLinks(path ?? project), Workspace.UserFolder)
        {
            Solution = _task.Solution ?? "",
            IsFileBased = IsFileBased,
            IsOnFramework = IsOnFramework,
        };
    }

    /// <summary>
    /// Returns the value of a global property or else of an environment variable. The GIT_INDEX_FILE of a git hook is
    /// ignored, because a build checks the working files.
    /// </summary>
    private string? Variable(string name) => name switch
    {
        nameof(_task.ContinuousIntegrationBuild) => _task.ContinuousIntegrationBuild,
        nameof(_task.CI) => _task.CI,
        "GIT_INDEX_FILE" => null,
        _ when Build.GlobalProperties.TryGetValue(name, out string? value) => value,
        _ => Environment.GetEnvironmentVariable(name),
    };
}
