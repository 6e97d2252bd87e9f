using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace EolTasks.Core.Git;

/// <summary>Tells what git has stored for a file from the blob's hash, without reading git's objects.</summary>
internal static class Blob
{
    private const int Sha1Size = 20, LargestHashed = 16 * 1024 * 1024;

    public static string Hex(byte[] bytes, int start, int count) => BitConverter.ToString(bytes, start, count).Replace("-", "").ToLowerInvariant();

    /// <summary>Whether hashing a file is safe, and quicker than asking git.</summary>
    public static bool IsWorthHashing(FileStatus status) => status is { Kind: FileKind.Regular, IsLink: false, Length: > 0 and < LargestHashed };

    public static bool Is(string id, byte[] content)
    {
        byte[] header = Encoding.ASCII.GetBytes("blob " + content.Length.ToString(CultureInfo.InvariantCulture) + "\0");
        byte[] whole = new byte[header.Length + content.Length];
        header.CopyTo(whole, 0);
        content.CopyTo(whole, header.Length);
        byte[] hash = id.Length == 2 * Sha1Size ? Sha1.Of(whole) : Sha256(whole);
        return Hex(hash, 0, hash.Length) == id;
    }

    /// <summary>The blob, if a file's content gives it: that very array, or a copy with LF.</summary>
    public static byte[]? From(string id, byte[] content) =>
        Is(id, content) ? content : WithLf(content) is var converted && Is(id, converted) ? converted : null;

    /// <summary>As git converts a text file when it is added.</summary>
    public static byte[] WithLf(byte[] content)
    {
        byte[] converted = new byte[content.Length];
        int length = 0;
        for (int start = 0, end; start < content.Length; start = end + 1)
        {
            end = Array.IndexOf(content, (byte)'\r', start) is >= 0 and int found ? found : content.Length;
            int count = end - start + (end < content.Length && !(end + 1 < content.Length && content[end + 1] == '\n') ? 1 : 0);
            Buffer.BlockCopy(content, start, converted, length, count);
            length += count;
        }

        return Bytes.Slice(converted, 0, length);
    }

    private static byte[] Sha256(byte[] bytes)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(bytes);
        return hash.GetHashAndReset();
    }
}
