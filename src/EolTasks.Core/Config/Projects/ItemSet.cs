using EolTasks.Core.Patterns;

namespace EolTasks.Core.Config;

/// <summary>The files that some items of a project name or remove. Letter case is ignored, as on Windows.</summary>
internal sealed class ItemSet(string projectFolder)
{
    // In the project's order. Neighbouring items that all add, or all remove, share a step.
    private readonly List<Step> _steps = [];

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

            if (_steps.Count == 0 || _steps[_steps.Count - 1].Adds != adds)
            {
                _steps.Add(new Step(adds, [], []));
            }

            Step step = _steps[_steps.Count - 1];
            if (FirstWildcard(pattern) < 0)
            {
                step.Paths.Add(pattern.TrimEnd('/'));
            }
            else
            {
                step.Globs.Add(Compile(pattern));
            }

            ReachesOutside |= adds && !pattern.StartsWith(Normal(projectFolder) + "/", StringComparison.Ordinal);
        }
    }

    /// <summary>True if the last item that matches adds the path, false if it removes it, else null.</summary>
    public bool? Has(string fullPath)
    {
        string path = _steps.Count == 0 ? "" : Normal(fullPath);
        return _steps.FindLast(step => step.Matches(path))?.Adds;
    }

    /// <summary>Whether the items name a file, or a folder above it.</summary>
    public bool Covers(string file) => Has(file) ?? HasFolderOrOneAbove(Path.GetDirectoryName(file));

    /// <summary>Whether a folder is named without a wildcard, which matches only files.</summary>
    private bool HasFolderOrOneAbove(string? folder)
    {
        for (; folder is not null && _steps.Count > 0; folder = Path.GetDirectoryName(folder))
        {
            string path = Normal(folder);
            if (_steps.FindLast(step => step.Paths.Contains(path)) is { Adds: true })
            {
                return true;
            }
        }

        return false;
    }

    private static string Normal(string path) => Paths.Slashed(path).ToLowerInvariant();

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

    private sealed record Step(bool Adds, HashSet<string> Paths, List<Glob> Globs)
    {
        public bool Matches(string path) => Paths.Contains(path) || Globs.Exists(glob => glob.IsMatch(path));
    }
}
