using EolTasks.Core.Git;

namespace EolTasks.Core.Checkouts;

/// <summary>Represents the facts about a file that are needed to work out its <see cref="GitEnding"/>.</summary>
/// <param name="Git">The git rules of the file's folder, which also give its repository.</param>
/// <param name="Path">The full path.</param>
/// <param name="Conversion">What git does to the file's endings, according to its attributes and git's config.</param>
/// <param name="Configured">The configured ending, if there is one.</param>
/// <param name="Actual">The ending that the file has, or None if it has several kinds.</param>
internal sealed record EndingFacts(
    GitFolderRules Git, string Path, GitConversion Conversion, Ending Configured, Ending Actual)
{
    /// <summary>Gets whether the file's endings are checked. If not, they may be anything.</summary>
    public bool ChecksEndings { get; init; }

    /// <summary>Gets whether the file is a script that runs only with a certain ending.</summary>
    public bool IsScript { get; init; }

    public bool IsBinaryToGit { get; init; }

    public bool IsStaged { get; init; }

    /// <summary>Gets a function that returns the content, or null if the content is that of the file on disk.</summary>
    public Func<byte[]>? ReadContent { get; init; }

    public GitEnding ByConfig => field ??= GitEnding.ByConfig(Conversion, Configured);

    /// <summary>Gets whether the file has an ending that neither the configuration nor git's config explains.</summary>
    public bool IsUnexplained =>
        Configured != Ending.None
        && Actual is Ending.Lf or Ending.CrLf
        && Actual != Configured
        && Actual != ByConfig.Ending;

    public IndexEntry? Entry => Git.EntryOf(System.IO.Path.GetFileName(Path));

    /// <summary>
    /// Gets the content to compare with git's hash, or null if the file is untracked or is not worth hashing.
    /// </summary>
    public byte[]? Content
    {
        get
        {
            if (field is null && Entry is not null)
            {
                field = ReadContent?.Invoke() ?? GitBlob.ReadToHash(Path);
            }

            return field;
        }
    }
}
