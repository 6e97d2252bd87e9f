namespace EolTasks.Core.Repair;

/// <summary>
/// This class tells whether file locks work. On Unix, .NET takes none if DOTNET_SYSTEM_IO_DISABLEFILELOCKING is set,
/// and carries on without one if the file system refuses it. It reports neither, so the only way to know is to try.
/// </summary>
internal static class FileLocks
{
    public const string Remedy =
        "Unset DOTNET_SYSTEM_IO_DISABLEFILELOCKING if it is set, or work on a file system that has locks.";

    /// <summary>
    /// Creates and locks a temporary file, and returns whether the lock keeps a second stream from opening it.
    /// </summary>
    public static bool WorkAt(string newFile)
    {
        if (Paths.IsWindows)
        {
            return true;
        }

        using var first = new FileStream(
            newFile, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 1, FileOptions.DeleteOnClose);
        try
        {
            using var second = new FileStream(newFile, FileMode.Open, FileAccess.Write, FileShare.None, bufferSize: 1);
            return false;
        }
        catch (IOException e) when (Disk.IsSharingViolation(e))
        {
            return true;
        }
    }
}
