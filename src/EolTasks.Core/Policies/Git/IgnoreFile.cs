namespace EolTasks.Core.Policies.Git;

/// <summary>One .gitignore, or a file of the same form.</summary>
internal sealed class IgnoreFile
{
    private readonly List<Line> _lines = [];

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
    }

    /// <summary>What the last matching line says, or null if none matches.</summary>
    public bool? Ignores(string path, string name, bool isFolder)
    {
        for (int i = _lines.Count - 1; i >= 0; i--)
        {
            if (_lines[i].Pattern.IsMatch(path, name, isFolder))
            {
                return _lines[i].Ignores;
            }
        }

        return null;
    }

    private sealed record Line(GitPattern Pattern, bool Ignores);
}
