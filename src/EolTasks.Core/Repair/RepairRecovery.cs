using EolTasks.Core.Check;
using EolTasks.Core.Config;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Repair;

/// <summary>
/// This class deals with the files that an interrupted repair has left. During the check it only notes where they are,
/// and <see cref="Run"/> handles them afterwards.
/// </summary>
/// <param name="mayRestore">
/// Whether to restore half-written files and remove their copies. If false, nothing is written.
/// </param>
/// <param name="workspace">The workspace, to which the cases that the user has to resolve are reported.</param>
/// <param name="locksWorkAt">See <see cref="FileLocks.WorkAt"/>.</param>
internal sealed class RepairRecovery(bool mayRestore, Workspace workspace, Func<string, bool> locksWorkAt)
{
    // This maps a folder to the keys of its files that have a copy, or to null if it has no recovery folder.
    private readonly Dictionary<string, List<string>?> _copies = new(Paths.Comparer);

    /// <summary>
    /// Returns whether a file has a copy in its recovery folder, and so may be half written. This method is
    /// thread-safe.
    /// </summary>
    public bool IsInterrupted(FolderConfig folder, string name)
    {
        bool mayHaveRecoveryFolder =
            !folder.IsBehindLink && folder.DotFileNames?.Contains(RecoveryFolder.Name) != false;
        if (!mayHaveRecoveryFolder)
        {
            return false;
        }

        List<string>? keys = _copies.GetOrAdd(folder.Path, RecoveryFolder.KeysIn);
        return keys is not null && keys.Contains(RecoveryFolder.KeyOf(name));
    }

    /// <summary>
    /// Recovers what it can, and returns the paths of the files that still must not be touched. Each of those has been
    /// reported.
    /// </summary>
    public HashSet<string> Run()
    {
        var unresolved = new HashSet<string>(Paths.Comparer);
        foreach (KeyValuePair<string, List<string>?> folder in _copies)
        {
            if (folder.Value is { } keys && (mayRestore || keys.Count > 0))
            {
                Recover(folder.Key, unresolved);
            }
        }

        return unresolved;
    }

    /// <summary>
    /// Returns whether every byte is the old or the new one for its place, as after a write cut short.
    /// </summary>
    private static bool IsTorn(byte[] current, byte[] original, byte[] repaired)
    {
        for (int i = 0; i < current.Length; i++)
        {
            bool isOld = i < original.Length && current[i] == original[i];
            bool isNew = i < repaired.Length && current[i] == repaired[i];
            if (!isOld && !isNew)
            {
                return false;
            }
        }

        return current.Length >= Math.Min(original.Length, repaired.Length);
    }

    private void Recover(string folder, HashSet<string> unresolved)
    {
        try
        {
            // A repair that is still running holds the lock, and has cleaned up by the time we get it.
            using var recovery = mayRestore ? new RecoveryFolder(folder, locksWorkAt) : new RecoveryFolder(folder);
            string[] names = Array.ConvertAll(Directory.GetFiles(folder), Path.GetFileName)!;
            foreach (string key in RecoveryFolder.KeysIn(folder) ?? [])
            {
                string name = Array.Find(names, name => RecoveryFolder.KeyOf(name) == key) ?? key;
                string path = Path.Combine(folder, name);
                string copy = recovery.OriginalCopyPath(name);
                unresolved.Add(path);
                if (Resolve(recovery, name, path) is { } advice)
                {
                    string message = $"A repair was interrupted. The old content is in '{copy}'.";
                    workspace.Problems.Add(Problem.Interrupted, path, $"{message} {advice}");
                    continue;
                }

                unresolved.Remove(path);
                if (mayRestore)
                {
                    recovery.DeleteCopies(name);
                }
            }
        }
        catch (Exception e) when (Disk.IsIOFailure(e))
        {
            string message =
                $"An interrupted repair left this folder, and it could not be cleared up. {Disk.DescribeFailure(e)} "
                    + "Compare any copies in it with the files beside it, then delete it.";
            workspace.Problems.Add(Problem.Interrupted, Path.Combine(folder, RecoveryFolder.Name), message);
        }
    }

    /// <summary>
    /// Restores a half-written file if that is allowed. Returns null if the file is then intact, and otherwise what the
    /// user can do.
    /// </summary>
    private string? Resolve(RecoveryFolder recovery, string name, string path)
    {
        if (mayRestore && !recovery.IsLocked)
        {
            return "File locks do not work here, so that repair may still be running. Once it is not, compare the "
                + "two, keep the right one as the file, and delete the copy.";
        }

        const string Compare = "The file has changed since. Compare the two, then delete the copy.";
        if (!IsPlainFile(path) || !IsPlainFile(recovery.OriginalCopyPath(name)))
        {
            return Compare;
        }

        byte[] current = Disk.ReadAllBytes(path);
        byte[] original = Disk.ReadAllBytes(recovery.OriginalCopyPath(name));
        byte[]? repaired = IsPlainFile(recovery.RepairedCopyPath(name))
            ? Disk.ReadAllBytes(recovery.RepairedCopyPath(name))
            : null;

        // A power failure can leave the copy of the new content missing, short or partly zeros.
        if (repaired is null || VisibleCharacterCounter.CountIn(repaired) != VisibleCharacterCounter.CountIn(original))
        {
            repaired = RepairAgain(path, original);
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

    private byte[] RepairAgain(string path, byte[] original)
    {
        string name = Path.GetFileName(path);
        Policy policy = workspace.PolicyOf(path);
        ScanResult scanResult = Scanner.Scan(name, original, original.Length, policy, FindingDetail.Edits);
        return RepairedContent.Of(name, original, scanResult, policy, FindingDetail.Edits, RepairLevel.Full).Content;
    }

    private static bool IsPlainFile(string path) => FileStatus.Of(path) is { Kind: FileKind.Regular, IsLink: false };
}
