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
    private readonly bool _isAnchored;
    private readonly bool _isForFolders;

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
    public bool IsMatch(string folder, string name, bool isFolder)
    {
        if (_glob is null || (_isForFolders && !isFolder))
        {
            return false;
        }

        return _isAnchored ? _glob.IsMatch(folder, name) : _glob.IsMatch(name);
    }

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
                    if (ParseSet(pattern, ref i, ignoreCase) is not { } set)
                    {
                        return null;
                    }

                    glob.Add(set);
                    break;
                case '\\' when i + 1 == pattern.Length:
                    return null;
                default:
                    char literal = ReadCharacter(pattern, ref i);
                    glob.Add(ignoreCase ? GitByteString.ToLowerAscii(literal) : literal);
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
    private static GlobStep? ParseSet(string pattern, ref int i, bool ignoreCase)
    {
        i++;
        bool isNegated = i < pattern.Length && pattern[i] is '!' or '^';
        if (isNegated)
        {
            i++;
        }

        // A closing bracket in the first place is a member of the set.
        int first = i;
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

            char low = ReadCharacter(pattern, ref i);
            ranges.Append(low).Append(low);
            if (i + 2 < pattern.Length && pattern[i + 1] == '-' && pattern[i + 2] != ']')
            {
                i += 2;
                ranges.Append(low).Append(ReadCharacter(pattern, ref i));
            }
        }

        if (ignoreCase)
        {
            AddLowerCaseRanges(ranges);
        }

        return i < pattern.Length ? new GlobStep(GlobStepKind.Set, ranges.ToString(), isNegated) : null;
    }

    /// <summary>Adds the lower-case form of each range's upper-case letters, as paths are then in lower case.</summary>
    private static void AddLowerCaseRanges(StringBuilder ranges)
    {
        for (int i = ranges.Length - 2; i >= 0; i -= 2)
        {
            char low = (char)Math.Max(ranges[i], 'A');
            char high = (char)Math.Min(ranges[i + 1], 'Z');
            if (low <= high)
            {
                ranges.Append(GitByteString.ToLowerAscii(low)).Append(GitByteString.ToLowerAscii(high));
            }
        }
    }

    /// <summary>Returns the character at an index. At a backslash, it moves on to the escaped character.</summary>
    private static char ReadCharacter(string pattern, ref int i)
    {
        if (pattern[i] == '\\' && i + 1 < pattern.Length)
        {
            i++;
        }

        return pattern[i];
    }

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
