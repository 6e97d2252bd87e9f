using System.Text;

namespace EolTasks.Core.Git;

/// <summary>
/// This class converts to and from strings that have one character for each byte. Git matches bytes and not characters,
/// so its patterns and paths are kept in that form. For example, "é" becomes the two characters U+00C3 and U+00A9.
/// </summary>
internal static class GitByteString
{
#if !NET
    private const int Latin1CodePage = 28591;

#endif
    public static string FromBytes(byte[] bytes, int start, int count) =>
#if NET
        Encoding.Latin1.GetString(bytes, start, count);
#else
        Encoding.GetEncoding(Latin1CodePage).GetString(bytes, start, count);
#endif

    public static string FromUnicode(string name, bool ignoreCase)
    {
        if (Encoding.UTF8.GetByteCount(name) != name.Length)
        {
            byte[] bytes = Encoding.UTF8.GetBytes(name);
            name = FromBytes(bytes, 0, bytes.Length);
        }

        return ignoreCase ? ToLowerAscii(name) : name;
    }

    public static string ToUnicode(string byteString)
    {
        byte[] bytes = new byte[byteString.Length];
        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = (byte)byteString[i];
        }

        return Encoding.UTF8.GetString(bytes);
    }

    /// <summary>Returns an ASCII letter in lower case. Git ignores the case of no other letters.</summary>
    public static char ToLowerAscii(char c) => c is >= 'A' and <= 'Z' ? (char)(c + ('a' - 'A')) : c;

    public static string ToLowerAscii(string text)
    {
        char[] folded = text.ToCharArray();
        for (int i = 0; i < folded.Length; i++)
        {
            folded[i] = ToLowerAscii(folded[i]);
        }

        return new string(folded);
    }

    /// <summary>Returns the lines of a pattern file, without a BOM and without the CR of a CRLF.</summary>
    public static string[] Lines(byte[] content)
    {
        int bom = Bytes.HasUtf8Bom(content) ? 3 : 0;
        return (FromBytes(content, bom, content.Length - bom) + "\n").Replace("\r\n", "\n").Split('\n');
    }

    /// <summary>
    /// Returns the pattern or path that a line starts with in C-style quotes, or null if it does not start with a valid
    /// one. <paramref name="end"/> receives the offset after the closing quote.
    /// </summary>
    public static string? Unquote(string line, out int end)
    {
        const string Escapes = "abfnrtv\\\"";
        const string Meanings = "\a\b\f\n\r\t\v\\\"";
        var text = new StringBuilder();
        for (end = 1; line[0] == '"' && end < line.Length; end++)
        {
            if (line[end] == '"')
            {
                end++;
                return text.ToString();
            }

            if (line[end] != '\\')
            {
                text.Append(line[end]);
                continue;
            }

            end++;
            int escape = end < line.Length ? Escapes.IndexOf(line[end]) : -1;
            if (escape >= 0)
            {
                text.Append(Meanings[escape]);
            }
            else if (IsOctalByte(line, end))
            {
                text.Append((char)Convert.ToInt32(line.Substring(end, 3), 8));
                end += 2;
            }
            else
            {
                break;
            }
        }

        return null;
    }

    private static bool IsOctalByte(string line, int at) =>
        at + 2 < line.Length && line[at] <= '3' && line.Substring(at, 3).All(digit => digit is >= '0' and <= '7');
}
