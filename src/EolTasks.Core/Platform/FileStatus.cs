namespace EolTasks.Core.Platform;

internal enum FileKind
{
    /// <summary>
    /// The path does not exist or cannot be reached, as with a broken link, a loop of links, or a folder that may not
    /// be entered.
    /// </summary>
    Missing,
    Regular,
    Folder,

    /// <summary>The path is a pipe, a socket or a device. Opening one can block for ever.</summary>
    Special,
}

/// <summary>
/// Represents what the file system says about a path without opening it. For a link, it describes the target.
/// </summary>
/// <param name="Kind">What the path leads to.</param>
/// <param name="IsLink">Whether the path itself is a symbolic link.</param>
/// <param name="IsReadOnly">Whether the owner may not write, whoever is asking.</param>
/// <param name="Length">The length in bytes, or -1 if the file has to be opened to find it out.</param>
/// <param name="LastWriteTicks">The time of the last write, in UTC ticks.</param>
/// <param name="LastChangeTicks">
/// The time of the last change, which no program can set back. Where no native call is available, it is the creation
/// time.
/// </param>
/// <param name="FileId">The inode, or on Windows the creation time.</param>
internal readonly record struct FileStatus(
    FileKind Kind, bool IsLink, bool IsReadOnly, long Length, long LastWriteTicks, long LastChangeTicks, long FileId)
{
    /// <summary>Gets a hash of the status, which changes when the file is written or replaced.</summary>
    public long Fingerprint
    {
        get
        {
            ulong hash = StableHash.Add(0, Length);
            hash = StableHash.Add(hash, LastWriteTicks);
            hash = StableHash.Add(hash, LastChangeTicks);
            return (long)StableHash.Add(hash, FileId);
        }
    }

    /// <summary>Gets whether the file is known to have more than one hard link. This is only known on Linux.</summary>
    public bool HasHardLinks { get; init; }

    public static FileStatus Of(string path)
    {
#if NET
        if (LinuxNative.IsAvailable)
        {
            return LinuxNative.GetStatus(path);
        }
#endif
        return Paths.IsWindows && WindowsNative.TryGetStatus(path, out FileStatus status) ? status : FromFileInfo(path);
    }

    /// <summary>
    /// Returns the status of a path without native calls. <see cref="FileInfo"/> shows a pipe or a device as an empty
    /// file. That is safe, because an empty file is never opened.
    /// </summary>
    public static FileStatus FromFileInfo(string path)
    {
        try
        {
            var file = new FileInfo(path);
            if (!file.Exists)
            {
                return Directory.Exists(path) ? new(FileKind.Folder, IsLinked(file), false, 0, 0, 0, 0) : default;
            }

            // FileInfo describes a link, not what it leads to.
            bool isLink = IsLinked(file);
#if NET
            if (isLink)
            {
                string? target = LinkResolver.Resolve(path);
                FileStatus targetStatus = target is null ? default : FromFileInfo(target);
                return targetStatus with { IsLink = true };
            }
#endif
            long length = isLink ? -1 : file.Length;
            long written = file.LastWriteTimeUtc.Ticks;
            return new(FileKind.Regular, isLink, file.IsReadOnly, length, written, file.CreationTimeUtc.Ticks, 0);
        }
        catch (Exception e) when (Disk.IsIOFailure(e))
        {
            return default;
        }
    }

    private static bool IsLinked(FileInfo file) => (file.Attributes & FileAttributes.ReparsePoint) != 0
#if NET
        && (ReparsePoints.IsLink(file.FullName) ?? file.LinkTarget is not null);
#else
        && (ReparsePoints.IsLink(file.FullName) ?? true);
#endif
}
