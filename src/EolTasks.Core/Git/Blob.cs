using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using EolTasks.Core.Files;

namespace EolTasks.Core.Git;

/// <summary>Tells what git has stored for a file from the blob's hash, without reading git's objects.</summary>
internal static class Blob
{
    private const int Sha1Size = 20;

    public static string Hex(byte[] id)
    {
        char[] digits = new char[2 * id.Length];
        for (int i = 0; i < digits.Length; i++)
        {
            digits[i] = "0123456789abcdef"[(id[i / 2] >> (i % 2 == 0 ? 4 : 0)) & 0xF];
        }

        return new string(digits);
    }

    public static bool Is(string id, byte[] content)
    {
        byte[] header = Encoding.ASCII.GetBytes("blob " + content.Length.ToString(CultureInfo.InvariantCulture) + "\0");
        byte[] whole = new byte[header.Length + content.Length];
        header.CopyTo(whole, 0);
        content.CopyTo(whole, header.Length);
        return Hex(id.Length == 2 * Sha1Size ? Sha1.Of(whole) : Sha256(whole)) == id;
    }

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
