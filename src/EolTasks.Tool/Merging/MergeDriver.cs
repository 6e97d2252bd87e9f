namespace EolTasks.Tool.Merging;

/// <summary>
/// This class runs 'merge' with four arguments. Git can call that as a merge driver, in place of its own merge of a
/// file.
/// </summary>
internal static class MergeDriver
{
    private const int MostConflicts = 127;

    /// <summary>
    /// Merges a file, and returns the exit code. The arguments are git's %O, %A, %B and %P: the base, our version,
    /// their version and the path. The result replaces our version.
    /// </summary>
    public static int Run(string[] arguments, Session session)
    {
        string[] files = Array.ConvertAll(arguments[..3], session.RequireExistingPath);
        string[] command = ["merge-file", "-p", "-L", "ours", "-L", "base", "-L", "theirs"];

        // The exit code is the number of conflicts, and the output the merged file.
        GitResult plain = session.Git.Run(session.CurrentFolder, [], [.. command, files[1], files[0], files[2]], []);
        if (plain.ExitCode is < 0 or > MostConflicts)
        {
            // The file is binary. Our version stays and git marks the file as unmerged, as it would without this
            // driver.
            return ExitCode.Findings;
        }

        byte[]? merged = plain.Succeeded ? plain.Output : AcrossRepair(files, session.FullPath(arguments[3]), session);
        File.WriteAllBytes(files[1], merged ?? plain.Output);
        return merged is null ? ExitCode.Findings : ExitCode.Clean;
    }

    /// <summary>
    /// Returns the file as merged across a repair, or null if that fails. The conflict then keeps its markers.
    /// </summary>
    private static byte[]? AcrossRepair(string[] files, string path, Session session)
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
