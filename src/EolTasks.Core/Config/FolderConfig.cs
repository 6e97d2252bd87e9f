using EolTasks.Core.Git;

namespace EolTasks.Core.Config;

/// <summary>The configuration that holds for every file of one folder.</summary>
/// <param name="Path">The full path.</param>
/// <param name="Parent">That of the folder above.</param>
/// <param name="EditorConfigs">The .editorconfig files that reach it.</param>
/// <param name="Git">The attribute and ignore files that reach it.</param>
/// <param name="GlobalConfigs">The global analyzer configs that reach it.</param>
internal sealed record FolderConfig(
    string Path,
    FolderConfig? Parent,
    EditorConfigChain? EditorConfigs,
    GitFolderRules Git,
    GlobalConfigs GlobalConfigs)
{
    /// <summary>The .editorconfig files that reach it, nearest first.</summary>
    public List<EditorConfigFile> ConfigFiles { get; init; } = [];

    /// <summary>A file that should have configured it, and could not be read.</summary>
    public string? UnreadableConfig =>
        ConfigFiles.FindLast(file => file.IsUnreadable)?.Path ?? Git.UnreadableConfig ?? UnreadableOuterConfig;

    /// <summary>The nearest .editorconfig at or above it that is a link to settings which are missing.</summary>
    public BrokenConfigLink? BrokenLink { get; init; }

    /// <summary>Whether it is the root of the repository or above it. Its name then says nothing of a file.</summary>
    public bool IsRootOrAbove { get; init; }

    /// <summary>The root of the submodule that it lies in, if it does.</summary>
    public string? Submodule { get; init; }

    /// <summary>
    /// The .editorconfig files of the repository that a nested root = true hides, outermost first. They can still
    /// exempt files.
    /// </summary>
    public List<EditorConfigChain> OuterConfigs { get; init; } = [];

    /// <summary>Whether it is the root of a checkout that lies inside another, which does not track it.</summary>
    public bool IsUntrackedRepository { get; init; }

    /// <summary>Whether it, or a folder above it, is a symbolic link.</summary>
    public bool IsBehindLink { get; init; }

    /// <summary>The names in it that start with a dot. Null unless a walk has listed it.</summary>
    public List<string>? DotFileNames { get; init; }

    /// <summary>Such a file may exempt this folder. Without a repository, it may well be a stranger's.</summary>
    private string? UnreadableOuterConfig => Git.Repository is null
        ? null
        : OuterConfigs.Select(chain => chain.UnreadableFile).FirstOrDefault(path => path is not null);

    /// <summary>Returns why the configuration allows no repair in this folder, or null if it allows them.</summary>
    /// <param name="displayName">Turns a full path into the name that a message shows.</param>
    public RepairBlocker? FindBlocker(Func<string, string> displayName)
    {
        if (UnreadableConfig is { } config)
        {
            return RepairBlocker.UnreadableConfig(displayName(config));
        }

        return BrokenLink is { } link
            ? new RepairBlocker($"{displayName(link.Path)} {link.Description}", BlocksEveryLevel: true)
            : null;
    }

    /// <summary>Returns the section of .editorconfig that decides a key for a file of this folder, if any.</summary>
    public ConfigSection? SectionFor(string name, string key)
    {
        List<ConfigSection> sections = [];
        EditorConfigs?.Match(name, sections);
        return sections.FindLast(section => section.WithSupportedKeys.Pairs.Exists(pair => pair.Key == key));
    }
}
