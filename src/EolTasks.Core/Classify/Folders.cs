using EolTasks.Core.Config;
using EolTasks.Core.Languages;
using EolTasks.Core.Patterns;
using EolTasks.Core.Select;

namespace EolTasks.Core.Classify;

/// <summary>Finds out once what each folder of a run is. Safe for threads.</summary>
internal sealed class Folders(FolderConfigs configs, BuiltProject? project)
{
    private readonly Dictionary<string, Folder> _folders = new(Paths.Comparer);

    public Folder Get(string path, Listing? listing = null) => _folders.Recall(path, _ => Load(path, listing));

    /// <summary>The full paths of a folder's files, or none if it cannot be listed.</summary>
    public static string[] FilesIn(string folder)
    {
        try
        {
            string[] files = Directory.GetFiles(folder);
            Array.Sort(files, StringComparer.Ordinal);
            return files;
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            return [];
        }
    }

    private Folder Load(string path, Listing? listing)
    {
        FolderConfig config = configs.Get(path, listing);
        Folder? above = config.Parent is null ? null : Get(config.Parent.Path);
        bool isNotOwned = Path.GetFileName(path).ToLowerInvariant() switch
        {
            ".git" or ".hg" or ".svn" or ".jj" or ".vs" or ".eoltasks-recovery" => true,
            "bin" or "obj" => IsOutputOfProject(config),
            _ => false,
        };
        bool isForeign = project?.ForeignFolders.Exists(foreign => Paths.IsWithin(path, foreign)) == true;
        return new Folder(config, above, isNotOwned || isForeign);
    }

    /// <summary>A bin or obj that holds the whole run, the project being built or tracked files is no output.</summary>
    private bool IsOutputOfProject(FolderConfig folder)
    {
        bool holdsProject = project is not null && Paths.IsWithin(project.Folder, folder.Path);
        return !folder.IsOutside && !holdsProject && !folder.Git.HasTrackedFiles
            && Array.Exists(FilesIn(folder.Parent!.Path), FileTypes.IsProject);
    }
}
