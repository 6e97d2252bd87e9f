namespace EolTasks.Tool.Merging;

/// <summary>
/// This class runs 'merge' with four arguments. Git can call that as a merge driver, in place of its own merge of a
/// file.
/// </summary>
internal static class MergeDriver
{
    private const int MaxConflictCount = 127;

    /// <summary>
    /// Merges a file, and returns the exit code. The arguments are git's %O, %A, %B and %P: the base, our version,
    /// their version and the path. The result replaces our version.
    /// </summary>
    public static int Run(string[] arguments, Session session)
    {
        string[] files = Array.ConvertAll(arguments[..3], session.RequireExistingPath);
        string baseFile = files[0];
        string ourFile = files[1];
        string theirFile = files[2];
        string[] command = ["merge-file", "-p", "-L", "ours", "-L", "base", "-L", "theirs"];

        // The exit code is the number of conflicts, and the output the merged file.
        GitResult plain = session.Git.Run(session.CurrentFolder, [], [.. command, ourFile, baseFile, theirFile], []);
        if (plain.ExitCode is < 0 or > MaxConflictCount)
        {
            // The file is binary. Our version stays and git marks the file as unmerged, as it would without this
            // driver.
            return ExitCode.Findings;
        }

        byte[]? merged = plain.Succeeded
            ? plain.Output
            : TryMergeAcrossRepair(files, session.FullPath(arguments[3]), session);
        File.WriteAllBytes(ourFile, merged ?? plain.Output);
        return merged is null ? ExitCode.Findings : ExitCode.Clean;
    }

    /// <summary>
    /// Returns the file as merged across a repair, or null if that fails. The conflict then keeps its markers.
    /// </summary>
    private static byte[]? TryMergeAcrossRepair(string[] files, string path, Session session)
    {
        try
        {
            var versions = MergeVersions.Of(Array.ConvertAll(files, Disk.ReadAllBytes));
            return new MergeAcrossRepair(path, versions, session).Try();
        }
        catch (Exception e) when (e is ProblemException || Disk.IsIOFailure(e))
        {
            return null;
        }
    }
}
