using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace EolTasks.Core.Git;

/// <summary>
/// This class finds out what git has stored for a file from the blob's hash, without reading git's objects.
/// </summary>
internal static class GitBlob
{
    /// <summary>A file of this length or more is not read to compute its hash.</summary>
    public const int MaxLength = 16 * 1024 * 1024;

    public static string ToHex(byte[] bytes, int start, int count) =>
        BitConverter.ToString(bytes, start, count).Replace("-", "").ToLowerInvariant();

    /// <summary>
    /// Returns a working file's content if hashing it is safe and quicker than asking git, or else null.
    /// </summary>
    public static byte[]? ReadToHash(string path)
    {
        FileStatus status = FileStatus.Of(path);
        bool isWorthIt = status is { Kind: FileKind.Regular, IsLink: false, Length: > 0 and < MaxLength };
        return isWorthIt ? Disk.ReadAllBytes(path) : null;
    }

    public static bool HasId(string id, byte[] content)
    {
        string size = content.Length.ToString(CultureInfo.InvariantCulture);
        byte[] header = Encoding.ASCII.GetBytes("blob " + size + "\0");
        byte[] blob = new byte[header.Length + content.Length];
        header.CopyTo(blob, 0);
        content.CopyTo(blob, header.Length);
        byte[] hash = id.Length == 2 * Sha1.HashSize ? Sha1.Of(blob) : Sha256(blob);
        return ToHex(hash, 0, hash.Length) == id;
    }

    /// <summary>
    /// Returns the content of a blob if it can be derived from the working file, or else null. The result is either the
    /// given array itself, or a copy in which CRLF has become LF.
    /// </summary>
    public static byte[]? FromWorkingFile(string id, byte[] content)
    {
        if (HasId(id, content))
        {
            return content;
        }

        byte[] converted = WithLf(content);
        return converted.Length < content.Length && HasId(id, converted) ? converted : null;
    }

    /// <summary>
    /// Returns a copy in which each CRLF has become LF, as git converts a text file when it is added.
    /// </summary>
    public static byte[] WithLf(byte[] content)
    {
        byte[] converted = new byte[content.Length];
        int length = 0;
        for (int at = 0; at < content.Length; at++)
        {
            bool startsCrLf = content[at] == '\r' && at + 1 < content.Length && content[at + 1] == '\n';
            if (!startsCrLf)
            {
                converted[length++] = content[at];
            }
        }

        return Bytes.Slice(converted, 0, length);
    }

    /// <summary>
    /// Computes a SHA-256. This is a method of its own, so that .NET's cryptography is loaded only when it is called.
    /// </summary>
    private static byte[] Sha256(byte[] bytes)
    {
        using var hasher = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hasher.AppendData(bytes);
        return hasher.GetHashAndReset();
    }
}
