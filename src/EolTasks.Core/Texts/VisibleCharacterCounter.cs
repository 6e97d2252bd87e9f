namespace EolTasks.Core.Texts;

/// <summary>
/// This class counts the characters of a file that no repair removes. A file has as many of them before a repair as
/// after it.
/// </summary>
internal sealed class VisibleCharacterCounter(byte[] content)
{
    private readonly Text _text = new(EncodingOf(content), content, content.Length);
    private int _index;
    private int _count;

    public static int CountIn(byte[] content) => new VisibleCharacterCounter(content).CountBefore(content.Length);

    /// <summary>Returns the count up to a byte offset, which must not lie before the last one asked for.</summary>
    public int CountBefore(int byteOffset)
    {
        int end = _text.IndexAt(byteOffset);
        while (_index < end)
        {
            int codePoint = _text.CodePointAt(_index, out int length);

            // A NUL is half of a character in UTF-16 without a BOM, or it stands where a write was lost.
            if (codePoint != 0 && !Whitespace.IsRemovable(codePoint))
            {
                _count++;
            }

            _index += length;
        }

        return _count;
    }

    private static TextEncoding EncodingOf(byte[] content) =>
        TextEncoding.Detect(content, content.Length, content.Length, declared: null) ?? TextEncoding.SingleByte;
}
