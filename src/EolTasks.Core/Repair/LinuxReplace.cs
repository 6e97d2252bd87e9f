#if NET
using System.Runtime.InteropServices;

namespace EolTasks.Core.Repair;

/// <summary>
/// This class replaces a file by renaming a finished copy over it, so that no reader sees it half written, even after a
/// crash. That needs no lock. The copy is a new inode, so this is done only if it loses no hard link, ACL, attribute or
/// owner.
/// </summary>
internal static unsafe class LinuxReplace
{
    private const int PermissionBits = 0xFFF;

    /// <summary>
    /// Returns true if the file was replaced, false if it has changed in the meantime, and null if it cannot be
    /// replaced in this way.
    /// </summary>
    public static bool? TryReplace(string path, FileStream file, FileStatus status, byte[] content, string scratchPath)
    {
        if (!LinuxNative.IsAvailable || !LinuxNative.TryGetInode(Descriptor(file), out LinuxNative.Inode old))
        {
            return null;
        }

        // With no name left, the file that we opened has just been replaced by another repair.
        if (old.Links == 0)
        {
            return false;
        }

        if (old.Links > 1 || HasAttributes(Descriptor(file)) || !WriteCopy(scratchPath, content, old))
        {
            return null;
        }

        fixed (byte* from = LinuxNative.ToNullTerminated(scratchPath), to = LinuxNative.ToNullTerminated(path))
        {
            if (FileStatus.Of(path) != status)
            {
                return false;
            }

            if (Rename(from, to) == 0)
            {
                return true;
            }
        }

        // If the copy is still there, the file is a mount point, as in a container, and cannot be renamed over.
        if (File.Exists(scratchPath))
        {
            return null;
        }

        throw new FileNotFoundException(null, scratchPath);
    }

    /// <summary>
    /// Writes the copy with the owner and mode of the old file. Returns false if it cannot be made like the old file.
    /// </summary>
    private static bool WriteCopy(string path, byte[] content, LinuxNative.Inode old)
    {
        using FileStream copy = RecoveryFolder.CreatePrivateFile(path);
        copy.Write(content);

        // A change of owner clears the set-id bits, so the mode comes after it.
        int descriptor = Descriptor(copy);
        bool isAlike = !HasAttributes(descriptor)
            && ChangeOwner(descriptor, old.User, old.Group) == 0
            && ChangeMode(descriptor, old.Mode & PermissionBits) == 0;
        copy.Flush(flushToDisk: isAlike);
        return isAlike;
    }

    private static int Descriptor(FileStream stream) => (int)stream.SafeFileHandle.DangerousGetHandle();

    private static bool HasAttributes(int file) => ListAttributes(file, null, 0) > 0;

    [DllImport("libc", EntryPoint = "flistxattr")]
    private static extern nint ListAttributes(int file, byte* names, nuint size);

    [DllImport("libc", EntryPoint = "fchown")]
    private static extern int ChangeOwner(int file, uint user, uint group);

    [DllImport("libc", EntryPoint = "fchmod")]
    private static extern int ChangeMode(int file, int mode);

    [DllImport("libc", EntryPoint = "rename")]
    private static extern int Rename(byte* from, byte* to);
}
#endif
