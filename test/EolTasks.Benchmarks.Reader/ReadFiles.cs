using Microsoft.Build.Framework;

namespace EolTasks.Benchmarks.Reader;

/// <summary>The yardstick: a task that opens and reads its items into one buffer, and does nothing else.</summary>
public sealed class ReadFiles : Microsoft.Build.Utilities.Task
{
    public ITaskItem[] Files { get; set; } = [];

    public override bool Execute()
    {
        byte[] buffer = new byte[64 * 1024];
        foreach (ITaskItem item in Files)
        {
            using var file = File.OpenHandle(item.ItemSpec);
            long offset = 0;
            while (RandomAccess.Read(file, buffer, offset) is > 0 and int read)
            {
                offset += read;
            }
        }

        return true;
    }
}
