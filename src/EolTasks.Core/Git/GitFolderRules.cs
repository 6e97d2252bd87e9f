using EolTasks.Core.Patterns;

namespace EolTasks.Core.Git;

/// <summary>
/// Represents the ignore and attribute files that apply to a folder of a work tree, or of a copy without .git.
/// </summary>
internal sealed class GitFolderRules
{
    private static readonly string[] ProjectFiles = ["a.csproj", "a.cs", "a.vb", "a.fs"];

    private readonly GitFolderRules? _parent;
    private readonly IgnoreFile? _ignores;
    private readonly AttributeFile? _attributes;

    /// <summary>
    /// This is the folder's path from the root of the work tree, or else of the file system. It is empty or ends in a
    /// slash.
    /// </summary>
    private readonly string _path = "";

    /// <summary>
    /// This is true if the folder itself is ignored. No pattern can include anything below such a folder again.
    /// </summary>
    private readonly bool _matchesIgnore;

    /// <param name="fullPath">The folder.</param>
    /// <param name="parent">The rules of the parent folder, or null at a root.</param>
    /// <param name="repository">The repository, or null if the folder is in none.</param>
    /// <param name="reader">The reader of the folder's configuration files.</param>
    /// <param name="rootFolders">
    /// The folders that the run checks, as far as they are this folder or lie below it.
    /// </param>
    public GitFolderRules(
        string fullPath, GitFolderRules? parent, Repository? repository, ConfigReader reader, List<string> rootFolders)
    {
        _parent = parent;
        Repository = repository;
        IgnoresCase =
            repository?.IgnoresCase
            ?? parent?.IgnoresCase
            ?? Disk.IgnoresCaseAt(rootFolders.Count > 0 ? rootFolders[0] : fullPath);
        if (parent is not null)
        {
            string name = ToGitSpelling(Path.GetFileName(fullPath));
            _path = parent._path + name + "/";
            _matchesIgnore = parent.MatchesIgnore(name, isFolder: true);
        }

        Func<string, byte[]?>? readFromIndex = repository is null ? null : repository.ReadOutsideSparseCheckout;
        if (!_matchesIgnore)
        {
            string ignorePath = Path.Combine(fullPath, ".gitignore");
            IgnoreFile? file = IgnoreFile.Read(reader, ignorePath, IgnoresCase, readFromIndex);
            bool isStray =
                file is not null
                && repository is null
                && rootFolders.Exists(rootFolder => IsStray(file, fullPath, rootFolder));
            _ignores = isStray ? null : file;
        }

        _attributes = AttributeFile.Read(reader, Path.Combine(fullPath, ".gitattributes"), IgnoresCase, readFromIndex);
        UnreadableConfig = reader.LastFailure ?? parent?.UnreadableConfig;

        // Git takes macros from the root of the work tree alone. Without a repository, any folder may have been that
        // root.
        if (parent is null)
        {
            Macros =
                GitAttributes.Macros([.. repository?.GlobalAttributes ?? [], _attributes, repository?.InfoAttributes]);
        }
        else
        {
            bool addsMacros = repository is null && _attributes is { Macros.Count: > 0 };
            Macros = addsMacros ? GitAttributes.Macros([_attributes], parent.Macros) : parent.Macros;
        }
    }

    public Repository? Repository { get; }

    public string? UnreadableConfig { get; }

    public Dictionary<string, List<AttributeAssignment>> Macros { get; }

    public bool HasTrackedFiles => Repository is not null && (_parent is null || Repository.Index.Tracks(_path));

    private bool IgnoresCase { get; }

    /// <summary>
    /// Returns the path of a file in this folder in the form in which it is matched: from the root, as a
    /// <see cref="GitByteString"/>, and in lower case if case is ignored.
    /// </summary>
    public string GitPathOf(string name) => _path + ToGitSpelling(name);

