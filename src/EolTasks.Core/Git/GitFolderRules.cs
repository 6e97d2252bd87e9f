using EolTasks.Core.Patterns;

namespace EolTasks.Core.Git;

/// <summary>The ignore and attribute files that reach a folder of a work tree, or of a copy without .git.</summary>
internal sealed class GitFolderRules
{
    private static readonly string[] ProjectFiles = ["a.csproj", "a.cs", "a.vb", "a.fs"];

    private readonly GitFolderRules? _parent;
    private readonly IgnoreFile? _ignores;
    private readonly AttributeFile? _attributes;

    /// <summary>From the root of the work tree, or of the file system: empty, or ending in a slash.</summary>
    private readonly string _path = "";

    /// <summary>Nothing below an ignored folder can be brought back by a pattern.</summary>
    private readonly bool _matchesIgnore;

    /// <param name="fullPath">The folder.</param>
    /// <param name="parent">Null at a root.</param>
    /// <param name="repository">Null outside any.</param>
    /// <param name="reader">Reads its files.</param>
    /// <param name="rootFolders">The folders in or below it that the run is about.</param>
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

        Func<string, byte[]?>? leftOut = repository is null ? null : repository.ReadOutsideSparseCheckout;
        if (!_matchesIgnore)
        {
            IgnoreFile? file = IgnoreFile.Read(reader, Path.Combine(fullPath, ".gitignore"), IgnoresCase, leftOut);
            bool isStray =
                file is not null
                && repository is null
                && rootFolders.Exists(rootFolder => IsStray(file, fullPath, rootFolder));
            _ignores = isStray ? null : file;
        }

        _attributes = AttributeFile.Read(reader, Path.Combine(fullPath, ".gitattributes"), IgnoresCase, leftOut);
        UnreadableConfig = reader.LastFailure ?? parent?.UnreadableConfig;

        // Git takes macros from the root alone. Without one, any folder may have been it.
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

    /// <summary>A file's path as git spells it.</summary>
    public string GitPathOf(string name) => _path + ToGitSpelling(name);

    /// <summary>On macOS git composes the accents that the file system may hand out apart.</summary>
    public IndexEntry? EntryOf(string name)
    {
        string path = GitPathOf(name);
        IndexEntry? entry = Repository?.Index.Find(path);
        return entry is null && Repository?.Config.Flag("core.precomposeunicode") == true
            ? Repository.Index.Find(ToGitSpelling(PrecomposedUnicode.Compose(GitByteString.ToUnicode(path))))
            : entry;
    }

    /// <summary>The path under which git's listings have a file.</summary>
    public string IndexKeyOf(string name) =>
        EntryOf(name) is { } entry
            ? GitByteString.FromUnicode(GitByteString.ToUnicode(entry.Path), IgnoresCase)
            : GitPathOf(name);

    public bool Tracks(string name) => EntryOf(name) is not null;

    public bool TracksBelow(string folderName) => Repository?.Index.Tracks(GitPathOf(folderName) + "/") == true;

    /// <summary>As in git, a tracked file is never ignored.</summary>
    public bool Ignores(string name, bool isFolder = false) =>
        MatchesIgnore(ToGitSpelling(name), isFolder) && !Tracks(name) && !TracksBelow(name);

    /// <summary>Whether a file only holds the target of a symbolic link, because this checkout has no links.</summary>
    public bool IsLinkAsPlainFile(string name) =>
        Repository?.Config.Flag("core.symlinks") == false && EntryOf(name) is { IsLink: true };

    /// <summary>Adds the attribute lines that match a file of this folder, weakest first.</summary>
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
    /// Without a repository, nothing says whether a .gitignore belongs to the project below it. One that would ignore
    /// the project's folder, its project file or its sources does not.
    /// </summary>
    private bool IsStray(IgnoreFile file, string folder, string rootFolder)
    {
        string way = "";
        string[] names =
            ToGitSpelling(Paths.Relative(folder, rootFolder)).Split(['/'], StringSplitOptions.RemoveEmptyEntries);
        foreach (string name in names)
        {
            if (file.Ignores(way, name, isFolder: true) == true)
            {
                return true;
            }

            way += name + "/";
        }

        return Array.Exists(ProjectFiles, name => file.Ignores(way, name, isFolder: false) == true);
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
