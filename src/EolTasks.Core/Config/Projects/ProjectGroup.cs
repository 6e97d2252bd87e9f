using EolTasks.Core.Patterns;

namespace EolTasks.Core.Config;

/// <summary>The projects of one folder. However many there are, only a few have to be asked about a file.</summary>
internal sealed class ProjectGroup(List<ProjectFile> projects)
{
    public List<ProjectFile> All => projects;

    public bool HasTestProject { get; } = projects.Exists(project => project.IsTestProject);

    private List<IGrouping<string, ProjectFile>> ByDefaults =>
        field ??= [.. projects.GroupBy(project => project.DefaultsKey)];

    private PatternIndex<Item> ByItems =>
        field ??= new([.. projects.SelectMany(ItemsOf)], item => item.RequiredLiterals);

    /// <summary>
    /// Those whose items may name the file, and of the others one of each kind, since they all say the same.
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
