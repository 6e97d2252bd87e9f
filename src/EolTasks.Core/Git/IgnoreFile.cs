using EolTasks.Core.Patterns;

namespace EolTasks.Core.Git;

/// <summary>One .gitignore, or a file of the same form.</summary>
internal sealed class IgnoreFile
{
    // Last line first.
    private readonly List<Line> _lines = [];
    private readonly Dictionary<string, List<Line>> _candidates = new(StringComparer.Ordinal);
    private readonly Func<string, List<Line>> _findCandidates;

    public IgnoreFile(byte[] content, bool ignoreCase)
    {
        foreach (string raw in GitText.Lines(content))
        {
            string line = raw.TrimEnd(' ');
            if (line.Length < raw.Length && (line.Length - line.TrimEnd('\\').Length) % 2 == 1)
            {
                line += " ";
            }

            if (line.Length > 0 && line[0] != '#')
            {
                bool ignores = line[0] != '!';
                _lines.Add(new Line(new GitPattern(ignores ? line : line.Substring(1), ignoreCase), ignores));
            }
        }

        _lines.Reverse();
        _findCandidates =
            key => _lines.FindAll(line => line.Pattern.MayMatch(key.TrimEnd('/'), isFolder: key.EndsWith('/')));
    }

    public static IgnoreFile? Read(
        ConfigReader reader, string? path, bool ignoreCase, Func<string, byte[]?>? elsewhere = null) =>
        reader.Patterns(path, ignoreCase, content => new IgnoreFile(content, ignoreCase), elsewhere);

    /// <summary>What the last matching line says, or null if none matches.</summary>
    public bool? Ignores(string folder, string name, bool isFolder)
    {
        foreach (Line line in CandidatesFor(name, isFolder))
        {
            if (line.Pattern.IsMatch(folder, name, isFolder))
            {
                return line.Ignores;
            }
        }

        return null;
    }

    /// <summary>
    /// The usual .gitignore has hundreds of lines, and few of them can match a name with a given ending.
    /// </summary>
    private List<Line> CandidatesFor(string name, bool isFolder)
    {
        string ending = name.Substring(Math.Max(0, name.Length - (isFolder ? 1 : 2)));
        return _candidates.Recall(isFolder ? ending + "/" : ending, _findCandidates);
    }

    private sealed record Line(GitPattern Pattern, bool Ignores);
}
