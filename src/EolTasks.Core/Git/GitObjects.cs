using System.IO.Compression;

namespace EolTasks.Core.Git;

/// <summary>Reads blobs from git's object store, so that no check has to start git. Safe for threads.</summary>
internal sealed class GitObjects(string folder)
{
    /// <summary>Larger objects are not read.</summary>
    public const int Largest = 16 * 1024 * 1024;

    private const int LongestHeader = 32;

    /// <summary>This store, and those that it borrows from after <c>git clone --shared</c>.</summary>
    private List<string> Stores => field ??= [folder, .. Alternates()];

    private List<GitPack> Packs => field ??= [.. Stores.SelectMany(GitPack.In)];

    /// <summary>Null for a blob that is absent, damaged or too large.</summary>
    public byte[]? Read(string id)
    {
        try
        {
            byte[]? content = Stores.Select(store => ReadLoose(store, id))
                .Concat(Packs.Select(pack => pack.Read(id)))
                .FirstOrDefault(found => found is not null);
            return content is not null && Blob.Is(id, content) ? content : null;
        }
        catch (Exception e) when (Disk.IsFailure(e) || IsDamage(e))
        {
            return null;
        }
    }

    /// <summary>Unpacks the zlib data at a stream's position, up to a number of bytes.</summary>
    public static byte[] Inflate(Stream stream, int most)
    {
        const int ZlibHeaderSize = 2;
        stream.Position += ZlibHeaderSize;
        using var inflater = new DeflateStream(stream, CompressionMode.Decompress, leaveOpen: true);
        byte[] bytes = new byte[most];
        Array.Resize(ref bytes, Disk.Fill(inflater, bytes, most));
        return bytes;
    }

    private static bool IsDamage(Exception e) =>
        e is InvalidDataException or IndexOutOfRangeException or ArgumentException or OverflowException;

    /// <summary>A loose object holds "blob", its size, a NUL and its content.</summary>
    private static byte[]? ReadLoose(string store, string id)
    {
        string path = Path.Combine(store, id.Substring(0, 2), id.Substring(2));
        if (FileStatus.Of(path).Kind != FileKind.Regular)
        {
            return null;
        }

        using FileStream file = Disk.OpenRead(path);
        byte[] head = Inflate(file, LongestHeader);
        int headerEnd = Array.IndexOf(head, (byte)0);
        int size = Keys.Number(GitText.FromBytes(head, 0, headerEnd).Split(' ')[1]);
        if (size is < 0 or > Largest)
        {
            return null;
        }

        file.Position = 0;
        return Bytes.Slice(Inflate(file, headerEnd + 1 + size), headerEnd + 1, size);
    }

    private IEnumerable<string> Alternates() =>
        Disk.Peek(Path.Combine(folder, "info", "alternates"), most: 64 * 1024)
            .Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries)
            .Select(line => Paths.TryFull(folder, line))
            .OfType<string>();
}
