using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// Follows one file token by token, by the delimiters of its dialect, and marks the literals that it meets.
/// </summary>
internal sealed class DialectWalk(Dialect dialect, Lines lines, Ranges doubtful)
{
    public const int Lost = -1;

    private const int DeepestNesting = 100;

    private readonly Text _text = lines.Text;

    // The here-documents that start after the current line.
    private int _pendingStart = -1, _pendingEnd;

    /// <summary>Steps over code, up to the end of the file or past the bracket that closes a hole.</summary>
    public int Code(int at, char opener, int depth)
    {
        int brackets = 0;
        while (at != Lost && at < _text.Length && depth < DeepestNesting)
        {
            if (_pendingStart >= 0 && at >= _pendingStart)
            {
                at = at > _pendingStart ? Lost : _pendingEnd;
                _pendingStart = -1;
            }
            else if (_text[at] == dialect.Escape)
            {
                at += 2;
            }
            else if (dialect.OpenerAt(_text, at) is { } delimiter)
            {
                at = delimiter.Role == Role.HereDocument
                    ? Announce(at + delimiter.Open.Length)
                    : Delimited(at, delimiter, depth);
            }
            else
            {
                char closer = opener == '(' ? ')' : '}';
                brackets += _text[at] == opener ? 1 : 0;
                brackets -= _text[at] == closer ? 1 : 0;
                at++;
                if (depth > 0 && brackets < 0)
                {
                    return at;
                }
            }
        }

        return depth > 0 ? Lost : at;
    }

    private int Announce(int at)
    {
        int body = _pendingStart < 0 ? -1 : lines.At(_pendingEnd).Next;
        int end = HereDocument.Find(lines, at, ref body, out int after);
        if (end >= 0)
        {
            doubtful.Add(body, end);
            _pendingStart = _pendingStart < 0 ? body : _pendingStart;
            _pendingEnd = Math.Min(end, _text.Length);
        }

        return after;
    }

    private int Delimited(int start, Delimiter delimiter, int depth)
    {
        int at = start + delimiter.Open.Length;
        while (!delimiter.ClosesAt(_text, at))
        {
            if (at == Lost || at >= _text.Length || (delimiter.Role == Role.OneLine && _text.IsBreak(at)))
            {
                return Lost;
            }

            at = NextInside(delimiter, at, depth);
        }

        bool endsWithLine = delimiter.Close == Delimiter.LineEnd;
        if (delimiter.Role != Role.Comment && (endsWithLine || _text.IndexOf(lines.Break, start, at) >= 0))
        {
            // The closer's own indentation is part of the literal.
            doubtful.Add(start, endsWithLine ? at : at + delimiter.Close.Length);
        }

        return endsWithLine ? at : at + delimiter.Close.Length;
    }

    private int NextInside(Delimiter delimiter, int at, int depth)
    {
        if (delimiter.IsEscape(_text, at))
        {
            return at + (_text.Has(at + 1, "\r\n") ? 3 : 2);
        }

        foreach (string hole in delimiter.Holes ?? [])
        {
            if (_text.Has(at, hole))
            {
                return Code(at + hole.Length, hole[hole.Length - 1], depth + 1);
            }
        }

        return at + 1;
    }
}
