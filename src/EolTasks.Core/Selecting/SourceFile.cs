namespace EolTasks.Core.Selecting;

/// <summary>A file that a host wants looked at.</summary>
/// <param name="Path">The full path.</param>
/// <param name="IsCode">Whether a compiler will read it, so that looking binary is a problem.</param>
/// <param name="FollowsLink">False for a file that a walk came across, and that nobody named.</param>
/// <param name="Content">Takes the place of what is on disk, which is then neither read nor written.</param>
/// <param name="IsNamed">Whether the user asked for this very file, and so is owed a reason if it is skipped.</param>
internal sealed record SourceFile(string Path, bool IsCode = false, bool FollowsLink = true, byte[]? Content = null, bool IsNamed = false)
{
    /// <summary>For a project's item, which a later target may yet write.</summary>
    public bool MayBeMissing { get; init; }

    /// <summary>Whether it is known already to be a regular file, and no link.</summary>
    public bool IsPlain { get; init; }

    /// <summary>Reads what git has staged, which then takes the place of what is on disk.</summary>
    public Func<byte[]>? Staged { get; init; }

    public bool IsOnDisk => Content is null && Staged is null;

    /// <summary>Whether it is in a language that projects compile.</summary>
    public bool IsSource => IsCode || Paths.HasExtension(Path, ".cs") || Paths.HasExtension(Path, ".vb") || Paths.HasExtension(Path, ".fs");
}
