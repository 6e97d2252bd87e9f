namespace EolTasks.Core.Terms;

/// <summary>Counts as messages write them.</summary>
internal static class Words
{
    public static string Files(long count) => Count(count, "file");

    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
