using EolTasks.Core.Git;
using EolTasks.Core.Patterns;

namespace EolTasks.Core.Config;

/// <summary>Where a run's configuration comes from, besides the files in each folder.</summary>
/// <param name="RootFolders">The folders that the run is about. Without a repository, each counts as a root.</param>
/// <param name="Environment">Looks up the variables that say where git's files are.</param>
internal sealed record ConfigSources(string[] RootFolders, Func<string, string?> Environment)
{
    public GitRunner Git { get; init; } = new();

    /// <summary>What the other projects of a build have parsed.</summary>
    public ParseCache ParseCache { get; init; } = new();

    /// <summary>Global analyzer configs that apply to every file.</summary>
    public List<string> GlobalConfigs { get; init; } = [];

    /// <summary>Gives content that takes the place of a file's, to see what a change to it would do.</summary>
    public Func<string, byte[]?>? ContentOverride { get; init; }

    /// <summary>If this is set, no .editorconfig above that folder counts.</summary>
    public string? TopFolder { get; init; }

    /// <summary>The EditorConfig conformance tests use other names.</summary>
    public string ConfigName { get; init; } = ".editorconfig";
}
