using System.Text;

namespace EolTasks.Tool.Init;

/// <summary>
/// 'init --refresh'. Git writes no file again when its attributes change, so an older checkout keeps the old endings.
/// This gives each unedited file the bytes that a new clone would have. Git's own ways to do that discard edits.
/// </summary>
internal static class CheckoutRefresh
{
    /// <summary>Returns how many files were written.</summary>
    public static int Run(Repository repository, Workspace workspace)
    {
        using var writer = new SafeWriter(Locks.WorkAt);
        var written = new StringBuilder();
        int count = 0;
        foreach (IndexEntry entry in repository.Index.Entries.Where(entry => !entry.IsDetached))
        {
            string name = GitText.ToName(entry.Path);
            string path = Paths.Full(repository.Root, name);
            if (Blob.ReadToHash(path) is { } content
                && AsInNewClone(content, entry, workspace.PolicyOf(path).Checkout) is { } fresh
                && writer.Write(path, content, fresh))
            {
                written.Append(name).Append('\0');
                count++;
            }
        }

        // Until git has seen their new sizes, it takes them for modified.
        repository.Pipe(Encoding.UTF8.GetBytes(written.ToString()), "update-index", "-z", "--stdin")
            .OrThrow("note the new sizes of the files");
        return count;
    }

    /// <summary>Null if the file is as it should be, has been edited, or no attribute decides its ending.</summary>
    private static byte[]? AsInNewClone(byte[] content, IndexEntry entry, Checkout checkout)
    {
        if (checkout.VariesByClone || checkout.IsFiltered)
        {
            return null;
        }

        byte[]? stored = Blob.From(entry.Id, content);
        if (stored is null || stored.AsSpan().IndexOfAny((byte)'\r', (byte)0) >= 0)
        {
            return null;
        }

        byte[] fresh = checkout.Ending?.Value == "crlf"
            ? Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(stored).Replace("\n", "\r\n"))
            : stored;
        return Bytes.AreEqual(fresh, content) ? null : fresh;
    }
}
