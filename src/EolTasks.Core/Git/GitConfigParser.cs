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
    private int _at;
    private int _line = 1;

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
                string name = ReadName();
                string value = ReadValue();
                variables.Add(new GitVariable(section + "." + name, value, path, line));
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
        char c = text[_at];
        _at++;
        if (c == '\n')
        {
            _line++;
        }

        return c;
    }

    /// <summary>
    /// Reads characters while a condition is true, but not past the end of the line, and returns them.
    /// </summary>
    private string TakeWhile(Func<char, bool> condition)
    {
        int start = _at;
        while (!AtLineEnd && condition(text[_at]))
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
            while (!AtLineEnd)
            {
                char c = Take();
                if (c == '"')
                {
                    break;
                }

                if (c == '\\' && !AtLineEnd)
                {
                    c = Take();
                }

                name.Append(c);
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
        int trimmedLength = 0;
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
                if (text[_at] == '\r' && _at + 1 < text.Length)
                {
                    _at++;
                }

                value.Append(Unescaped(Take()));
                trimmedLength = value.Length;
            }
            else if (isQuoted || !char.IsWhiteSpace(c))
            {
                value.Append(c);
                trimmedLength = value.Length;
            }
            else if (trimmedLength > 0)
            {
                value.Append(c);
            }
        }

        return value.ToString(0, trimmedLength);
    }
}
