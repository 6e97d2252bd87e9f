using System.Xml;
using EolTasks.Core.Select;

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
    /// <param name="isGlobal">Whether EolFiles comes from the command line, and so holds for them all.</param>
    public IEnumerable<InputFile> InRepository(string root, string solution, bool isGlobal)
    {
        HashSet<string> taken = new(Paths.Comparer) { workspace.BaseFolder };
        taken.UnionWith(BuiltProjects(solution)
            .Where(project => ChecksItsFolder(selection.ProjectFiles.Get(project), isGlobal))
            .Select(project => Disk.WithoutLinks(Path.GetDirectoryName(project)!)));

        // Those folders are entered all the same, since a project that is nested in one may be no part of the build.
        var owners = new Dictionary<string, string>(Paths.Comparer) { [root] = root };
        var walk = new Walk(workspace, selection) { Leaves = EnterOrLeave };
        return walk.Below(root).Where(file => !taken.Contains(owners[Path.GetDirectoryName(file.Path)!]));

        bool EnterOrLeave(string folder, List<Entry> entries)
        {
            owners[folder] = entries.Exists(IsProject) ? folder : owners[Path.GetDirectoryName(folder)!];
            List<Entry> projects = entries.FindAll(IsProject);
            return projects.Count > 0 && projects.TrueForAll(project => OptsOut(Path.Combine(folder, project.Name)));
        }
    }

    private static bool IsProject(Entry entry) =>
        FileTypes.Of(entry.Name).Project is ProjectKind.Compiling or ProjectKind.Other;

    private static bool ChecksItsFolder(ProjectFile project, bool isGlobal)
    {
        bool isWide = isGlobal || project.IsSetTo("EolFiles", "project") || project.IsSetTo("EolFiles", "repository");
        return project.HasEolTasks && isWide;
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
