namespace EolTasks.Core.Files;

/// <summary>Comparing contents.</summary>
internal static class Bytes
{
    public static bool AreEqual(byte[] a, byte[] b) => a.Length == b.Length && CommonPrefix(a, b) == a.Length;

    public static int CommonPrefix(byte[] a, byte[] b)
    {
#if NET
        return a.AsSpan().CommonPrefixLength(b);
#else
        int length = 0;
        while (length < a.Length && length < b.Length && a[length] == b[length])
        {
            length++;
        }

        return length;
#endif
    }
}
