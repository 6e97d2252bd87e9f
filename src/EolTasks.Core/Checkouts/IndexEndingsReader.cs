using EolTasks.Core.Git;

namespace EolTasks.Core.Checkouts;

/// <summary>
/// Represents the line endings of a file in git's index. No edit or repair of the working file changes these.
/// </summary>
/// <param name="HasLf">Whether git stores an LF that follows no CR.</param>
/// <param name="HasCrLf">Whether git stores a CRLF.</param>
/// <param name="CheckedOut">The working file's ending when git last saw it, if git stores LF and that is known.</param>
internal sealed record IndexEndings(bool HasLf, bool HasCrLf, Ending CheckedOut)
{
    /// <summary>
    /// Returns the endings of a blob, given the size that the index records for the working file, or null if the blob
    /// is binary.
    /// </summary>
    public static IndexEndings? Of(byte[] content, int workingSize)
    {
        if (Array.IndexOf(content, (byte)0) >= 0)
        {
            return null;
        }

        int lf = 0;
        int crLf = 0;
        for (int at = Array.IndexOf(content, (byte)'\n'); at >= 0; at = Array.IndexOf(content, (byte)'\n', at + 1))
        {
            bool followsCr = at > 0 && content[at - 1] == '\r';
            crLf += followsCr ? 1 : 0;
            lf += followsCr ? 0 : 1;
        }

        // The index has the size of the working file, which a conversion makes one byte larger for each line.
        int added = workingSize - content.Length;
        Ending checkedOut = Ending.None;
        if (lf > 0 && crLf == 0 && (added == 0 || added == lf))
        {
            checkedOut = added == 0 ? Ending.Lf : Ending.CrLf;
        }

        return new IndexEndings(lf > 0, crLf > 0, checkedOut);
    }
}

/// <summary>
/// This class finds the endings with which git stores files. An unedited working file shows them, so git is run only
/// for the other files.
/// </summary>
internal sealed class IndexEndingsReader(Repository repository)
{
    private readonly Dictionary<string, IndexEndings?> _endingsByPath = new(StringComparer.Ordinal);

    /// <summary>Gets whether git had to be asked, and is not installed or refuses the repository.</summary>
    public bool IsGitMissing { get; private set; }

    /// <summary>
    /// Returns the endings that git stores for a file, or null if the file is untracked, binary or large, or if git
    /// cannot be run.
    /// </summary>
    public IndexEndings? Read(IndexEntry? entry, byte[]? workingFile)
    {
        if (entry is not { Id: { } id, Size: >= 0 and < GitBlob.MaxLength })
        {
            return null;
        }

        if (workingFile is not null && GitBlob.FromWorkingFile(id, workingFile) is { } content)
        {
            return IndexEndings.Of(content, entry.Size);
        }

        lock (_endingsByPath)
        {
            if (!_endingsByPath.ContainsKey(entry.Path) && !IsGitMissing)
            {
                ReadBatchFromGit(entry);
            }

            return _endingsByPath.TryGetValue(entry.Path, out IndexEndings? stored) ? stored : null;
        }
    }

    /// <summary>
    /// Reads an entry's blob from git, and records its endings. Files are checked in about the order of the index. So
    /// each call also reads the entries that follow, as many as have been read so far, and thousands of edited files
    /// need only a few processes.
    /// </summary>
    private void ReadBatchFromGit(IndexEntry first)
    {
        List<IndexEntry> entries = [first];
        IEnumerable<IndexEntry> following = repository.Index.Entries
            .SkipWhile(entry => !ReferenceEquals(entry, first))
            .Skip(1)
            .Where(entry => entry is { IsSkipWorktreeOrAssumeUnchanged: false, IsRegular: true })
            .Take(_endingsByPath.Count);
        long totalSize = 0;
        foreach (IndexEntry next in following)
        {
            totalSize += (uint)next.Size;
            if (totalSize >= GitBlob.MaxLength)
            {
                break;
            }

            entries.Add(next);
        }

        try
        {
            List<byte[]?> blobs = repository.ReadBlobs(entries.Select(entry => entry.Id));
            for (int i = 0; i < entries.Count; i++)
            {
                _endingsByPath[entries[i].Path] = blobs[i] is { } blob ? IndexEndings.Of(blob, entries[i].Size) : null;
            }
        }
        catch (ProblemException)
        {
            IsGitMissing = true;
        }
    }
}
