using System.Diagnostics.CodeAnalysis;
using Microsoft.Build.Framework;

namespace EolTasks;

/// <summary>
/// Checks or repairs one project's files. It is public because MSBuild needs that; its parameters are between it and
/// EolTasks.targets, and users set the documented properties instead.
/// </summary>
[MSBuildMultiThreadableTask]
[SuppressMessage(
    "Design", "CA1001", Justification = "MSBuild disposes no task, and a token source without a timer holds nothing.")]
public sealed partial class EolTask : Microsoft.Build.Utilities.Task, ICancelableTask
{
    private const string WideRun = "a project looks beyond its items";

    private readonly CancellationTokenSource _cancellation = new();

    /// <summary>Those from the command line, or from the project that started this one.</summary>
    private IReadOnlyDictionary<string, string> GlobalProperties => field ??= BuildEngine6.GetGlobalProperties();

    private BuildClaims Claims => field ??= Shared<BuildClaims>().Join(Build);

    private BuildWide Build => field ??= new BuildWide((IBuildEngine8)BuildEngine, BuildIdProject);

    private string Start => Paths.TryFull(StartFolder, ".") ?? Path.GetDirectoryName(ProjectFile)!;

    private bool IsOnCi => CiRun.IsOn(Variable);

    /// <summary>EolRoot, if it is set. On the command line it starts where the user stands.</summary>
    private string? NamedRoot
    {
        get
        {
            string given = (Root ?? "").Trim().Replace('\\', Path.DirectorySeparatorChar);
            string from = GlobalProperties.ContainsKey("EolRoot") ? Start : Path.GetDirectoryName(ProjectFile)!;
            string? root = Paths.TryFull(from, given);
            string message = $"'{Root}' is not a valid value for EolRoot, because there is no such folder.";
            return given.Length == 0 ? null
                : Directory.Exists(root) ? Disk.WithoutLinks(root!)
                : throw new ProblemException(Problem.InvalidSetting, message);
        }
    }

    public void Cancel() => _cancellation.Cancel();

    public override bool Execute()
    {
        string folder = Disk.WithoutLinks(Path.GetDirectoryName(ProjectFile)!);
        var log = new BuildLog(Log, Build, ProjectFile, folder, RulesPage)
        {
            HidesMessages = Variable("_MSBUILDTLENABLED") == "1",
        };
        try
        {
            Settings settings = ReadSettings();
            if (settings.Errors.Count > 0)
            {
                settings.Errors.FindAll(IsFirstToSay).ForEach(log.Write);
            }
            else
            {
                Run(settings, folder, log);
            }
        }
        catch (Exception e)
        {
            Diagnostic error = ProblemException.From(e).AsError();
            string wayOut = error.Code == Problem.GitFailed ? " EolEnabled=false turns the check off." : "";
            if (!_cancellation.IsCancellationRequested && IsFirstToSay(error))
            {
                log.Write(error with { Message = error.Message + wayOut });
            }
        }

        return !Log.HasLoggedErrors && !_cancellation.IsCancellationRequested;
    }

