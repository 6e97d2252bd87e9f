namespace EolTasks.Core.Texts;

/// <summary>
/// Represents the size and the byte order of a file's code units. UTF-8 and all legacy code pages are treated alike,
/// because their units are single bytes.
/// </summary>
internal sealed record TextEncoding(int Width, bool IsBigEndian, int BomLength)
{
    public static readonly TextEncoding SingleByte = new(1, false, 0);

    public bool HasBom => BomLength > 0;

    public string Name => Width == 1 ? "UTF-8" : $"UTF-{Width * 8}{ByteOrder}";

    private string ByteOrder => IsBigEndian ? "BE" : "LE";

    /// <summary>
    /// Returns the encoding that the start of a file shows, or null if the file's length is not a whole number of that
    /// encoding's code units.
    /// </summary>
    public static TextEncoding? Detect(byte[] head, int count, int fileLength, string? declared)
    {
        // A BOM is recognised by the first two pairs of bytes.
        int firstPair = count < 2 ? 0 : (head[0] << 8) | head[1];
        int secondPair = count < 4 ? -1 : (head[2] << 8) | head[3];
        TextEncoding encoding = firstPair switch
        {
            0xEFBB when count > 2 && head[2] == 0xBF => new(Width: 1, IsBigEndian: false, BomLength: 3),
            0xFFFE when secondPair == 0 => new(Width: 4, IsBigEndian: false, BomLength: 4),
            0 when secondPair == 0xFEFF => new(Width: 4, IsBigEndian: true, BomLength: 4),
            0xFFFE => new(Width: 2, IsBigEndian: false, BomLength: 2),
            0xFEFF => new(Width: 2, IsBigEndian: true, BomLength: 2),
            _ => WideFromCharset(declared) is { } wide && wide.Fits(head, count) ? wide : SingleByte,
        };
        return fileLength % encoding.Width == 0 ? encoding : null;
    }

    /// <summary>
    /// Returns the UTF-16 or UTF-32 encoding that a charset or a working-tree-encoding names, or null for any other.
    /// </summary>
    public static TextEncoding? WideFromCharset(string? declared)
    {
        if (declared is null || !declared.StartsWith("utf", StringComparison.Ordinal))
        {
            return null;
        }

        bool is16 = declared.Contains("16", StringComparison.Ordinal);
        bool is32 = declared.Contains("32", StringComparison.Ordinal);
        bool isBigEndian = declared.Contains("be", StringComparison.Ordinal);
        int width = is16 ? 2 : 4;
        return is16 || is32 ? new(width, isBigEndian, 0) : null;
    }

    public uint ReadUnit(byte[] bytes, int at)
    {
        uint unit = 0;
        for (int i = 0; i < Width; i++)
        {
            unit = (unit << 8) | bytes[at + (IsBigEndian ? i : Width - 1 - i)];
        }

        return unit;
    }

    public byte[] Encode(string ascii)
    {
        byte[] bytes = ascii.Length == 0 ? [] : new byte[ascii.Length * Width];
        for (int i = 0; i < ascii.Length; i++)
        {
            bytes[(i * Width) + (IsBigEndian ? Width - 1 : 0)] = (byte)ascii[i];
        }

        return bytes;
    }

    /// <summary>
    /// Returns whether the start of a file looks like text in this encoding. Any text has ASCII in it, if only its line
    /// endings, and less ASCII is found when it is read in the wrong byte order or width.
    /// </summary>
    private bool Fits(byte[] head, int count)
    {
        int asciiCount = 0;
        int swappedAsciiCount = 0;
        int shift = (Width - 1) * 8;
        for (int at = 0; at + Width <= count; at += Width)
        {
            uint unit = ReadUnit(head, at);
            uint topByte = unit >> shift;
            if (unit < 0x80)
            {
                asciiCount++;
            }
            else if (topByte < 0x80 && unit == topByte << shift)
            {
                swappedAsciiCount++;
            }
        }

        return asciiCount > swappedAsciiCount;
    }
}
