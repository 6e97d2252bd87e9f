using EolTasks.Core.Patterns;

namespace EolTasks.Core.Git;

/// <summary>
/// Represents one word of an attribute line, such as <c>eol=lf</c> or <c>-text</c>. The value is as <c>git
/// check-attr</c> prints it.
/// </summary>
internal sealed record AttributeAssignment(string Name, string Value)
{
    public const string Set = "set";
    public const string Unset = "unset";
    public const string Unspecified = "unspecified";
}

/// <summary>
/// Represents a line of an attributes file: a pattern or the name of a macro, and the attributes that it assigns.
/// </summary>
internal sealed record AttributeLine(
    string Text, GitPattern? Pattern, List<AttributeAssignment> Assignments, string File, int Number)
{
    /// <summary>
    /// Returns whether the line is in a .gitattributes below a folder, and not in a file that a clone does not get,
    /// such as .git/info/attributes.
    /// </summary>
    public bool IsInGitAttributesBelow(string folder) =>
        Path.GetFileName(File) == ".gitattributes" && Paths.IsWithin(File, folder);

    public bool SaysTheSameAs(AttributeLine other) =>
        Text == other.Text && Assignments.SequenceEqual(other.Assignments);
}

/// <summary>
/// Represents a .gitattributes file, or another file in that format. Lines that git refuses are left out.
/// </summary>
internal sealed class AttributeFile
{
    private const string MacroPrefix = "[attr]";
    private const int LongestLine = 2047;
    private static readonly char[] Blanks = [' ', '\t', '\r'];

    private readonly PatternIndex<AttributeLine> _index;

    public AttributeFile(string path, byte[] content, bool ignoreCase)
    {
        string[] lines = GitByteString.Lines(content);
        for (int i = 0; i < lines.Length; i++)
        {
            string line = lines[i].TrimStart(Blanks);
            if (line.Length == 0 || line[0] == '#' || lines[i].Length > LongestLine)
            {
                continue;
            }

            string? quoted = GitByteString.Unquote(line, out int end);
            if (quoted is null)
            {
                int blank = line.IndexOfAny(Blanks);
                end = blank < 0 ? line.Length : blank;
            }

            string pattern = quoted ?? line.Substring(0, end);
            List<AttributeAssignment>? assignments = ParseAssignments(line.Substring(end));
            if (assignments is null || pattern.StartsWith('!'))
            {
                continue;
            }

            if (pattern.Length > MacroPrefix.Length && pattern.StartsWith(MacroPrefix, StringComparison.Ordinal))
            {
                Macros.Add(new AttributeLine(pattern.Substring(MacroPrefix.Length), null, assignments, path, i + 1));
            }
            else
            {
                Lines.Add(new AttributeLine(pattern, new GitPattern(pattern, ignoreCase), assignments, path, i + 1));
            }
        }

        _index = new PatternIndex<AttributeLine>(Lines, line => line.Pattern!.RequiredLiterals);
    }

    public List<AttributeLine> Lines { get; } = [];

    public List<AttributeLine> Macros { get; } = [];

    public static AttributeFile? Read(
        ConfigReader reader, string? path, bool ignoreCase, Func<string, byte[]?>? elsewhere = null) =>
        reader.ReadPatternFile(path, ignoreCase, content => new AttributeFile(path!, content, ignoreCase), elsewhere);

    public void Match(string folder, string name, List<AttributeLine> matches)
    {
        foreach (AttributeLine line in _index.Candidates(folder, name))
        {
            if (line.Pattern!.IsMatch(folder, name, isFolder: false))
            {
                matches.Add(line);
            }
        }
    }

    private static List<AttributeAssignment>? ParseAssignments(string text)
    {
        List<AttributeAssignment> assignments = [];
        foreach (string word in text.Split(Blanks, StringSplitOptions.RemoveEmptyEntries))
        {
            int start = word[0] is '-' or '!' ? 1 : 0;
            int equals = word.IndexOf('=');
            string name = word.Substring(start, (equals < 0 ? word.Length : equals) - start);
            if (!IsName(name))
            {
                return null;
            }

            string value = word[0] switch
            {
                '-' => AttributeAssignment.Unset,
                '!' => AttributeAssignment.Unspecified,
                _ => equals < 0 ? AttributeAssignment.Set : word.Substring(equals + 1),
            };
            assignments.Add(new AttributeAssignment(name, value));
        }

        return assignments;
    }

    private static bool IsName(string name)
    {
        foreach (char c in name)
        {
            if (c > 'z' || !(char.IsLetterOrDigit(c) || c is '-' or '.' or '_'))
            {
                return false;
            }
        }

        return name.Length > 0 && name[0] != '-';
    }
}
