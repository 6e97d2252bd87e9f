namespace EolTasks.Core.Texts;

/// <summary>
/// Represents a file's code units after the BOM, each seen as one byte. ASCII is seen as it is, and any other UTF-16 or
/// UTF-32 unit is seen as 0x80. So every rule and lexer is written once for all encodings, and the file is never
/// decoded.
/// </summary>
/// <remarks>Rules and lexers read only through the two virtual members, so a test can observe every read.</remarks>
internal class Text
{
    /// <summary>
    /// This is the number of bytes that are read from the start of a file to find out what kind of file it is.
    /// </summary>
    public const int HeadSize = 8192;

    private readonly byte[] _bytes;

    /// <param name="encoding">The encoding, which gives the width of a code unit and the length of the BOM.</param>
    /// <param name="bytes">A buffer that starts with the file's content.</param>
    /// <param name="byteLength">The length of that content.</param>
    public Text(TextEncoding encoding, byte[] bytes, int byteLength)
    {
        Encoding = encoding;
        Length = (byteLength - encoding.BomLength) / encoding.Width;
        _bytes = bytes;
        Units = encoding.Width == 1 ? bytes : Narrowed();
        Offset = encoding.Width == 1 ? encoding.BomLength : 0;
    }

    public TextEncoding Encoding { get; }

    public int Length { get; }

    /// <summary>
    /// Gets one byte for each code unit, from <see cref="Offset"/> on. It is meant for searches that look at many units
    /// at once.
    /// </summary>
    public byte[] Units { get; }

    public int Offset { get; }

    /// <summary>
    /// Gets the unit at an index, or zero outside the text, so that looking ahead needs no bounds check.
    /// </summary>
    public virtual byte this[int index] => (uint)index < (uint)Length ? Units[Offset + index] : (byte)0;

    /// <summary>
    /// Returns the first index of a character from <paramref name="from"/> up to <paramref name="end"/>, or -1.
    /// </summary>
    public virtual int IndexOf(char value, int from, int end = int.MaxValue)
    {
        int count = Math.Min(end, Length) - from;
        if (count <= 0)
        {
            return -1;
        }

        int found = Array.IndexOf(Units, (byte)value, Offset + from, count);
        return found < 0 ? -1 : found - Offset;
    }

    public int ByteOffset(int index) => Encoding.BomLength + (index * Encoding.Width);

    public int IndexAt(int byteOffset) => Math.Max(0, byteOffset - Encoding.BomLength) / Encoding.Width;

    /// <summary>
    /// Returns the real value of the code unit at an index, where the indexer would give 0x80 for a wide one.
    /// </summary>
    public int Unit(int index)
    {
        byte narrow = this[index];
        bool isWhole = narrow < 0x80 || Encoding.Width == 1;
        return isWhole ? narrow : (int)Math.Min(Encoding.ReadUnit(_bytes, ByteOffset(index)), int.MaxValue);
    }

    private byte[] Narrowed()
    {
        byte[] units = new byte[Length];
        for (int i = 0; i < units.Length; i++)
        {
            units[i] = (byte)Math.Min(Encoding.ReadUnit(_bytes, ByteOffset(i)), 0x80);
        }

        return units;
    }
}
