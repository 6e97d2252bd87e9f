namespace EolTasks.Tool;

/// <summary>The garbage collector, whose first run would stop all threads for a twentieth of a short check.</summary>
internal static class Collector
{
    /// <summary>Enough for a check of some thousand files. Once either is used up, it runs as usual.</summary>
    private const int InAll = 20 * 1024 * 1024, ForLargeArrays = 4 * 1024 * 1024;

    public static void Postpone()
    {
        try
        {
            GC.TryStartNoGCRegion(InAll, ForLargeArrays);
        }
        catch (Exception e) when (e is ArgumentOutOfRangeException or NotImplementedException)
        {
            // A small heap, as in a 32-bit process, cannot promise so much. Mono promises nothing.
        }
    }
}
