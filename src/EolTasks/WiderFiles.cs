namespace EolTasks;

/// <summary>
/// Lists the files that EolFiles adds to a project's items. A folder with a project that references EolTasks is
/// checked by that project's build alone, because only that build knows its settings.
/// </summary>
internal sealed class WiderFiles(Workspace workspace, Selection selection, string projectFile)
{
    /// <summary>The other projects whose folders <see cref="InRepository"/> has left out.</summary>
    public List<string> LeftToThemselves { get; } = [];

    /// <summary>The first of some folders, separated by semicolons, that holds the project. Else its own.</summary>
    public static string RootWithoutGit(string? candidates, string projectFolder) => (candidates ?? "").Split(';')
        .Select(root => Paths.TryFull(root, "."))
        .OfType<string>()
        .Select(Disk.WithoutLinks)
        .FirstOrDefault(root => Paths.IsWithin(projectFolder, root)) ?? projectFolder;

    /// <summary>The project's folder, but not the projects that are nested in it.</summary>
    public IEnumerable<InputFile> InProject()
    {
        var walk = new Walk(workspace, selection) { Leaves = (_, entries) => entries.Exists(IsProject) };
        return walk.Below(workspace.BaseFolder);
    }

    /// <summary>All files below a root, but those of the projects that check their own.</summary>
    public IEnumerable<InputFile> InRepository(string root)
    {
        // The folders of those projects are entered all the same, since one without EolTasks may be nested there.
        var isTaken = new Dictionary<string, bool>(Paths.Comparer)
        {
            [root] = IsTaken(root, ProjectsIn(root, Entries.Of(root))),
        };
        var walk = new Walk(workspace, selection) { Leaves = EnterOrLeave };
        return walk.Below(root).Where(file => !isTaken[Path.GetDirectoryName(file.Path)!]);

        bool EnterOrLeave(string folder, List<Entry> entries)
        {
            List<ProjectFile> projects = ProjectsIn(folder, entries);
            isTaken[folder] = projects.Count > 0 ? IsTaken(folder, projects) : isTaken[Path.GetDirectoryName(folder)!];
            return projects.Count > 0 && projects.TrueForAll(project => project.IsSetTo("EolEnabled", "false"));
        }
    }

    /// <summary>False if git has an index, and the file is not in it.</summary>
    public bool MayBeCommitted(InputFile file)
    {
        GitRules git = workspace.Configs.Around(file.Path).Git;
        return git.Repository is not { Index.Entries.Count: > 0 } || git.Tracks(file.Name);
    }

    private static bool IsProject(Entry entry) =>
        FileTypes.Of(entry.Name).Project is ProjectKind.Compiling or ProjectKind.Other;

    private List<ProjectFile> ProjectsIn(string folder, List<Entry> entries) =>
        [.. entries.Where(IsProject).Select(entry => selection.ProjectFiles.Get(Path.Combine(folder, entry.Name)))];

    private bool IsTaken(string folder, List<ProjectFile> projects)
    {
        if (Paths.Comparer.Equals(folder, workspace.BaseFolder))
        {
            return true;
        }

        ProjectFile? owner = projects.Find(References);
        LeftToThemselves.AddRange(owner is null ? [] : [owner.FullPath]);
        return owner is not null;
    }

    /// <summary>If this project gets EolTasks through another package, no project's text will show it.</summary>
    private bool References(ProjectFile project) => project.MayHaveEolTasks
        || (FileTypes.Of(project.FullPath).Project == ProjectKind.Compiling
            && !selection.ProjectFiles.Get(projectFile).MayHaveEolTasks);
}
