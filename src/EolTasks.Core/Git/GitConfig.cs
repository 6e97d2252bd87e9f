using System.Text;
using EolTasks.Core.Patterns;

namespace EolTasks.Core.Git;

/// <summary>
/// Represents the effective git configuration of a repository. It combines the files of the system, the user, the
/// repository and the work tree, with the files that they include.
/// </summary>
internal sealed class GitConfig
{
    private const int MaxIncludeDepth = 10;
    private const int MaxFiles = 1000;

    private readonly Dictionary<string, GitVariable> _variables = new(StringComparer.Ordinal);
    private readonly GitUserFiles _userFiles;
    private readonly ConfigReader _reader;
    private readonly string _gitFolder;
    private readonly Func<string?> _askBranch;
    private int _filesRead;

    public GitConfig(
        string gitFolder, string commonFolder, GitUserFiles home, ConfigReader reader, Func<string?> askBranch)
    {
        _gitFolder = gitFolder;
        _userFiles = home;
        _reader = reader;
        _askBranch = askBranch;
        foreach (string? file in home.ConfigFiles)
        {
            Add(file, 0);
        }

        Add(Path.Combine(commonFolder, "config"), 0);
        if (Flag("extensions.worktreeconfig") == true)
        {
            Add(Path.Combine(gitFolder, "config.worktree"), 0);
        }
    }

    public List<string> Remotes =>
    [
        .. _variables.Keys.Select(name => name.Split('.'))
            .Where(parts => parts.Length > 2 && parts[0] == "remote" && parts[parts.Length - 1] == "url")
            .Select(parts => string.Join(".", parts, 1, parts.Length - 2)),
    ];

    public string? Get(string name) => _variables.TryGetValue(name, out GitVariable? variable) ? variable.Value : null;

    public bool Is(string name, string value) => value.Equals(Get(name), StringComparison.OrdinalIgnoreCase);

    public bool? Flag(string name) => Get(name) is { } value ? IsTrue(value) : null;

    public static bool IsTrue(string value) =>
        value.ToLowerInvariant() is "true" or "yes" or "on" || ConfigKeys.ParseNumber(value) > 0;

    public string DescribeOrigin(string name, string baseFolder)
    {
        GitVariable variable = _variables[name];
        string file =
            Paths.IsWithin(variable.File, _gitFolder) ? Paths.Relative(baseFolder, variable.File) : variable.File;
        return $"{name} = {variable.Value}, {file}:{variable.Line}";
    }

    private void Add(string? path, int depth)
    {
        if (path is null || depth > MaxIncludeDepth || _filesRead > MaxFiles)
        {
            return;
        }

        _filesRead++;
        byte[]? content = _reader.Read(path);
        if (content is null)
        {
            return;
        }

        List<GitVariable> Parse() => new GitConfigParser(path, Encoding.UTF8.GetString(content)).Parse();
        foreach (GitVariable variable in _reader.ParseCache.Get(path, content, Parse))
        {
            _variables[variable.Name] = variable;
            if (variable.Name.StartsWith("include", StringComparison.Ordinal) && Includes(variable))
            {
                Add(_userFiles.Expand(variable.Value, Path.GetDirectoryName(path)!), depth + 1);
            }
        }
    }

    /// <summary>Returns whether a variable is an include.path, or an includeIf whose condition is true.</summary>
    private bool Includes(GitVariable variable)
    {
        const string Prefix = "includeif.";
        const string Suffix = ".path";
        string name = variable.Name;
        int colon = name.IndexOf(':');
        bool isConditional = colon >= 0
            && colon < name.Length - Suffix.Length
            && name.StartsWith(Prefix, StringComparison.Ordinal)
            && name.EndsWith(Suffix, StringComparison.Ordinal);
        if (!isConditional)
        {
            return name == "include.path";
        }

        string kind = name.Substring(Prefix.Length, colon - Prefix.Length);
        string pattern = name.Substring(colon + 1, name.Length - colon - 1 - Suffix.Length);
        if (pattern.EndsWith('/'))
        {
            pattern += "**";
        }

        if (kind == "onbranch")
        {
            string head = Encoding.UTF8.GetString(_reader.Read(Path.Combine(_gitFolder, "HEAD")) ?? []).TrimEnd();

            // In a repository that uses reftable, the HEAD file contains only a placeholder.
            if (head == "ref: refs/heads/.invalid")
            {
                head = "ref: " + _askBranch();
            }

            return Matches("ref: refs/heads/" + pattern, head, ignoreCase: false);
        }

        string folder = Paths.WithForwardSlashes(Path.GetDirectoryName(variable.File)!);
        string home = Paths.WithForwardSlashes(_userFiles.HomeFolder ?? "~");
        pattern = pattern switch
        {
            _ when pattern.StartsWith("./", StringComparison.Ordinal) => folder + pattern.Substring(1),
            _ when pattern.StartsWith("~/", StringComparison.Ordinal) => home + pattern.Substring(1),
            _ when pattern.StartsWith('/') || (pattern.Length > 1 && pattern[1] == ':') => pattern,
            _ => "**/" + pattern,
        };
        string[] spellings = [_gitFolder, Disk.RealPath(_gitFolder)];
        if (kind is not ("gitdir" or "gitdir/i"))
        {
            return false;
        }

        bool ignoreCase = kind == "gitdir/i";
        return Array.Exists(spellings, path => Matches(pattern, Paths.WithForwardSlashes(path), ignoreCase));
    }

    private static bool Matches(string pattern, string path, bool ignoreCase)
    {
        var anchored = new GitPattern("/" + GitByteString.FromUnicode(pattern, ignoreCase: false), ignoreCase);
        return anchored.IsMatch("", GitByteString.FromUnicode(path, ignoreCase), isFolder: true);
    }
}
