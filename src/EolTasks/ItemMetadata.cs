using Microsoft.Build.Framework;

namespace EolTasks;

/// <summary>
/// What the items' metadata says of the files. It is read on first use, so never for a clean project.
/// </summary>
internal sealed class ItemMetadata(
    ProjectItems paths, ITaskItem[] code, ITaskItem[] files, ITaskItem[] embedded, ITaskItem[] resources)
{
    private readonly object _gate = new();

    private HashSet<string?> Copied => field ??= Collect(files.Where(Copies).Select(item => item.ItemSpec));

    private HashSet<string?> Embedded => field ??= Collect(embedded.Select(item => item.ItemSpec));

    private HashSet<string?> Resources => field ??= Collect(resources.Select(item => item.ItemSpec));

    private HashSet<string?> Generated => field ??= Collect(code.Concat(files).Concat(embedded).SelectMany(Outputs));

    public bool IsCopied(string path) => Has(() => Copied, path);

    public bool IsEmbedded(string path) => Has(() => Embedded, path);

    public bool IsResource(string path) => Has(() => Resources, path);

    public bool IsToolOutput(string path) => Has(() => Generated, path);

    private static bool Copies(ITaskItem item) =>
        item.GetMetadata("CopyToOutputDirectory").ToLowerInvariant() is not ("" or "never");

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

    /// <summary>MSBuild's items are not safe for threads.</summary>
    private bool Has(Func<HashSet<string?>> set, string path)
    {
        lock (_gate)
        {
            return set().Contains(path);
        }
    }
}
