namespace EolTasks.Core.Selecting;

/// <summary>A file that a host wants looked at.</summary>
/// <param name="Path">The full path.</param>
/// <param name="IsCode">Whether a compiler will read it, so that looking binary is a problem.</param>
/// <param name="FollowsLink">False for a file that a walk came across, and that nobody named.</param>
/// <param name="Content">Takes the place of what is on disk, which is then neither read nor written.</param>
internal sealed record SourceFile(string Path, bool IsCode = false, bool FollowsLink = true, byte[]? Content = null);
