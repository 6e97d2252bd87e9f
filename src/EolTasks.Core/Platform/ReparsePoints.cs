using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace EolTasks.Core.Platform;

/// <summary>
/// This class distinguishes links from the other reparse points of Windows, such as OneDrive's files and mounted
/// volumes.
/// </summary>
internal static unsafe class ReparsePoints
{
    private const uint MountPoint = 0xA0000003;
    private const uint SymbolicLink = 0xA000000C;
    private const uint WslLink = 0xA000001D;

    /// <summary>
    /// Returns whether a reparse point is a link, or null if this is not Windows or the file system does not say.
    /// </summary>
    public static bool? IsLink(string path)
    {
        const int FolderOrPointItself = 0x02200000;
        const int GetReparsePoint = 0x900A8;
        if (!Paths.IsWindows)
        {
            return null;
        }

        byte[] data = new byte[16 * 1024];
        using SafeFileHandle file = Open(path, FolderOrPointItself);
        fixed (byte* buffer = data)
        {
            int length;
            nint handle = file.DangerousGetHandle();
            bool isRead = DeviceIoControl(handle, GetReparsePoint, 0, 0, buffer, data.Length, &length, 0) != 0;
            return isRead ? IsLink(data) : null;
        }
    }

    /// <summary>
    /// Returns whether a REPARSE_DATA_BUFFER describes a link. A junction is a link and a mounted volume is not, but
    /// the two have the same tag and differ only in their target.
    /// </summary>
    public static bool IsLink(byte[] data)
    {
        const int OffsetOfTarget = 8;
        const int LengthOfTarget = 10;
        const int Names = 16;
        uint tag = BitConverter.ToUInt32(data, 0);
        if (tag != MountPoint)
        {
            return tag is SymbolicLink or WslLink;
        }

        int start = Names + BitConverter.ToUInt16(data, OffsetOfTarget);
        string target = Encoding.Unicode.GetString(data, start, BitConverter.ToUInt16(data, LengthOfTarget));
        bool isVolume = target.StartsWith(@"\??\Volume{", StringComparison.Ordinal)
            && target.TrimEnd('\\').EndsWith('}');
        return !isVolume;
    }

    /// <summary>
    /// Opens a file only to query it, without access to its content. The handle is invalid if that fails.
    /// </summary>
    public static SafeFileHandle Open(string path, int flags)
    {
        const int ShareAll = 7;
        const int OpenExisting = 3;
        fixed (char* name = path)
        {
            return new SafeFileHandle(CreateFileW(name, 0, ShareAll, 0, OpenExisting, flags, 0), ownsHandle: true);
        }
    }

    [DllImport("kernel32")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern nint CreateFileW(
        char* path, int access, int share, nint security, int mode, int flags, nint template);

    [DllImport("kernel32")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int DeviceIoControl(
        nint file, int code, nint input, int inputSize, byte* output, int outputSize, int* length, nint overlapped);
}
