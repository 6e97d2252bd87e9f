using EolTasks.Core.Check;
using EolTasks.Core.Config;

namespace EolTasks.Core.Repair;

/// <summary>Deals with what an interrupted repair left in a folder, before any file there is read.</summary>
/// <param name="mayRestore">Whether a half-written file is put back, or only reported.</param>
/// <param name="workspace">Takes what is left to the user.</param>
/// <param name="locksWorkAt">See <see cref="Locks.WorkAt"/>.</param>
internal sealed class Recovery(bool mayRestore, Workspace workspace, Func<string, bool> locksWorkAt)
{
    private readonly Dictionary<string, List<string>?> _unresolved = new(Paths.Comparer);

    /// <summary>The names in a folder that must not be touched, or null. Each has been reported.</summary>
    public List<string>? Unresolved(FolderConfig folder)
    {
        if (!folder.MayHold(RecoveryFolder.Name))
        {
            return null;
        }

        // Unlike reading, this must not be done twice.
        lock (_unresolved)
        {
            return _unresolved.Recall(folder.Path, path =>
                FileStatus.Of(Path.Combine(path, RecoveryFolder.Name)).Kind == FileKind.Folder ? Recover(path) : null);
        }
    }

    /// <summary>Whether every byte is the old or the new one for its place, as after a write cut short.</summary>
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

    private List<string> Recover(string folder)
    {
        List<string> unresolved = [];
        try
        {
            // A repair that is still running holds the lock, and has cleaned up by the time we get it.
            using var recovery = new RecoveryFolder(folder, locksWorkAt);
            string[] names = Array.ConvertAll(Directory.GetFiles(folder), Path.GetFileName)!;
            foreach (string copy in recovery.Originals())
            {
                string key = Path.GetFileName(copy).Substring(RecoveryFolder.OriginalPrefix.Length);
                string name = Array.Find(names, name => RecoveryFolder.KeyOf(name) == key) ?? key;
                string path = Path.Combine(folder, name);
                unresolved.Add(name);
                if (Resolve(recovery, name, path) is { } advice)
                {
                    string message = $"A repair of this file was interrupted. Its content from before is in '{copy}'.";
                    workspace.Problems.Add(Problem.Interrupted, path, $"{message} {advice}");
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
            string message = $"An interrupted repair left this folder, and it could not be cleared up. {Disk.Cause(e)} "
                + "Compare any copies in it with the files beside it, then delete it.";
            workspace.Problems.Add(Problem.Interrupted, Path.Combine(folder, RecoveryFolder.Name), message);
        }

        return unresolved;
    }

    /// <summary>Null once the file is whole, else what the user can do.</summary>
    private string? Resolve(RecoveryFolder recovery, string name, string path)
    {
        if (!recovery.IsLocked)
        {
            return "File locks do not work here, so that repair may still be running. Once it is not, compare the "
                + "two, keep the right one as the file, and delete the copy.";
        }

        const string Compare = "The file has changed since, so both were left. Compare them, then delete the copy.";
        if (!IsPlainFile(path) || !IsPlainFile(recovery.Original(name)))
        {
            return Compare;
        }

        byte[] current = Disk.ReadAll(path), original = Disk.ReadAll(recovery.Original(name));
        byte[]? repaired = IsPlainFile(recovery.Repaired(name)) ? Disk.ReadAll(recovery.Repaired(name)) : null;

        // A power failure can leave the copy of the new content missing, short or partly zeros.
        if (repaired is null || CountVisible(repaired) != CountVisible(original))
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
        Verdict verdict = Scanner.Check(name, original, original.Length, policy, Keep.Edits);
        return RepairedContent.Of(name, original, verdict, policy, Keep.Edits).Content;
    }

    /// <summary>How many bytes are no whitespace and no part of a BOM, which no repair changes.</summary>
    private static int CountVisible(byte[] content) =>
        content.Count(b => b is > (byte)' ' and not (0xEF or 0xBB or 0xBF));

    private static bool IsPlainFile(string path) => FileStatus.Of(path) is { Kind: FileKind.Regular, IsLink: false };
}
