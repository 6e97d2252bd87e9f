namespace EolTasks.Core.Texts;

/// <summary>
/// One line: its content up to <paramref name="TrimmedEnd"/>, blanks up to <paramref name="End"/>, its ending up to
/// <paramref name="NextStart"/>.
/// </summary>
internal readonly record struct Line(int Start, int TrimmedEnd, int End, int NextStart, Ending Ending)
{
    public bool IsBlank => TrimmedEnd == Start;
}

/// <summary>Splits a text into lines. A lone CR ends a line only in a file without any LF.</summary>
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
    /// The line that an offset lies in. The end of a text that ends with a break lies in an empty one.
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
