using System.Xml;

namespace EolTasks;

/// <summary>Lists the files that EolFiles adds to a project's items.</summary>
internal sealed class WiderFiles(Workspace workspace, Selection selection)
{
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

    /// <summary>All of a repository but the files of those projects in the build that check their own.</summary>
    /// <param name="root">Where to start.</param>
    /// <param name="solution">MSBuild's list of the solution's projects, in XML. Empty without a solution.</param>
    /// <param name="solutionFile">The solution's path, if there is one.</param>
    /// <param name="isGlobal">Whether EolFiles comes from the command line, and so holds for them all.</param>
    public IEnumerable<InputFile> InRepository(string root, string solution, string solutionFile, bool isGlobal)
    {
        List<string> filters = solution.Length == 0 ? [] : FiltersOf(solutionFile);
        HashSet<string> taken = new(Paths.Comparer) { workspace.BaseFolder };
        taken.UnionWith(BuiltProjects(solution)
            .Where(project => ChecksItsFolder(selection.ProjectFiles.Get(project), isGlobal))
            .Where(project => filters.TrueForAll(filter => Names(filter, project)) || HasOwnSettings(project))
            .Select(project => Disk.WithoutLinks(Path.GetDirectoryName(project)!)));

        // Those folders are entered all the same, since a project that is nested in one may be no part of the build.
        var owners = new Dictionary<string, string>(Paths.Comparer) { [root] = root };
        var walk = new Walk(workspace, selection) { Leaves = EnterOrLeave };
        return walk.Below(root).Where(file => !taken.Contains(owners[Path.GetDirectoryName(file.Path)!]));

        bool EnterOrLeave(string folder, List<string> entries)
        {
            owners[folder] = entries.Exists(IsProject) ? folder : owners[Path.GetDirectoryName(folder)!];
            List<string> projects = entries.FindAll(IsProject);
            return projects.Count > 0 && projects.TrueForAll(project => OptsOut(Path.Combine(folder, project)));
        }
    }

    /// <summary>False if git has an index, and the file is not in it.</summary>
    public bool MayBeCommitted(InputFile file)
    {
        GitRules git = workspace.Configs.Around(file.Path).Git;
        return git.Repository is not { Index.Entries.Count: > 0 } || git.Tracks(file.Name);
    }

    private static bool IsProject(string entry) =>
        FileTypes.Of(entry).Project is ProjectKind.Compiling or ProjectKind.Other;

    private static bool ChecksItsFolder(ProjectFile project, bool isGlobal)
    {
        bool isWide = isGlobal || project.IsSetTo("EolFiles", "project") || project.IsSetTo("EolFiles", "repository");
        return project.HasEolTasks && isWide;
    }

    private static bool Names(string filter, string path) => Array.Exists(
        ["\"", "\\", "/"], before =>
            filter.Contains(before + Path.GetFileName(path), StringComparison.OrdinalIgnoreCase));

    /// <summary>Then no other project can check its files as it would.</summary>
    private static bool HasOwnSettings(string project)
    {
        string text = Disk.Peek(project);
        return Array.Exists(["<EolDefault", "<EolSeverity", "<EolSince", "EOL0"], text.Contains);
    }

    /// <summary>
    /// The text of a solution's filters. MSBuild does not tell a project that one is in use, and lists the projects
    /// that it leaves out as built. So no project that any of them leaves out is trusted to check its own folder.
    /// </summary>
    private List<string> FiltersOf(string solutionFile)
    {
        Repository? repository = workspace.Repository;
        IEnumerable<string> tracked = (repository?.Index.Entries ?? []).Select(entry => entry.Path).Where(IsFilter)
            .Select(path => Paths.Full(repository!.Root, GitText.ToName(path)));
        IEnumerable<string> beside = Entries.FilesIn(Path.GetDirectoryName(solutionFile) ?? "").Where(IsFilter);
        return [.. tracked.Union(beside).Select(path => Disk.Peek(path))
            .Where(text => Names(text, solutionFile))];

        static bool IsFilter(string path) => Paths.HasExtension(path, ".slnf");
    }

    private bool OptsOut(string project) => selection.ProjectFiles.Get(project).IsSetTo("EolEnabled", "false");

    private static List<string> BuiltProjects(string solution)
    {
        List<string> projects = [];
        using var reader = XmlReader.Create(new StringReader(solution.Length > 0 ? solution : "<None />"));
        while (reader.ReadToFollowing("ProjectConfiguration"))
        {
            if (reader["AbsolutePath"] is { } path && reader["BuildProjectInSolution"] != bool.FalseString)
            {
                projects.Add(path);
            }
        }

        return projects;
    }
}
