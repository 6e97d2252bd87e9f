namespace EolTasks.Core.Texts;

/// <summary>
/// Represents one line by its offsets. Its content reaches from <paramref name="Start"/> to
/// <paramref name="TrimmedEnd"/>, its trailing spaces and tabs from there to <paramref name="End"/>, and its line
/// ending from there to <paramref name="NextStart"/>.
/// </summary>
internal readonly record struct Line(int Start, int TrimmedEnd, int End, int NextStart, Ending Ending)
{
    public bool IsBlank => TrimmedEnd == Start;
}

/// <summary>This struct splits a text into lines. A lone CR ends a line only in a file that has no LF at all.</summary>
internal readonly struct Lines(Text text, TextTraits traits)
{
    public Text Text { get; } = text;

    public char BreakCharacter { get; } = (traits & (TextTraits.Lf | TextTraits.CrLf)) != 0 ? '\n' : '\r';

    public Line StartingAt(int start)
    {
        int found = Text.IndexOf(BreakCharacter, start);
        int end = found < 0 ? Text.Length : found;
        while (found >= 0 && end > start && Text[end - 1] == '\r')
        {
            end--;
        }

        int trimmed = end;
        while (trimmed > start && Text.IsBlank(trimmed - 1))
        {
            trimmed--;
        }

        Ending ending = (found - end) switch
        {
            _ when found < 0 => Ending.None,
            _ when BreakCharacter == '\r' => Ending.Cr,
            0 => Ending.Lf,
            1 => Ending.CrLf,
            _ => Ending.CrCrLf,
        };
        return new Line(start, trimmed, end, found < 0 ? Text.Length : found + 1, ending);
    }

    /// <summary>
    /// Returns the line that contains an offset. If the text ends with a line break, the offset at its very end lies in
    /// an empty line.
    /// </summary>
    public Line Containing(int index)
    {
        while (index > 0 && Text[index - 1] != BreakCharacter)
        {
            index--;
        }

        return StartingAt(index);
    }

    public Enumerator GetEnumerator() => new(this);

    public struct Enumerator(Lines lines)
    {
        public Line Current { get; private set; }

        public bool MoveNext()
        {
            if (Current.NextStart >= lines.Text.Length)
            {
                return false;
            }

            Current = lines.StartingAt(Current.NextStart);
            return true;
        }
    }
}
