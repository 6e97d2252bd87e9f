namespace EolTasks.Core.Platform;

/// <summary>
/// This class combines and compares full paths as text. It uses neither the disk nor the current directory.
/// </summary>
internal static class Paths
{
    public static bool IsWindows => Path.DirectorySeparatorChar == '\\';

    public static StringComparison Comparison =>
        IsWindows ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

    public static StringComparer Comparer => IsWindows ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    /// <summary>Returns the normalised full path, which ends in a separator only if it is a root.</summary>
    public static string FullPath(string baseFolder, string path)
    {
        string full = Path.GetFullPath(Path.Combine(baseFolder, path));
        bool hasSlash = full.EndsWith(Path.DirectorySeparatorChar) && Path.GetPathRoot(full) != full;
        return hasSlash ? full.Substring(0, full.Length - 1) : full;
    }

    /// <summary>
    /// Returns the normalised full path, or null if the base folder is null or relative, or if the text is not a valid
    /// path on this system.
    /// </summary>
    public static string? FullPathOrNull(string? baseFolder, string path)
    {
        try
        {
            return baseFolder is null || !Path.IsPathRooted(baseFolder) ? null : FullPath(baseFolder, path);
        }
        catch (Exception e) when (e is ArgumentException || Disk.IsIOFailure(e))
        {
            return null;
        }
    }

    /// <summary>Returns whether <paramref name="path"/> is <paramref name="folder"/> or lies below it.</summary>
    public static bool IsWithin(string path, string folder) =>
        path.StartsWith(folder, Comparison)
        && (path.Length == folder.Length
            || path[folder.Length] == Path.DirectorySeparatorChar
            || folder.EndsWith(Path.DirectorySeparatorChar));

    public static bool IsWithinAny(string path, List<string> folders) =>
        folders.Exists(folder => IsWithin(path, folder));

    /// <summary>
    /// Returns a path relative to a folder, with forward slashes, such as "../src/a.cs". For a path on another drive,
    /// it returns the full path.
    /// </summary>
    public static string Relative(string folder, string path)
    {
        string up = "";
        for (string? from = folder; from is not null; from = Path.GetDirectoryName(from))
        {
            if (IsWithin(path, from))
            {
                return up + WithForwardSlashes(path.Substring(from.Length)).TrimStart('/');
            }

            up += "../";
        }

        return WithForwardSlashes(path);
    }

    public static bool EndsWithIgnoreCase(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    public static string WithForwardSlashes(string path) => IsWindows ? path.Replace('\\', '/') : path;
}
