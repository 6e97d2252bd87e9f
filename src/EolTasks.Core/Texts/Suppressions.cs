namespace EolTasks.Core.Texts;

/// <summary>
/// Represents the lines of a file that are exempted by a comment, such as "eoltasks-disable-line" or
/// "editorconfig-checker-disable-line".
/// </summary>
internal sealed class Suppressions
{
    private const int LinesForDisableFile = 10;
    private const string Disable = "-disable";
    private const string Enable = "-enable";

    private readonly RangeSet _ranges = new();
    private int _lastLine = -1;
    private int _lineBefore = -1;

    /// <summary>Finds the directives in a file.</summary>
    /// <param name="lines">The file.</param>
    /// <param name="isLiteral">
    /// Returns whether an offset lies in a string or a code block, where a directive is only quoted and has no effect.
    /// </param>
    public Suppressions(Lines lines, Func<int, bool> isLiteral)
    {
        Text text = lines.Text;
        Line line = default;
        int lineNumber = 0;
        int disabledFrom = -1;
        for (int at = text.IndexOf('-', 0); at >= 0; at = text.IndexOf('-', at + 1))
        {
            bool enables = text.HasAt(at, Enable);
            bool isDirective = (enables || text.HasAt(at, Disable)) && FollowsPrefix(text, at);
            if (!isDirective || isLiteral(at))
            {
                continue;
            }

            while (line.NextStart <= at)
            {
                line = lines.StartingAt(line.NextStart);
                lineNumber++;
            }

            int rest = at + (enables ? Enable : Disable).Length;
            if (enables)
            {
                if (disabledFrom >= 0 && EndsAt(text, rest, ""))
                {
                    _ranges.Add(disabledFrom, line.Start);
                    disabledFrom = -1;
                }
            }
            else if (EndsAt(text, rest, "-file"))
            {
                DisablesFile |= lineNumber <= LinesForDisableFile;
            }
            else if (EndsAt(text, rest, "-next-line"))
            {
                AddLine(lines, line.NextStart);
            }
            else if (EndsAt(text, rest, "-line"))
            {
                AddLine(lines, line.Start);
            }
            else if (EndsAt(text, rest, "") && disabledFrom < 0)
            {
                disabledFrom = line.Start;
            }
        }

        if (disabledFrom >= 0)
        {
            _ranges.Add(disabledFrom, SignificantRanges.OpenEnd);
        }
    }

    public bool DisablesFile { get; }

    public bool CoverAnything => _ranges.Count > 0;

    public bool Covers(int index) => _ranges.Contains(index);

    private static bool FollowsPrefix(Text text, int at) =>
        Follows(text, at, "eoltasks") || Follows(text, at, "editorconfig-checker");

    // A directive directly after a quote or a backtick is only being mentioned, so it has no effect.
    private static bool Follows(Text text, int at, string prefix) =>
        text.HasAt(at - prefix.Length, prefix)
            && !text.IsWordChar(at - prefix.Length - 1)
            && !text.IsOneOf(at - prefix.Length - 1, "`\"");

    private static bool EndsAt(Text text, int at, string suffix)
    {
        int end = at + suffix.Length;
        bool wordContinues = text.IsWordChar(end) && !Whitespace.IsInvisibleSpace(text.CodePointAt(end, out _));
        bool hasAnotherSuffix = text[end] == '-' && text.IsWordChar(end + 1);
        return text.HasAt(at, suffix) && !wordContinues && !hasAnotherSuffix;
    }

    private void AddLine(Lines lines, int start)
    {
        // A line that is full of directives is still measured only once.
        if (start < lines.Text.Length && !(start == _lastLine || start == _lineBefore))
        {
            Line line = lines.StartingAt(start);
            _ranges.Add(start, line.Ending == Ending.None ? SignificantRanges.OpenEnd : line.NextStart);
            _lineBefore = _lastLine;
            _lastLine = start;
        }
    }
}
