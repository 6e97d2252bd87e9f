using EolTasks.Core.Configs;

namespace EolTasks.Core.Git;

/// <summary>A folder of a work tree, with the ignore and attribute files that reach it.</summary>
internal sealed class GitFolder
{
    private readonly GitFolder? _parent;
    private readonly IgnoreFile? _ignores;
    private readonly AttributeFile? _attributes;

    /// <summary>From the root of the work tree: empty, or ending in a slash.</summary>
    private readonly string _path = "";

    /// <summary>Nothing below an ignored folder can be brought back by a pattern.</summary>
    private readonly bool _matchesIgnore;

    public GitFolder(Repository repository, ConfigReader reader)
    {
        Repository = repository;
        _ignores = IgnoreFile.Read(reader, Path.Combine(repository.Root, ".gitignore"), repository.IgnoresCase);
        UnreadableConfig = reader.LastFailure;
    }

    private GitFolder(GitFolder parent, string fullPath, string name, ConfigReader reader)
    {
        _parent = parent;
        Repository = parent.Repository;
        name = Spell(name);
        _path = parent._path + name + "/";
        _matchesIgnore = parent.MatchesIgnore(name, isFolder: true);
        _ignores = _matchesIgnore ? null : IgnoreFile.Read(reader, Path.Combine(fullPath, ".gitignore"), Repository.IgnoresCase);
        _attributes = AttributeFile.Read(reader, Path.Combine(fullPath, ".gitattributes"), Repository.IgnoresCase);
        UnreadableConfig = reader.LastFailure ?? parent.UnreadableConfig;
    }

    public Repository Repository { get; }

    public string? UnreadableConfig { get; }

    public bool HasTrackedFiles => _parent is null || Repository.Index.Tracks(_path);

    public GitFolder Descend(string fullPath, string name, ConfigReader reader) => new(this, fullPath, name, reader);

    /// <summary>As in git, a tracked file is never ignored.</summary>
    public bool Ignores(string name, bool isFolder = false)
    {
        name = Spell(name);
        return MatchesIgnore(name, isFolder) && !Repository.Index.Tracks(_path + name) && !Repository.Index.Tracks(_path + name + "/");
    }

    /// <summary>Whether a file only holds the target of a symbolic link, because this checkout has no links.</summary>
    public bool IsLinkStandIn(string name) => Repository.Config.Flag("core.symlinks") == false && Repository.Index.IsLink(_path + Spell(name));

    /// <summary>Adds the attribute lines that match a file of this folder, weakest first.</summary>
    public void MatchAttributes(string name, List<AttributeLine> matches)
    {
        name = Spell(name);
        string path = _path + name;
        foreach (AttributeFile? file in Repository.TopAttributes)
        {
            file?.Match(path, name, matches);
        }

        MatchNested(path, name, matches);
        Repository.InfoAttributes?.Match(path, name, matches);
    }

    private void MatchNested(string path, string name, List<AttributeLine> matches)
    {
        _parent?.MatchNested(path, name, matches);
        _attributes?.Match(path.Substring(_path.Length), name, matches);
    }

    private bool MatchesIgnore(string name, bool isFolder)
    {
        string path = _path + name;
        bool? isIgnored = _matchesIgnore ? true : null;
        for (GitFolder? folder = this; folder is not null; folder = folder._parent)
        {
            isIgnored ??= folder._ignores?.Ignores(path.Substring(folder._path.Length), name, isFolder);
        }

        foreach (IgnoreFile? file in Repository.GlobalIgnores)
        {
            isIgnored ??= file?.Ignores(path, name, isFolder);
        }

        return isIgnored == true;
    }

    private string Spell(string name) => GitText.FromName(name, Repository.IgnoresCase);
}
