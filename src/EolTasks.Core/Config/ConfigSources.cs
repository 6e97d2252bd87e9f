using EolTasks.Core.Git;
using EolTasks.Core.Patterns;

namespace EolTasks.Core.Config;

/// <summary>Describes where a run's configuration comes from, besides the files in each folder.</summary>
/// <param name="RootFolders">The folders that the run is about. Without a repository, each counts as a root.</param>
/// <param name="Environment">Looks up the variables that say where git's files are.</param>
internal sealed record ConfigSources(string[] RootFolders, Func<string, string?> Environment)
{
    public GitRunner Git { get; init; } = new();

    /// <summary>Gets the cache of parsed files, which the projects of a build share.</summary>
    public ParseCache ParseCache { get; init; } = new();

    /// <summary>Gets the paths of the global analyzer configs that apply to every file.</summary>
    public List<string> GlobalConfigs { get; init; } = [];

    /// <summary>
    /// Gets a function that can supply other content for a configuration file. It is used to preview the effect of a
    /// change.
    /// </summary>
    public Func<string, byte[]?>? ContentOverride { get; init; }

    /// <summary>
    /// Gets the folder above which .editorconfig files are ignored, or null if there is no such limit.
    /// </summary>
    public string? TopFolder { get; init; }

    /// <summary>
    /// Gets the name of the configuration files. Only the EditorConfig conformance tests use other names.
    /// </summary>
    public string ConfigName { get; init; } = ".editorconfig";
}
