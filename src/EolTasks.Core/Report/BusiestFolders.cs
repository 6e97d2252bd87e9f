using EolTasks.Core.Check;

namespace EolTasks.Core.Report;

/// <summary>
/// This class finds the folders with the most findings. A folder's count includes all folders below it.
/// </summary>
internal static class BusiestFolders
{
    /// <summary>Returns folders below the root, the busiest first. None of them lies in another.</summary>
    public static List<(string Path, long Findings)> Find(List<CheckedFile> files, string root, int most)
    {
        Dictionary<string, long> counts = CountUpTheTree(files, root);
        ILookup<string, string> subfolders = counts.Keys.ToLookup(path => Path.GetDirectoryName(path)!, Paths.Comparer);
        List<string> candidates = [.. subfolders[root]];
        List<(string Path, long Findings)> busiest = [];
        while (candidates.Count > 0 && busiest.Count < most)
        {
            string folder =
                candidates.OrderByDescending(path => counts[path]).ThenBy(path => path, StringComparer.Ordinal).First();
            candidates.Remove(folder);

            // If one subfolder has most of the findings, naming it tells the reader more.
            if (subfolders[folder].Any(subfolder => counts[subfolder] * 2 > counts[folder]))
            {
                candidates.AddRange(subfolders[folder]);
            }
            else
            {
                busiest.Add((folder, counts[folder]));
            }
        }

        return busiest;
    }

    private static Dictionary<string, long> CountUpTheTree(List<CheckedFile> files, string root)
    {
        var counts = new Dictionary<string, long>(Paths.Comparer);
        foreach (CheckedFile file in files.Where(file => Paths.IsWithin(file.Path, root)))
        {
            string? folder = Path.GetDirectoryName(file.Path);
            while (folder is not null && folder.Length > root.Length)
            {
                counts.TryGetValue(folder, out long count);
                counts[folder] = count + file.Findings.Total;
                folder = Path.GetDirectoryName(folder);
            }
        }

        return counts;
    }
}
