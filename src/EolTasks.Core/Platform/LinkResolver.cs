#if NET
namespace EolTasks.Core.Platform;

/// <summary>
/// This class does what realpath does, without native calls. .NET by itself follows a link only in the last part of a
/// path, and removes ".." without checking whether the part before it is a link.
/// </summary>
internal static class LinkResolver
{
    private const int MostLinks = 40;

    /// <summary>Returns the path with every link resolved, or null if the links form a loop.</summary>
    public static string? Resolve(string path)
    {
        string real = "";
        List<string> parts = [];
        Push(path);
        for (int links = 0; parts.Count > 0 && links <= MostLinks;)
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

        void Push(string way)
        {
            string root = Path.GetPathRoot(way) ?? "";
            real = root.Length > 0 ? root : real;
            char[] separators = ['/', Path.DirectorySeparatorChar];
            parts.InsertRange(0, way.Substring(root.Length).Split(separators, StringSplitOptions.RemoveEmptyEntries));
        }
    }
}
#endif
