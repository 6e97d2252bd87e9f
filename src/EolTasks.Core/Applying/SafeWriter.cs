namespace EolTasks.Core.Applying;

/// <summary>
/// Puts repaired content on disk, by the safest of three ways that keeps everything else about the file.
/// It keeps a folder's lock from one file to the next. One instance serves one thread.
/// </summary>
internal sealed class SafeWriter : IDisposable
{
    private const int PatienceSeconds = 10;

    private RecoveryFolder? _held;

    public void Dispose() => Release();

    /// <summary>Lets go of the folder. The next write takes its own.</summary>
    public void Release()
    {
        _held?.Dispose();
        _held = null;
    }

    /// <summary>Returns false, having written nothing, if the file no longer holds <paramref name="original"/>.</summary>
    /// <exception cref="ProblemException">The file could not be written.</exception>
    public bool Write(string path, byte[] original, byte[] repaired)
    {
        path = FileStatus.Of(path).IsLink ? Disk.RealPath(path) : path;
        try
        {
            RecoveryFolder recovery = Hold(Path.GetDirectoryName(path)!);
            FileStatus status = FileStatus.Of(path);
            if (status.Kind != FileKind.Regular)
            {
                return false;
            }

            if (status.IsReadOnly)
            {
                throw new ProblemException(Problem.Unwritable, "The file is read-only, so it was not repaired. Make it writable, or exclude it.");
            }

            int common = Bytes.CommonPrefix(original, repaired);
            bool onlyEndDiffers = common == Math.Min(original.Length, repaired.Length);

            // Opening it for writing is also what asks the system whether we may change it.
            using (FileStream file = Disk.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read, PatienceSeconds))
            {
                if (!Bytes.AreEqual(Disk.ReadAll(file), original))
                {
                    return false;
                }

                if (onlyEndDiffers)
                {
                    ChangeEnd(file, original, repaired, common);
                    return true;
                }
#if NET
                if (LinuxReplace.TryReplace(path, file, status, repaired, recovery) is bool wasReplaced)
                {
                    return wasReplaced;
                }
#endif
            }

            return RewriteInPlace(path, original, repaired, common, recovery);
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            string remedy = e is IOException locked && Disk.IsLocked(locked)
                ? "Close it there, and repair again."
                : "A repair needs free space, and the right to write to the file and its folder.";
            throw new ProblemException(Problem.Unwritable, $"The file could not be repaired, and is unchanged. {Disk.Cause(e)} {remedy}");
        }
    }

    /// <summary>Keeps out other repairs, and every reader that locks, as .NET's and the compilers do.</summary>
    public static FileStream OpenExclusive(string path) => Disk.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, PatienceSeconds);

    public static void Overwrite(FileStream file, byte[] content, int from)
    {
        file.Position = from;
        file.Write(content, from, content.Length - from);
        file.SetLength(content.Length);
        file.Flush(flushToDisk: true);
    }

    private RecoveryFolder Hold(string folder)
    {
        if (_held?.Parent != folder)
        {
            Release();
        }

        return _held ??= new RecoveryFolder(folder);
    }

    /// <summary>An append or a truncation is one step, and needs no copy.</summary>
    private static void ChangeEnd(FileStream file, byte[] original, byte[] repaired, int common)
    {
        try
        {
            Overwrite(file, repaired, common);
        }
        catch (Exception e) when (Disk.IsFailure(e) && repaired.Length > original.Length)
        {
            file.SetLength(original.Length);
            throw;
        }
    }

    /// <summary>Writes into the file itself, which keeps all that it is, with a copy at hand in case we do not finish.</summary>
    private static bool RewriteInPlace(string path, byte[] original, byte[] repaired, int common, RecoveryFolder recovery)
    {
        string name = Path.GetFileName(path);
        bool isWhole = true;
        try
        {
            recovery.Keep(name, original, repaired);
            using FileStream file = OpenExclusive(path);
            if (!Bytes.AreEqual(Disk.ReadAll(file), original))
            {
                return false;
            }

            try
            {
                isWhole = false;
                Overwrite(file, repaired, common);
                isWhole = true;
            }
            catch (Exception e) when (Disk.IsFailure(e))
            {
                Overwrite(file, original, common);
                isWhole = true;
                throw;
            }

            return true;
        }
        catch (Exception e) when (Disk.IsFailure(e) && !isWhole)
        {
            throw new ProblemException(Problem.Interrupted,
                $"The repair failed part-way. {Disk.Cause(e)} The content from before is in '{recovery.Original(name)}', and the next repair restores it.");
        }
        finally
        {
            if (isWhole)
            {
                recovery.Forget(name);
            }
        }
    }
}