    private void Run(Settings settings, string folder, BuildLog log)
    {
        PassEntryOn();
        var problems = new ProblemList(settings);
        var items = new ProjectItems(Path.GetDirectoryName(ProjectFile)!, folder, problems);
        string home =
            settings.Files == Reach.Repository ? WiderFiles.RootWithoutGit($"{NamedRoot};{Roots}", folder) : folder;
        var sources = new ConfigSources([home], Variable)
        {
            Git = new GitRunner { Cancellation = _cancellation.Token },
            Parses = Shared<ParseCache>(),
            GlobalConfigs = items.PathsIn(GlobalConfigs),
        };
        var workspace = new Workspace(settings, folder, sources, problems)
        {
            StartFolder = CiRun.IsTrue(IsInIde) ? null : Disk.WithoutLinks(Start),
        };
        if (LacksRepository(workspace))
        {
            const string Message = "EolSince is 'auto', and this copy has no git repository, so no file was checked.";
            problems.Note(Problem.NotChecked, null, Message);
            problems.InOrder().FindAll(problem => Claims.Take(problem.Identity)).ForEach(log.Write);
            return;
        }

        // Only checks share what git says, since a repair moves the lines that it speaks of.
        GitAnswers answers = settings.Fix ? new GitAnswers() : Shared<GitAnswers>();
        var selection = new Selection
        {
            ExpectsFiles = true,
            Starts = [Disk.WithoutLinks(Start)],
            ProjectFiles = Shared<ProjectFiles>(),
            Project = DescribeProject(folder, items),
            IsExcluded = items.Exclusion(Excluded),
            Answers = answers,
            Changes =
                string.IsNullOrWhiteSpace(Since) ? null : new ChangedFiles(Since!.Trim(), [folder], workspace, answers),
        };

        string? report = items.PathIn(Report);
        OutputFolders? hiding = IsAnyTrue(HasDefaultItems) ? selection.Project.Outputs : null;
        List<InputFile> files = items.Collect(Code, Files, Included, hiding, except: report);
        if (settings.Files != Reach.Items)
        {
            ProjectItems.Add(files, ListWiderFiles(workspace, selection, home), except: report);
        }

        Mode mode = settings.Fix ? Mode.Fix : Mode.Check;
        var job = new Job(workspace, selection, report is null ? new Goal(mode) : Goal.ForSarif(mode))
        {
            Cache = items.PathIn(CacheFile) is { } cache
                ? new CleanFileCache(cache, files.Count, settings, DateTime.UtcNow, CleanFileCache.EngineBuild)
                : null,
            Cancellation = _cancellation.Token,
        };

        List<FileResult> results = Engine.Check(job, files).ConvertAll(Claimed);
        Outcome outcome = Engine.Repair(job, results.ConvertAll(file => UntrackedFiles.Spare(file, workspace)));
        List<Diagnostic> news = [.. outcome.Problems, .. NoteRepairOnCi(outcome)];
        log.Write(outcome with { Problems = news.FindAll(IsFirstToSay) });
        WriteNotes(job, UntrackedFiles.AsIfAskedFor(outcome, results), log);
        if (report is not null && !_cancellation.IsCancellationRequested)
        {
            SarifFiles.Update(report, outcome, workspace.RootOf(folder), items.FullPath(ProjectFile)!);
        }
    }

    /// <summary>A source archive or a Docker copy has no changes of its own. On CI that must not pass.</summary>
    private bool LacksRepository(Workspace workspace) =>
        BaselineFinder.Auto.Equals(Since?.Trim(), StringComparison.OrdinalIgnoreCase)
        && workspace.Repository is null
        && !IsOnCi;

    /// <summary>Whoever passes EolFix to a build on CI, such as a bot, means to commit the repair.</summary>
    private List<Diagnostic> NoteRepairOnCi(Outcome outcome)
    {
        const string Message = "This build on CI repaired files, but the commit still has their faults. "
            + "Set EolFix to local, which repairs on a developer's machine and only checks on CI.";
        bool isSurprise = outcome.Repaired > 0 && IsOnCi && !GlobalProperties.ContainsKey("EolFix");
        Core.Terms.Severity severity = outcome.Settings.SeverityOf(Problem.RepairedOnCi, Core.Terms.Severity.Warning);
        bool isSaid = isSurprise && severity != Core.Terms.Severity.Off;
        return isSaid ? [new Diagnostic(Problem.RepairedOnCi, severity, null, Message)] : [];
    }

    /// <summary>What concerns every project comes once in a build. EOL112 is about each project's own files.</summary>
    private bool IsFirstToSay(Diagnostic problem) =>
        problem.Code is Problem.NotChecked || Claims.Take($"{problem.Severity} {problem.Identity}");

    private BuiltProject DescribeProject(string folder, ProjectItems items)
    {
        List<string> intermediate = items.PathsIn([.. Core.Select.OutputFolders.UsualNames, .. IntermediateFolders]);
        var outputs = new OutputFolders(folder, items.PathsIn(OutputFolders), intermediate);
        return new BuiltProject(folder, outputs)
        {
            ForeignFolders = items.PathsIn(ForeignFolders).FindAll(foreign => !Paths.IsWithin(folder, foreign)),
            IsForTests = IsAnyTrue(IsTestProject),
            Copied = items.ValidPaths(ItemMetadata.Specs(Files.Where(ItemMetadata.IsCopied))),
            Embedded = items.ValidPaths(ItemMetadata.Specs(Embedded)),
            Resources = items.ValidPaths(ItemMetadata.Specs(Resources)),
            ToolOutputs = items.ValidPaths(ItemMetadata.ToolOutputs([.. Code, .. Files, .. Embedded])),
        };
    }

