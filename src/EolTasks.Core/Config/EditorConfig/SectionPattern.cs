using System.Globalization;
using System.Text;
using EolTasks.Core.Patterns;

namespace EolTasks.Core.Config;

/// <summary>
/// Represents a section name as a glob, in the syntax of EditorConfig 0.17.2. Syntax that is not well formed, such as
/// an unclosed brace, matches literally.
/// </summary>
internal sealed class SectionPattern
{
    /// <summary>This limit on the length of a name is four times what the specification asks for.</summary>
    public const int LongestName = 4096;

    private readonly Glob _glob;
    private readonly bool _needsPath;

    public SectionPattern(string name)
    {
        Name = name;
        bool isAnchored = name.Contains('/');
        _needsPath = isAnchored || name.Contains("**", StringComparison.Ordinal);
        if (isAnchored)
        {
            _glob = Compile(name.StartsWith('/') ? name.Substring(1) : name);
        }
        else
        {
            _glob = Compile(_needsPath ? "**/" + name : name);
        }
    }

    public string Name { get; }

    public List<string> RequiredLiterals => _glob.RequiredLiterals;

    /// <summary>
    /// Returns patterns without braces that match the same files, for tools that do not know braces. For example,
    /// *.{cs,vb} gives *.cs and *.vb. The result is null if more than <paramref name="most"/> patterns would be needed.
    /// </summary>
    public List<string>? Alternatives(int most)
    {
        List<string> done = [];
        List<string> pending = [Name];
        while (pending.Count > 0 && done.Count + pending.Count <= most)
        {
            string name = pending[0];
            pending.RemoveAt(0);
            GlobStepKind[] roles = new GlobStepKind[name.Length];
            int[] closers = PairBraces(name, roles);
            int open = Array.LastIndexOf(roles, GlobStepKind.Open);
            if (open < 0)
            {
                done.Add(name);
                continue;
            }

            int close = closers[open];
            int start = open + 1;
            int count = 0;
            for (int end = start; end <= close; end++)
            {
                if (roles[end] != GlobStepKind.Text)
                {
                    string choice = name.Substring(start, end - start);
                    pending.Insert(count, name.Substring(0, open) + choice + name.Substring(close + 1));
                    count++;
                    start = end + 1;
                }
            }
        }

        return pending.Count == 0 ? done : null;
    }

    /// <summary>
    /// Returns whether the section matches a file. The folder is relative to that of the .editorconfig, and is empty or
    /// ends in a slash.
    /// </summary>
    public bool IsMatch(string folder, string name) => _needsPath ? _glob.IsMatch(folder, name) : _glob.IsMatch(name);

