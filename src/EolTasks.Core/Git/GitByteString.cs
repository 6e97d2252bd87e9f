using System.Text;

namespace EolTasks.Core.Git;

/// <summary>
/// Git matches bytes, not characters. Its patterns and paths are therefore held as strings of one character per byte.
/// </summary>
internal static class GitByteString
{
    public static string FromBytes(byte[] bytes, int start, int count) =>
#if NET
        Encoding.Latin1.GetString(bytes, start, count);
#else
        Encoding.GetEncoding(28591).GetString(bytes, start, count);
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

    public static string ToUnicode(string spelt)
    {
        byte[] bytes = new byte[spelt.Length];
        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = (byte)spelt[i];
        }

        return Encoding.UTF8.GetString(bytes);
    }

    /// <summary>Git folds ASCII only.</summary>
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

    /// <summary>The lines of a pattern file, without a BOM and without the CR of a CRLF.</summary>
    public static string[] Lines(byte[] content)
    {
        int bom = Bytes.HasUtf8Bom(content) ? 3 : 0;
        return (FromBytes(content, bom, content.Length - bom) + "\n").Replace("\r\n", "\n").Split('\n');
    }

    /// <summary>Reads a pattern or path in C quoting. Null if the line does not start with a valid one.</summary>
    public static string? Unquote(string line, out int end)
    {
        const string Escapes = "abfnrtv\\\"", Meanings = "\a\b\f\n\r\t\v\\\"";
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
            }
            else if (++end < line.Length && Escapes.IndexOf(line[end]) is >= 0 and int escape)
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
