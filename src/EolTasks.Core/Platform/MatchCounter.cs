namespace EolTasks.Core.Platform;

/// <summary>
/// Counts the patterns and items that a thread has tried, so that tests can see growth without a clock.
/// </summary>
internal static class MatchCounter
{
    [field: ThreadStatic]
    public static long Count { get; private set; }

    public static void Increment() => Count++;
}
