namespace EolTasks.Core.Texts;

/// <summary>
/// A file's code units after the BOM, each seen as one byte: ASCII as it is, and any other UTF-16 or UTF-32 unit as
/// 0x80. So every rule and lexer is written once for all encodings, and nothing is ever decoded.
/// A large file is seen through a moving window, so that checking it takes little memory.
/// </summary>
internal sealed class Text
{
    public const int WindowSize = 256 * 1024;

    /// <summary>How much of a file is read to tell what it is.</summary>
    public const int HeadSize = 8192;

    private readonly Stream? _stream;
    private readonly int _capacity;

    // The file's bytes, all or some, and where among them the unit at _start lies.
    private readonly byte[] _bytes;
    private int _bytesOffset;

    // The units from _start on, narrowed. For a file of bytes this is _bytes again.
    private readonly byte[] _window;
    private int _windowOffset, _start, _count;

    /// <summary>Over a file that is in memory.</summary>
    public Text(TextEncoding encoding, byte[] bytes, int byteLength, int windowSize = WindowSize)
    {
        Encoding = encoding;
        Length = (byteLength - encoding.BomLength) / encoding.Width;
        _bytes = bytes;
        _capacity = encoding.Width == 1 ? Length : Math.Min(Length, windowSize);
        _window = encoding.Width == 1 ? bytes : new byte[_capacity];
        MoveTo(0);
    }

    /// <summary>Over a file that is read as needed, into a spare buffer if that is large enough.</summary>
    public Text(TextEncoding encoding, Stream stream, int byteLength, int windowSize = WindowSize, byte[]? spare = null)
    {
        Encoding = encoding;
        Length = (byteLength - encoding.BomLength) / encoding.Width;
        _stream = stream;
        _capacity = Math.Min(Length, windowSize);
        _bytes = spare?.Length >= _capacity * encoding.Width ? spare : new byte[_capacity * encoding.Width];
        _window = encoding.Width == 1 ? _bytes : new byte[_capacity];
        MoveTo(0);
    }

    public TextEncoding Encoding { get; }

    public int Length { get; }

    /// <summary>Zero outside the text, so that looking ahead needs no bounds check.</summary>
    public byte this[int index] =>
        (uint)(index - _start) < (uint)_count ? _window[_windowOffset + index - _start] : Load(index);

    public int ByteOffset(int index) => Encoding.BomLength + (index * Encoding.Width);

    public int IndexAt(int byteOffset) => Math.Max(0, byteOffset - Encoding.BomLength) / Encoding.Width;

    /// <summary>The whole code unit, not narrowed.</summary>
    public int Unit(int index)
    {
        byte narrow = this[index];
        if (narrow < 0x80 || Encoding.Width == 1)
        {
            return narrow;
        }

        uint unit = Encoding.ReadUnit(_bytes, _bytesOffset + ((index - _start) * Encoding.Width));
        return (int)Math.Min(unit, int.MaxValue);
    }

    /// <summary>
    /// The units from an index to the end of the window: at least one. They are valid until the next read.
    /// </summary>
    public byte[] Run(int index, out int offset, out int count)
    {
        if ((uint)(index - _start) >= (uint)_count)
        {
            MoveTo(index);
        }

        offset = _windowOffset + index - _start;
        count = _start + _count - index;
        return _window;
    }

    private byte Load(int index)
    {
        if ((uint)index >= (uint)Length)
        {
            return 0;
        }

        // Most of the new window lies in the direction of travel, and some behind, for a reader that glances back.
        MoveTo(Math.Max(0, index - (index < _start ? _capacity / 4 * 3 : _capacity / 4)));
        return this[index];
    }

    private void MoveTo(int start)
    {
        _start = start;
        _count = Math.Min(_capacity, Length - start);
        if (_stream is null)
        {
            _bytesOffset = ByteOffset(start);
        }
        else
        {
            _stream.Position = ByteOffset(start);
            if (Disk.Fill(_stream, _bytes, _count * Encoding.Width) < _count * Encoding.Width)
            {
                throw new IOException("The file became shorter while it was read.");
            }
        }

        if (Encoding.Width == 1)
        {
            _windowOffset = _bytesOffset;
            return;
        }

        for (int i = 0; i < _count; i++)
        {
            _window[i] = (byte)Math.Min(Encoding.ReadUnit(_bytes, _bytesOffset + (i * Encoding.Width)), 0x80);
        }
    }
}
