namespace EolTasks.Core.Git;

/// <summary>
/// How a file differs. The new hash is all zeros where git has only seen that the working file was touched.
/// </summary>
internal sealed record Difference(string Path, string NewMode, string OldId, string NewId)
{
    public bool IsCertain => NewId.Trim('0').Length > 0 || OldId.Trim('0').Length == 0;
}

/// <summary>
/// The work tree, or the index, against one commit. It asks git's plumbing, which reads no diff settings and, unlike
/// 'git diff', never rewrites the index. Each answer is fetched once, on first use. Safe for threads.
/// </summary>
internal sealed class GitDiff(Repository repository, string commit, bool isStaged = false, bool isNested = false)
{
    private readonly object _gate = new();
    private readonly Dictionary<string, List<int>?> _lines = new(StringComparer.Ordinal);
    private readonly Dictionary<string, string[]> _binaries = new(StringComparer.Ordinal);
    private bool _hasLines;

    public string Commit => commit;

    public bool IsNested => isNested;

    /// <summary>By the path as <see cref="GitRules"/> spells it. Deleted files are left out.</summary>
    public Dictionary<string, Difference> Files { get; } = List(repository, commit, isStaged, isNested);

    /// <summary>
    /// The numbers of the added and changed lines, as git counts them. Null for a new file, which counts whole.
    /// </summary>
    public List<int>? LinesOf(string path)
    {
        lock (_gate)
        {
            if (!_hasLines)
            {
                ReadPatch([], []);
                _hasLines = true;
            }

            // To git, UTF-16 and what has the -diff attribute are binary. Only now is it known that this one is text.
            if (_binaries.TryGetValue(path, out string[]? names))
            {
                ReadPatch(["--text"], names);
                _binaries.Remove(path);
            }

            return _lines.TryGetValue(path, out List<int>? lines) ? lines : [];
        }
    }

    private static Dictionary<string, Difference> List(
        Repository repository, string commit, bool isStaged, bool isNested)
    {
        // The listing alternates ":<old mode> <new mode> <old hash> <new hash> <status>" and the path.
        string[] command =
            ["diff-index", "--raw", "-z", "--no-abbrev", .. Options(isStaged), "--no-renames", commit, "--"];
        string[] fields = GitCommand.Run(repository.Root, isNested, command).OrThrow().Fields;
        var files = new Dictionary<string, Difference>(StringComparer.Ordinal);
        for (int i = 0; i + 1 < fields.Length; i += 2)
        {
            string[] words = fields[i].Split(' ');
            files[GitText.FromName(fields[i + 1], repository.IgnoresCase)] =
                new Difference(fields[i + 1], words[1], words[2], words[3]);
        }

        return files;
    }

    private static string[] Options(bool isStaged) =>
        ["--ignore-submodules", "--diff-filter=d", .. isStaged ? ["--cached"] : (string[])[]];

    private static string Unquoted(string path) => GitText.Unquote(path, out _) ?? path;

    private void ReadPatch(string[] options, string[] names)
    {
        // With autocrlf fixed, the lines are the same whichever way this checkout was converted.
        // The form is that of 'git diff --check'.
        string[] fixedSettings = ["-c", "core.autocrlf=input", "-c", "core.safecrlf=false", "--literal-pathspecs"];
        string[] form = ["-U1", "-M", "-l2000", "--diff-algorithm=myers", "--no-indent-heuristic"];
        string[] command =
            [.. fixedSettings, "diff-index", .. form, .. options, .. Options(isStaged), commit, "--", .. names];
        byte[] patch = GitCommand.Run(repository.Root, isNested, command).OrThrow().Output;
        string path = "", from = "";
        List<int>? lines = null;
        for (int start = 0, next = 0, end; start < patch.Length; start = end + 1)
        {
            end = Array.IndexOf(patch, (byte)'\n', start) is >= 0 and int found ? found : patch.Length;
            string line =
                patch[start] is (byte)'+' or (byte)'-' or (byte)' ' ? "" : GitText.FromBytes(patch, start, end - start);
            if (next > 0 && line.Length == 0)
            {
                // A line of a hunk. With diff.suppressBlankEmpty, an empty one has no mark.
                if (patch[start] == '+')
                {
                    lines?.Add(next);
                }

                next += patch[start] == '-' ? 0 : 1;
            }
            else if (After(line, "diff --git ") is { } pair)
            {
                Close();
                next = 0;

                // Both names are alike, unless lines for a rename follow.
                string name = Unquoted(pair.Substring((pair.Length / 2) + 1));
                (path, lines) = (from = name.Substring(Math.Min(name.Length, "b/".Length)), []);
            }
            else if (After(line, "@@ ")?.Split(' ')[1].Substring(1).Split(',') is { } numbers)
            {
                next = Keys.Number(numbers[0]);
            }
            else if (After(line, "Binary files ") is not null && lines is not null)
            {
                _binaries[Key(path)] = [GitText.ToName(from), GitText.ToName(path)];
            }
            else
            {
                from = After(line, "rename from ") is { } old ? Unquoted(old) : from;
                path = After(line, "rename to ") is { } moved ? Unquoted(moved) : path;
                lines = After(line, "new file ") is null ? lines : null;
            }
        }

        Close();

        void Close() => _lines[Key(path)] = lines;

        string Key(string spelt) => repository.IgnoresCase ? GitText.Fold(spelt) : spelt;

        static string? After(string line, string start) =>
            line.StartsWith(start, StringComparison.Ordinal) ? line.Substring(start.Length) : null;
    }
}
