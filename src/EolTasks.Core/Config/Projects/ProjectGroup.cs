using EolTasks.Core.Patterns;

namespace EolTasks.Core.Config;

/// <summary>
/// Represents the projects of one folder. However many there are, only a few have to be asked about a file.
/// </summary>
internal sealed class ProjectGroup(List<ProjectFile> projects)
{
    public List<ProjectFile> All => projects;

    public bool HasTestProject { get; } = projects.Exists(project => project.IsTestProject);

    private List<IGrouping<string, ProjectFile>> ByDefaults =>
        field ??= [.. projects.GroupBy(project => project.DefaultsKey)];

    private PatternIndex<Item> ByItems =>
        field ??= new([.. projects.SelectMany(ItemsOf)], item => item.RequiredLiterals);

    /// <summary>
    /// Returns the projects that have to be asked about a file. These are all whose items may name it, and one of the
    /// others for each <see cref="ProjectFile.DefaultsKey"/>, since projects with the same key give the same answer.
    /// </summary>
    public List<ProjectFile> RelevantTo(string file)
    {
        if (All.Count <= 1)
        {
            return All;
        }

        HashSet<ProjectFile> naming =
            [.. ByItems.Candidates("", ItemSet.NormalizePath(file)).Select(item => item.Project)];
        IEnumerable<ProjectFile> others =
            ByDefaults.SelectMany(alike => alike.Where(project => !naming.Contains(project)).Take(1));
        return [.. naming, .. others];
    }

    private static IEnumerable<Item> ItemsOf(ProjectFile project) =>
        project.ItemSets.SelectMany(set => set.RequiredLiterals).Select(texts => new Item(project, texts));

    private sealed record Item(ProjectFile Project, List<string> RequiredLiterals);
}
