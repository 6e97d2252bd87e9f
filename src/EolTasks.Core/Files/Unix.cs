#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

// Lets the calls into native code be compiled ahead of time.
[assembly: DisableRuntimeMarshalling]

namespace EolTasks.Core.Files;

/// <summary>
/// System calls for what .NET does not show (pipes, change times, inodes) or does slowly. They are reached through the
/// runtime's own shim, whose structures and flags are the same on every Unix. The shim is no public API, so it is tried once first.
/// </summary>
internal static unsafe class Unix
{
    private const string Shim = "libSystem.Native";
    private const int PathOnStack = 1024;
    private const int TypeMask = 0xF000, RegularType = 0x8000, FolderType = 0x4000, LinkType = 0xA000, OwnerMayWrite = 0x80;

    public static bool IsAvailable { get; } = !Paths.IsWindows && Probe();

    [SkipLocalsInit]
    public static FileStatus Status(string path)
    {
        StatResult status;
        bool isLink;
        fixed (byte* pointer = Terminated(path, stackalloc byte[PathOnStack]))
        {
            if (LStat(pointer, &status) != 0)
            {
                return default;
            }

            isLink = (status.Mode & TypeMask) == LinkType;
            if (isLink && Stat(pointer, &status) != 0)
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
        return new(kind, isLink, (status.Mode & OwnerMayWrite) == 0, status.Size, Ticks(status.MTime, status.MTimeNsec), Ticks(status.CTime, status.CTimeNsec), status.Ino);
    }

    /// <summary>
    /// Opens, locks as a .NET reader would, reads once and closes, in half the system calls of a FileStream.
    /// Returns the bytes read, or -1 on any failure, whose cause a FileStream can then tell.
    /// </summary>
    [SkipLocalsInit]
    public static int ReadOnce(string path, byte[] buffer, int count)
    {
        const int ReadOnlyAndCloseOnExec = 0x10, SharedWithoutWaiting = 1 | 4;
        fixed (byte* name = Terminated(path, stackalloc byte[PathOnStack]), bytes = buffer)
        {
            nint file = Open(name, ReadOnlyAndCloseOnExec, 0);
            if (file < 0)
            {
                return -1;
            }

            int read = Lock(file, SharedWithoutWaiting) == 0 ? Read(file, bytes, count) : -1;
            return Close(file) == 0 ? read : -1;
        }
    }

    /// <summary>The path with every link resolved, or null if it leads nowhere.</summary>
    public static string? RealPath(string path)
    {
        fixed (byte* name = Terminated(path))
        {
            byte* real = RealPath(name);
            string? result = Marshal.PtrToStringUTF8((nint)real);
            NativeMemory.Free(real);
            return result;
        }
    }

    public static byte[] Terminated(string path) => Encoding.UTF8.GetBytes(path + "\0");

    private static Span<byte> Terminated(string path, Span<byte> buffer)
    {
        if (path.Length * 3 >= buffer.Length)
        {
            return Terminated(path);
        }

        buffer[Encoding.UTF8.GetBytes(path, buffer)] = 0;
        return buffer;
    }

    private static long Ticks(long seconds, long nanoseconds) => DateTime.UnixEpoch.Ticks + (seconds * TimeSpan.TicksPerSecond) + (nanoseconds / 100);

    private static bool Probe()
    {
        try
        {
            return Status("/").Kind == FileKind.Folder;
        }
        catch (TypeLoadException)
        {
            return false;
        }
    }

    [DllImport(Shim, EntryPoint = "SystemNative_LStat")]
    private static extern int LStat(byte* path, StatResult* status);

    [DllImport(Shim, EntryPoint = "SystemNative_Stat")]
    private static extern int Stat(byte* path, StatResult* status);

    [DllImport(Shim, EntryPoint = "SystemNative_RealPath")]
    private static extern byte* RealPath(byte* path);

    [DllImport(Shim, EntryPoint = "SystemNative_Open")]
    private static extern nint Open(byte* path, int flags, int mode);

    [DllImport(Shim, EntryPoint = "SystemNative_FLock")]
    private static extern int Lock(nint file, int operation);

    [DllImport(Shim, EntryPoint = "SystemNative_Read")]
    private static extern int Read(nint file, byte* buffer, int count);

    [DllImport(Shim, EntryPoint = "SystemNative_Close")]
    private static extern int Close(nint file);

    // Twice the size that .NET 8 to 10 fill, in case a later runtime adds fields.
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct StatResult
    {
        [FieldOffset(4)] public int Mode;
        [FieldOffset(16)] public long Size;
        [FieldOffset(40)] public long MTime;
        [FieldOffset(48)] public long MTimeNsec;
        [FieldOffset(56)] public long CTime;
        [FieldOffset(64)] public long CTimeNsec;
        [FieldOffset(104)] public long Ino;
    }
}
#endif
