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
            string relative = Paths.Relative(baseFolder, fullPath);
            string path = GitByteString.FromUnicode(relative, ignoresCase).TrimEnd('/') + "/";

            // A path is also excluded if a folder above it is, so each part is tested in turn.
            int start = 0;
            while (start < path.Length)
            {
                int end = path.IndexOf('/', start);
                string name = path[start..end];
                bool isFolder = end < path.Length - 1 || Path.EndsInDirectorySeparator(fullPath);
                if (name != ".." && file.Ignores(path[..start], name, isFolder) == true)
                {
                    return true;
                }

                start = end + 1;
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
        if (slashed.StartsWith("./", StringComparison.Ordinal))
        {
            return slashed[1..];
        }

        if (Paths.IsWithin(pattern, baseFolder))
        {
            return "/" + Paths.Relative(baseFolder, pattern);
        }

        // Without the backslash, the line would be a comment.
        return slashed.StartsWith('#') ? "\\" + slashed : slashed;
    }
}
