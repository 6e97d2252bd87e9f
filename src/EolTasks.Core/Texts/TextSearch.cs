namespace EolTasks.Core.Texts;

/// <summary>
/// This class finds and compares ASCII characters in a <see cref="Text"/>. A search that fails returns -1.
/// </summary>
internal static class TextSearch
{
    public static int IndexOf(this Text text, string value, int from, int end = int.MaxValue)
    {
        int at = text.IndexOf(value[0], from, end);
        while (at >= 0 && !text.HasAt(at, value))
        {
            at = text.IndexOf(value[0], at + 1, end);
        }

        return at;
    }

    public static bool HasAt(this Text text, int index, string value)
    {
        int i = 0;
        while (i < value.Length && text[index + i] == value[i])
        {
            i++;
        }

        return i == value.Length;
    }

    /// <summary>
    /// Returns whether the text has a word at an index, in any letter case. The word must be given in lower case.
    /// </summary>
    public static bool HasAtIgnoreCase(this Text text, int index, string lower)
    {
        int i = 0;
        while (i < lower.Length && Lower(text[index + i]) == lower[i])
        {
            i++;
        }

        return i == lower.Length;
    }

    public static bool IsBlank(this Text text, int index) => Whitespace.IsBlank(text[index]);

    public static bool IsLineBreak(this Text text, int index) => Whitespace.IsLineBreak(text[index]);

    public static bool IsLetter(this Text text, int index) => (text[index] | 0x20) is >= 'a' and <= 'z';

    public static bool IsDigit(this Text text, int index) => text[index] is >= (byte)'0' and <= (byte)'9';

    public static bool IsWordChar(this Text text, int index) =>
        text.IsLetter(index) || text.IsDigit(index) || text[index] is (byte)'_' or >= 0x80;

    public static bool IsOneOf(this Text text, int index, string characters) => characters.Contains((char)text[index]);

    /// <summary>
    /// Returns the first index from <paramref name="index"/> on at which a condition is false, or the text's length.
    /// </summary>
    public static int SkipWhile(this Text text, int index, Func<Text, int, bool> condition)
    {
        while (index < text.Length && condition(text, index))
        {
            index++;
        }

        return index;
    }

    public static int SkipBlanks(this Text text, int index) => text.SkipWhile(index, IsBlank);

    public static int SkipWord(this Text text, int index) => text.SkipWhile(index, IsWordChar);

    public static int SkipToLineBreak(this Text text, int index) =>
        text.SkipWhile(index, static (text, at) => !text.IsLineBreak(at));

    /// <summary>Returns how many times in a row a character occurs from an index on.</summary>
    public static int RunLength(this Text text, int index, char value)
    {
        int end = index;
        while (text[end] == value)
        {
            end++;
        }

        return end - index;
    }

    /// <summary>Returns a short part of the text as a string with one character for each code unit.</summary>
    public static string Slice(this Text text, int start, int end)
    {
        char[] characters = new char[end - start];
        for (int i = 0; i < characters.Length; i++)
        {
            characters[i] = (char)text[start + i];
        }

        return new string(characters);
    }

    private static int Lower(byte unit) => unit is >= (byte)'A' and <= (byte)'Z' ? unit | 0x20 : unit;
}
