#if NET
using System.Runtime.InteropServices;
#endif

namespace EolTasks.Core.Platform;

/// <summary>
/// This class orders writes, so that a power failure cannot keep a later write and lose an earlier one.
/// </summary>
internal static class WriteBarrier
{
    /// <summary>
    /// Ensures that what has been written to the file reaches the disk before anything that is written later.
    /// </summary>
    public static void After(FileStream file)
    {
#if NET
        // On macOS, .NET's flush waits until the whole drive has emptied its cache. F_BARRIERFSYNC only sets the order.
        const int BarrierSync = 85;
        file.Flush();
        if (OperatingSystem.IsMacOS() && Control((int)file.SafeFileHandle.DangerousGetHandle(), BarrierSync) == 0)
        {
            return;
        }
#endif
        file.Flush(flushToDisk: true);
    }

#if NET
    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int file, int command);
#endif
}
