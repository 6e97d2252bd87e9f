using EolTasks.Core.Patterns;

namespace EolTasks.Core.Config;

/// <summary>
/// Represents the files that some items of a project name or remove. Letter case is ignored, as on Windows.
/// </summary>
internal sealed class ItemSet(string projectFolder)
{
    private readonly List<Entry> _entries = [];

    /// <summary>Gets whether any of the files may lie outside the project's folder.</summary>
    public bool ReachesOutside { get; private set; }

    /// <summary>Gets, for each path or wildcard, the pieces of text that all its files contain.</summary>
    public IEnumerable<List<string>> RequiredLiterals => _entries.Select(entry => entry.RequiredLiterals);

    private PatternIndex<Entry> Index => field ??= new(_entries, entry => entry.RequiredLiterals);

    /// <summary>
    /// Adds or removes a list of paths and wildcards, whose properties are already expanded. All calls must come before
    /// the first query, because that builds the index.
    /// </summary>
    /// <param name="list">An item's Include, Update or Remove.</param>
    /// <param name="adds">False for Remove.</param>
    /// <param name="from">Where relative paths start, if not at the project.</param>
    /// <param name="except">The item's Exclude.</param>
    public void Apply(string list, bool adds, string? from = null, string except = "")
    {
        ItemSet? excluded = except.Length == 0 ? null : new ItemSet(from ?? projectFolder);
        excluded?.Apply(except, adds: true);
        foreach (string entry in list.Split(';'))
        {
            if (FullPattern(entry, from ?? projectFolder) is not { } pattern)
            {
                continue;
            }

            Glob? glob = FirstWildcard(pattern) < 0 ? null : Compile(pattern);
            _entries.Add(new Entry(pattern.TrimEnd('/'), glob, adds, excluded));
            ReachesOutside |= adds && !pattern.StartsWith(NormalizePath(projectFolder) + "/", StringComparison.Ordinal);
        }
    }

    /// <summary>
    /// Returns true if the last item that matches a file adds it, false if that item removes it, and null if no item
    /// matches.
    /// </summary>
    public bool? Includes(string file)
    {
        // Most sets are empty, and then the path need not be normalised.
        string path = _entries.Count == 0 ? "" : NormalizePath(file);
        return LastMatchAdds(path, isFolder: false);
    }

    /// <summary>Returns whether the items name a file, or a folder above it. A wildcard matches only files.</summary>
    public bool IncludesFileOrAncestor(string file)
    {
        if (_entries.Count == 0)
        {
            return false;
        }

        string path = NormalizePath(file);
        return LastMatchAdds(path, isFolder: false) ?? NamesFolderAbove(path);
    }

    public static string NormalizePath(string path) => Paths.WithForwardSlashes(path).ToLowerInvariant();

    private bool NamesFolderAbove(string path)
    {
        int slash = path.LastIndexOf('/');
        string folder = path.Substring(0, Math.Max(0, slash));
        return slash >= 0 && (LastMatchAdds(folder, isFolder: true) == true || NamesFolderAbove(folder));
    }

    private bool? LastMatchAdds(string path, bool isFolder)
    {
        MatchCounter.Increment();
        return Index.Candidates("", path)
            .FindLast(entry => entry.Matches(path, isFolder) && !entry.Excludes(path))?.Adds;
    }

    private static int FirstWildcard(string pattern) => pattern.IndexOfAny(['*', '?']);

    private static Glob Compile(string pattern)
    {
        var glob = new GlobBuilder();
        string rest = pattern.Replace("*.*", "*");
        for (int i = 0; i < rest.Length; i++)
        {
            if (string.CompareOrdinal(rest, i, "**/", 0, 3) == 0)
            {
                glob.Add(GlobStepKind.AnyFolders);
                i += 2;
            }
            else if (string.CompareOrdinal(rest, i, "**", 0, 2) == 0)
            {
                glob.Add(GlobStepKind.DoubleStar);
                i++;
            }
            else if (rest[i] is '*' or '?')
            {
                glob.Add(rest[i] == '*' ? new GlobStep(GlobStepKind.Star) : GlobStep.AnyCharacter);
            }
            else
            {
                glob.Add(rest[i]);
            }
        }

        return glob.Build();
    }

    /// <summary>
    /// Returns an entry as a normalised full path or wildcard, or null if it names no file. A property whose value is
    /// unknown, as in $(Root)/a.cs, is taken to stand for the given folder.
    /// </summary>
    private static string? FullPattern(string entry, string folder)
    {
        string path = entry.Trim().Replace('\\', '/');
        int unknown = path.LastIndexOf(ProjectProperties.Unknown[0]);
        path = unknown < 0 ? path : path.Substring(unknown + 1).TrimStart('/');
        if (path.Length == 0 || path.StartsWith('@'))
        {
            return null;
        }

        // .NET Framework takes no wildcard in a path, so only the folders before the first one are resolved.
        int wildcard = FirstWildcard(path);
        int split = wildcard < 0 ? path.Length : path.LastIndexOf('/', wildcard) + 1;
        string fixedPart = Uri.UnescapeDataString(path.Substring(0, split));
        string? start = Paths.FullPathOrNull(folder, fixedPart);
        string rest = wildcard < 0 ? "" : "/" + path.Substring(split);
        return start is null ? null : NormalizePath(start + rest);
    }

    /// <summary>Represents one path or wildcard of an item.</summary>
    private sealed record Entry(string Path, Glob? Glob, bool Adds, ItemSet? Excluded)
    {
        public List<string> RequiredLiterals => Glob?.RequiredLiterals ?? [Path];

        public bool Excludes(string path) => Excluded?.Includes(path) == true;

        public bool Matches(string path, bool isFolder)
        {
            if (Glob is not null && !isFolder)
            {
                return Glob.IsMatch(path);
            }

            MatchCounter.Increment();
            return Glob is null && Path == path;
        }
    }
}
