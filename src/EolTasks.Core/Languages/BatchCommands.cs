using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// This class finds the lines of a batch file whose last command keeps trailing spaces, as set and echo do.
/// </summary>
internal static class BatchCommands
{
    public static void Mark(Lines lines, SignificantRanges ranges)
    {
        Text text = lines.Text;
        bool continuesSuchLine = false;
        foreach (Line line in lines)
        {
            int start = continuesSuchLine ? line.Start : FindCommandThatKeepsSpaces(text, line);
            if (start >= 0)
            {
                ranges.Unclear.Add(start, line.End);
            }

            continuesSuchLine = start >= 0 && text[line.End - 1] == '^';
        }
    }

    /// <summary>
    /// Returns the start of a set or echo command whose argument includes the end of the line, or -1.
    /// </summary>
    private static int FindCommandThatKeepsSpaces(Text text, Line line)
    {
        int first = text.SkipWhile(line.Start, static (text, at) => text.IsOneOf(at, " \t@"));
        if (text.HasAt(first, "::") || text.HasAtIgnoreCase(first, "rem "))
        {
            return -1;
        }

        // The command need not come first, since "if", "for" and a redirection can stand before it.
        for (int at = StartOfLastCommand(text, line); at < line.TrimmedEnd; at++)
        {
            if (IsWordAt(text, at, "echo"))
            {
                return IsSwitchOfEcho(text, at + "echo".Length, line) ? -1 : at;
            }

            if (IsWordAt(text, at, "set"))
            {
                return IgnoresSpacesAfterValue(text, at + "set".Length, line) ? -1 : at;
            }
        }

        return -1;
    }

    /// <summary>
    /// Returns the offset after the last ampersand or vertical bar that is neither quoted nor escaped.
    /// </summary>
    private static int StartOfLastCommand(Text text, Line line)
    {
        int start = line.Start;
        bool isQuoted = false;
        for (int at = line.Start; at < line.TrimmedEnd; at++)
        {
            // The ampersand in 2>&1 belongs to the redirection.
            bool isSeparator = text.IsOneOf(at, "&|") && !text.IsOneOf(at - 1, "<>");
            if (text[at] == '"')
            {
                isQuoted = !isQuoted;
            }
            else if (!isQuoted && text[at] == '^')
            {
                at++;
            }
            else if (!isQuoted && isSeparator)
            {
                start = at + 1;
            }
        }

        return start;
    }

    private static bool IsWordAt(Text text, int at, string word) =>
        text.HasAtIgnoreCase(at, word) && !text.IsWordChar(at - 1) && !text.IsWordChar(at + word.Length);

    /// <summary>Returns whether the command is "echo on" or "echo off", which print nothing.</summary>
    private static bool IsSwitchOfEcho(Text text, int afterName, Line line)
    {
        int argument = text.SkipBlanks(afterName);
        bool isSwitch = IsWordAt(text, argument, "on") || IsWordAt(text, argument, "off");
        return isSwitch && text.SkipWord(argument) == line.TrimmedEnd;
    }

    /// <summary>Returns whether a set command is arithmetic, or has the form <c>set "name=value"</c>.</summary>
    private static bool IgnoresSpacesAfterValue(Text text, int afterName, Line line)
    {
        int argument = text.SkipBlanks(afterName);
        int last = line.TrimmedEnd - 1;
        bool isQuoted = text[argument] == '"' && last > argument && text[last] == '"';
        return isQuoted || text.HasAtIgnoreCase(argument, "/a");
    }
}
