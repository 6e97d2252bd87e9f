using System.Diagnostics;

namespace EolTasks.Core.Platform;

/// <summary>
/// Counts the patterns and items that a thread has tried, for the growth tests. A failed match allocates nothing, so
/// without this count they would need a clock to notice that every pattern is tried on every file.
/// </summary>
internal static class MatchCounter
{
    [field: ThreadStatic]
    public static long Count { get; private set; }

    /// <summary>The compiler leaves these calls out of a release build.</summary>
    [Conditional("DEBUG")]
    public static void Increment() => Count++;
}
