using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// This class reads a file token by token, using the delimiters of a language, and records the literals and comments
/// that it finds.
/// </summary>
/// <param name="syntax">The delimiters.</param>
/// <param name="lines">The file.</param>
/// <param name="end">
/// The offset at which the code ends. That is the end of the file, unless the code is embedded in a page.
/// </param>
internal sealed class DelimiterLexer(DelimiterSyntax syntax, Lines lines, int end)
{
    private const int Unterminated = -1;
    private const int MaxDepth = 100;

    private readonly Text _text = lines.Text;

    // This is the range of the here-documents that start after the current line. The start is -1 if there are none.
    private int _pendingStart = -1;
    private int _pendingEnd;

    /// <summary>Gets the literals that span lines or reach the end of a line.</summary>
    public RangeSet Literals { get; } = new();

    public RangeSet Comments { get; } = new();

    /// <summary>
    /// Gets whether a word directly follows a closing apostrophe. That is what <c>'it\'s'</c> looks like if the
    /// backslash is not taken for an escape, so it is a sign that the file is in another dialect.
    /// </summary>
    public bool HasWordAfterString { get; private set; }

    /// <summary>Lexes the code from an offset on. Returns false if a literal or a comment is never closed.</summary>
    public bool TryLex(int start) => SkipCode(start, '\0', depth: 0) != Unterminated;

    /// <summary>
    /// Returns the offset at which the code ends, or for embedded code the offset after its closing bracket.
    /// </summary>
    private int SkipCode(int at, char opener, int depth)
    {
        int brackets = 0;
        while (at != Unterminated && at < end && depth < MaxDepth)
        {
            if (_pendingStart >= 0 && at >= _pendingStart)
            {
                at = at > _pendingStart ? Unterminated : _pendingEnd;
                _pendingStart = -1;
            }
            else if (_text[at] == syntax.Escape)
            {
                at += 2;
            }
            else if (syntax.OpenerAt(_text, at) is { } delimiter)
            {
                at = delimiter.Role == DelimiterRole.HereDocument
                    ? RecordHereDocument(at + delimiter.Open.Length)
                    : SkipDelimited(at, delimiter, depth);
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

        return depth > 0 ? Unterminated : at;
    }

    /// <summary>
    /// Records the here-document whose tag follows an offset, and returns the offset after the tag. The document's text
    /// starts on a later line, and is skipped when the lexer gets there.
    /// </summary>
    private int RecordHereDocument(int at)
    {
        int body = _pendingStart < 0 ? -1 : lines.StartingAt(_pendingEnd).NextStart;
        int bodyEnd = HereDocument.Find(lines, at, ref body, out int after);
        if (bodyEnd >= 0)
        {
            Literals.Add(body, bodyEnd);
            if (_pendingStart < 0)
            {
                _pendingStart = body;
            }

            _pendingEnd = Math.Min(bodyEnd, _text.Length);
        }

        return after;
    }

    /// <summary>Records a literal or a comment, and returns the offset after it.</summary>
    private int SkipDelimited(int start, Delimiter delimiter, int depth)
    {
        int closer = FindCloser(start + delimiter.Open.Length, delimiter, depth);
        if (closer == Unterminated)
        {
            return Unterminated;
        }

        bool endsWithLine = delimiter.Close == Delimiter.LineEnd;
        int after = endsWithLine ? closer : closer + delimiter.Close.Length;
        if (delimiter.Role == DelimiterRole.Comment)
        {
            Comments.Add(start, after);
        }
        else if (endsWithLine || _text.IndexOf(lines.BreakCharacter, start, closer) >= 0)
        {
            // The closer's own indentation is part of the literal.
            Literals.Add(start, after);
        }

        HasWordAfterString |= delimiter.Close == "'" && _text.IsWordChar(after);
        return after;
    }

    private int FindCloser(int at, Delimiter delimiter, int depth)
    {
        while (at != Unterminated && at < end && (delimiter.IsEscape(_text, at) || !delimiter.ClosesAt(_text, at)))
        {
            if (delimiter.Role == DelimiterRole.OneLine && _text.IsLineBreak(at))
            {
                return Unterminated;
            }

            at = NextInside(delimiter, at, depth);
        }

        bool mayCloseAtEnd = at == end && delimiter.Close is Delimiter.LineEnd or Delimiter.FileEnd;
        return at < end || mayCloseAtEnd ? at : Unterminated;
    }

    private int NextInside(Delimiter delimiter, int at, int depth)
    {
        if (delimiter.IsEscape(_text, at))
        {
            return at + (_text.HasAt(at + 1, "\r\n") ? 3 : 2);
        }

        if (delimiter.Nests && _text.HasAt(at, delimiter.Open))
        {
            return depth < MaxDepth ? SkipDelimited(at, delimiter, depth + 1) : Unterminated;
        }

        foreach (string hole in delimiter.Holes ?? [])
        {
            if (_text.HasAt(at, hole))
            {
                return SkipCode(at + hole.Length, hole[hole.Length - 1], depth + 1);
            }
        }

        return at + 1;
    }
}
