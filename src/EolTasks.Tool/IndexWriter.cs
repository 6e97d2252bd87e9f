using System.Text;

namespace EolTasks.Tool;

/// <summary>Represents an entry of git's index, and the id of the blob that it should refer to instead.</summary>
internal sealed record IndexEdit(DiffEntry Entry, string NewId);

/// <summary>
/// This class changes git's index in one step, by letting git edit a private copy. Git is not given the real index for
/// two reasons. It would accept a list of entries that was cut short because our process was killed, and it cannot be
/// asked to replace an entry only if that entry is unchanged.
/// </summary>
internal sealed class IndexWriter(GitRunner git)
{
    private const string CopyPrefix = "eoltasks-index-";

    /// <summary>Gets the words that complete "EolTasks could not" in the message about a failure.</summary>
    public string ActionDescription { get; init; } = "update the index, so nothing was repaired";

    /// <exception cref="ProblemException">The index is locked, or is no longer the one that was read.</exception>
    public void Update(GitLocation location, List<IndexEdit> edits)
    {
        string folder = Path.GetDirectoryName(location.IndexFile)!;
        string copy = Path.Combine(folder, CopyPrefix + Guid.NewGuid().ToString("N"));
        try
        {
            RemoveOldCopies(folder);

            // The copy keeps the time of the index. Git uses that time to tell which files it must read again before it
            // can trust them to be unchanged.
            DateTime written = File.GetLastWriteTimeUtc(location.IndexFile);
            byte[] original = Disk.ReadAllBytes(location.IndexFile);
            File.Copy(location.IndexFile, copy);
            File.SetLastWriteTimeUtc(copy, written);

            GitLocation copyLocation = location with { IndexFile = copy };
            RequireUnchanged(copyLocation, edits);
            string entries =
                string.Concat(edits.Select(edit => $"{edit.Entry.NewMode} {edit.NewId}\t{edit.Entry.Path}\0"));
            Git(copyLocation, entries, "update-index", "-z", "--index-info").OrThrow(ActionDescription);
            Replace(location.IndexFile, original, copy);
        }
        catch (Exception e) when (Disk.IsIOFailure(e))
        {
            throw new ProblemException(
                Problem.GitFailed, $"EolTasks could not {ActionDescription}. {Disk.DescribeFailure(e)}");
        }
        finally
        {
            if (File.Exists(copy))
            {
                File.Delete(copy);
            }
        }
    }

    /// <summary>
    /// Has git record the sizes and times of the working files. Until then, git regards them as modified.
    /// </summary>
    public void Refresh(GitLocation location) =>
        Git(location, "", "update-index", "-q", "--unmerged", "--ignore-submodules", "--refresh");

    private GitResult Git(GitLocation location, string input, params string[] arguments) =>
        git.Run(location.Root, location.EnvironmentVariables, arguments, Encoding.UTF8.GetBytes(input));

    private void RequireUnchanged(GitLocation location, List<IndexEdit> edits)
    {
        HashSet<string> entries = [.. Git(location, "", "ls-files", "--stage", "-z").OrThrow(ActionDescription).Fields];
        IEnumerable<DiffEntry> asRead = edits.Select(edit => edit.Entry);
        if (!entries.IsSupersetOf(asRead.Select(entry => $"{entry.NewMode} {entry.NewId} 0\t{entry.Path}")))
        {
            throw IndexChangedError();
        }
    }

    /// <summary>
    /// Replaces the index with the copy, unless the index has changed. This follows git's own protocol: the process
    /// that creates index.lock may rename it to index.
    /// </summary>
    private static void Replace(string index, byte[] original, string copy)
    {
        string lockFile = index + ".lock";
        new FileStream(lockFile, FileMode.CreateNew, FileAccess.Write).Dispose();
        try
        {
            if (!Bytes.AreEqual(Disk.ReadAllBytes(index), original))
            {
                throw IndexChangedError();
            }

            Rename(copy, lockFile);
            Rename(lockFile, index);
        }
        catch
        {
            File.Delete(lockFile);
            throw;
        }
    }

    /// <summary>
    /// Renames a file. On Windows a virus scanner may hold either file for a moment, so this tries again, as git does.
    /// </summary>
    private static void Rename(string from, string to)
    {
        const int MaxPauseMilliseconds = 1024;
        for (int pause = 1; ; pause *= 2)
        {
            try
            {
                File.Move(from, to, overwrite: true);
                return;
            }
            catch (Exception e) when (Paths.IsWindows && pause <= MaxPauseMilliseconds && Disk.IsIOFailure(e))
            {
                Thread.Sleep(pause);
            }
        }
    }

    private static IOException IndexChangedError() => new("Another command changed it meanwhile. Try again.");

    /// <summary>Deletes the copies of the index that a killed process left behind more than a day ago.</summary>
    private static void RemoveOldCopies(string folder)
    {
        foreach (string copy in Directory.GetFiles(folder, CopyPrefix + "*"))
        {
            if (FileStatus.Of(copy).LastChangeTicks < DateTime.UtcNow.AddDays(-1).Ticks)
            {
                File.Delete(copy);
            }
        }
    }
}
