using System.Text;

namespace EolTasks.Tool.Selecting;

/// <summary>
/// This class implements --exclude. Its patterns work like those of a .gitignore in the current folder.
/// </summary>
internal static class ExcludePatterns
{
    /// <summary>
    /// Returns a function that tells whether a path is excluded, or null if there are no patterns. The function takes a
    /// full path, which for a folder ends in a separator.
    /// </summary>
    public static Func<string, bool>? Of(string[] patterns, string baseFolder) =>
        patterns.Length == 0 ? null : Compile(patterns, baseFolder);

    private static Func<string, bool> Compile(string[] patterns, string baseFolder)
    {
        bool ignoresCase = Disk.IgnoresCaseAt(baseFolder);
        string lines = string.Join('\n', patterns.Select(pattern => Anchor(pattern, baseFolder)));
        var file = new IgnoreFile(Encoding.UTF8.GetBytes(lines), ignoresCase);
        return fullPath =>
        {
            string path = GitByteString.FromUnicode(Paths.Relative(baseFolder, fullPath), ignoresCase).TrimEnd('/')
                + "/";
            for (int start = 0, end; (end = path.IndexOf('/', start)) >= 0; start = end + 1)
            {
                string name = path[start..end];
                bool isFolder = end < path.Length - 1 || Path.EndsInDirectorySeparator(fullPath);
                if (name != ".." && file.Ignores(path[..start], name, isFolder) == true)
                {
                    return true;
                }
            }

            return false;
        };
    }

    /// <summary>
    /// Returns a pattern as a line of a .gitignore. Shells complete a path as ./docs, .\docs or in full. Each of these
    /// means that one place, and so becomes /docs.
    /// </summary>
    private static string Anchor(string pattern, string baseFolder)
    {
        string slashed = Paths.WithForwardSlashes(pattern);
        return slashed switch
        {
            ['.', '/', ..] => slashed[1..],
            _ when Paths.IsWithin(pattern, baseFolder) => "/" + Paths.Relative(baseFolder, pattern),
            ['#', ..] => "\\" + slashed,
            _ => slashed,
        };
    }
}
