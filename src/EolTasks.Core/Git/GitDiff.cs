namespace EolTasks.Core.Git;

/// <summary>
/// Represents a file that git lists as different. The new hash is all zeros if git has only seen that the file was
/// touched, and has not compared its content.
/// </summary>
internal sealed record DiffEntry(string Path, string NewMode, string OldId, string NewId, bool IsUnmerged)
{
    public bool IsCertainlyChanged => NewId.Trim('0').Length > 0 || OldId.Trim('0').Length == 0;
}

/// <summary>
/// Represents one comparison that git makes. It uses git's plumbing commands, which read no diff settings and, unlike
/// 'git diff', never rewrite the index. Each answer is fetched once, on first use. The class is thread-safe.
/// </summary>
internal sealed class GitDiff
{
    private const int MaxPathArguments = 100;

    private readonly Repository _repository;
    private readonly string[] _settings;
    private readonly string[] _command;
    private readonly string[] _operands;
    private readonly Dictionary<string, LineChanges> _lines = new(StringComparer.Ordinal);

    private GitDiff(Repository repository, string[] settings, string[] command, string[] operands)
    {
        _repository = repository;
        _settings = [.. settings, "-c", "core.safecrlf=false", "--literal-pathspecs"];
        _command = [.. command, "--ignore-submodules", "--diff-filter=d"];
        _operands = operands;
    }

    /// <summary>
    /// Gets the files that differ, by the path that <see cref="GitFolderRules.GitPathOf"/> gives. Deleted files are
    /// left out.
    /// </summary>
    public Dictionary<string, DiffEntry> Files => field ??= List();

    /// <summary>Returns the comparison of the work tree, or of the index, with a commit.</summary>
    public static GitDiff Against(Repository repository, string commit, bool isStaged = false)
    {
        // With autocrlf fixed, the lines are the same whichever way this checkout was converted.
        string[] command = isStaged ? ["diff-index", "--cached"] : ["diff-index"];
        return new GitDiff(repository, ["-c", "core.autocrlf=input"], command, [commit, "--"]);
    }

    /// <summary>
    /// Returns the comparison of the work tree with the index. The paths that matter are passed to git if there are not
    /// too many, so that it need not look at the rest.
    /// </summary>
    public static GitDiff Unstaged(Repository repository, List<string> paths) =>
        new(repository, [], ["diff-files"], paths.Count > MaxPathArguments ? ["--"] : ["--", .. paths]);

    public LineChanges ChangedLinesOf(string path)
    {
        lock (_lines)
        {
            if (_lines.Count == 0)
            {
                ReadPatch([], _operands);
            }

            // Git takes UTF-16 files and files with the -diff attribute for binary, and shows no lines for them. That
            // the caller asks for this file's lines shows that it is text, so git is asked again.
            if (_lines.TryGetValue(path, out LineChanges? lines)
                && lines is { IsNewFile: false, BinaryNames: not null })
            {
                ReadPatch(["--text"], [.. _operands.TakeWhile(operand => operand != "--"), "--", .. lines.BinaryNames]);
                return _lines[path];
            }

            return lines ?? new LineChanges();
        }
    }

    private Dictionary<string, DiffEntry> List()
    {
        // The listing alternates ":<old mode> <new mode> <old hash> <new hash> <status>" and the path.
        string[] format = ["--raw", "-z", "--no-abbrev", "--no-renames"];
        GitResult listing =
            _repository.RunGit([.. _command, .. format, .. _operands]).OrThrow("compare with its index");
        if (listing.Text.Contains("\0\0", StringComparison.Ordinal))
        {
            string index = _repository.Location.IndexFile;
            throw new ProblemException(Problem.GitFailed, $"Git's index '{index}' is damaged: an entry has no name.");
        }

        string[] fields = listing.Fields;
        var files = new Dictionary<string, DiffEntry>(StringComparer.Ordinal);
        for (int i = 0; i + 1 < fields.Length; i += 2)
        {
            string[] words = fields[i].Split(' ');
            string path = fields[i + 1];
            string key = GitByteString.FromUnicode(path, _repository.IgnoresCase);
            files[key] =
                new DiffEntry(path, NewMode: words[1], OldId: words[2], NewId: words[3], IsUnmerged: words[4] == "U");
        }

        return files;
    }

    private void ReadPatch(string[] options, string[] operands)
    {
        // These are the lines that 'git diff --check' looks at.
        string[] format = ["-U1", "-M", "-l2000", "--diff-algorithm=myers", "--no-indent-heuristic"];
        byte[] patch =
            _repository.RunGit([.. _settings, .. _command, .. format, .. options, .. operands]).OrThrow().Output;
        new PatchReader(_lines, _repository.IgnoresCase).Read(patch);
    }
}
