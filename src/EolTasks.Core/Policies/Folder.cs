using EolTasks.Core.Configs;
using EolTasks.Core.EditorConfig;
using EolTasks.Core.Git;

namespace EolTasks.Core.Policies;

/// <summary>The configuration that holds for every file of one folder.</summary>
/// <param name="Path">The full path.</param>
/// <param name="Parent">The folder above.</param>
/// <param name="Configs">The .editorconfig files that reach it.</param>
/// <param name="Git">The files of git's that reach it.</param>
/// <param name="UnreadableConfig">A file that should have configured it, and could not be read.</param>
/// <param name="IsOutside">Whether it only holds what the run is about, so that its name says nothing of the files below.</param>
/// <param name="Globals">The global analyzer configs that reach it, weakest first.</param>
/// <param name="Listing">Null unless a walk came by.</param>
internal sealed record Folder(
    string Path, Folder? Parent, ConfigChain? Configs, GitFolder Git, string? UnreadableConfig, bool IsOutside, List<GlobalConfig> Globals, Listing? Listing)
{
    /// <summary>False only where a listing showed no such name, which starts with a dot.</summary>
    public bool MayHold(string dotName) => Listing?.DotNames.Contains(dotName) != false;
}