    /// <summary>
    /// Returns the section name that matches exactly one path or name, by escaping its special characters.
    /// </summary>
    public static string Escape(string text) =>
        string.Concat(text.Select(c => @"\*?[]{},".Contains(c) ? @"\" + c : c.ToString()));

    private static Glob Compile(string pattern)
    {
        var glob = new GlobBuilder();
        GlobStepKind[] roles = new GlobStepKind[pattern.Length];
        int[] closers = PairBraces(pattern, roles);
        for (int i = 0; i < pattern.Length; i++)
        {
            char c = pattern[i];
            if (roles[i] != GlobStepKind.Text)
            {
                glob.Add(roles[i]);
            }
            else if (c == '\\' && i + 1 < pattern.Length)
            {
                i++;
                glob.Add(pattern[i]);
            }
            else if (c == '*')
            {
                i = AddStars(glob, pattern, i, roles);
            }
            else if (c == '?')
            {
                glob.Add(GlobStep.AnyCharacter);
            }
            else if (c == '[' && SetEnd(pattern, i) > 0)
            {
                int end = SetEnd(pattern, i);
                glob.Add(Set(pattern, i + 1, end));
                i = end;
            }
            else if (closers[i] > 0 && Range(pattern.Substring(i + 1, closers[i] - i - 1)) is { } range)
            {
                glob.Add(range);
                i = closers[i];
            }
            else
            {
                glob.Add(c);
            }
        }

        return glob.Build();
    }

    /// <summary>
    /// Adds the step for a run of stars, and returns the index of the last character that it has used.
    /// </summary>
    private static int AddStars(GlobBuilder glob, string pattern, int first, GlobStepKind[] roles)
    {
        int last = first;
        while (last + 1 < pattern.Length && pattern[last + 1] == '*')
        {
            last++;
        }

        // "a/**/b" also matches "a/b".
        bool startsSegment =
            first == 0 || pattern[first - 1] == '/' || roles[first - 1] is GlobStepKind.Open or GlobStepKind.Or;
        bool isFolders = last > first && startsSegment && last + 1 < pattern.Length && pattern[last + 1] == '/';
        GlobStepKind stars = last > first ? GlobStepKind.DoubleStar : GlobStepKind.Star;
        glob.Add(isFolders ? GlobStepKind.AnyFolders : stars);
        return isFolders ? last + 1 : last;
    }

    /// <summary>
    /// Marks the braces and commas of each choice, and returns for each opening brace where it closes.
    /// </summary>
    private static int[] PairBraces(string pattern, GlobStepKind[] roles)
    {
        int[] closers = new int[pattern.Length];

        // This is a stack of the positions of the opening braces and commas whose choice has not been closed yet.
        int[] pending = new int[pattern.Length];
        int count = 0;
        int depth = 0;
        for (int i = 0; i < pattern.Length; i++)
        {
            switch (pattern[i])
            {
                case '\\':
                    i++;
                    break;
                case '[':
                    i = Math.Max(i, SetEnd(pattern, i));
                    break;
                case '{':
                    depth++;
                    pending[count] = i;
                    count++;
                    break;
                case ',' when depth > 0:
                    pending[count] = i;
                    count++;
                    break;
                case '}' when depth > 0:
                    depth--;
                    count--;
                    while (pattern[pending[count]] == ',')
                    {
                        roles[pending[count]] = GlobStepKind.Or;
                        roles[i] = GlobStepKind.Close;
                        count--;
                    }

                    // Braces without a comma are not a choice, and stay text.
                    int open = pending[count];
                    closers[open] = i;
                    roles[open] = roles[i] == GlobStepKind.Close ? GlobStepKind.Open : GlobStepKind.Text;
                    break;
            }
        }

        return closers;
    }

    /// <summary>Returns the index of the bracket that closes a set such as [a-z], or -1 if there is none.</summary>
    private static int SetEnd(string pattern, int open)
    {
        for (int i = open + 1; i < pattern.Length && pattern[i] != '/'; i += pattern[i] == '\\' ? 2 : 1)
        {
            if (pattern[i] == ']')
            {
                return i;
            }
        }

        return -1;
    }

    private static GlobStep Set(string pattern, int start, int end)
    {
        bool isNegated = pattern[start] == '!';
        var ranges = new StringBuilder();
        for (int i = isNegated ? start + 1 : start; i < end; i++)
        {
            if (pattern[i] == '\\')
            {
                i++;
            }

            char low = pattern[i];
            char high = low;
            if (i + 2 < end && pattern[i + 1] == '-')
            {
                i += pattern[i + 2] == '\\' ? 3 : 2;
                high = pattern[i];
            }

            ranges.Append(low).Append(high);
        }

        return new GlobStep(GlobStepKind.Set, ranges.ToString(), isNegated);
    }

    private static GlobStep? Range(string text)
    {
        int dots = text.IndexOf("..", StringComparison.Ordinal);
        return dots > 0 && Bound(text.Substring(0, dots)) is long low && Bound(text.Substring(dots + 2)) is long high
            ? new GlobStep(GlobStepKind.Number, Low: low, High: high)
            : null;
    }

    /// <summary>
    /// Parses one bound of a range such as {1..9}, or returns null if it is not a number. A bound beyond 64 bits counts
    /// as the largest or smallest number.
    /// </summary>
    private static long? Bound(string text)
    {
        string digits = text.StartsWith('-') || text.StartsWith('+') ? text.Substring(1) : text;
        if (digits.Length == 0 || !digits.All(c => c is >= '0' and <= '9'))
        {
            return null;
        }

        long furthest = text.StartsWith('-') ? long.MinValue : long.MaxValue;
        bool fits = long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long bound);
        return fits ? bound : furthest;
    }
}
