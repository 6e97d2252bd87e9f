using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// This class follows CommonMark's block structure far enough to find the whitespace that reaches the rendered page.
/// That is all whitespace in code blocks, HTML blocks and front matter, which are passed through as they are, and the
/// spaces at the end of some lines of a paragraph.
/// </summary>
internal sealed class MarkdownBlocks(Lines lines, SignificantRanges ranges)
{
    private const int Quote = 0;
    private const int CodeIndent = 4;
    private const int MaxDepth = 100;

    private readonly Text _text = lines.Text;
    private readonly MarkdownInlines _inlines = new(lines.Text);

    // There is one entry for each open container: Quote for a block quote, or else the width by which a list item
    // indents its content.
    private readonly int[] _containers = new int[MaxDepth];
    private int _depth;
    private bool _isItemEmpty;

    private Leaf _leaf;
    private Line _previous;
    private string _fence = "";
    private string? _htmlCloser;
    private int _codeEnd;

    // These are the offset of the current line's next character that is no blank, that character's column, and the
    // number of columns that the containers have used up.
    private int _at;
    private int _column;
    private int _usedColumns;

    private enum Leaf
    {
        None,
        Paragraph,
        Fenced,
        Indented,
        Html,
    }

    private int Indent => _column - _usedColumns;

    public static void Mark(Lines lines, SignificantRanges ranges) => new MarkdownBlocks(lines, ranges).Run();

    private void Run()
    {
        int start = FrontMatterEnd();
        ranges.Literal.Add(_text.SkipToLineBreak(0), start);
        for (Line line = lines.StartingAt(start); line.Start < _text.Length; line = lines.StartingAt(line.NextStart))
        {
            if (!Read(line))
            {
                ranges.Unclear.Add(_previous.Start, _text.Length);
                return;
            }

            _previous = line;
        }
    }

    /// <summary>Returns the offset after the YAML front matter, or 0 if the file has none.</summary>
    private int FrontMatterEnd()
    {
        Line first = lines.StartingAt(0);
        int second = first.NextStart;
        bool startsWithDashes = first.TrimmedEnd == "---".Length && _text.HasAt(0, "---");
        bool hasFrontMatter = startsWithDashes
            && _text.IsWordChar(second)
            && _text.IndexOf(':', second, _text.SkipToLineBreak(second)) > second;
        if (!hasFrontMatter)
        {
            return 0;
        }

        for (Line line = lines.StartingAt(second); line.Start < _text.Length; line = lines.StartingAt(line.NextStart))
        {
            bool startsWithCloser = _text.HasAt(line.Start, "---") || _text.HasAt(line.Start, "...");
            if (startsWithCloser && line.TrimmedEnd - line.Start == "---".Length)
            {
                return line.NextStart;
            }
        }

        return 0;
    }

    /// <summary>
    /// Reads one line. Returns false if the nesting is too deep to follow, or if renderers disagree on the structure.
    /// </summary>
    private bool Read(Line line)
    {
        if (_isItemEmpty && _text.IsBlank(line.Start))
        {
            return false;
        }

        _at = line.Start;
        _column = 0;
        SkipMarker(0);
        int matched = 0;
        while (matched < _depth && Continues(matched, line))
        {
            matched++;
        }

        _isItemEmpty = false;
        if (matched == _depth && ContinuesLeaf(line))
        {
            return true;
        }

        bool inParagraph = _leaf == Leaf.Paragraph;
        while (Indent < CodeIndent)
        {
            int container = OpenContainer(line, interrupts: inParagraph && matched == _depth);
            if (container < 0)
            {
                break;
            }

            if (matched == MaxDepth)
            {
                return false;
            }

            _containers[matched] = container;
            matched++;
            _depth = matched;
            inParagraph = false;
        }

        Leaf leaf = StartLeaf(line, inParagraph, isLazy: matched < _depth);
        bool isUnderlined = leaf == Leaf.None && _text.IsOneOf(_at, "=-");
        if (_leaf == Leaf.Paragraph && _inlines.HasDefinition && (_isItemEmpty || isUnderlined))
        {
            return false;
        }

        if (leaf == Leaf.Paragraph && inParagraph)
        {
            // Two spaces make a hard break, but only where the paragraph goes on.
            bool renders = _inlines.IsOpen || _text.HasAt(_previous.End - 2, "  ");
            if (renders)
            {
                ranges.Literal.Add(_previous.TrimmedEnd, _previous.End);
            }

            // Only spaces are dropped before a soft break. A tab reaches the HTML.
            if (_text.IndexOf('\t', _previous.TrimmedEnd, _previous.End) >= 0)
            {
                ranges.Unclear.Add(_previous.TrimmedEnd, _previous.End);
            }
        }
        else
        {
            _depth = matched;
            _inlines.Reset();
        }

        _leaf = leaf;
        if (leaf == Leaf.Paragraph)
        {
            _inlines.Read(_at, line.TrimmedEnd);
        }

        return true;
    }

    /// <summary>Skips a marker of the given length, and the blanks after it.</summary>
    private void SkipMarker(int length)
    {
        _column += length;
        _usedColumns = _column;
        _at += length;
        while (_text.IsBlank(_at))
        {
            _column += _text[_at] == '\t' ? CodeIndent - (_column % CodeIndent) : 1;
            _at++;
        }
    }

    private bool TrySkipQuoteMarker()
    {
        if (Indent >= CodeIndent || _text[_at] != '>')
        {
            return false;
        }

        SkipMarker(1);
        _usedColumns += Math.Min(Indent, 1);
        return true;
    }

