using EolTasks.Core.Patterns;

namespace EolTasks.Core.Git;

/// <summary>Represents a .gitignore file, or another file in that format.</summary>
internal sealed class IgnoreFile
{
    private readonly PatternIndex<Line> _lines;

    public IgnoreFile(byte[] content, bool ignoreCase)
    {
        List<Line> lines = [];
        foreach (string raw in GitByteString.Lines(content))
        {
            string line = raw.TrimEnd(' ');
            if (line.Length < raw.Length && EndsWithEscape(line))
            {
                line += " ";
            }

            if (line.Length > 0 && line[0] != '#')
            {
                bool ignores = line[0] != '!';
                lines.Add(new Line(new GitPattern(ignores ? line : line.Substring(1), ignoreCase), ignores));
            }
        }

        _lines = new PatternIndex<Line>(lines, line => line.Pattern.RequiredLiterals);
    }

    public static IgnoreFile? Read(
        ConfigReader reader, string? path, bool ignoreCase, Func<string, byte[]?>? elsewhere = null) =>
        reader.ReadPatternFile(path, ignoreCase, content => new IgnoreFile(content, ignoreCase), elsewhere);

    /// <summary>
    /// Returns whether the last line that matches a file or a folder ignores it, or null if no line matches.
    /// </summary>
    public bool? Ignores(string folder, string name, bool isFolder) =>
        _lines.Candidates(folder, name).FindLast(line => line.Pattern.IsMatch(folder, name, isFolder))?.Ignores;

    /// <summary>Returns whether a line ends in an odd number of backslashes, which keeps the space after it.</summary>
    private static bool EndsWithEscape(string line) => (line.Length - line.TrimEnd('\\').Length) % 2 == 1;

    private sealed record Line(GitPattern Pattern, bool Ignores);
}
