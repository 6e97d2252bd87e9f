namespace EolTasks.Core.Git;

/// <summary>One pack of objects and its index, as git's manual describes them in gitformat-pack.</summary>
internal sealed class GitPack(string indexPath)
{
    private const int CountsOffset = 8;
    private const int IdsOffset = CountsOffset + (256 * 4);
    private const int DeltaByOffset = 6;
    private const int DeltaById = 7;
    private const int LongestDeltaChain = 500;
    private const int More = 0x80;

    public static IEnumerable<GitPack> In(string store)
    {
        string folder = Path.Combine(store, "pack");
        return Directory.Exists(folder) ? Directory.GetFiles(folder, "*.idx").Select(path => new GitPack(path)) : [];
    }

    public byte[]? Read(string id)
    {
        long offset = Find(id);
        if (offset < 0)
        {
            return null;
        }

        using FileStream pack = Disk.OpenRead(Path.ChangeExtension(indexPath, "pack"));
        return ReadAt(pack, offset, id.Length / 2, depth: 0);
    }

    private static byte[] BytesAt(Stream stream, long offset, int count)
    {
        byte[] bytes = new byte[count];
        stream.Position = offset;
        return Disk.Fill(stream, bytes, count) == count ? bytes : throw new EndOfStreamException();
    }

    private static long NumberAt(Stream stream, long offset, int size = 4) =>
        BytesAt(stream, offset, size).Aggregate(0L, (number, next) => (number << 8) | next);

    /// <summary>A number in groups of seven bits, the lowest first.</summary>
    private static long ReadSize(byte[] bytes, ref int at)
    {
        long size = bytes[at] & 0x7F;
        for (int shift = 7; bytes[at++] >= More; shift += 7)
        {
            size |= (long)(bytes[at] & 0x7F) << shift;
        }

        return size;
    }

    /// <summary>A number of which only those bytes are written that the mask names.</summary>
    private static int ReadSparse(byte[] bytes, ref int at, int mask)
    {
        int number = 0;
        for (int shift = 0; mask != 0; mask >>= 1, shift += 8)
        {
            number |= (mask & 1) != 0 ? bytes[at++] << shift : 0;
        }

        return number;
    }

    /// <summary>A delta is two sizes, then instructions that copy from the source or insert bytes.</summary>
    private static byte[]? ApplyDelta(byte[] source, byte[] delta)
    {
        int at = 0;
        ReadSize(delta, ref at);
        long size = ReadSize(delta, ref at);
        if (size > GitObjects.Largest)
        {
            return null;
        }

        byte[] result = new byte[size];
        for (int written = 0, count; at < delta.Length; written += count)
        {
            int instruction = delta[at++];
            if (instruction < More)
            {
                count = instruction;
                Buffer.BlockCopy(delta, at, result, written, count);
                at += count;
                continue;
            }

            int start = ReadSparse(delta, ref at, instruction & 0xF);
            count = ReadSparse(delta, ref at, (instruction >> 4) & 0x7);
            count = count == 0 ? 0x10000 : count;
            Buffer.BlockCopy(source, start, result, written, count);
        }

        return result;
    }

    /// <summary>Where an object starts in the pack, or -1. The index lists ids, then checksums, then offsets.</summary>
    private long Find(string id)
    {
        const long IsLarge = 0x80000000;
        using FileStream index = Disk.OpenRead(indexPath);
        int idSize = id.Length / 2;
        long count = NumberAt(index, IdsOffset - 4);
        long offsets = IdsOffset + (count * (idSize + 4));
        for (long low = 0, high = count; low < high;)
        {
            long middle = (low + high) / 2;
            string found = Blob.Hex(BytesAt(index, IdsOffset + (middle * idSize), idSize), 0, idSize);
            if (found == id)
            {
                long offset = NumberAt(index, offsets + (middle * 4));
                return offset < IsLarge ? offset : NumberAt(index, offsets + (count * 4) + ((offset - IsLarge) * 8), 8);
            }

            (low, high) = string.CompareOrdinal(found, id) < 0 ? (middle + 1, high) : (low, middle);
        }

        return -1;
    }

    private byte[]? ReadAt(Stream pack, long offset, int idSize, int depth)
    {
        const int LongestHeader = 64;
        byte[] header = BytesAt(pack, offset, (int)Math.Min(LongestHeader, pack.Length - offset));
        int type = (header[0] >> 4) & 0x7;
        int at = 1;
        long size = (header[0] & 0xF) + (header[0] >= More ? ReadSize(header, ref at) << 4 : 0);
        if (size > GitObjects.Largest || depth > LongestDeltaChain)
        {
            return null;
        }

        long source = -1;
        if (type == DeltaByOffset)
        {
            source = offset - GitIndex.ReadOffset(header, ref at);
        }
        else if (type == DeltaById)
        {
            source = Find(Blob.Hex(header, at, idSize));
            at += idSize;
        }

        pack.Position = offset + at;
        byte[] data = GitObjects.Inflate(pack, (int)size);
        if (source < 0)
        {
            return data;
        }

        return ReadAt(pack, source, idSize, depth + 1) is { } content ? ApplyDelta(content, data) : null;
    }
}
