using EolTasks.Core.Git;

namespace EolTasks.Core.Checkouts;

/// <summary>What has to be known of a file to tell its <see cref="GitEnding"/>.</summary>
/// <param name="Git">The repository around its folder.</param>
/// <param name="Path">The full path.</param>
/// <param name="Conversion">What its attributes and git's config say.</param>
/// <param name="Configured">The configured ending, if there is one.</param>
/// <param name="Actual">Its one kind of ending. None if it has several.</param>
internal sealed record EndingFacts(
    GitFolderRules Git, string Path, GitConversion Conversion, Ending Configured, Ending Actual)
{
    /// <summary>False if its endings may be anything.</summary>
    public bool ChecksEndings { get; init; }

    /// <summary>Whether it runs only with a certain ending.</summary>
    public bool IsScript { get; init; }

    public bool IsBinaryToGit { get; init; }

    public bool IsStaged { get; init; }

    /// <summary>Gives the content, if that is not the file's on disk.</summary>
    public Func<byte[]>? ReadContent { get; init; }

    public GitEnding ByConfig => field ??= GitEnding.ByConfig(Conversion, Configured);

    /// <summary>Whether it has an ending that neither the configuration nor git's config explains.</summary>
    public bool IsUnexplained =>
        Configured != Ending.None
        && Actual is Ending.Lf or Ending.CrLf
        && Actual != Configured
        && Actual != ByConfig.Ending;

    public IndexEntry? Entry => Git.EntryOf(System.IO.Path.GetFileName(Path));

    /// <summary>Null if it is not worth hashing.</summary>
    public byte[]? Content => field ??= Entry is null ? null : ReadContent?.Invoke() ?? GitBlob.ReadToHash(Path);
}
