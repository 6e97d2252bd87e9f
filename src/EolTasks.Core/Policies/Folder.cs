using EolTasks.Core.Policies.EditorConfig;
using EolTasks.Core.Policies.Git;

namespace EolTasks.Core.Policies;

/// <summary>What holds for every file of one folder.</summary>
/// <param name="Path">The full path.</param>
/// <param name="Configs">The .editorconfig files that reach it.</param>
/// <param name="Git">Its place in a git work tree.</param>
/// <param name="UnreadableConfig">A file that should have configured it, and could not be read.</param>
/// <param name="IsVendored">Whether it lies in node_modules or wwwroot/lib.</param>
/// <param name="IsManaged">Whether it lies in a folder that a program keeps: some project's bin or obj, or the store of version control.</param>
internal sealed record Folder(string Path, ConfigChain? Configs, GitFolder? Git, string? UnreadableConfig, bool IsVendored, bool IsManaged);
