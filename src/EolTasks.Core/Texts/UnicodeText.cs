namespace EolTasks.Core.Texts;

/// <summary>
/// This class answers the few questions that need whole characters: about columns, about validity, and about delimiters
/// outside ASCII.
/// </summary>
internal static class UnicodeText
{
    public const int Invalid = -1;

    /// <summary>
    /// Returns the code point at an index, and gives its length in code units. If no valid character starts there, it
    /// returns <see cref="Invalid"/> and the length is 1.
    /// </summary>
    public static int CodePointAt(this Text text, int index, out int length)
    {
        length = 1;
        int unit = text.Unit(index);
        if (unit < 0x80)
        {
            return unit;
        }

        if (text.Encoding.Width == 2 && char.IsHighSurrogate((char)unit))
        {
            char next = (char)text.Unit(index + 1);
            if (char.IsLowSurrogate(next))
            {
                length = 2;
                return char.ConvertToUtf32((char)unit, next);
            }
        }

        if (text.Encoding.Width > 1)
        {
            return IsScalar(unit) ? unit : Invalid;
        }

        // In UTF-8, the first byte gives the length of the sequence, and each further byte adds six bits.
        int size = unit switch { >= 0xF8 => 0, >= 0xF0 => 4, >= 0xE0 => 3, >= 0xC0 => 2, _ => 0 };
        int codePoint = unit & (0x7F >> size);
        for (int i = 1; i < size; i++)
        {
            if (!IsContinuationByte(text[index + i]))
            {
                return Invalid;
            }

            codePoint = (codePoint << 6) | (text[index + i] & 0x3F);
        }

        int smallest = size switch { 2 => 0x80, 3 => 0x800, _ => 0x10000 };
        if (size == 0 || !IsScalar(codePoint) || codePoint < smallest)
        {
            return Invalid;
        }

        length = size;
        return codePoint;
    }

    /// <summary>
    /// Returns the index of the first unit before <paramref name="end"/> that starts no valid character, or -1.
    /// </summary>
    public static int FirstInvalid(this Text text, int end = int.MaxValue)
    {
        end = Math.Min(end, text.Length);
        for (int i = text.FirstNonAscii(0, end); i >= 0;)
        {
            if (text.CodePointAt(i, out int length) == Invalid)
            {
                return i;
            }

            i = text.FirstNonAscii(i + length, end);
        }

        return -1;
    }

    public static int FirstNonAscii(this Text text, int from = 0, int end = int.MaxValue)
    {
        end = Math.Min(end, text.Length);
        for (; from < end; from++)
        {
            if (text[from] >= 0x80)
            {
                return from;
            }
        }

        return -1;
    }

    /// <summary>
    /// Returns where the spaces, tabs and invisible spaces before an offset begin. The text must be validly encoded.
    /// </summary>
    public static int StartOfSpaces(this Text text, int end)
    {
        while (end > 0)
        {
            int start = end - 1;
            while (text.Encoding.Width == 1 && start > 0 && IsContinuationByte(text[start]))
            {
                start--;
            }

            if (!text.IsBlank(start) && !Whitespace.IsInvisibleSpace(text.CodePointAt(start, out _)))
            {
                break;
            }

            end = start;
        }

        return end;
    }

    /// <summary>
    /// Returns whether C# and Visual Basic end a line at an index. Besides CR and LF, they end one at U+0085, U+2028
    /// and U+2029.
    /// </summary>
    public static bool IsCompilerBreak(this Text text, int index) =>
        text.IsLineBreak(index) || (text[index] >= 0x80 && text.CodePointAt(index, out _) is 0x85 or 0x2028 or 0x2029);

    public static int SkipToCompilerBreak(this Text text, int index) =>
        text.SkipWhile(index, static (text, at) => !text.IsCompilerBreak(at));

    private static bool IsContinuationByte(byte value) => (value & 0xC0) == 0x80;

    private static bool IsScalar(int value) => value is < 0xD800 or (>= 0xE000 and <= 0x10FFFF);
}
