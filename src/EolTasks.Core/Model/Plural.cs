namespace EolTasks.Core.Model;

/// <summary>This class formats a count with its noun, such as "1 file" or "2 files".</summary>
internal static class Plural
{
    public static string Files(long count) => Of(count, "file");

    public static string Of(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
