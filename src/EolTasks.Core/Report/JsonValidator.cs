namespace EolTasks.Core.Report;

/// <summary>
/// This class tells whether a line of a report is still the compact JSON that we wrote, since one damaged line would
/// spoil the whole file. The reader that .NET Framework has would not do: it accepts a line that is cut short.
/// </summary>
internal static class JsonValidator
{
    private const int Broken = -1, Deepest = 32;

    public static bool IsValid(string text) => Value(text + "\0", 0, 0) == text.Length;

    /// <summary>
    /// Returns the offset after the JSON value that starts at an offset, or Broken if it is invalid. The text must end
    /// in a NUL, which stops every loop.
    /// </summary>
    private static int Value(string text, int at, int depth)
    {
        if (text[at] is not ('{' or '[') || depth > Deepest)
        {
            return text[at] == '"' ? String(text, at) : Number(text, at);
        }

        char closer = text[at] == '{' ? '}' : ']';
        do
        {
            at++;
            if (closer == '}')
            {
                int end = text[at] == '"' ? String(text, at) : Broken;
                at = end != Broken && text[end] == ':' ? end + 1 : Broken;
            }

            at = at == Broken ? Broken : Value(text, at, depth + 1);
        }
        while (at != Broken && text[at] == ',');
        return at != Broken && text[at] == closer ? at + 1 : Broken;
    }

    private static int String(string text, int at)
    {
        for (at++; text[at] != '"'; at += text[at] == '\\' ? 2 : 1)
        {
            if (text[at] < ' ' || (text[at] == '\\' && !IsEscape(text, at + 1)))
            {
                return Broken;
            }
        }

        return at + 1;
    }

    private static bool IsEscape(string text, int at) =>
        text[at] is '"' or '\\'
            || (text[at] == 'u' && at + 5 < text.Length && text.Substring(at + 1, 4).All(Uri.IsHexDigit));

    private static int Number(string text, int at)
    {
        int end = at;
        while (text[end] is >= '0' and <= '9' && (end == at || text[at] != '0'))
        {
            end++;
        }

        return end > at ? end : Broken;
    }
}
