using EolTasks.Core.Patterns;

namespace EolTasks.Core.Config;

/// <summary>The files that some items of a project name or remove. Letter case is ignored, as on Windows.</summary>
internal sealed class ItemSet(string projectFolder)
{
    private readonly PatternIndex<Entry> _index = new();
    private readonly List<Entry> _entries = [];

    /// <summary>Whether any of the files may lie outside the project's folder.</summary>
    public bool ReachesOutside { get; private set; }

    /// <summary>Takes a list of paths and wildcards, with its properties expanded.</summary>
    public void Apply(string list, bool adds, string? from = null)
    {
        foreach (string entry in list.Split(';'))
        {
            if (FullPattern(entry, from ?? projectFolder) is not { } pattern)
            {
                continue;
            }

            var added = new Entry(pattern.TrimEnd('/'), FirstWildcard(pattern) < 0 ? null : Compile(pattern), adds);
            _entries.Add(added);
            _index.Add(added, added.Texts);
            ReachesOutside |= adds && !pattern.StartsWith(Normal(projectFolder) + "/", StringComparison.Ordinal);
        }
    }

    /// <summary>True if the last item that matches adds the path, false if it removes it, else null.</summary>
    public bool? Has(string fullPath)
    {
        Work.Attempt();
        string path = _entries.Count == 0 ? "" : Normal(fullPath);
        return _index.Candidates("", path).FindLast(entry => entry.Glob?.IsMatch(path) ?? entry.Is(path))?.Adds;
    }

    /// <summary>Whether the items name a file, or a folder above it. A wildcard matches only files.</summary>
    public bool Covers(string file)
    {
        string path = _entries.Count == 0 ? "" : Normal(file);
        IEnumerable<Entry> folders = _index.Candidates("", path).Where(entry => entry.IsFolderOf(path));
        return Has(file) ?? folders.GroupBy(entry => entry.Path).Any(same => same.Last().Adds);
    }

    /// <summary>
    /// Files a project under each of these items, so that it is found by the files which they may match.
    /// </summary>
    public void AddTo(PatternIndex<ProjectFile> index, ProjectFile project) =>
        _entries.ForEach(entry => index.Add(project, entry.Texts));

    public static string Normal(string path) => Paths.Slashed(path).ToLowerInvariant();

    private static int FirstWildcard(string pattern) => pattern.IndexOfAny(['*', '?']);

    private static Glob Compile(string pattern)
    {
        var glob = new GlobBuilder();
        string rest = pattern.Replace("*.*", "*");
        for (int i = 0; i < rest.Length; i++)
        {
            if (string.CompareOrdinal(rest, i, "**/", 0, 3) == 0)
            {
                glob.Add(StepKind.Folders);
                i += 2;
            }
            else if (string.CompareOrdinal(rest, i, "**", 0, 2) == 0)
            {
                glob.Add(StepKind.Anything);
                i++;
            }
            else if (rest[i] is '*' or '?')
            {
                glob.Add(rest[i] == '*' ? new GlobStep(StepKind.Star) : GlobStep.AnyCharacter);
            }
            else
            {
                glob.Add(rest[i]);
            }
        }

        return glob.Build();
    }

    /// <summary>Null if the entry names no file. An unknown property at its start is taken for the folder.</summary>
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
        string? start = Paths.TryFull(folder, Uri.UnescapeDataString(path.Substring(0, split)));
        string rest = wildcard < 0 ? "" : "/" + path.Substring(split);
        return start is null ? null : Normal(start + rest);
    }

    /// <summary>One path or wildcard of an item.</summary>
    private sealed record Entry(string Path, Glob? Glob, bool Adds)
    {
        public List<string> Texts => Glob?.Texts ?? [Path];

        public bool Is(string path)
        {
            Work.Attempt();
            return Path == path;
        }

        public bool IsFolderOf(string path) => Glob is null && path.StartsWith(Path + "/", StringComparison.Ordinal);
    }
}