    private List<InputFile> ListWiderFiles(Workspace workspace, Selection selection, string home)
    {
        Claims.Take(WideRun);
        var wider = new WiderFiles(workspace, selection, ProjectFile);
        List<InputFile> files = [.. wider.InProject()];

        // Projects whose settings differ each check the rest, so that the result never depends on which came first.
        string root = NamedRoot ?? workspace.Repository?.Root ?? home;
        ulong demands = workspace.Policies.Build([], [], null).Fingerprint;
        if (workspace.Settings.Files == Reach.Repository && Claims.Take($"{root} {demands} {Fix} {Since} {Scope}"))
        {
            files.AddRange(wider.InRepository(root));
            foreach (string other in wider.LeftToThemselves.Select(workspace.Name).Select(Escape.ForLog))
            {
                Log.LogMessage(MessageImportance.Normal, "EolTasks: the folder of {0} is left to its own build", other);
            }
        }

        // On CI, an untracked file is no part of the commit: a scanner or an earlier step has left it.
        return IsOnCi ? files.FindAll(wider.MayBeCommitted) : files;
    }

    /// <summary>
    /// Once any project of the build looks beyond its items, each fault is dealt with by one project.
    /// </summary>
    private FileResult Claimed(FileResult file) =>
        !file.HasFaults || Claim(file) ? file : new FileResult(file.Input, Skip.Claimed);

    /// <summary>Projects whose settings give the file other findings each deal with it.</summary>
    private bool Claim(FileResult file)
    {
        IEnumerable<string> findings = Rule.All.Where(file.Breaks)
            .Select(rule => $"{rule.Code} {file.Findings!.Counts[rule.Index]} {file.Policy!.SeverityOf(rule)}");
        string verdict = $"{string.Join(" ", findings)} {file.Policy?.Ending} {file.Problem?.Code}";
        return Claims.Take($"{file.RealPath} {verdict} {Fix}") || !Claims.IsTaken(WideRun);
    }

    private Settings ReadSettings() => new(new RawSettings
    {
        Enabled = Enabled,
        Fix = Fix,
        FixUntracked = FixUntracked,
        Severity = Severity,
        SignOfCi = CiRun.SignIn(Variable),
        TreatsWarningsAsErrors = CiRun.IsTrue(Strict),
        Files = CiRun.IsTrue(IsFileBased) ? null : FileReach,
        Rules = Rules,
        Scope = Scope,
        HasBaseline = !string.IsNullOrWhiteSpace(Since),
        DefaultFinalNewline = DefaultFinalNewline,
        DefaultTrimTrailingWhitespace = DefaultTrimTrailingWhitespace,
        DefaultLineEnding = DefaultLineEnding,
        DefaultIndentStyle = DefaultIndentStyle,
        DefaultTabWidth = DefaultTabWidth,
        MaxFileSize = MaxFileSize,
        NoWarn = NoWarn,
        WarningsAsErrors = WarningsAsErrors,
        WarningsNotAsErrors = WarningsNotAsErrors,
    });

    /// <summary>One for each build and process. The type is the key, so two package versions keep apart.</summary>
    private T Shared<T>()
        where T : class, new()
    {
        const RegisteredTaskObjectLifetime Lifetime = RegisteredTaskObjectLifetime.Build;
        if (BuildEngine4.GetRegisteredTaskObject(typeof(T), Lifetime) is not T shared)
        {
            shared = new T();
            BuildEngine4.RegisterTaskObject(typeof(T), shared, Lifetime, allowEarlyCollection: false);
        }

        return shared;
    }

    private static bool IsAnyTrue(string? values) => Array.Exists((values ?? "").Split(';'), CiRun.IsTrue);

    /// <summary>A hook's GIT_INDEX_FILE is left out, because a build is about the working files.</summary>
    private string? Variable(string name) => name switch
    {
        nameof(ContinuousIntegrationBuild) => ContinuousIntegrationBuild,
        nameof(CI) => CI,
        "GIT_INDEX_FILE" => null,
        _ => GlobalProperties.TryGetValue(name, out string? value) ? value : Environment.GetEnvironmentVariable(name),
    };
}
