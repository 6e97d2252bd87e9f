using EolTasks.Core.Patterns;

namespace EolTasks.Core.Config;

/// <summary>The projects of one folder. However many there are, only a few have to be asked about a file.</summary>
internal sealed class ProjectGroup
{
    private readonly PatternIndex<ProjectFile> _byItems = new();
    private readonly List<IGrouping<string, ProjectFile>> _byDefaults;

    public ProjectGroup(List<ProjectFile> projects)
    {
        All = projects;
        _byDefaults = [.. projects.GroupBy(project => project.Defaults)];
        if (projects.Count > 1)
        {
            projects.ForEach(project => project.AddTo(_byItems));
        }
    }

    public List<ProjectFile> All { get; }

    /// <summary>
    /// Those whose items may name the file, and of the others one of each kind, since they all say the same.
    /// </summary>
    public List<ProjectFile> Concerning(string file)
    {
        if (All.Count <= 1)
        {
            return All;
        }

        HashSet<ProjectFile> naming = [.. _byItems.Candidates("", ItemSet.Normal(file))];
        IEnumerable<ProjectFile> others =
            _byDefaults.SelectMany(alike => alike.Where(project => !naming.Contains(project)).Take(1));
        return [.. naming, .. others];
    }
}
