namespace EolTasks.Core.Platform;

/// <summary>Lists folders.</summary>
internal static class Entries
{
    /// <summary>The names in a folder, in git's order. For that, a folder's name ends with a slash.</summary>
    public static List<string> Of(string folder)
    {
        List<string> names = [.. Unsorted(folder)];
        names.Sort(string.CompareOrdinal);
        return names;
    }

    /// <summary>The full paths of a folder's files, or none if it cannot be listed.</summary>
    public static string[] FilesIn(string folder)
    {
        try
        {
            return [.. Of(folder).Where(name => !name.EndsWith('/')).Select(name => Path.Combine(folder, name))];
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            return [];
        }
    }

#if NET
    private static System.IO.Enumeration.FileSystemEnumerable<string> Unsorted(string folder) => new(
        folder,
        (ref entry) => string.Concat(entry.FileName, entry.IsDirectory ? "/" : ""),
        new EnumerationOptions { AttributesToSkip = 0, IgnoreInaccessible = false });
#else
    private static IEnumerable<string> Unsorted(string folder) => new DirectoryInfo(folder).EnumerateFileSystemInfos()
        .Select(entry => entry is DirectoryInfo ? entry.Name + "/" : entry.Name);
#endif
}
