using EolTasks.Core.Check;

namespace EolTasks.Core.Repair;

/// <summary>
/// This class finds the files that a run has under several names, through symbolic links or hard links.
/// </summary>
internal static class LinkedFiles
{
    /// <summary>
    /// Skips all but one of the paths that lead to the same file. The real path is kept if it is listed, and otherwise
    /// the first link by name.
    /// </summary>
    public static void SkipDuplicates(List<FileResult> files)
    {
        if (!files.Exists(IsCheckedThroughLink))
        {
            return;
        }

        var taken = new HashSet<string>(files.Select(file => file.Path), Paths.Comparer);
        IEnumerable<int> links = Enumerable.Range(0, files.Count).Where(i => IsCheckedThroughLink(files[i]));
        foreach (int i in links.OrderBy(i => files[i].Path, StringComparer.Ordinal))
        {
            bool isFirstPath = taken.Add(files[i].RealPath);
            if (!isFirstPath)
            {
                files[i] = new UnselectedFile(files[i].Input, SkipReason.DuplicateLink);
            }
        }
    }

    /// <summary>
    /// Returns the groups of files that are hard links of each other. Each group holds indexes into the list.
    /// </summary>
    public static List<List<int>> HardLinks(List<FileResult> files) =>
    [
        .. Enumerable.Range(0, files.Count)
            .Where(i => files[i].SkipReason != SkipReason.DuplicateLink && files[i].Input.IsOnDisk)
            .GroupBy(i => FileStatus.Of(files[i].RealPath))
            .Where(same => same.Key is { Kind: FileKind.Regular, IsLink: false, HasHardLinks: true })
            .Select(same => same.ToList())
            .Where(names => names.Count > 1),
    ];

    private static bool IsCheckedThroughLink(FileResult file) =>
        file.SkipReason == SkipReason.None && file.RealPath != file.Path;
}
