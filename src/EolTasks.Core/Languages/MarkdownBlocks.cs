using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// This class follows CommonMark's block structure far enough to find the whitespace that reaches the rendered page.
/// That is all whitespace in code blocks, HTML blocks and front matter, which are passed through as they are, and the
/// spaces at the end of some lines of a paragraph.
/// </summary>
internal sealed class MarkdownBlocks(Lines lines, SignificantRanges ranges)
{
    private const int Quote = 0, CodeIndent = 4, DeepestNesting = 100;

    private readonly Text _text = lines.Text;
    private readonly MarkdownInlines _inlines = new(lines.Text);

    // There is one entry for each open container: Quote for a block quote, or else the width by which a list item
    // indents its content.
    private readonly int[] _containers = new int[DeepestNesting];
    private int _depth;
    private bool _isItemEmpty;

    private Leaf _leaf;
    private Line _previous;
    private string _fence = "";
    private string? _htmlCloser;
    private int _codeEnd;

    // These are the offset of the current line's next character that is no blank, that character's column, and the
    // number of columns that the containers have used up.
    private int _at, _column, _used;

    private enum Leaf
    {
        None,
        Paragraph,
        Fenced,
        Indented,
        Html,
    }

    private int Indent => _column - _used;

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
        Line line = lines.StartingAt(0);
        bool hasFrontMatter = line.TrimmedEnd == 3 && _text.HasAt(0, "---")
            && _text.IndexOf(':', line.NextStart, _text.SkipToLineBreak(line.NextStart)) > line.NextStart
            && _text.IsWordChar(line.NextStart);
        for (line = lines.StartingAt(line.NextStart);
            hasFrontMatter && line.Start < _text.Length;
            line = lines.StartingAt(line.NextStart))
        {
            if (line.TrimmedEnd - line.Start == 3 && (_text.HasAt(line.Start, "---") || _text.HasAt(line.Start, "...")))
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

        (_at, _column) = (line.Start, 0);
        Take(0);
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

            if (matched == DeepestNesting)
            {
                return false;
            }

            _containers[matched++] = container;
            (_depth, inParagraph) = (matched, false);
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
    private void Take(int length)
    {
        _column += length;
        _used = _column;
        for (_at += length; _text.IsBlank(_at); _at++)
        {
            _column += _text[_at] == '\t' ? CodeIndent - (_column % CodeIndent) : 1;
        }
    }

    private bool TakeQuote()
    {
        if (Indent >= CodeIndent || _text[_at] != '>')
        {
            return false;
        }

        Take(1);
        _used += Math.Min(Indent, 1);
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
            return TakeQuote();
        }

        bool continues = _at >= line.End ? !(_isItemEmpty && level == _depth - 1) : Indent >= width;
        _used += continues ? Math.Min(width, Indent) : 0;
        return continues;
    }

    /// <summary>
    /// Returns the block quote or list item that starts at the current position, as an entry for the list of
    /// containers, or -1 if none starts there.
    /// </summary>
    private int OpenContainer(Line line, bool interrupts)
    {
        if (TakeQuote())
        {
            return Quote;
        }

        int digits = Math.Min(_text.SkipWhile(_at, TextSearch.IsDigit) - _at, 9);
        int after = _at + digits + 1;
        bool isEmpty = after >= line.TrimmedEnd;
        bool isMarker = _text.IsOneOf(after - 1, digits > 0 ? ".)" : "-+*") && (isEmpty || _text.IsBlank(after));
        bool mayInterrupt = !isEmpty && (digits == 0 || _text.Slice(_at, after - 1).TrimStart('0') == "1");
        if (!isMarker || IsRule(line) || (interrupts && !mayInterrupt))
        {
            return -1;
        }

        int start = _used;
        Take(digits + 1);
        int padding = isEmpty || Indent > CodeIndent ? 1 : Indent;
        int width = _used + padding - start;
        _used += Math.Min(padding, Indent);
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
        if (run >= 3 && (first == '~' || (first == '`' && _text.IndexOf('`', _at + run, line.End) < 0)))
        {
            _fence = new string(first, run);
            return Leaf.Fenced;
        }

        if (MarkdownHtml.Starts(_text, _at, line.TrimmedEnd, inParagraph, out _htmlCloser))
        {
            return ReadHtml(line);
        }

        bool isHeading = first == '#' && run <= 6 && (_at + run == line.TrimmedEnd || _text.IsBlank(_at + run));
        bool isUnderline = inParagraph && !isLazy && first is '=' or '-' && _at + run == line.TrimmedEnd;
        return isHeading || isUnderline || IsRule(line) ? Leaf.None : Leaf.Paragraph;
    }

    private Leaf ReadHtml(Line line)
    {
        ranges.Literal.Add(line.Start, line.NextStart);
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
    private bool IsRule(Line line)
    {
        int count = 0, at = _at;
        for (; at < line.TrimmedEnd && (_text[at] == _text[_at] || _text.IsBlank(at)); at++)
        {
            count += _text.IsBlank(at) ? 0 : 1;
        }

        return at >= line.TrimmedEnd && count >= 3 && _text.IsOneOf(_at, "-*_");
    }
}
