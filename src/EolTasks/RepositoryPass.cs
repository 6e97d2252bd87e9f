namespace EolTasks;

/// <summary>
/// This class lists every file below EolRoot for the one project of a build that checks them. That includes the folders
/// of other projects, whether or not they are built. It leaves out only a project that has other EolTasks settings than
/// the running one. If such a project is built, it runs a pass of its own.
/// </summary>
/// <param name="root">The folder that EolRoot names.</param>
/// <param name="project">The project that is being built.</param>
/// <param name="context">The run of that project.</param>
/// <param name="build">The build that it is part of.</param>
/// <param name="findProjectsInBuild">
/// A function that returns the full paths of the projects that are probably being built.
/// </param>
internal sealed class RepositoryPass(
    string root, ProjectFile project, RunContext context, CurrentBuild build, Func<HashSet<string>> findProjectsInBuild)
{
    private const int MostFoldersNamed = 3;

    /// <summary>Maps each folder that the walk has entered to the projects that it belongs to.</summary>
    private readonly Dictionary<string, Owners> _owners = new(Paths.Comparer);
    private readonly List<ProjectFile> _withOtherSettings = [];
    private bool _isRunHere;

    /// <summary>Gets the global analyzer configs that the running project has as items.</summary>
    public List<string> NamedGlobalConfigs { get; init; } = [];

    private Settings Settings => context.Workspace.Settings;

    private HashSet<string> BuiltProjects => field ??= findProjectsInBuild();

    private string OwnSettings => field ??= SettingsOf(project) + OwnGlobalConfigs();

    /// <summary>Gets a text that identifies the pass. Two projects share one pass if it is the same for both.</summary>
    private string Identity =>
        field ??= $"{root} {context.Options.Mode == RunMode.Fix} {Settings.RepairLevel} {Fingerprint()} {OwnSettings}";

    /// <summary>Returns the files to check besides the project's own. Only one project of a build gets any.</summary>
    public List<InputFile> Start(OwnFiles own)
    {
        _isRunHere = build.Claims.TryStartRepositoryPass(Identity);
        if (!_isRunHere)
        {
            return [];
        }

        build.Claims.RecordSettingsOfPass(root + OwnSettings);

        // The running project has walked its own folder already, but not the projects that are nested in it.
        List<InputFile> files = [];
        if (!Paths.Comparer.Equals(root, project.Folder))
        {
            _owners[root] = OwnersOf(root, FolderListing.Read(root)) ?? new Owners([], IsChecked: true);
            AddFilesBelow(root, files);
        }

        foreach (string nested in own.NestedProjectFolders)
        {
            bool isNew = Paths.IsWithin(nested, root) && !_owners.ContainsKey(nested);
            if (isNew && !RecordOwnersOrSkip(nested, FolderListing.Read(nested)))
            {
                AddFilesBelow(nested, files);
            }
        }

        return files;
    }

    /// <summary>Waits for the project that runs the pass, so that its advice about all files comes first.</summary>
    public void WaitIfRunElsewhere()
    {
        if (!_isRunHere)
        {
            build.Claims.WaitForRepositoryPass(Identity, context.Cancellation);
        }
    }

    public void Finish()
    {
        if (_isRunHere)
        {
            build.Claims.FinishRepositoryPass(Identity);
        }
    }

    /// <summary>Returns whether a file of the pass is also checked by another project of this build.</summary>
    public bool HasOwnerInBuild(InputFile file) =>
        OwnersOf(file).Projects.Exists(owner => owner.ReferencesEolTasks && BuiltProjects.Contains(owner.FullPath));

    /// <summary>Returns a note that names the projects whose folders this build does not check, if any.</summary>
    public Diagnostic? ReportLeftOut(BuildLog log)
    {
        Workspace workspace = context.Workspace;
        foreach (ProjectFile other in _withOtherSettings)
        {
            log.WriteDetail(
                $"the folder of {workspace.DisplayPath(other.FullPath)} has other settings, and is left out here");
        }

        List<ProjectFile> leftOut = _withOtherSettings.FindAll(IsNotChecked);
        if (leftOut.Count == 0 || Settings.SeverityOf(Problem.NotChecked) == Severity.Off)
        {
            return null;
        }

        List<string> folders = [.. leftOut.Select(other => FolderName(other.Folder)).Distinct()];
        string more = folders.Count > MostFoldersNamed ? $" and {folders.Count - MostFoldersNamed} more folders" : "";
        string setting = leftOut[0].FindDifferentSetting(project, HasEffect) ?? "its EolTasks settings";
        string message = $"This build does not check the files in {string.Join(", ", folders.Take(MostFoldersNamed))}"
            + $"{more}. {Path.GetFileName(leftOut[0].FullPath)} is not built, and differs from "
            + $"{Path.GetFileName(project.FullPath)} in {setting}. Build it too, or give both the same settings.";
        var note = new Diagnostic(Problem.NotChecked, Severity.Message, null, message);
        return log.MakeVisible(note with { Topic = string.Join(" ", folders) });
    }

    private string FolderName(string folder)
    {
        string name = context.Workspace.DisplayPath(folder);
        return name.Length > 0 ? name.TrimEnd('/') + "/" : "./";
    }

    /// <summary>
    /// Returns whether nothing in this build checks the folder of a project with other settings. It is checked if that
    /// project is built, or if a project with the same settings runs a pass.
    /// </summary>
    private bool IsNotChecked(ProjectFile other)
    {
        string settings = SettingsOf(other);
        bool asksForPass = other.IsSetTo("EolFiles", "repository") || build.GlobalProperties.ContainsKey("EolFiles");
        if (BuiltProjects.Contains(other.FullPath) || MayBeEntryOfGraphBuild(other))
        {
            return false;
        }

        bool hasStartedPass = build.Claims.HasPassFor(root + settings);
        bool isCoveredByPass = hasStartedPass || (asksForPass && _withOtherSettings.Exists(HasSameSettingsAndIsBuilt));
        return !isCoveredByPass;

        bool HasSameSettingsAndIsBuilt(ProjectFile third) =>
            BuiltProjects.Contains(third.FullPath) && SettingsOf(third) == settings;
    }

    /// <summary>
    /// Returns whether this is a graph build that may have been started for the other project. Such a build runs the
    /// referenced projects first, and they cannot learn which project led to them.
    /// </summary>
    private bool MayBeEntryOfGraphBuild(ProjectFile other) =>
        build.GlobalProperties.ContainsKey("IsGraphBuild")
        && ProjectsInBuild.WithReferences([other.FullPath], context.Selection.ProjectFiles).Contains(project.FullPath);

    private void AddFilesBelow(string folder, List<InputFile> files)
    {
        var walker = new FolderWalker(context.Workspace, context.Selection) { SkipsFolder = RecordOwnersOrSkip };
        foreach (InputFile file in walker.FilesBelow(folder))
        {
            // A project knows from its items which files a repair must spare, so it repairs its own if it is built.
            bool isLeftToOwner = context.Options.Mode == RunMode.Fix && HasOwnerInBuild(file);
            if (OwnersOf(file).IsChecked && !isLeftToOwner)
            {
                files.Add(file);
            }
        }
    }

    /// <summary>
    /// Records which projects own a folder, and returns whether the walk skips it. It skips the folder of the running
    /// project, and one whose projects all set EolEnabled to false.
    /// </summary>
    private bool RecordOwnersOrSkip(string folder, List<FolderEntry> entries)
    {
        if (Paths.Comparer.Equals(folder, project.Folder))
        {
            return true;
        }

        Owners? own = OwnersOf(folder, entries);
        _owners[folder] = own ?? _owners[Path.GetDirectoryName(folder)!];
        return own is not null && own.Projects.TrueForAll(IsTurnedOff);
    }

    private Owners OwnersOf(InputFile file) => _owners[Path.GetDirectoryName(file.Path)!];

    /// <summary>
    /// Returns the projects that lie directly in a folder, or null if there are none. It also records those that have
    /// other settings.
    /// </summary>
    private Owners? OwnersOf(string folder, List<FolderEntry> entries)
    {
        List<ProjectFile> projects = entries.FindAll(OwnFiles.IsProject)
            .ConvertAll(entry => context.Selection.ProjectFiles.Get(Path.Combine(folder, entry.Name)));
        if (projects.Count == 0)
        {
            return null;
        }

        List<ProjectFile> differing = projects.FindAll(other => !IsTurnedOff(other) && HasOtherSettings(other));
        _withOtherSettings.AddRange(differing);
        return new Owners(projects, IsChecked: differing.Count == 0);
    }

    private static bool IsTurnedOff(ProjectFile other) => other.IsSetTo("EolEnabled", "false");

    private bool HasOtherSettings(ProjectFile other)
    {
        // If the running project gets EolTasks through another package, no project's text will show it.
        bool compiles = FileTypes.Of(other.FullPath).ProjectKind == ProjectKind.Compiling;
        bool mayHavePackage = other.MayReferenceEolTasks || (compiles && !project.MayReferenceEolTasks);
        return mayHavePackage && SettingsOf(other) != OwnSettings;
    }

    private string SettingsOf(ProjectFile anyProject) => anyProject.DescribeSettings(HasEffect);

    /// <summary>
    /// Returns whether a setting in a project's text can change the result. It cannot if it is given on the command
    /// line, because that value holds for all projects.
    /// </summary>
    private bool HasEffect(string setting) =>
        Settings.DependsOn(setting) && !build.GlobalProperties.ContainsKey(setting);

    /// <summary>
    /// Returns the paths of the project's own .globalconfig files that configure our rules, as one text. They count
    /// among its settings, because they apply to every file that this run checks.
    /// </summary>
    private string OwnGlobalConfigs()
    {
        List<string> own = NamedGlobalConfigs.FindAll(config =>
            Path.GetFileName(config) == GlobalConfigs.FileName
            && Paths.IsWithin(config, project.Folder)
            && !Paths.IsWithin(root, Path.GetDirectoryName(config)!)
            && ProjectSettings.ConfiguresOurRules(config));
        return string.Concat(own);
    }

    /// <summary>
    /// Returns a hash of the default policy. It tells apart two projects whose settings differ in a way that their text
    /// does not show.
    /// </summary>
    private ulong Fingerprint() => context.Workspace.PolicyBuilder.Build([], [], null).Fingerprint;

    /// <summary>Represents the projects that a folder belongs to.</summary>
    /// <param name="Projects">The projects in the folder, or else in the nearest one above it that has any.</param>
    /// <param name="IsChecked">Whether the pass checks the folder's files.</param>
    private sealed record Owners(List<ProjectFile> Projects, bool IsChecked);
}
