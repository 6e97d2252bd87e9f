using System.Text;

namespace EolTasks.Tool;

/// <summary>An entry of git's index that is to name another blob.</summary>
internal sealed record IndexEdit(DiffEntry Entry, string NewId);

/// <summary>
/// Changes git's index in one step. Git works on a private copy, because it would take a list of entries that a kill
/// has cut short, and because it cannot be asked to replace an entry only if that is unchanged.
/// </summary>
internal sealed class IndexWriter(GitRunner git)
{
    private const string CopyPrefix = "eoltasks-index-";

    /// <summary>Completes "EolTasks could not" in the message about a failure.</summary>
    public string ActionDescription { get; init; } = "update the index, so nothing was repaired";

    /// <exception cref="ProblemException">The index is locked, or is no longer the one that was read.</exception>
    public void Update(GitLocation location, List<IndexEdit> edits)
    {
        string folder = Path.GetDirectoryName(location.IndexFile)!;
        string copy = Path.Combine(folder, CopyPrefix + Guid.NewGuid().ToString("N"));
        try
        {
            RemoveOldCopies(folder);

            // Git tells by the index's own time which files it cannot trust to be unchanged.
            DateTime written = File.GetLastWriteTimeUtc(location.IndexFile);
            byte[] original = Disk.ReadAllBytes(location.IndexFile);
            File.Copy(location.IndexFile, copy);
            File.SetLastWriteTimeUtc(copy, written);

            GitLocation own = location with { IndexFile = copy };
            RequireUnchanged(own, edits);
            string entries =
                string.Concat(edits.Select(edit => $"{edit.Entry.NewMode} {edit.NewId}\t{edit.Entry.Path}\0"));
            Git(own, entries, "update-index", "-z", "--index-info").OrThrow(ActionDescription);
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

    /// <summary>Has git note the sizes and times of the working files. Until then it takes them for modified.</summary>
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
            throw Changed();
        }
    }

    /// <summary>By git's own protocol: whoever creates index.lock may rename it to index.</summary>
    private static void Replace(string index, byte[] original, string copy)
    {
        string lockFile = index + ".lock";
        new FileStream(lockFile, FileMode.CreateNew, FileAccess.Write).Dispose();
        try
        {
            if (!Bytes.AreEqual(Disk.ReadAllBytes(index), original))
            {
                throw Changed();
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

    /// <summary>On Windows a scanner may hold either file for a moment. Git tries again too.</summary>
    private static void Rename(string from, string to)
    {
        const int LongestPause = 1024;
        for (int pause = 1; ; pause *= 2)
        {
            try
            {
                File.Move(from, to, overwrite: true);
                return;
            }
            catch (Exception e) when (Paths.IsWindows && pause <= LongestPause && Disk.IsIOFailure(e))
            {
                Thread.Sleep(pause);
            }
        }
    }

    private static IOException Changed() => new("Another command changed it meanwhile. Try again.");

    /// <summary>Those that a kill has left.</summary>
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
