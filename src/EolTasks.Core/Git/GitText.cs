using System.Text;

namespace EolTasks.Core.Git;

/// <summary>Git matches bytes, not characters. Its patterns and paths are therefore held as strings of one character per byte.</summary>
internal static class GitText
{
    public static string FromBytes(byte[] bytes, int start, int count) =>
#if NET
        Encoding.Latin1.GetString(bytes, start, count);
#else
        Encoding.GetEncoding(28591).GetString(bytes, start, count);
#endif

    public static string FromName(string name, bool ignoreCase)
    {
        if (Encoding.UTF8.GetByteCount(name) != name.Length)
        {
            byte[] bytes = Encoding.UTF8.GetBytes(name);
            name = FromBytes(bytes, 0, bytes.Length);
        }

        return ignoreCase ? Fold(name) : name;
    }

    /// <summary>Git folds ASCII only.</summary>
    public static char Fold(char c) => c is >= 'A' and <= 'Z' ? (char)(c + ('a' - 'A')) : c;

    public static string Fold(string text)
    {
        char[] folded = text.ToCharArray();
        for (int i = 0; i < folded.Length; i++)
        {
            folded[i] = Fold(folded[i]);
        }

        return new string(folded);
    }

    /// <summary>The lines of a pattern file, without a BOM and without the CR of a CRLF.</summary>
    public static string[] Lines(byte[] content)
    {
        int bom = content.Length >= 3 && content[0] == 0xEF && content[1] == 0xBB && content[2] == 0xBF ? 3 : 0;
        return (FromBytes(content, bom, content.Length - bom) + "\n").Replace("\r\n", "\n").Split('\n');
    }
}
