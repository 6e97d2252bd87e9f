using Microsoft.Build.Framework;

namespace EolTasks;

/// <summary>What the items' metadata says of the files. It is read on first use, which a clean project without tests never reaches.</summary>
internal sealed class ItemMetadata(ProjectItems paths, ITaskItem[] code, ITaskItem[] files, ITaskItem[] embedded)
{
    private readonly object _gate = new();
    private HashSet<string?>? _copied, _generated;

    public bool IsCopied(string path)
    {
        lock (_gate)
        {
            return (_copied ??= Collect(files.Where(Copies).Concat(embedded).Select(item => item.ItemSpec))).Contains(path);
        }
    }

    public bool IsToolOutput(string path)
    {
        lock (_gate)
        {
            return (_generated ??= Collect(code.Concat(files).Concat(embedded).SelectMany(Outputs))).Contains(path);
        }
    }

    private static bool Copies(ITaskItem item) => item.GetMetadata("CopyToOutputDirectory").ToLowerInvariant() is not ("" or "never");

    /// <summary>Visual Studio marks a custom tool's output, and names it on the input.</summary>
    private static IEnumerable<string> Outputs(ITaskItem item)
    {
        if (item.GetMetadata("AutoGen").Equals("true", StringComparison.OrdinalIgnoreCase))
        {
            yield return item.ItemSpec;
        }

        if (item.GetMetadata("LastGenOutput") is { Length: > 0 } output)
        {
            yield return item.ItemSpec + "/../" + output;
        }
    }

    private HashSet<string?> Collect(IEnumerable<string> specs) => new(specs.Select(paths.FullPath), Paths.Comparer);
}
