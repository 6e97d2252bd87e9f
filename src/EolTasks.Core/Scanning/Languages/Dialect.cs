namespace EolTasks.Core.Scanning.Languages;

/// <summary>
/// The cautious treatment of a language that is known only by its delimiters. The file is first followed token by
/// token. Where that cannot be trusted, or does not come out even, every opener counts, even one in a comment or
/// string, which can only put too much in doubt.
/// </summary>
internal sealed class Dialect(params Delimiter[] delimiters)
{
    private const int Lost = -1, DeepestNesting = 100, LongestTag = 256;

    /// <summary>Hides the character after it outside any delimiters.</summary>
    public char Escape { get; init; }

    /// <summary>Whether the file has prose or syntax that the delimiters cannot follow, so that every opener counts.</summary>
    public bool IsLoose { get; init; }

    /// <summary>Text, in lower case, whose meaning differs between variants of the language. A file that has it is loose.</summary>
    public string[] Ambiguous { get; init; } = [];

    public void Mark(Lines lines, Zones zones)
    {
        if (IsLoose || IsAmbiguous(lines.Text) || new Walk(this, lines, zones.Doubtful).Code(0, '\0', 0) == Lost)
        {
            foreach (Delimiter delimiter in delimiters)
            {
                MarkEveryOpener(lines, delimiter, zones.Doubtful);
            }
        }
    }

    private bool IsAmbiguous(Text text)
    {
        foreach (string mark in Ambiguous)
        {
            for (int at = 0; at < text.Length; at++)
            {
                if (text.HasFolded(at, mark) && !(char.IsLetter(mark[0]) && text.IsWord(at - 1)))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static void MarkEveryOpener(Lines lines, Delimiter delimiter, Ranges doubtful)
    {
        Text text = lines.Text;
        for (int at = 0; at < text.Length && delimiter.Role is not (Role.Comment or Role.OneLine); at++)
        {
            if (!delimiter.OpensAt(text, at))
            {
                continue;
            }

            if (delimiter.Role == Role.HereDocument)
            {
                int body = -1, end = HereDocument(lines, at + delimiter.Open.Length, ref body, out int after);
                doubtful.Add(body, end);

                // A second document on the same line has its text after the first one's.
                doubtful.Add(body, end > 0 && text.IndexOf(delimiter.Open, after, body) >= 0 ? Zones.Open : body);
                at = Math.Max(after, Math.Min(end, text.Length)) - 1;
            }
            else if (Resolve(text, delimiter, at) is { } pair)
            {
                int close = at + pair.Open.Length;
                while (close < text.Length && (!pair.ClosesAt(text, close) || (pair.Open != pair.Close && pair.IsEscape(text, close))))
                {
                    close += pair.Open != pair.Close && pair.IsEscape(text, close) ? 2 : 1;
                }

                // The last of a row of like quotes opens nothing. A closer may be, or overlap, the next opener.
                bool isLast = close >= text.Length && pair.Open == pair.Close;
                doubtful.Add(at, isLast ? at : Math.Min(close + (pair.Close == Delimiter.LineEnd ? 0 : pair.Close.Length), text.Length));
                at = Math.Max(at, close - pair.Open.Length);
            }
        }
    }

    /// <summary>The delimiter itself, or for a tagged one the pair that is written here, if any.</summary>
    private static Delimiter? Resolve(Text text, Delimiter delimiter, int at)
    {
        if (delimiter.Role != Role.Tagged)
        {
            return delimiter;
        }

        int end = text.SkipWord(at + 1);
        return end - at < LongestTag && text.Has(end, delimiter.Open) && !text.IsDigit(at + 1) && text.Slice(at, end + 1).ToLowerInvariant() is { } quote
            ? new Delimiter(quote, quote)
            : null;
    }

    /// <summary>Returns the end of the document whose tag follows an offset, or -1 if no tag does.</summary>
    /// <param name="lines">The file.</param>
    /// <param name="at">Just past the opener.</param>
    /// <param name="body">Where the text starts. If that is -1, it is set to the next line.</param>
    /// <param name="after">Just past the tag.</param>
    private static int HereDocument(Lines lines, int at, ref int body, out int after)
    {
        Text text = lines.Text;
        bool mayIndent = text.IsOneOf(at, "-~");
        int start = text.SkipBlanks(mayIndent ? at + 1 : at);
        char quote = text.IsOneOf(start, "'\"") ? (char)text[start++] : '\0';
        start += text[start] == '\\' ? 1 : 0;
        for (after = start; after - start < LongestTag && after < text.Length && !text.IsBreak(after) && (quote != '\0' ? text[after] != quote : !text.IsOneOf(after, " \t;&|<>()'\""));)
        {
            after++;
        }

        if (after == start || (quote == '\0' && text.IsOneOf(start, "0123456789$=")))
        {
            after = text[at] == '<' ? at + 1 : at;
            return -1;
        }

        string tag = text.Slice(start, after);
        after += quote != '\0' && text[after] == quote ? 1 : 0;
        body = body < 0 ? lines.At(after).Next : body;
        for (Line line = lines.At(body); line.Start < text.Length; line = lines.At(line.Next))
        {
            int first = mayIndent ? text.SkipBlanks(line.Start) : line.Start;
            if (line.End - first == tag.Length && text.Has(first, tag))
            {
                return line.End;
            }
        }

        return Zones.Open;
    }

    private Delimiter? OpenerAt(Text text, int at)
    {
        foreach (Delimiter delimiter in delimiters)
        {
            if (delimiter.OpensAt(text, at) && Resolve(text, delimiter, at) is { } pair)
            {
                return pair;
            }
        }

        return null;
    }

    /// <summary>Following one file token by token.</summary>
    private sealed class Walk(Dialect dialect, Lines lines, Ranges doubtful)
    {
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
                    (at, _pendingStart) = (at > _pendingStart ? Lost : _pendingEnd, -1);
                }
                else if (_text[at] == dialect.Escape)
                {
                    at += 2;
                }
                else if (dialect.OpenerAt(_text, at) is { } delimiter)
                {
                    at = delimiter.Role == Role.HereDocument ? Announce(at + delimiter.Open.Length) : Delimited(at, delimiter, depth);
                }
                else
                {
                    brackets += _text[at] == opener ? 1 : _text[at] == (opener == '(' ? ')' : '}') ? -1 : 0;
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
            int end = HereDocument(lines, at, ref body, out int after);
            if (end >= 0)
            {
                doubtful.Add(body, end);
                (_pendingStart, _pendingEnd) = (_pendingStart < 0 ? body : _pendingStart, Math.Min(end, _text.Length));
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

                at = delimiter.IsEscape(_text, at) ? at + (_text.Has(at + 1, "\r\n") ? 3 : 2)
                    : delimiter.Hole is { } hole && _text.Has(at, hole) ? Code(at + hole.Length, hole[hole.Length - 1], depth + 1)
                    : at + 1;
            }

            bool endsWithLine = delimiter.Close == Delimiter.LineEnd;
            if (delimiter.Role != Role.Comment && (endsWithLine || _text.IndexOf(lines.Break, start, at) >= 0))
            {
                // The closer's own indentation is part of the literal.
                doubtful.Add(start, endsWithLine ? at : at + delimiter.Close.Length);
            }

            return endsWithLine ? at : at + delimiter.Close.Length;
        }
    }
}
