using Microsoft.Build.Framework;

namespace EolTasks;

/// <summary>This class reads what the metadata of items says about their files.</summary>
internal static class ItemMetadata
{
    public static IEnumerable<string> ItemSpecs(IEnumerable<ITaskItem> items) => items.Select(item => item.ItemSpec);

    public static bool IsCopied(ITaskItem item) =>
        item.GetMetadata("CopyToOutputDirectory").ToLowerInvariant() is not ("" or "never");

    /// <summary>
    /// Returns the files that a custom tool, such as the resx generator, has written. Visual Studio marks such a file
    /// with AutoGen, and names it in the LastGenOutput of the tool's input.
    /// </summary>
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
