using System.Globalization;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Repair;

/// <summary>
/// This class verifies that a repair changes only whitespace, before the repair is written or shown. It shares no code
/// with the rules, so a fault in a rule cannot hide itself.
/// </summary>
internal static class WhitespaceGuard
{
    private const int ZeroWidthSpace = 0x200B;

    /// <exception cref="ProblemException">They differ in more than blanks, line endings and the BOM.</exception>
    public static void Verify(byte[] before, byte[] after, TextEncoding encoding, bool allowsInvisible = false)
    {
        int left = SkipBoms(before);
        int right = SkipBoms(after);
        while (true)
        {
            int commonBytes = Bytes.CommonPrefixLength(before, after, left, right);
            int alike = commonBytes - (commonBytes % encoding.Width);
            left += alike;
            right += alike;
            left = SkipWhitespace(before, left, encoding, allowsInvisible);
            right = SkipWhitespace(after, right, encoding, allowsInvisible);
            if (left == before.Length && right == after.Length)
            {
                return;
            }

            bool hasBoth = left + encoding.Width <= before.Length && right + encoding.Width <= after.Length;
            if (!hasBoth || Unit(before, left, encoding) != Unit(after, right, encoding))
            {
                throw ProblemException.Defect("The repair would have changed more than whitespace, so the file was "
                    + "left as it is. Exclude it for now.");
            }

            left += encoding.Width;
            right += encoding.Width;
        }
    }

    private static uint Unit(byte[] bytes, int at, TextEncoding encoding) =>
        encoding.Width == 1 ? bytes[at] : encoding.ReadUnit(bytes, at);

    private static bool IsInvisibleSpace(uint unit) =>
        unit == ZeroWidthSpace
        || (unit <= char.MaxValue && char.GetUnicodeCategory((char)unit) == UnicodeCategory.SpaceSeparator);

    /// <summary>
    /// Returns the offset after any BOMs of UTF-8. No other BOM is ever added or removed, and some files have this one
    /// twice.
    /// </summary>
    private static int SkipBoms(byte[] bytes)
    {
        int at = 0;
        while (Bytes.HasUtf8Bom(bytes, at))
        {
            at += 3;
        }

        return at;
    }

    private static int SkipWhitespace(byte[] bytes, int at, TextEncoding encoding, bool allowsInvisible)
    {
        while (at + encoding.Width <= bytes.Length)
        {
            uint unit = Unit(bytes, at, encoding);
            int length = encoding.Width;
            if (allowsInvisible && length == 1 && unit >= 0x80)
            {
                // In UTF-8, each invisible space has two or three bytes.
                length = Math.Min(unit < 0xE0 ? 2 : 3, bytes.Length - at);
                unit = System.Text.Encoding.UTF8.GetString(bytes, at, length)[0];
            }

            bool isWhitespace = unit is ' ' or '\t' or '\r' or '\n' || (allowsInvisible && IsInvisibleSpace(unit));
            if (!isWhitespace)
            {
                break;
            }

            at += length;
        }

        return at;
    }
}
