namespace EolTasks.Core.Repair;

/// <summary>
/// This class writes repaired content to disk. Of three ways, it takes the safest one that keeps the file's mode,
/// owner, links and attributes. It holds a folder's lock from one file to the next. One instance serves one thread.
/// </summary>
/// <param name="locksWorkAt">See <see cref="FileLocks.WorkAt"/>.</param>
internal sealed class SafeWriter(Func<string, bool> locksWorkAt) : IDisposable
{
    private const int TimeoutSeconds = 10;

    private const string ReadOnly = "The file is read-only, so it was not repaired. Make it writable, or exclude it.";

    private const string NeedsLock =
        "The file was not repaired, because it has to be written in place, and file locks do not work here. "
        + FileLocks.Remedy;

    private RecoveryFolder? _lockedFolder;

    public void Dispose() => Release();

    /// <summary>Releases the lock on the current folder. The next write locks its folder again.</summary>
    public void Release()
    {
        _lockedFolder?.Dispose();
        _lockedFolder = null;
    }

    /// <summary>
    /// Writes the repaired content to a path whose links are resolved. Returns false, and writes nothing, if the file
    /// no longer has the original content.
    /// </summary>
    /// <exception cref="ProblemException">The file could not be written.</exception>
    public bool Write(string path, byte[] original, byte[] repaired)
    {
        try
        {
            RecoveryFolder recovery = LockFolder(Path.GetDirectoryName(path)!);
            return recovery.RunWithRetry(() => Write(path, original, repaired, recovery));
        }
        catch (Exception e) when (Disk.IsIOFailure(e))
        {
            string remedy = e is IOException locked && Disk.IsSharingViolation(locked)
                ? "Close it there, and repair again."
                : "A repair needs free space, and the right to write to the file and its folder.";
            string message = $"The file could not be repaired, and is unchanged. {Disk.DescribeFailure(e)} {remedy}";
            throw new ProblemException(Problem.Unwritable, message);
        }
    }

    /// <summary>
    /// Opens a file with a lock that keeps out other repairs, and every reader that locks, as .NET and the compilers
    /// do.
    /// </summary>
    public static FileStream OpenExclusive(string path) =>
        Disk.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, TimeoutSeconds);

    public static void Overwrite(FileStream file, byte[] content, int from)
    {
        file.Position = from;
        file.Write(content, from, content.Length - from);
        file.SetLength(content.Length);
        WriteBarrier.After(file);
    }

    private RecoveryFolder LockFolder(string folder)
    {
        if (_lockedFolder?.Parent != folder)
        {
            Release();
        }

        return _lockedFolder ??= new RecoveryFolder(folder, locksWorkAt);
    }

    private static bool Write(string path, byte[] original, byte[] repaired, RecoveryFolder recovery)
    {
        FileStatus status = FileStatus.Of(path);
        if (status.Kind != FileKind.Regular)
        {
            return false;
        }

        if (status.IsReadOnly)
        {
            throw new ProblemException(Problem.Unwritable, ReadOnly);
        }

        int common = Bytes.CommonPrefixLength(original, repaired);
        bool onlyEndDiffers = common == Math.Min(original.Length, repaired.Length);

        // Opening it for writing is also what asks the system whether we may change it.
        using (FileStream file = Disk.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read, TimeoutSeconds))
        {
            if (!Bytes.AreEqual(Disk.ReadAllBytes(file), original))
            {
                return false;
            }

            if (onlyEndDiffers && recovery.IsLocked)
            {
                ChangeEnd(file, original, repaired, common);
                return true;
            }
#if NET
            if (LinuxReplace.TryReplace(path, file, status, repaired, recovery.NewScratchPath()) is bool wasReplaced)
            {
                return wasReplaced;
            }
#endif
        }

        // Two repairs that wrote into one file at once would each undo part of the other's work.
        if (!recovery.IsLocked)
        {
            throw new ProblemException(Problem.Unwritable, NeedsLock);
        }

        return RewriteInPlace(path, original, repaired, common, recovery);
    }

    /// <summary>Appends to the file or truncates it. That is a single step, so it needs no recovery copy.</summary>
    private static void ChangeEnd(FileStream file, byte[] original, byte[] repaired, int common)
    {
        try
        {
            Overwrite(file, repaired, common);
        }
        catch (Exception e) when (Disk.IsIOFailure(e) && repaired.Length > original.Length)
        {
            file.SetLength(original.Length);
            throw;
        }
    }

    /// <summary>Writes into the file itself, with a copy at hand in case we do not finish.</summary>
    private static bool RewriteInPlace(
        string path, byte[] original, byte[] repaired, int common, RecoveryFolder recovery)
    {
        string name = Path.GetFileName(path);
        bool isWhole = true;
        try
        {
            recovery.SaveCopies(name, original, repaired);
            using FileStream file = OpenExclusive(path);
            if (!Bytes.AreEqual(Disk.ReadAllBytes(file), original))
            {
                return false;
            }

            try
            {
                isWhole = false;
                Overwrite(file, repaired, common);
                isWhole = true;
            }
            catch (Exception e) when (Disk.IsIOFailure(e))
            {
                Overwrite(file, original, common);
                isWhole = true;
                throw;
            }

            return true;
        }
        catch (Exception e) when (Disk.IsIOFailure(e) && !isWhole)
        {
            string copy = $"The old content is in '{recovery.OriginalCopyPath(name)}'";
            string message =
                $"The repair failed part-way. {Disk.DescribeFailure(e)} {copy}, and the next repair restores it.";
            throw new ProblemException(Problem.Interrupted, message);
        }
        finally
        {
            if (isWhole)
            {
                recovery.DeleteCopies(name);
            }
        }
    }
}
