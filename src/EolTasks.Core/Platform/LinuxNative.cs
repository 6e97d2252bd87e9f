#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

// Lets the calls into native code be compiled ahead of time.
[assembly: DisableRuntimeMarshalling]

namespace EolTasks.Core.Platform;

/// <summary>
/// This class calls the C library of Linux for what .NET does not show (pipes, change times and inodes) or does slowly.
/// It uses only structures and flags that are the same on every architecture. If statx is missing, as in musl before
/// 1.2.5, or is forbidden, the class is not used at all.
/// </summary>
internal static unsafe class LinuxNative
{
    private const int PathOnStack = 4096;
    private const int CurrentFolder = -100;
    private const int NoFollow = 0x100;
    private const int EmptyPath = 0x1000;
    private const int BasicFields = 0x7FF;
    private const int TypeMask = 0xF000;
    private const int RegularType = 0x8000;
    private const int FolderType = 0x4000;
    private const int LinkType = 0xA000;
    private const int OwnerMayWrite = 0x80;

    public static bool IsAvailable { get; } = OperatingSystem.IsLinux() && Probe();

    [SkipLocalsInit]
    public static FileStatus GetStatus(string path)
    {
        Inode status;
        bool isLink;
        fixed (byte* pointer = ToNullTerminated(path, stackalloc byte[PathOnStack]))
        {
            if (StatX(CurrentFolder, pointer, NoFollow, BasicFields, &status) != 0)
            {
                return default;
            }

            isLink = (status.Mode & TypeMask) == LinkType;
            if (isLink && StatX(CurrentFolder, pointer, 0, BasicFields, &status) != 0)
            {
                return default(FileStatus) with { IsLink = true };
            }
        }

        FileKind kind = (status.Mode & TypeMask) switch
        {
            RegularType => FileKind.Regular,
            FolderType => FileKind.Folder,
            _ => FileKind.Special,
        };
        bool isReadOnly = (status.Mode & OwnerMayWrite) == 0;
        return new(kind, isLink, isReadOnly, status.Size, status.Written.Ticks, status.Changed.Ticks, status.Number)
        {
            HasHardLinks = status.Links > 1,
        };
    }

    /// <summary>
    /// Reads the status of an open file, and returns whether its link count, mode and owner are all known.
    /// </summary>
    public static bool TryGetInode(int file, out Inode inode)
    {
        Inode status;
        byte noName = 0;
        bool isKnown = StatX(file, &noName, EmptyPath, BasicFields, &status) == 0;
        inode = status;
        return isKnown && (status.Mask & Inode.LinksModeAndOwner) == Inode.LinksModeAndOwner;
    }

    /// <summary>
    /// Reads a whole file into a buffer, with the lock that a FileStream would take, but in half as many system calls.
    /// Returns the length, or -1 if the file does not fit or cannot be read. The caller can then use a FileStream to
    /// find out why.
    /// </summary>
    [SkipLocalsInit]
    public static int ReadWholeFile(string path, byte[] buffer)
    {
        const int ReadOnlyAndCloseOnExec = 0x80000;
        const int NonBlocking = 0x800;
        const int SharedLock = 1;
        const int NonBlockingLock = 4;
        fixed (byte* name = ToNullTerminated(path, stackalloc byte[PathOnStack]), bytes = buffer)
        {
            int file = Open(name, ReadOnlyAndCloseOnExec | NonBlocking);
            if (file < 0)
            {
                return -1;
            }

            bool isLocked = Lock(file, SharedLock | NonBlockingLock) == 0;
            int read = isLocked ? (int)Read(file, bytes, buffer.Length) : -1;
            bool isWhole = read >= 0 && read < buffer.Length && Read(file, bytes + read, 1) == 0;
            bool isClosed = Close(file) == 0;
            return isClosed && isWhole ? read : -1;
        }
    }

    /// <summary>Returns the path with every link resolved, or null if the path cannot be followed to its end.</summary>
    public static string? RealPath(string path)
    {
        fixed (byte* name = ToNullTerminated(path))
        {
            byte* real = RealPath(name, null);
            string? result = Marshal.PtrToStringUTF8((nint)real);
            NativeMemory.Free(real);
            return result;
        }
    }

    public static byte[] ToNullTerminated(string path) => Encoding.UTF8.GetBytes(path + "\0");

    private static Span<byte> ToNullTerminated(string path, Span<byte> buffer)
    {
        if (!Encoding.UTF8.TryGetBytes(path, buffer[..^1], out int length))
        {
            return ToNullTerminated(path);
        }

        buffer[length] = 0;
        return buffer;
    }

    private static bool Probe()
    {
        try
        {
            return GetStatus("/").Kind == FileKind.Folder;
        }
        catch (TypeLoadException)
        {
            return false;
        }
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int StatX(int folder, byte* path, int flags, uint mask, Inode* status);

    [DllImport("libc", EntryPoint = "realpath")]
    private static extern byte* RealPath(byte* path, byte* buffer);

    [DllImport("libc", EntryPoint = "open")]
    private static extern int Open(byte* path, int flags);

    [DllImport("libc", EntryPoint = "flock")]
    private static extern int Lock(int file, int operation);

    [DllImport("libc", EntryPoint = "read")]
    private static extern nint Read(int file, byte* buffer, nint count);

    [DllImport("libc", EntryPoint = "close")]
    private static extern int Close(int file);

    /// <summary>Represents the fields of Linux's struct statx that are used here.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    internal struct Inode
    {
        public const int LinksModeAndOwner = 0x1E;

        [FieldOffset(0)] public uint Mask;
        [FieldOffset(16)] public uint Links;
        [FieldOffset(20)] public uint User;
        [FieldOffset(24)] public uint Group;
        [FieldOffset(28)] public ushort Mode;
        [FieldOffset(32)] public long Number;
        [FieldOffset(40)] public long Size;
        [FieldOffset(96)] public Time Changed;
        [FieldOffset(112)] public Time Written;
    }

    internal readonly record struct Time(long Seconds, uint Nanoseconds)
    {
        public long Ticks => DateTime.UnixEpoch.Ticks + (Seconds * TimeSpan.TicksPerSecond) + (Nanoseconds / 100);
    }
}
#endif
