using Microsoft.Build.Framework;

namespace EolTasks;

/// <summary>What the items' metadata says of the files.</summary>
internal static class ItemMetadata
{
    public static IEnumerable<string> ItemSpecs(IEnumerable<ITaskItem> items) => items.Select(item => item.ItemSpec);

    public static bool IsCopied(ITaskItem item) =>
        item.GetMetadata("CopyToOutputDirectory").ToLowerInvariant() is not ("" or "never");

    /// <summary>Visual Studio marks a custom tool's output, and names it on the input.</summary>
    public static List<string> ToolOutputs(ITaskItem[] items)
    {
        List<string> outputs = [];
        foreach (ITaskItem item in items)
        {
            if (item.GetMetadata("AutoGen").Equals("true", StringComparison.OrdinalIgnoreCase))
            {
                outputs.Add(item.ItemSpec);
            }

            if (item.GetMetadata("LastGenOutput") is { Length: > 0 } output)
            {
                outputs.Add(item.ItemSpec + "/../" + output);
            }
        }

        return outputs;
    }
}
