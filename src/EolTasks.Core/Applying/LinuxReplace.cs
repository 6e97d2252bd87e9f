#if NET
using System.Runtime.InteropServices;

namespace EolTasks.Core.Applying;

/// <summary>
/// Replaces a file by renaming a finished copy over it, so that no reader and no crash ever meets half of it. The copy
/// is a new inode, so this is done only where that provably loses nothing: no hard link, ACL or attribute, and no owner.
/// </summary>
internal static unsafe class LinuxReplace
{
    private const int PermissionBits = 0xFFF;

    /// <summary>True if it was replaced, false if it changed meanwhile, and null if it has to be written in place.</summary>
    public static bool? TryReplace(string path, FileStream file, FileStatus status, byte[] content, RecoveryFolder recovery)
    {
        if (!Linux.IsAvailable || !Linux.TryDescribe(Descriptor(file), out Linux.Inode old) || old.Links != 1 || HasAttributes(Descriptor(file)))
        {
            return null;
        }

        using (FileStream copy = RecoveryFolder.Create(recovery.Scratch))
        {
            copy.Write(content);

            // A change of owner clears the set-id bits, so the mode comes after it.
            int descriptor = Descriptor(copy);
            if (HasAttributes(descriptor) || ChangeOwner(descriptor, old.User, old.Group) != 0 || ChangeMode(descriptor, old.Mode & PermissionBits) != 0)
            {
                return null;
            }

            copy.Flush(flushToDisk: true);
        }

        fixed (byte* from = Linux.Terminated(recovery.Scratch), to = Linux.Terminated(path))
        {
            if (FileStatus.Of(path) != status)
            {
                return false;
            }

            // A file that is a mount point, as in a container, cannot be renamed over.
            return Rename(from, to) == 0 ? true : null;
        }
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
