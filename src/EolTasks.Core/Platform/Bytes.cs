namespace EolTasks.Core.Platform;

/// <summary>This class compares and copies parts of byte arrays, on .NET Framework too.</summary>
internal static class Bytes
{
    public static bool AreEqual(byte[] a, byte[] b) => a.Length == b.Length && CommonPrefixLength(a, b) == a.Length;

    public static bool HasUtf8Bom(byte[] bytes, int at = 0) =>
        at + 3 <= bytes.Length && bytes[at] == 0xEF && bytes[at + 1] == 0xBB && bytes[at + 2] == 0xBF;

    public static byte[] Slice(byte[] bytes, int start, int count)
    {
        byte[] slice = new byte[count];
        Buffer.BlockCopy(bytes, start, slice, 0, count);
        return slice;
    }

    public static int CommonPrefixLength(byte[] a, byte[] b, int startOfA = 0, int startOfB = 0)
    {
#if NET
        return ((ReadOnlySpan<byte>)a).Slice(startOfA).CommonPrefixLength(b.AsSpan(startOfB));
#else
        int length = 0;
        int most = Math.Min(a.Length - startOfA, b.Length - startOfB);
        while (length < most && a[startOfA + length] == b[startOfB + length])
        {
            length++;
        }

        return length;
#endif
    }
}
