#if NET
namespace EolTasks.Core.Platform;

/// <summary>
/// This class does what realpath does, without native calls. .NET by itself follows a link only in the last part of a
/// path, and removes ".." without checking whether the part before it is a link.
/// </summary>
internal static class LinkResolver
{
    private const int MaxLinks = 40;

    /// <summary>Returns the path with every link resolved, or null if the links form a loop.</summary>
    public static string? Resolve(string path)
    {
        string real = "";
        List<string> parts = [];
        Push(path);
        int links = 0;
        while (parts.Count > 0 && links <= MaxLinks)
        {
            string next = Path.GetFullPath(Path.Combine(real, parts[0]));
            parts.RemoveAt(0);
            if (new FileInfo(next).LinkTarget is { } target && ReparsePoints.IsLink(next) != false)
            {
                links++;
                Push(target);
            }
            else
            {
                real = next;
            }
        }

        return parts.Count == 0 ? real : null;

        void Push(string newPath)
        {
            string root = Path.GetPathRoot(newPath) ?? "";
            if (root.Length > 0)
            {
                real = root;
            }

            char[] separators = ['/', Path.DirectorySeparatorChar];
            string[] newParts = newPath.Substring(root.Length).Split(separators, StringSplitOptions.RemoveEmptyEntries);
            parts.InsertRange(0, newParts);
        }
    }
}
#endif