    /// <summary>
    /// Returns the index entry of a file in this folder, or null if it is not tracked. On macOS, the file system may
    /// give a letter and its accent as two characters where git has one, so that spelling is tried too.
    /// </summary>
    public IndexEntry? EntryOf(string name)
    {
        string path = GitPathOf(name);
        IndexEntry? entry = Repository?.Index.Find(path);
        if (entry is not null || Repository?.Config.Flag("core.precomposeunicode") != true)
        {
            return entry;
        }

        string composed = PrecomposedUnicode.Compose(GitByteString.ToUnicode(path));
        return Repository.Index.Find(ToGitSpelling(composed));
    }

    /// <summary>Returns the path under which a file of this folder appears in git's listings.</summary>
    public string IndexKeyOf(string name) =>
        EntryOf(name) is { } entry
            ? GitByteString.FromUnicode(GitByteString.ToUnicode(entry.Path), IgnoresCase)
            : GitPathOf(name);

    public bool Tracks(string name) => EntryOf(name) is not null;

    public bool TracksBelow(string folderName) => Repository?.Index.Tracks(GitPathOf(folderName) + "/") == true;

    /// <summary>
    /// Returns whether git ignores a file or a subfolder. As in git, anything that is tracked is never ignored.
    /// </summary>
    public bool Ignores(string name, bool isFolder = false) =>
        MatchesIgnore(ToGitSpelling(name), isFolder) && !Tracks(name) && !TracksBelow(name);

    /// <summary>
    /// Returns whether a file is a symbolic link that git has checked out as a plain file with the link's target in it,
    /// because core.symlinks is false.
    /// </summary>
    public bool IsLinkAsPlainFile(string name) =>
        Repository?.Config.Flag("core.symlinks") == false && EntryOf(name) is { IsLink: true };

    /// <summary>
    /// Adds the attribute lines that match a file of this folder to a list, from the lowest precedence to the highest.
    /// </summary>
    public void MatchAttributes(string name, List<AttributeLine> matches)
    {
        name = ToGitSpelling(name);
        foreach (AttributeFile? file in Repository?.GlobalAttributes ?? [])
        {
            file?.Match(_path, name, matches);
        }

        MatchNested(_path, name, matches);
        Repository?.InfoAttributes?.Match(_path, name, matches);
    }

    /// <summary>
    /// Returns whether a .gitignore seems not to belong to the project below it. Without a repository, nothing says
    /// whether it does. It is taken not to belong if it would ignore the project's folder, its project file or its
    /// sources.
    /// </summary>
    private bool IsStray(IgnoreFile file, string folder, string rootFolder)
    {
        string relativeFolder = "";
        string[] names =
            ToGitSpelling(Paths.Relative(folder, rootFolder)).Split(['/'], StringSplitOptions.RemoveEmptyEntries);
        foreach (string name in names)
        {
            if (file.Ignores(relativeFolder, name, isFolder: true) == true)
            {
                return true;
            }

            relativeFolder += name + "/";
        }

        return Array.Exists(ProjectFiles, name => file.Ignores(relativeFolder, name, isFolder: false) == true);
    }

    private void MatchNested(string path, string name, List<AttributeLine> matches)
    {
        _parent?.MatchNested(path, name, matches);
        _attributes?.Match(path.Substring(_path.Length), name, matches);
    }

    private bool MatchesIgnore(string name, bool isFolder)
    {
        bool? isIgnored = _matchesIgnore ? true : null;
        for (GitFolderRules? folder = this; folder is not null; folder = folder._parent)
        {
            isIgnored ??= folder._ignores?.Ignores(_path.Substring(folder._path.Length), name, isFolder);
        }

        foreach (IgnoreFile? file in Repository?.GlobalIgnores ?? [])
        {
            isIgnored ??= file?.Ignores(_path, name, isFolder);
        }

        return isIgnored == true;
    }

    private string ToGitSpelling(string name) => GitByteString.FromUnicode(name, IgnoresCase);
}
