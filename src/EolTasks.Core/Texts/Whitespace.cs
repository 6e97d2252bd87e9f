namespace EolTasks.Core.Texts;

/// <summary>
/// This class defines the characters that a repair may add or remove. The guard that checks each repair has a list of
/// its own, so that a mistake here cannot hide itself.
/// </summary>
internal static class Whitespace
{
    private const int ByteOrderMark = 0xFEFF;

    public static bool IsBlank(int character) => character is ' ' or '\t';

    public static bool IsLineBreak(int character) => character is '\n' or '\r';

    /// <summary>
    /// Returns whether a character is a space separator outside ASCII, or the zero-width space. The zero-width joiners
    /// are content, and do not count.
    /// </summary>
    public static bool IsInvisibleSpace(int codePoint) =>
        codePoint is 0xA0 or 0x1680 or (>= 0x2000 and <= 0x200B) or 0x202F or 0x205F or 0x3000;

    /// <summary>Returns whether there is any setting under which a repair may remove the character.</summary>
    public static bool IsRemovable(int codePoint) =>
        IsBlank(codePoint) || IsLineBreak(codePoint) || IsInvisibleSpace(codePoint) || codePoint == ByteOrderMark;
}
