using EolTasks.Core.Git;
using EolTasks.Core.Languages;

namespace EolTasks.Core.Config;

/// <summary>Reads each MSBuild file of a run once. Safe for threads.</summary>
internal sealed class ProjectFileCache
{
    private readonly Dictionary<string, ProjectElement?> _roots = new(Paths.Comparer);
    private readonly Dictionary<string, ProjectFile> _projects = new(Paths.Comparer);
    private readonly Dictionary<string, string?> _nearest = new(Paths.Comparer);
    private readonly Dictionary<string, List<ProjectFile>> _excludingOutside = new(Paths.Comparer);

    public ResxFiles Resx { get; } = new();

    public ProjectFile Get(string path) => _projects.GetOrAdd(path, _ => new ProjectFile(path, this));

    /// <summary>Null for a file that is not well-formed.</summary>
    public ProjectElement? RootElementOf(string path) => _roots.GetOrAdd(path, ProjectElement.Read);

    /// <summary>The file of that name in a folder, or else in the nearest one above it.</summary>
    public string? FindNearest(string? folder, string name) => folder is null
        ? null
        : _nearest.GetOrAdd(
            Path.Combine(folder, name),
            path => File.Exists(path) ? path : FindNearest(Path.GetDirectoryName(folder), name));

    /// <summary>The tracked projects whose own EolExclude items reach out of their folders.</summary>
    public List<ProjectFile> ProjectsExcludingOutsideFiles(Repository repository) =>
        _excludingOutside.GetOrAdd(repository.Root, _ => FindExcludingOutside(repository));

    private List<ProjectFile> FindExcludingOutside(Repository repository) =>
    [
        .. repository.Index.Entries.Where(entry => FileTypes.IsProject(entry.Path))
            .Select(entry => Paths.FullPathOrNull(repository.Root, GitByteString.ToUnicode(entry.Path)))
            .OfType<string>()
            .Where(path => Disk.ReadTextOrEmpty(path).Contains("EolExclude", StringComparison.OrdinalIgnoreCase))
            .Select(Get)
            .Where(project => project.ExcludesOutside),
    ];
}
