#if !NET
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace EolTasks.Core.Platform;

/// <summary>This class resolves links on .NET Framework, which has no method for that.</summary>
internal static unsafe class NetFrameworkLinkResolver
{
    private const int LongestPath = 32_768;

    /// <summary>Returns the path with every link resolved, or null if the path cannot be followed to its end.</summary>
    public static string? Resolve(string path) => Paths.IsWindows ? OnWindows(path) : OnUnix(path);

    private static string? OnWindows(string path)
    {
        const int AllowFolders = 0x02000000;
        using SafeFileHandle file = ReparsePoints.Open(path, AllowFolders);
        char[] buffer = new char[LongestPath];
        int length = file.IsInvalid ? 0 : GetFinalPathNameByHandleW(file, buffer, buffer.Length, 0);
        if (length == 0)
        {
            return null;
        }

        return new string(buffer, 0, length).Replace(@"\\?\UNC\", @"\\").Replace(@"\\?\", "");
    }

    private static string? OnUnix(string path)
    {
        byte[] buffer = new byte[LongestPath];
        fixed (byte* name = Encoding.UTF8.GetBytes(path + "\0"), real = buffer)
        {
            bool isFound = RealPath(name, real) != null;
            return isFound ? Encoding.UTF8.GetString(buffer, 0, Array.IndexOf(buffer, (byte)0)) : null;
        }
    }

    [DllImport("kernel32", CharSet = CharSet.Unicode)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int GetFinalPathNameByHandleW(SafeFileHandle file, [Out] char[] path, int size, int flags);

    [DllImport("libc", EntryPoint = "realpath")]
    private static extern byte* RealPath(byte* path, byte* buffer);
}
#endif
