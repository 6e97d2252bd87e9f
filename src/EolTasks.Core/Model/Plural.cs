namespace EolTasks.Core.Model;

/// <summary>Counts as messages write them.</summary>
internal static class Plural
{
    public static string Files(long count) => Of(count, "file");

    public static string Of(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
