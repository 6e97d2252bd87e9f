using System.Text;
using EolTasks.Core.Patterns;

namespace EolTasks.Core.Git;

/// <summary>
/// Represents a pattern of a .gitignore or a .gitattributes. As in git, a pattern that is not well formed matches
/// nothing.
/// </summary>
internal sealed class GitPattern
{
    private readonly Glob? _glob;
    private readonly bool _isAnchored, _isForFolders;

    public GitPattern(string pattern, bool ignoreCase)
    {
        _isForFolders = pattern.EndsWith('/');
        pattern = _isForFolders ? pattern.Substring(0, pattern.Length - 1) : pattern;
        _isAnchored = pattern.Contains('/');
        _glob = Compile(pattern.StartsWith('/') ? pattern.Substring(1) : pattern, ignoreCase);
    }

    public List<string> RequiredLiterals => _glob?.RequiredLiterals ?? [];

    /// <summary>
    /// Returns whether the pattern matches a file or a folder, given its name and the folder that it is in. That folder
    /// is relative to the file with the pattern, and is empty or ends in a slash.
    /// </summary>
    public bool IsMatch(string folder, string name, bool isFolder) =>
        (isFolder || !_isForFolders)
            && _glob is not null
            && (_isAnchored ? _glob.IsMatch(folder, name) : _glob.IsMatch(name));

    private static Glob? Compile(string pattern, bool ignoreCase)
    {
        var glob = new GlobBuilder();
        for (int i = 0; i < pattern.Length; i++)
        {
            switch (pattern[i])
            {
                case '*':
                    i = AddStars(glob, pattern, i);
                    break;
                case '?':
                    glob.Add(GlobStep.AnyCharacter);
                    break;
                case '[':
                    if (Set(pattern, ref i, ignoreCase) is not { } set)
                    {
                        return null;
                    }

                    glob.Add(set);
                    break;
                case '\\' when ++i == pattern.Length:
                    return null;
                default:
                    glob.Add(ignoreCase ? GitByteString.ToLowerAscii(pattern[i]) : pattern[i]);
                    break;
            }
        }

        return glob.Build();
    }

    /// <summary>
    /// Adds the step for a run of stars, and returns the index of the last character that the step covers. Two or more
    /// stars match across folders, but only if they are a whole segment of the path, as in <c>a/**/b</c>.
    /// </summary>
    private static int AddStars(GlobBuilder glob, string pattern, int first)
    {
        int end = first;
        while (end < pattern.Length && pattern[end] == '*')
        {
            end++;
        }

        bool isSegment = (first == 0 || pattern[first - 1] == '/') && (end == pattern.Length || pattern[end] == '/');
        bool crosses = isSegment && end - first > 1;
        GlobStepKind crossing = end == pattern.Length ? GlobStepKind.DoubleStar : GlobStepKind.AnyFolders;
        glob.Add(crosses ? crossing : GlobStepKind.Star);
        return crosses ? end : end - 1;
    }

    /// <summary>
    /// Parses a set such as <c>[a-z]</c>, and moves to its closing bracket. Returns null if it is not well formed.
    /// </summary>
    private static GlobStep? Set(string pattern, ref int i, bool ignoreCase)
    {
        bool isNegated = ++i < pattern.Length && pattern[i] is '!' or '^';
        int first = isNegated ? ++i : i;
        var ranges = new StringBuilder();
        for (; i < pattern.Length && (i == first || pattern[i] != ']'); i++)
        {
            bool opensName = pattern[i] == '[' && i + 1 < pattern.Length && pattern[i + 1] == ':';
            int close = opensName ? pattern.IndexOf(']', i) : -1;
            if (close > i + 2 && pattern[close - 1] == ':')
            {
                if (NamedSet(pattern.Substring(i + 2, close - i - 3)) is not { } named)
                {
                    return null;
                }

                ranges.Append(named);
                i = close;
                continue;
            }

            char low = Unescape(pattern, ref i);
            ranges.Append(low).Append(low);
            if (i + 2 < pattern.Length && pattern[i + 1] == '-' && pattern[i + 2] != ']')
            {
                i += 2;
                ranges.Append(low).Append(Unescape(pattern, ref i));
            }
        }

        for (int r = ignoreCase ? ranges.Length - 2 : -1; r >= 0; r -= 2)
        {
            char low = (char)Math.Max(ranges[r], 'A'), high = (char)Math.Min(ranges[r + 1], 'Z');
            if (low <= high)
            {
                ranges.Append(GitByteString.ToLowerAscii(low)).Append(GitByteString.ToLowerAscii(high));
            }
        }

        return i < pattern.Length ? new GlobStep(GlobStepKind.Set, ranges.ToString(), isNegated) : null;
    }

    private static char Unescape(string pattern, ref int i) =>
        pattern[pattern[i] == '\\' && i + 1 < pattern.Length ? ++i : i];

    /// <summary>
    /// Returns the first and the last character of each range in a POSIX class such as <c>[:digit:]</c>, or null.
    /// </summary>
    private static string? NamedSet(string name) => name switch
    {
        "alnum" => "09AZaz",
        "alpha" => "AZaz",
        "blank" => "  \t\t",
        "cntrl" => "\0\u001F\u007F\u007F",
        "digit" => "09",
        "graph" => "!~",
        "lower" => "az",
        "print" => " ~",
        "punct" => "!/:@[`{~",
        "space" => "  \t\n\r\r",
        "upper" => "AZ",
        "xdigit" => "09AFaf",
        _ => null,
    };
}
