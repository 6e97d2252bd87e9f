namespace EolTasks.Core.Files;

/// <summary>Comparing and cutting contents.</summary>
internal static class Bytes
{
    public static bool AreEqual(byte[] a, byte[] b) => a.Length == b.Length && CommonPrefix(a, b) == a.Length;

    public static bool HasUtf8Bom(byte[] bytes, int at = 0) =>
        at + 3 <= bytes.Length && bytes[at] == 0xEF && bytes[at + 1] == 0xBB && bytes[at + 2] == 0xBF;

    public static byte[] Slice(byte[] bytes, int start, int count)
    {
        byte[] slice = new byte[count];
        Buffer.BlockCopy(bytes, start, slice, 0, count);
        return slice;
    }

    public static int CommonPrefix(byte[] a, byte[] b)
    {
#if NET
        return ((ReadOnlySpan<byte>)a).CommonPrefixLength(b);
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
