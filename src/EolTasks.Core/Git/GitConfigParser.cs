using System.Text;

namespace EolTasks.Core.Git;

/// <summary>
/// Represents a variable of git's configuration by its full name, such as <c>core.autocrlf</c>. A variable that is
/// written without a value has the value "true".
/// </summary>
internal sealed record GitVariable(string Name, string Value, string File, int Line);

/// <summary>This class parses one of git's config files. It skips whatever git would reject.</summary>
internal sealed class GitConfigParser(string path, string text)
{
    private int _at, _line = 1;

    public List<GitVariable> Parse()
    {
        List<GitVariable> variables = [];
        string section = "";
        while (_at < text.Length)
        {
            char c = text[_at];
            if (c == '[')
            {
                section = ReadSection();
            }
            else if (char.IsLetter(c))
            {
                int line = _line;
                variables.Add(new GitVariable(section + "." + ReadName(), ReadValue(), path, line));
            }
            else if (c is '#' or ';')
            {
                TakeWhile(_ => true);
            }
            else
            {
                Take();
            }
        }

        return variables;
    }

    private bool AtLineEnd => _at == text.Length || text[_at] == '\n';

    private static string Unescaped(char afterBackslash) =>
        afterBackslash switch { '\n' => "", 'n' => "\n", 't' => "\t", 'b' => "\b", char other => other.ToString() };

    private char Take()
    {
        _line += text[_at] == '\n' ? 1 : 0;
        return text[_at++];
    }

    /// <summary>
    /// Reads characters while a condition is true, but not past the end of the line, and returns them.
    /// </summary>
    private string TakeWhile(Func<char, bool> holds)
    {
        int start = _at;
        while (!AtLineEnd && holds(text[_at]))
        {
            _at++;
        }

        return text.Substring(start, _at - start);
    }

    private string ReadName()
    {
        string name = TakeWhile(c => char.IsLetterOrDigit(c) || c is '-' or '.');
        TakeWhile(c => c is ' ' or '\t' or '\r');
        return name.ToLowerInvariant();
    }

    private string ReadSection()
    {
        _at++;
        var name = new StringBuilder(ReadName());
        if (!AtLineEnd && Take() == '"')
        {
            name.Append('.');
            while (!AtLineEnd && Take() is not '"' and char c)
            {
                name.Append(c == '\\' && !AtLineEnd ? Take() : c);
            }
        }

        return name.ToString();
    }

    private string ReadValue()
    {
        if (AtLineEnd || text[_at] != '=')
        {
            return "true";
        }

        _at++;
        var value = new StringBuilder();
        int kept = 0;
        bool isQuoted = false;
        while (!AtLineEnd && (isQuoted || text[_at] is not ('#' or ';')))
        {
            char c = Take();
            if (c == '"')
            {
                isQuoted = !isQuoted;
            }
            else if (c == '\\' && _at < text.Length)
            {
                _at += text[_at] == '\r' && _at + 1 < text.Length ? 1 : 0;
                kept = value.Append(Unescaped(Take())).Length;
            }
            else if (isQuoted || !char.IsWhiteSpace(c))
            {
                kept = value.Append(c).Length;
            }
            else if (kept > 0)
            {
                value.Append(c);
            }
        }

        return value.ToString(0, kept);
    }
}
