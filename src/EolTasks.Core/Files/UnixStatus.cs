#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

// Lets the calls into native code be compiled ahead of time.
[assembly: DisableRuntimeMarshalling]

namespace EolTasks.Core.Files;

/// <summary>
/// stat and realpath, for what .NET does not show: pipes, change times and inodes. They are reached through the
/// runtime's own shim, whose structure is the same on every Unix. The shim is no public API, so it is tried once first.
/// </summary>
internal static unsafe class UnixStatus
{
    private const string Shim = "libSystem.Native";
    private const int TypeMask = 0xF000, RegularType = 0x8000, FolderType = 0x4000, LinkType = 0xA000, OwnerMayWrite = 0x80;

    public static bool IsAvailable { get; } = !Paths.IsWindows && Probe();

    [SkipLocalsInit]
    public static FileStatus Of(string path)
    {
        const int OnStack = 1024;
        Span<byte> name = path.Length * 3 < OnStack ? stackalloc byte[OnStack] : new byte[(path.Length * 3) + 1];
        name[Encoding.UTF8.GetBytes(path, name)] = 0;
        Status status;
        bool isLink;
        fixed (byte* pointer = name)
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

    private static long Ticks(long seconds, long nanoseconds) => DateTime.UnixEpoch.Ticks + (seconds * TimeSpan.TicksPerSecond) + (nanoseconds / 100);

    private static bool Probe()
    {
        try
        {
            return Of("/").Kind == FileKind.Folder;
        }
        catch (TypeLoadException)
        {
            return false;
        }
    }

    [DllImport(Shim, EntryPoint = "SystemNative_LStat")]
    private static extern int LStat(byte* path, Status* status);

    [DllImport(Shim, EntryPoint = "SystemNative_Stat")]
    private static extern int Stat(byte* path, Status* status);

    [DllImport(Shim, EntryPoint = "SystemNative_RealPath")]
    private static extern byte* RealPath(byte* path);

    // Twice the size that .NET 8 to 10 fill, in case a later runtime adds fields.
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct Status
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
