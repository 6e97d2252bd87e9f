namespace EolTasks.Core.Texts;

/// <summary>Both count from 1. Columns are UTF-16 code units.</summary>
internal readonly record struct Position(int Line, int Column);

/// <summary>
/// Turns offsets into positions. It goes on from the last answer, so ascending questions cost one pass in all.
/// </summary>
internal sealed class PositionLocator(Lines lines, bool isLatin1)
{
    private int _index, _line = 1, _column = 1;

    public Position Locate(int index)
    {
        Text text = lines.Text;
        if (index < _index)
        {
            (_index, _line, _column) = (0, 1, 1);
        }

        while (text.IndexOf(lines.BreakCharacter, _index, index) is >= 0 and int found)
        {
            (_index, _line, _column) = (found + 1, _line + 1, 1);
        }

        // A byte that is no UTF-8 is one character of some code page.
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
