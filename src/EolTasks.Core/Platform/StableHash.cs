namespace EolTasks.Core.Platform;

/// <summary>
/// This class computes a 64-bit hash that, unlike <see cref="string.GetHashCode()"/>, is the same in every process.
/// </summary>
internal static class StableHash
{
    public static ulong Add(ulong hash, long value)
    {
        hash = (hash ^ (ulong)value) * 0x9E3779B97F4A7C15;
        hash = (hash ^ (hash >> 32)) * 0xD6E8FEB86659FD93;
        return hash ^ (hash >> 29);
    }

    public static ulong Add(ulong hash, string text)
    {
        int i = 0;
        for (; i + 4 <= text.Length; i += 4)
        {
            long four = text[i] | ((long)text[i + 1] << 16) | ((long)text[i + 2] << 32) | ((long)text[i + 3] << 48);
            hash = Add(hash, four);
        }

        for (; i < text.Length; i++)
        {
            hash = Add(hash, text[i]);
        }

        return Add(hash, text.Length);
    }
}
