using EolTasks.Core.Check;

namespace EolTasks.Core.Repair;

/// <summary>Finds the files that a run has under several names, through symbolic links or hard links.</summary>
internal static class LinkedFiles
{
    /// <summary>Of all paths that lead to one file, the real one stays, or else the first link by name.</summary>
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
            files[i] = taken.Add(files[i].RealPath)
                ? files[i]
                : new UnselectedFile(files[i].Input, SkipReason.DuplicateLink);
        }
    }

    /// <summary>The positions of the files that are hard links of each other, for each such file.</summary>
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
