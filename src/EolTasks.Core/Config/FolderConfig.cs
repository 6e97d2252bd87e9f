using EolTasks.Core.Git;

namespace EolTasks.Core.Config;

/// <summary>Represents the configuration that applies to every file of one folder.</summary>
/// <param name="Path">The full path.</param>
/// <param name="Parent">The configuration of the parent folder.</param>
/// <param name="EditorConfigs">The .editorconfig files that apply to the folder.</param>
/// <param name="Git">The attribute and ignore files that apply to the folder.</param>
/// <param name="GlobalConfigs">The global analyzer configs that apply to the folder.</param>
internal sealed record FolderConfig(
    string Path,
    FolderConfig? Parent,
    EditorConfigChain? EditorConfigs,
    GitFolderRules Git,
    GlobalConfigs GlobalConfigs)
{
    /// <summary>Gets the .editorconfig files that apply to the folder, nearest first.</summary>
    public List<EditorConfigFile> ConfigFiles { get; init; } = [];

    /// <summary>
    /// Gets the path of a configuration file that applies to the folder but could not be read, or null.
    /// </summary>
    public string? UnreadableConfig =>
        ConfigFiles.FindLast(file => file.IsUnreadable)?.Path ?? Git.UnreadableConfig ?? UnreadableOuterConfig;

    /// <summary>
    /// Gets the nearest .editorconfig in or above the folder that is a symbolic link whose settings are missing, or
    /// null.
    /// </summary>
    public BrokenConfigLink? BrokenLink { get; init; }

    /// <summary>
    /// Gets whether the folder is the root of the repository or lies above it. The name of such a folder, even "tests",
    /// says nothing about the files in it.
    /// </summary>
    public bool IsRootOrAbove { get; init; }

    /// <summary>Gets the root of the submodule that contains the folder, or null if it is not in one.</summary>
    public string? Submodule { get; init; }

    /// <summary>
    /// Gets the .editorconfig files of the repository that a nested root = true hides, outermost first. They can still
    /// exempt files.
    /// </summary>
    public List<EditorConfigChain> OuterConfigs { get; init; } = [];

    /// <summary>
    /// Gets whether the folder is the root of a checkout that lies inside another, which does not track it.
    /// </summary>
    public bool IsUntrackedRepository { get; init; }

    /// <summary>Gets whether the folder, or a folder above it, is a symbolic link.</summary>
    public bool IsBehindLink { get; init; }

    /// <summary>
    /// Gets the names in the folder that start with a dot, or null unless a folder walk has listed it.
    /// </summary>
    public List<string>? DotFileNames { get; init; }

    /// <summary>
    /// Gets the path of an unreadable file among the <see cref="OuterConfigs"/>, which might exempt this folder, or
    /// null. Outside a repository it is always null, because such a file may well belong to someone else.
    /// </summary>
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
