#if NET
using System.Runtime.InteropServices;

namespace EolTasks.Core.Repair;

/// <summary>
/// Replaces a file by renaming a finished copy over it, so that no reader and no crash ever meets half of it. This
/// needs no lock. The copy is a new inode, so it is done only if that loses no hard link, ACL, attribute or owner.
/// </summary>
internal static unsafe class LinuxReplace
{
    private const int PermissionBits = 0xFFF;

    /// <summary>True if it was replaced, false if it changed meanwhile, and null if it cannot be replaced.</summary>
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
        return File.Exists(scratchPath) ? null : throw new FileNotFoundException(null, scratchPath);
    }

    /// <summary>Returns false if the copy cannot be made like the old file.</summary>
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
