using EolTasks.Core.Git;

namespace EolTasks.Core.Config;

/// <summary>
/// This class finds the files that a .resx embeds by reference, and caches them for each project folder and repository.
/// It is thread-safe.
/// </summary>
internal sealed class ResxFiles
{
    private const string FileReference = "ResXFileRef";

    /// <summary>
    /// These are the usual places of a .resx: the project's folder itself, and the folders in which Visual Studio puts
    /// resources.
    /// </summary>
    private static readonly string[] UsualPlaces = ["", "Properties", "My Project", "Resources"];

    private readonly Dictionary<string, HashSet<string>> _byFolder = new(Paths.Comparer);
    private readonly Dictionary<string, HashSet<string>> _byRepository = new(Paths.Comparer);

    /// <summary>
    /// Returns whether a file is embedded by any tracked .resx, or by an untracked one in a usual place of its project.
    /// </summary>
    public bool Embeds(string file, Repository? repository, string projectFolder)
    {
        string path = ItemSet.NormalizePath(file);
        HashSet<string> ofProject = _byFolder.GetOrAdd(projectFolder, _ => TargetsOf(InUsualPlaces(projectFolder)));
        if (ofProject.Contains(path))
        {
            return true;
        }

        if (repository is null)
        {
            return false;
        }

        HashSet<string> ofRepository = _byRepository.GetOrAdd(repository.Root, _ => TargetsOf(TrackedIn(repository)));
        return ofRepository.Contains(path);
    }

    private static bool IsResx(string path) => Paths.EndsWithIgnoreCase(path, ".resx");

    private static IEnumerable<string> TrackedIn(Repository repository) => repository.Index.Entries
        .Where(entry => IsResx(entry.Path))
        .Select(entry => Paths.FullPathOrNull(repository.Root, GitByteString.ToUnicode(entry.Path)))
        .OfType<string>();

    private static IEnumerable<string> InUsualPlaces(string folder) => UsualPlaces
        .SelectMany(name => FolderListing.FilesIn(Path.Combine(folder, name)))
        .Where(IsResx);

    /// <summary>
    /// Returns the files that some .resx files refer to. The value of a reference is a path, which may be quoted,
    /// followed by a semicolon and a type.
    /// </summary>
    private static HashSet<string> TargetsOf(IEnumerable<string> files) =>
    [
        .. from resx in files
           where Disk.ReadTextOrEmpty(resx).Contains(FileReference, StringComparison.Ordinal)
           from data in ProjectElement.Read(resx)?.Children ?? []
           where data["type"].Contains(FileReference, StringComparison.Ordinal)
           let value = data.Metadata("value")
           let written = value.StartsWith('"') ? value.Split('"')[1] : value.Split(';')[0]
           let path = Paths.FullPathOrNull(Path.GetDirectoryName(resx), written.Replace('\\', '/'))
           where path is not null
           select ItemSet.NormalizePath(path),
    ];
}
