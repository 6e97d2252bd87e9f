using System.Runtime.InteropServices;

namespace EolTasks.Core.Platform;

/// <summary>
/// This class reads a file's status on Windows together with its change time, which .NET does not show. It makes the
/// system call that GetFileAttributesEx makes before it drops that field, so it costs no more than
/// <see cref="FileInfo"/> does.
/// </summary>
internal static unsafe class WindowsNative
{
    private const int IgnoreCase = 0x40;
    private const int LongestPath = 32_000;
    private const long TicksTo1601 = 504_911_232_000_000_000;

    /// <summary>
    /// Reads the status of an ordinary file or folder. Returns false for anything else, such as a link, and the caller
    /// then asks .NET.
    /// </summary>
    public static bool TryGetStatus(string fullPath, out FileStatus status)
    {
        string path = NativePath(fullPath);
        Information file = default;
        status = default;
        fixed (char* characters = path)
        {
            ushort bytes = (ushort)(2 * path.Length);
            var name = new Name { Bytes = bytes, Capacity = bytes, Characters = characters };
            var query = new Query { Size = sizeof(Query), Name = &name, Flags = IgnoreCase };
            bool isFound = path.Length <= LongestPath && NtQueryFullAttributesFile(&query, &file) == 0;
            if (!isFound || (file.Attributes & FileAttributes.ReparsePoint) != 0)
            {
                return false;
            }
        }

        FileKind kind = (file.Attributes & FileAttributes.Directory) != 0 ? FileKind.Folder : FileKind.Regular;
        status = new(kind, false, (file.Attributes & FileAttributes.ReadOnly) != 0, file.Length,
            file.Written + TicksTo1601, file.Changed + TicksTo1601, file.Created);
        return true;
    }

    private static string NativePath(string path) => path switch
    {
        _ when path.StartsWith(@"\\?\", StringComparison.Ordinal) => @"\??\" + path.Substring(4),
        _ when path.StartsWith(@"\\", StringComparison.Ordinal) => @"\??\UNC" + path.Substring(1),
        _ => @"\??\" + path,
    };

    [DllImport("ntdll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int NtQueryFullAttributesFile(Query* query, Information* file);

    // These three structures are UNICODE_STRING, OBJECT_ATTRIBUTES and FILE_NETWORK_OPEN_INFORMATION.
    [StructLayout(LayoutKind.Sequential)]
    private struct Name
    {
        public ushort Bytes;
        public ushort Capacity;
        public char* Characters;
    }

    [StructLayout(LayoutKind.Sequential)]
    private struct Query
    {
        public int Size;
        public nint Folder;
        public Name* Name;
        public int Flags;
        public nint Security;
        public nint Quality;
    }

    [StructLayout(LayoutKind.Sequential, Size = 56)]
    private struct Information
    {
        public long Created;
        public long Accessed;
        public long Written;
        public long Changed;
        public long Allocated;
        public long Length;
        public FileAttributes Attributes;
    }
}
