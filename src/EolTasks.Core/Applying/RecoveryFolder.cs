using System.Globalization;
using System.Text;

namespace EolTasks.Core.Applying;

/// <summary>
/// The folder that exists beside files while they are written. It holds the lock that lets one repair at a time work in
/// that place, and whatever a crash must not lose. Its name starts with a dot, so the SDK's globs never pick it up.
/// </summary>
internal sealed class RecoveryFolder : IDisposable
{
    public const string Name = ".eoltasks-recovery";
    public const string OriginalPrefix = "original-";

    private const string RepairedPrefix = "repaired-";
    private const int PatienceSeconds = 60, MostAttempts = 200, AlreadyExists = 17, LongestName = 255;

    private readonly FileStream _lock;

    /// <summary>Waits for the lock. The system releases it when its holder dies.</summary>
    public RecoveryFolder(string parent)
    {
        (Parent, Location) = (parent, Path.Combine(parent, Name));
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                Directory.CreateDirectory(Location);
                string lockPath = Path.Combine(Location, "lock");
                if (FileStatus.Of(Location).IsLink || FileStatus.Of(lockPath).IsLink)
                {
                    throw new IOException($"'{Location}' is a link, or holds one. Remove it.");
                }

                _lock = Disk.Open(lockPath, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, PatienceSeconds, FileOptions.DeleteOnClose);
                return;
            }
            catch (Exception e) when (attempt < MostAttempts && IsPassing(e))
            {
                Thread.Sleep(1);
            }
        }
    }

    public string Parent { get; }

    public string Location { get; }

    /// <summary>A file that means nothing until it is renamed.</summary>
    public string Scratch => Path.Combine(Location, "scratch");

    /// <summary>What stands for a name in those of its copies: itself, or a hash where the prefix would make it too long.</summary>
    public static string KeyOf(string name) =>
        (Paths.IsWindows ? name.Length : Encoding.UTF8.GetByteCount(name)) + OriginalPrefix.Length <= LongestName
            ? name
            : "long-" + Hash.Add(0, name).ToString("x16", CultureInfo.InvariantCulture);

    public string Original(string name) => Path.Combine(Location, OriginalPrefix + KeyOf(name));

    public string Repaired(string name) => Path.Combine(Location, RepairedPrefix + KeyOf(name));

    /// <summary>A new file that only its owner can read, since the source may be private.</summary>
    public static FileStream Create(string path)
    {
        try
        {
            return CreateNew(path);
        }
        catch (IOException) when (FileStatus.Of(path) is { Kind: not FileKind.Missing } or { IsLink: true })
        {
            File.Delete(path);
            return CreateNew(path);
        }
    }

    /// <summary>
    /// Keeps both contents of a file. The original comes last, so after a kill, where it exists both are whole. Only it
    /// is flushed: the other can be worked out again if the power fails.
    /// </summary>
    public void Keep(string name, byte[] original, byte[] repaired)
    {
        using (FileStream copy = Create(Repaired(name)))
        {
            copy.Write(repaired, 0, repaired.Length);
        }

        using (FileStream scratch = Create(Scratch))
        {
            scratch.Write(original, 0, original.Length);
            scratch.Flush(flushToDisk: true);
        }

        File.Delete(Original(name));
        File.Move(Scratch, Original(name));
    }

    public void Forget(string name)
    {
        File.Delete(Original(name));
        File.Delete(Repaired(name));
    }

    public void Dispose()
    {
        try
        {
            using (_lock)
            {
                File.Delete(Scratch);
                foreach (string repaired in Directory.GetFiles(Location, RepairedPrefix + "*"))
                {
                    if (!File.Exists(Original(Path.GetFileName(repaired).Substring(RepairedPrefix.Length))))
                    {
                        File.Delete(repaired);
                    }
                }
            }

            Directory.Delete(Location);
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            // The folder holds a copy that is still needed, or the next repair's lock.
        }
    }

    /// <summary>Whether the repair before us removed the folder just now, or Windows is still deleting its lock.</summary>
    private static bool IsPassing(Exception e) =>
        e is DirectoryNotFoundException or FileNotFoundException or IOException { HResult: AlreadyExists }
        || (Paths.IsWindows && e is UnauthorizedAccessException);

    private static FileStream CreateNew(string path)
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
}