    /// <summary>
    /// Returns whether a line continues the open container at a level, and skips that container's marker or
    /// indentation.
    /// </summary>
    private bool Continues(int level, Line line)
    {
        int width = _containers[level];
        if (width == Quote)
        {
            return TrySkipQuoteMarker();
        }

        // A blank line continues a list item, unless the item has no content yet.
        bool isBlank = _at >= line.End;
        bool isEmptyItem = _isItemEmpty && level == _depth - 1;
        bool continues = isBlank ? !isEmptyItem : Indent >= width;
        if (continues)
        {
            _usedColumns += Math.Min(width, Indent);
        }

        return continues;
    }

    /// <summary>
    /// Returns the block quote or list item that starts at the current position, as an entry for the list of
    /// containers, or -1 if none starts there.
    /// </summary>
    private int OpenContainer(Line line, bool interrupts)
    {
        if (TrySkipQuoteMarker())
        {
            return Quote;
        }

        const int MaxDigitsOfListNumber = 9;
        int digits = Math.Min(_text.SkipWhile(_at, TextSearch.IsDigit) - _at, MaxDigitsOfListNumber);
        int after = _at + digits + 1;
        bool isEmpty = after >= line.TrimmedEnd;
        bool isMarker = _text.IsOneOf(after - 1, digits > 0 ? ".)" : "-+*") && (isEmpty || _text.IsBlank(after));
        bool mayInterrupt = !isEmpty && (digits == 0 || _text.Slice(_at, after - 1).TrimStart('0') == "1");
        if (!isMarker || IsThematicBreak(line) || (interrupts && !mayInterrupt))
        {
            return -1;
        }

        int start = _usedColumns;
        SkipMarker(digits + 1);
        int padding = isEmpty || Indent > CodeIndent ? 1 : Indent;
        int width = _usedColumns + padding - start;
        _usedColumns += Math.Min(padding, Indent);
        _isItemEmpty = isEmpty;
        return width;
    }

    private bool ContinuesLeaf(Line line)
    {
        bool isBlank = _at >= line.End;
        switch (_leaf)
        {
            case Leaf.Fenced:
                int length = _text.RunLength(_at, _fence[0]);
                bool closes = Indent < CodeIndent && length >= _fence.Length && _at + length == line.TrimmedEnd;
                if (closes)
                {
                    _leaf = Leaf.None;
                }
                else
                {
                    ranges.Literal.Add(line.Start, line.NextStart);
                }

                return true;
            case Leaf.Html when !isBlank || _htmlCloser is not null:
                _leaf = ReadHtml(line);
                return true;
            case Leaf.Indented when isBlank && Indent <= CodeIndent:
                return true;
            case Leaf.Indented when Indent >= CodeIndent:
                // Blank lines belong to the block only if more code follows them, or they are wider than its indent.
                ranges.Literal.Add(_codeEnd, line.NextStart);
                _codeEnd = line.NextStart;
                return true;
            default:
                return false;
        }
    }

    private Leaf StartLeaf(Line line, bool inParagraph, bool isLazy)
    {
        if (_at >= line.End)
        {
            return Leaf.None;
        }

        if (Indent >= CodeIndent && inParagraph)
        {
            return Leaf.Paragraph;
        }

        if (Indent >= CodeIndent)
        {
            ranges.Literal.Add(line.Start, line.NextStart);
            _codeEnd = line.NextStart;
            return Leaf.Indented;
        }

        char first = (char)_text[_at];
        int run = _text.RunLength(_at, first);
        if (StartsFence(line, first, run))
        {
            _fence = new string(first, run);
            return Leaf.Fenced;
        }

        if (MarkdownHtml.Starts(_text, _at, line.TrimmedEnd, inParagraph, out _htmlCloser))
        {
            return ReadHtml(line);
        }

        const int MaxHeadingLevel = 6;
        bool endsWord = _at + run == line.TrimmedEnd || _text.IsBlank(_at + run);
        bool isHeading = first == '#' && run <= MaxHeadingLevel && endsWord;
        bool isUnderline = inParagraph && !isLazy && first is '=' or '-' && _at + run == line.TrimmedEnd;
        return isHeading || isUnderline || IsThematicBreak(line) ? Leaf.None : Leaf.Paragraph;
    }

    private bool StartsFence(Line line, char first, int run)
    {
        const int MinFenceLength = 3;
        if (run < MinFenceLength)
        {
            return false;
        }

        // With another backtick later on the line, it is a code span.
        return first == '~' || (first == '`' && _text.IndexOf('`', _at + run, line.End) < 0);
    }

    private Leaf ReadHtml(Line line)
    {
        ranges.Literal.Add(line.Start, line.NextStart);
        if (_htmlCloser == "-->")
        {
            ranges.Comments.Add(line.Start, line.NextStart);
        }

        for (int at = _at; at < line.End && _htmlCloser is not null; at++)
        {
            if (_text.HasAtIgnoreCase(at, _htmlCloser))
            {
                return Leaf.None;
            }
        }

        return Leaf.Html;
    }

    /// <summary>Returns whether the rest of a line is a thematic break, such as <c>---</c> or <c>* * *</c>.</summary>
    private bool IsThematicBreak(Line line)
    {
        int count = 0;
        int at = _at;
        for (; at < line.TrimmedEnd && (_text[at] == _text[_at] || _text.IsBlank(at)); at++)
        {
            count += _text.IsBlank(at) ? 0 : 1;
        }

        return at >= line.TrimmedEnd && count >= 3 && _text.IsOneOf(_at, "-*_");
    }
}
