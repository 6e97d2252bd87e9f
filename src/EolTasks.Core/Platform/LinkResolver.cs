#if NET
namespace EolTasks.Core.Platform;

/// <summary>
/// realpath in public .NET, which by itself follows a link only in the last part of a path, and takes ".." by the
/// letter.
/// </summary>
internal static class LinkResolver
{
    private const int MostLinks = 40;

    /// <summary>Null where the links lead in a circle.</summary>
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
