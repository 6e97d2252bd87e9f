namespace EolTasks.Core.Applying;

/// <summary>Finds what an interrupted repair left in a folder, and deals with it before any file there is read.</summary>
/// <param name="mayRestore">Whether a torn file is put back, or only reported.</param>
/// <param name="problems">Takes what is left to the user.</param>
/// <param name="redo">Works out what a repair makes of a path's old content.</param>
internal sealed class Recovery(bool mayRestore, ProblemList problems, Func<string, byte[], byte[]> redo)
{
    // For each folder seen, the names of the files that must not be touched.
    private readonly Dictionary<string, List<string>?> _folders = new(Paths.Comparer);

    /// <summary>The names in a folder that an interrupted repair left damaged or undecided. Each has been reported.</summary>
    public List<string>? Unresolved(string folder)
    {
        // Unlike reading, this must not be done twice.
        lock (_folders)
        {
            return _folders.Recall(folder, _ => FileStatus.Of(Path.Combine(folder, RecoveryFolder.Name)).Kind == FileKind.Folder ? Recover(folder) : null);
        }
    }

    /// <summary>Whether every byte is the old or the new one for its place: all that a write cut short can leave.</summary>
    private static bool IsTorn(byte[] current, byte[] original, byte[] repaired)
    {
        for (int i = 0; i < current.Length; i++)
        {
            if (!(i < original.Length && current[i] == original[i]) && !(i < repaired.Length && current[i] == repaired[i]))
            {
                return false;
            }
        }

        return current.Length >= Math.Min(original.Length, repaired.Length);
    }

    private List<string> Recover(string folder)
    {
        List<string> unresolved = [];
        try
        {
            // A repair that is still running holds the lock, and has cleaned up by the time we get it.
            using var recovery = new RecoveryFolder(folder, Locks.WorkAt);
            string[]? files = null;
            foreach (string copy in Directory.GetFiles(recovery.Location, RecoveryFolder.OriginalPrefix + "*"))
            {
                string key = Path.GetFileName(copy).Substring(RecoveryFolder.OriginalPrefix.Length);
                files ??= Directory.GetFiles(folder);
                string path = Array.Find(files, file => RecoveryFolder.KeyOf(Path.GetFileName(file)) == key) ?? Path.Combine(folder, key);
                string name = Path.GetFileName(path);
                unresolved.Add(name);
                if (Resolve(recovery, name, path) is { } advice)
                {
                    problems.Add(Problem.Interrupted, path, $"A repair of this file was interrupted. Its content from before is in '{copy}'. {advice}");
                }
                else
                {
                    recovery.Forget(name);
                    unresolved.Remove(name);
                }
            }
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            problems.Add(Problem.Interrupted, Path.Combine(folder, RecoveryFolder.Name),
                $"An interrupted repair left this folder, and it could not be cleared up. {Disk.Cause(e)} Compare any copies in it with the files beside it, "
                + "then delete it.");
        }

        return unresolved;
    }

    /// <summary>Null once the file is whole, else what the user can do.</summary>
    private string? Resolve(RecoveryFolder recovery, string name, string path)
    {
        const string Compare = "The file has changed since, so both were left. Compare them, then delete the copy.";
        if (!IsPlainFile(path) || !IsPlainFile(recovery.Original(name)))
        {
            return Compare;
        }

        byte[] current = Disk.ReadAll(path), original = Disk.ReadAll(recovery.Original(name));
        byte[]? repaired = IsPlainFile(recovery.Repaired(name)) ? Disk.ReadAll(recovery.Repaired(name)) : null;

        // A power failure can leave the copy of the new content missing, short or partly zeros.
        repaired = repaired is not null && Ink(repaired) == Ink(original) ? repaired : redo(path, original);
        if (!recovery.IsLocked)
        {
            return "File locks do not work here, so that repair may still be running. Once it is not, compare the "
                + "two, keep the right one as the file, and delete the copy.";
        }

        if (Bytes.AreEqual(current, original) || Bytes.AreEqual(current, repaired))
        {
            return null;
        }

        if (!IsTorn(current, original, repaired))
        {
            return Compare;
        }

        if (!mayRestore)
        {
            return "The file is half written. Run a repair, which restores it first.";
        }

        using FileStream file = SafeWriter.OpenExclusive(path);
        SafeWriter.Overwrite(file, original, 0);
        return null;
    }

    /// <summary>How many bytes are no whitespace and no part of a BOM, which no repair changes.</summary>
    private static int Ink(byte[] content) => content.Count(b => b is > (byte)' ' and not (0xEF or 0xBB or 0xBF));

    private static bool IsPlainFile(string path) => FileStatus.Of(path) is { Kind: FileKind.Regular, IsLink: false };
}
