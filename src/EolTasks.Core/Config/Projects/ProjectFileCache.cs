using EolTasks.Core.Git;
using EolTasks.Core.Languages;

namespace EolTasks.Core.Config;

/// <summary>This class reads each MSBuild file of a run once. It is thread-safe.</summary>
internal sealed class ProjectFileCache
{
    private readonly Dictionary<string, ProjectElement?> _roots = new(Paths.Comparer);
    private readonly Dictionary<string, ProjectFile> _projects = new(Paths.Comparer);
    private readonly Dictionary<string, string?> _nearest = new(Paths.Comparer);
    private readonly Dictionary<string, List<ProjectFile>> _excludingOutside = new(Paths.Comparer);

    public ResxFiles Resx { get; } = new();

    public ProjectFile Get(string path) => _projects.GetOrAdd(path, _ => new ProjectFile(path, this));

    /// <summary>Returns the root element of a file, or null if the file is not well-formed.</summary>
    public ProjectElement? RootElementOf(string path) => _roots.GetOrAdd(path, ProjectElement.Read);

    /// <summary>
    /// Returns the path of the file with the given name in a folder or the nearest folder above it, or null if there is
    /// none.
    /// </summary>
    public string? FindNearest(string? folder, string name) => folder is null
        ? null
        : _nearest.GetOrAdd(
            Path.Combine(folder, name),
            path => File.Exists(path) ? path : FindNearest(Path.GetDirectoryName(folder), name));

    /// <summary>
    /// Returns the tracked projects whose own EolExclude items name files outside the project's folder.
    /// </summary>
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
