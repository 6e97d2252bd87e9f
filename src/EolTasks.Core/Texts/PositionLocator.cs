namespace EolTasks.Core.Texts;

/// <summary>
/// Represents a line and a column, which both count from 1. Columns are counted in UTF-16 code units.
/// </summary>
internal readonly record struct Position(int Line, int Column);

/// <summary>
/// This class turns offsets into positions. It continues from its last answer, so any number of offsets in ascending
/// order cost one pass over the text.
/// </summary>
internal sealed class PositionLocator(Lines lines, bool isLatin1)
{
    private int _index;
    private int _line = 1;
    private int _column = 1;

    public Position Locate(int index)
    {
        Text text = lines.Text;
        if (index < _index)
        {
            _index = 0;
            _line = 1;
            _column = 1;
        }

        int lineBreak = text.IndexOf(lines.BreakCharacter, _index, index);
        while (lineBreak >= 0)
        {
            _index = lineBreak + 1;
            _line++;
            _column = 1;
            lineBreak = text.IndexOf(lines.BreakCharacter, _index, index);
        }

        // A byte that is not valid UTF-8 counts as one character, as it would be in a legacy code page.
        while (_index < index)
        {
            int length = 1;
            bool isPair = text[_index] >= 0x80 && !isLatin1 && text.CodePointAt(_index, out length) > char.MaxValue;
            _column += isPair ? 2 : 1;
            _index += length;
        }

        return new Position(_line, _column);
    }
}
