using System.Globalization;
using System.Text;

namespace EolTasks.Core.Repair;

/// <summary>
/// Represents the folder that exists beside files while they are written. It holds whatever a crash must not lose, and
/// the lock that lets one repair at a time work there. Its name starts with a dot, so the SDK's globs never pick it up.
/// </summary>
internal sealed class RecoveryFolder : IDisposable
{
    public const string Name = ".eoltasks-recovery";

    private const string OriginalPrefix = "original-";
    private const string RepairedPrefix = "repaired-";
    private const string ScratchPrefix = "scratch";
    private const int TimeoutSeconds = 60;
    private const int MostAttempts = 200;
    private const int AlreadyExists = 17;
    private const int LongestName = 255;

    private readonly FileStream? _lock;
    private readonly bool _isReadOnly;

    /// <summary>
    /// Opens the folder only for reading. This waits for a repair that holds the lock, and creates and removes nothing.
    /// </summary>
    public RecoveryFolder(string parent)
    {
        Parent = parent;
        Location = Path.Combine(parent, Name);
        _isReadOnly = true;
        try
        {
            _lock = Disk.Open(
                Path.Combine(Location, "lock"), FileMode.Open, FileAccess.Read, FileShare.Read, TimeoutSeconds);
        }
        catch (Exception e) when (WasClearedUp(e))
        {
            // No repair is running.
        }
    }

    /// <summary>
    /// Creates the folder and waits for its lock, if locks work here. The system releases a lock when the process that
    /// holds it dies.
    /// </summary>
    public RecoveryFolder(string parent, Func<string, bool> locksWorkAt)
    {
        Parent = parent;
        Location = Path.Combine(parent, Name);
        string lockPath = Path.Combine(Location, "lock");
        _lock = RunWithRetry(() =>
        {
            if (FileStatus.Of(Location).IsLink || FileStatus.Of(lockPath).IsLink)
            {
                throw new IOException($"'{Location}' is a link, or holds one. Remove it.");
            }

            return locksWorkAt(NewScratchPath()) ? OpenLock(lockPath) : null;
        });
    }

    public string Parent { get; }

    public string Location { get; }

    /// <summary>Gets whether all other repairs are kept out. If not, files may only be replaced whole.</summary>
    public bool IsLocked => _lock is not null;

    /// <summary>
    /// Returns the key by which a file's copies are named. That is the file's name, or a hash of it if the prefix would
    /// make the name too long.
    /// </summary>
    public static string KeyOf(string name)
    {
        int length = Paths.IsWindows ? name.Length : Encoding.UTF8.GetByteCount(name);
        return length + OriginalPrefix.Length <= LongestName
            ? name
            : "long-" + StableHash.Add(0, name).ToString("x16", CultureInfo.InvariantCulture);
    }

    /// <summary>Creates a new file that only its owner can read, since the source may be private.</summary>
    public static FileStream CreatePrivateFile(string path)
    {
#if NET
        if (!OperatingSystem.IsWindows())
        {
            return new FileStream(path, new FileStreamOptions
            {
                Mode = FileMode.CreateNew,
                Access = FileAccess.Write,
                BufferSize = 0,
                UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite,
            });
        }
#endif
        return new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 1);
    }

    public string OriginalCopyPath(string name) => Path.Combine(Location, OriginalPrefix + KeyOf(name));

    public string RepairedCopyPath(string name) => Path.Combine(Location, RepairedPrefix + KeyOf(name));

    /// <summary>
    /// Returns the keys of the files whose old content is saved in a folder's recovery folder, or null if there is no
    /// recovery folder.
    /// </summary>
    public static List<string>? KeysIn(string parent)
    {
        string location = Path.Combine(parent, Name);
        try
        {
            return FileStatus.Of(location).Kind == FileKind.Folder
                ? [.. Directory.GetFiles(location, OriginalPrefix + "*").Select(KeyOfCopy)]
                : null;
        }
        catch (DirectoryNotFoundException)
        {
            // Another run has just cleared it up.
            return null;
        }

        static string KeyOfCopy(string copy) => Path.GetFileName(copy).Substring(OriginalPrefix.Length);
    }

    /// <summary>
    /// Returns a new path for a temporary file, which is renamed once it is complete. No two writes share such a path,
    /// so no file can be given the content of another, with or without a lock.
    /// </summary>
    public string NewScratchPath() => Path.Combine(Location, ScratchPrefix + "-" + Guid.NewGuid().ToString("N"));

    /// <summary>Does some work in this folder, and starts it again if another repair clears the folder up.</summary>
    public T RunWithRetry<T>(Func<T> work)
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                if (!IsLocked)
                {
                    Directory.CreateDirectory(Location);
                }

                return work();
            }
            catch (Exception e) when (attempt < MostAttempts && WasClearedUp(e))
            {
                Thread.Sleep(1);
            }
        }
    }

    /// <summary>
    /// Saves the old and the new content of a file. The old is saved last, so if its copy exists after the process was
    /// killed, both copies are complete. Only the old is flushed to disk, because the new can be worked out again after
    /// a power failure.
    /// </summary>
    public void SaveCopies(string name, byte[] original, byte[] repaired)
    {
        DeleteCopies(name);
        using (FileStream copy = CreatePrivateFile(RepairedCopyPath(name)))
        {
            copy.Write(repaired, 0, repaired.Length);
        }

        string scratchPath = NewScratchPath();
        using (FileStream scratch = CreatePrivateFile(scratchPath))
        {
            scratch.Write(original, 0, original.Length);
            WriteBarrier.After(scratch);
        }

        File.Move(scratchPath, OriginalCopyPath(name));
    }

    public void DeleteCopies(string name)
    {
        File.Delete(OriginalCopyPath(name));
        File.Delete(RepairedCopyPath(name));
    }

    public void Dispose()
    {
        if (_isReadOnly)
        {
            _lock?.Dispose();
            return;
        }

        try
        {
            using (_lock)
            {
                foreach (string path in Directory.GetFiles(Location))
                {
                    if (IsLeftOver(Path.GetFileName(path)))
                    {
                        File.Delete(path);
                    }
                }
            }

            Directory.Delete(Location);
        }
        catch (Exception e) when (Disk.IsIOFailure(e))
        {
            // The folder holds a copy that is still needed, or another repair's files.
        }
    }

    private static FileStream OpenLock(string path) => Disk.Open(
        path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, TimeoutSeconds, FileOptions.DeleteOnClose);

    /// <summary>
    /// Returns whether an exception means that another repair has just removed our files, or that Windows is still
    /// deleting the lock file.
    /// </summary>
    private bool WasClearedUp(Exception e) =>
        e is DirectoryNotFoundException or FileNotFoundException or IOException { HResult: AlreadyExists }
        || (Paths.IsWindows && !IsLocked && e is UnauthorizedAccessException);

    /// <summary>
    /// Returns whether a file in this folder can be deleted. A scratch file may still be in use by a repair that has no
    /// lock, but that repair then writes it again.
    /// </summary>
    private bool IsLeftOver(string name)
    {
        if (name.StartsWith(RepairedPrefix, StringComparison.Ordinal))
        {
            return IsLocked && !File.Exists(OriginalCopyPath(name.Substring(RepairedPrefix.Length)));
        }

        return name.StartsWith(ScratchPrefix, StringComparison.Ordinal);
    }
}
