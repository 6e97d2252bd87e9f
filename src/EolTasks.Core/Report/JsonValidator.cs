namespace EolTasks.Core.Report;

/// <summary>
/// This class tells whether a line of a report is still the compact JSON that we wrote, since one damaged line would
/// spoil the whole file. The reader that .NET Framework has would not do: it accepts a line that is cut short.
/// </summary>
internal static class JsonValidator
{
    private const int Broken = -1;
    private const int Deepest = 32;

    public static bool IsValid(string text) => SkipValue(text + "\0", 0, 0) == text.Length;

    /// <summary>
    /// Returns the offset after the JSON value that starts at an offset, or Broken if it is invalid. The text must end
    /// in a NUL, which stops every loop.
    /// </summary>
    private static int SkipValue(string text, int at, int depth)
    {
        if (text[at] is not ('{' or '[') || depth > Deepest)
        {
            return text[at] == '"' ? SkipString(text, at) : SkipNumber(text, at);
        }

        char closer = text[at] == '{' ? '}' : ']';
        do
        {
            at++;
            if (closer == '}')
            {
                at = SkipPropertyName(text, at);
            }

            if (at != Broken)
            {
                at = SkipValue(text, at, depth + 1);
            }
        }
        while (at != Broken && text[at] == ',');
        return at != Broken && text[at] == closer ? at + 1 : Broken;
    }

    private static int SkipPropertyName(string text, int at)
    {
        int end = text[at] == '"' ? SkipString(text, at) : Broken;
        return end != Broken && text[end] == ':' ? end + 1 : Broken;
    }

    private static int SkipString(string text, int start)
    {
        int at = start + 1;
        while (text[at] != '"')
        {
            bool isBackslash = text[at] == '\\';
            if (text[at] < ' ' || (isBackslash && !IsEscape(text, at + 1)))
            {
                return Broken;
            }

            at += isBackslash ? 2 : 1;
        }

        return at + 1;
    }

    private static bool IsEscape(string text, int at) =>
        text[at] is '"' or '\\'
            || (text[at] == 'u' && at + 5 < text.Length && text.Substring(at + 1, 4).All(Uri.IsHexDigit));

    private static int SkipNumber(string text, int at)
    {
        // JSON allows no digit after a leading zero.
        if (text[at] == '0')
        {
            return at + 1;
        }

        int end = at;
        while (text[end] is >= '0' and <= '9')
        {
            end++;
        }

        return end > at ? end : Broken;
    }
}
