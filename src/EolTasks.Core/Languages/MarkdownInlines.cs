using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// This class tracks whether a paragraph is in the middle of something that keeps the spaces at the end of a line: a
/// code span, an HTML tag, or a link's title. What seems to open one may turn out to be plain text. So once two kinds
/// overlap, the class stops guessing, and treats the rest of the paragraph as open.
/// </summary>
internal sealed class MarkdownInlines(Text text)
{
    private int _backticks;
    private int _parentheses;
    private bool _inTag;
    private bool _isUnsure;
    private char _quote;

    /// <summary>
    /// Gets whether the paragraph may define a link, as in <c>[name]: url "title"</c>. Such a title has no parentheses
    /// around it, so its end cannot be tracked.
    /// </summary>
    public bool HasDefinition { get; private set; }

    public bool IsOpen => _isUnsure || HasDefinition || _backticks > 0 || _parentheses > 0 || _inTag;

    public void Reset()
    {
        _backticks = 0;
        _parentheses = 0;
        _inTag = false;
        _isUnsure = false;
        HasDefinition = false;
        _quote = '\0';
    }

    public void Read(int at, int end)
    {
        HasDefinition |= text[at] == '[' && text.IndexOf("]:", at, end) >= 0;
        for (; at < end; at++)
        {
            char c = (char)text[at];
            if (c == '`')
            {
                int run = text.RunLength(at, '`');
                _isUnsure |= _inTag || _parentheses > 0;
                if (_backticks == 0)
                {
                    _backticks = run;
                }
                else if (_backticks == run)
                {
                    _backticks = 0;
                }

                at += run - 1;
            }
            else if (_backticks == 0)
            {
                bool escapesNext = c == '\\' && !_inTag;
                if (escapesNext)
                {
                    at++;
                }

                ReadOutsideCode(c, at);
            }
        }
    }

    private void ReadOutsideCode(char c, int at)
    {
        bool mayHaveQuotes = _inTag || _parentheses > 0;
        if (c is '"' or '\'' && mayHaveQuotes && (_quote == '\0' || _quote == c))
        {
            _quote = _quote == c ? '\0' : c;
        }
        else if (c == '<' && (text.IsLetter(at + 1) || text.IsOneOf(at + 1, "/!?")))
        {
            _isUnsure |= _inTag || _parentheses > 0 || text.IsOneOf(at + 1, "!?");
            _inTag = true;
        }
        else if (_quote == '\0')
        {
            if (c == '>')
            {
                _inTag = false;
            }
            else if (c == '(' && (_parentheses > 0 || text[at - 1] == ']'))
            {
                _parentheses++;
            }
            else if (c == ')' && _parentheses > 0)
            {
                _parentheses--;
            }
        }
    }
}
