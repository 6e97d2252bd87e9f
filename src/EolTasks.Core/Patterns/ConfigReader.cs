namespace EolTasks.Core.Patterns;

/// <summary>
/// This class reads the configuration files of one folder. Most of the files that it is asked for do not exist.
/// </summary>
internal sealed class ConfigReader(
    string folder, ProblemList problems, ParseCache parsed, Func<string, byte[]?>? contentOverride)
{
    private const int LargestConfig = 16 * 1024 * 1024;

    /// <summary>Gets the path of the last file that exists but could not be read, or null.</summary>
    public string? LastFailure { get; private set; }

    /// <summary>Gets the last requested path that is a broken symbolic link, or null.</summary>
    public string? LastBrokenLink { get; private set; }

    public ParseCache ParseCache => parsed;

    /// <summary>
    /// Gets the folder's names that start with a dot, or null if the folder was not listed. With this list, the disk
    /// need not be asked about a file such as .editorconfig that is not there.
    /// </summary>
    public List<string>? DotFileNames { get; init; }

    /// <summary>
    /// Returns a file's content, or null if the file is absent or unreadable. An unreadable file is reported.
    /// </summary>
    public byte[]? Read(string? path) => Read(path, ReadIfPresent);

    /// <summary>
    /// Reads and parses a file of git's patterns, such as .gitignore, or returns null if there is none. If the file is
    /// not on disk, <paramref name="elsewhere"/> is asked, because a sparse checkout may have it only in the index.
    /// </summary>
    public T? ReadPatternFile<T>(string? path, bool ignoreCase, Func<byte[], T> parse, Func<string, byte[]?>? elsewhere)
        where T : class
    {
        byte[]? content = Read(path) ?? Read(path, elsewhere);
        if (content is null)
        {
            return null;
        }

        // Git understands no line of a file in UTF-16. Its author may have meant to exempt files, so it counts as
        // unreadable.
        if (Array.IndexOf(content, (byte)0) >= 0)
        {
            LastFailure = path;
        }

        string cacheKey = path + (ignoreCase ? "\0i" : "");
        return parsed.Get(cacheKey, content, () => parse(content));
    }

    public byte[]? ReadIfPresent(string path) => contentOverride?.Invoke(path) ?? ReadFromDisk(path);

    public FileStatus StatusOf(string path) => IsKnownAbsent(path) ? default : FileStatus.Of(path);

    public static string DescribeFailure(Exception e) =>
        $"The configuration could not be read. {Disk.DescribeFailure(e)} "
        + "Until it can, the files that it governs are not repaired.";

    private byte[]? ReadFromDisk(string path)
    {
        FileStatus status = StatusOf(path);
        if (status is { IsLink: true, Kind: FileKind.Missing })
        {
            LastBrokenLink = path;
        }

        try
        {
            return status switch
            {
                { Kind: not FileKind.Regular } => null,
                { Length: 0 } => [],
                { Length: > LargestConfig } => throw new IOException("It is larger than 16 MiB."),
                _ => Disk.ReadAllBytes(path),
            };
        }
        catch (IOException e) when (status.IsLink && e is FileNotFoundException or DirectoryNotFoundException)
        {
            // On .NET Framework, only opening a link shows that it leads nowhere.
            LastBrokenLink = path;
            return null;
        }
    }

    private bool IsKnownAbsent(string path)
    {
        bool wouldBeListed = DotFileNames is not null
            && path.LastIndexOf(Path.DirectorySeparatorChar) == folder.Length
            && path[folder.Length + 1] == '.'
            && path.StartsWith(folder, StringComparison.Ordinal);
        return wouldBeListed && (DotFileNames!.Count == 0 || !IsListed(Path.GetFileName(path)));
    }

    /// <summary>Returns whether a name is listed in any letter case, since the file system may ignore case.</summary>
    private bool IsListed(string name) =>
        DotFileNames!.Exists(listed => listed.Equals(name, StringComparison.OrdinalIgnoreCase));

    private byte[]? Read(string? path, Func<string, byte[]?>? read)
    {
        try
        {
            return path is null ? null : read?.Invoke(path);
        }
        catch (Exception e) when (Disk.IsIOFailure(e))
        {
            LastFailure = path;
            problems.Add(Problem.Unreadable, path, DescribeFailure(e));
            return null;
        }
    }
}
