using System.Diagnostics;
using System.Security;

namespace EolTasks.Core.Platform;

/// <summary>This class opens and reads files that other processes may be using at the same time.</summary>
internal static class Disk
{
    /// <summary>
    /// This is the length of the largest file that can be read. Offsets have 32 bits, so no setting can raise it.
    /// </summary>
    public const int MaxFileLength = 2_000_000_000;

    /// <summary>
    /// Returns whether an exception means that the file system refused an operation, and is therefore no defect in this
    /// program. The message is not looked at, because it may be translated.
    /// </summary>
    public static bool IsIOFailure(Exception e) => e switch
    {
        IOException or UnauthorizedAccessException or SecurityException or NotSupportedException => true,

        // .NET reports a file that grows too large (EFBIG) as a wrong argument of FileStream.SetLength(value).
        ArgumentOutOfRangeException { ParamName: "value" } => true,
        ArgumentException { ParamName: "path" } => true,
#if !NET
        // .NET Framework names no parameter for an illegal path, so the class that threw has to tell.
        ArgumentException { ParamName: null } =>
            e.TargetSite?.DeclaringType?.Namespace is "System.IO" or "System.Security.Permissions",
#endif
        _ => false,
    };

    public static FileStream OpenRead(string path, int timeoutSeconds = 3) =>
        Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, timeoutSeconds);

    /// <summary>
    /// Opens a file without a buffer. If another process has locked the file, it tries again until the timeout.
    /// </summary>
    public static FileStream Open(
        string path,
        FileMode mode,
        FileAccess access,
        FileShare share,
        int timeoutSeconds,
        FileOptions options = FileOptions.None)
    {
        Stopwatch? waited = null;
        while (true)
        {
            try
            {
                return new FileStream(path, mode, access, share, bufferSize: 1, options);
            }
            catch (IOException e) when (IsSharingViolation(e))
            {
                waited ??= Stopwatch.StartNew();
                if (waited.Elapsed.TotalSeconds >= timeoutSeconds)
                {
                    throw;
                }

                Thread.Sleep(5);
            }
        }
    }

    /// <summary>Returns the first bytes of a file, or an empty array if the file cannot be read.</summary>
    public static byte[] ReadFirstBytes(string path, int most)
    {
        try
        {
            // An empty file is not opened. Except on Linux, a pipe looks like an empty file, and opening it could
            // block.
            if (FileStatus.Of(path) is not { Kind: FileKind.Regular, Length: not 0 })
            {
                return [];
            }

            using FileStream stream = OpenRead(path);
            byte[] bytes = new byte[Math.Min(most, stream.Length)];
            int length = ReadAtMost(stream, bytes, bytes.Length);
            Array.Resize(ref bytes, length);
            return bytes;
        }
        catch (Exception e) when (IsIOFailure(e))
        {
            return [];
        }
    }

    /// <summary>Returns the start of a file as text, or an empty string if the file cannot be read.</summary>
    public static string ReadTextOrEmpty(string path, int mostCharacters = 4 * 1024 * 1024)
    {
        // A byte-order mark, and each character, has four bytes at most.
        using var reader = new StreamReader(new MemoryStream(ReadFirstBytes(path, 4 * (mostCharacters + 1))));
        string text = reader.ReadToEnd();
        return text.Length > mostCharacters ? text.Substring(0, mostCharacters) : text;
    }

    public static byte[] ReadAllBytes(string path)
    {
        using FileStream stream = OpenRead(path);
        return ReadAllBytes(stream);
    }

    public static byte[] ReadAllBytes(Stream stream)
    {
        if (stream.Length > MaxFileLength)
        {
            throw new IOException("The file is too large to hold in memory.");
        }

        byte[] bytes = new byte[stream.Length];
        stream.Position = 0;
        int length = ReadAtMost(stream, bytes, bytes.Length);
        Array.Resize(ref bytes, length);
        return bytes;
    }

    /// <summary>
    /// Reads until the buffer has <paramref name="count"/> bytes or the stream ends, and returns how many were read.
    /// </summary>
    public static int ReadAtMost(Stream stream, byte[] buffer, int count)
    {
        int total = 0;
        while (total < count)
        {
            int read = stream.Read(buffer, total, count - total);
            if (read <= 0)
            {
                break;
            }

            total += read;
        }

        return total;
    }

    /// <summary>Returns the path with its symbolic links resolved, or the path as it was given if that fails.</summary>
    public static string RealPath(string path)
    {
#if NET
        return (LinuxNative.IsAvailable ? LinuxNative.RealPath(path) : LinkResolver.Resolve(path)) ?? path;
#else
        return NetFrameworkLinkResolver.Resolve(path) ?? path;
#endif
    }

    /// <summary>
    /// Returns the real path of a folder if the folder or one of its parents is a link. Otherwise it returns the folder
    /// as it was given, so that the path keeps its spelling and its drive letter.
    /// </summary>
    public static string RealPathIfLinked(string folder)
    {
        for (string? above = folder; above is not null; above = Path.GetDirectoryName(above))
        {
            if (FileStatus.Of(above).IsLink)
            {
                return RealPath(folder);
            }
        }

        return folder;
    }

    /// <summary>
    /// Returns whether the file system ignores letter case at a path that exists. It finds out by looking for the same
    /// file under a name in the other case.
    /// </summary>
    public static bool IgnoresCaseAt(string path)
    {
        string name = Path.GetFileName(path);
        string upper = name.ToUpperInvariant();
        string swapped = upper == name ? name.ToLowerInvariant() : upper;
        string? folder = Path.GetDirectoryName(path);
        if (folder is null)
        {
            return Paths.IsWindows;
        }

        // A name without letters has no other case, so the parent folder is tried.
        if (swapped == name)
        {
            return IgnoresCaseAt(folder);
        }

        FileStatus other = FileStatus.Of(Path.Combine(folder, swapped));
        return other is { Kind: not FileKind.Missing, IsLink: false }
            && other.Fingerprint == FileStatus.Of(path).Fingerprint;
    }

    /// <summary>Returns the cause of a failure as one sentence for the user.</summary>
    public static string DescribeFailure(Exception e) => e switch
    {
        UnauthorizedAccessException => "Permission denied.",
        ArgumentOutOfRangeException => "The file system or a quota refuses a file of this size.",
        _ => e.Message.TrimEnd('.', ' ', '\r', '\n') + ".",
    };

    /// <summary>Returns whether an exception means that another process has locked the file.</summary>
    public static bool IsSharingViolation(IOException e)
    {
        const int WindowsSharingViolation = unchecked((int)0x80070020);
        const int WindowsLockViolation = unchecked((int)0x80070021);
        const int LinuxWouldBlock = 11;
        const int BsdWouldBlock = 35;
        return e.HResult is WindowsSharingViolation or WindowsLockViolation or LinuxWouldBlock or BsdWouldBlock;
    }
}
