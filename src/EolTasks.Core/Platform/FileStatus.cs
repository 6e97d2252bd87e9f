namespace EolTasks.Core.Platform;

internal enum FileKind
{
    /// <summary>Not there, or not reachable: a dangling link, a link loop, a folder that may not be entered.</summary>
    Missing,
    Regular,
    Folder,

    /// <summary>A pipe, socket or device. Opening one can block for ever.</summary>
    Special,
}

/// <summary>What the file system says of a path without opening it. A link is described by its target.</summary>
/// <param name="Kind">What the path leads to.</param>
/// <param name="IsLink">Whether the path itself is a symbolic link.</param>
/// <param name="IsReadOnly">Whether the owner may not write, whoever is asking.</param>
/// <param name="Length">In bytes, or -1 where only opening the file can tell.</param>
/// <param name="LastWriteTicks">The last write, in UTC ticks.</param>
/// <param name="LastChangeTicks">
/// The last change, which no program can set back. Without native calls, the creation.
/// </param>
/// <param name="FileId">The inode, or on Windows the creation time.</param>
internal readonly record struct FileStatus(
    FileKind Kind, bool IsLink, bool IsReadOnly, long Length, long LastWriteTicks, long LastChangeTicks, long FileId)
{
    /// <summary>Differs once the file has been written or replaced.</summary>
    public long Fingerprint => (long)StableHash.Add(
        StableHash.Add(StableHash.Add(StableHash.Add(0, Length), LastWriteTicks), LastChangeTicks), FileId);

    /// <summary>Whether it is known to have hard links. Only Linux tells.</summary>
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
    /// Public .NET shows a pipe or device as an empty file. That is safe, because an empty file is never opened.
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
                return (LinkResolver.Resolve(path) is { } target ? FromFileInfo(target) : default)
                    with { IsLink = true };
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
