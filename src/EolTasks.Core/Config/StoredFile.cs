using EolTasks.Core.Git;

namespace EolTasks.Core.Config;

/// <summary>The line endings of a file in git's index. No edit or repair of the working file changes these.</summary>
/// <param name="HasLf">Whether git stores an LF that follows no CR.</param>
/// <param name="HasCrLf">Whether git stores a CRLF.</param>
/// <param name="CheckedOut">The working file's ending when git last saw it, if git stores LF and that is known.</param>
internal sealed record StoredFile(bool HasLf, bool HasCrLf, Ending CheckedOut)
{
    /// <summary>Null for a file that is untracked or binary, or whose content git does not have.</summary>
    public static StoredFile? Of(Repository? repository, IndexEntry? entry, Func<byte[]?>? readWorkingFile = null)
    {
        byte[]? content = entry is null ? null : repository!.StoredContent(entry, readWorkingFile);
        if (content is null || Array.IndexOf(content, (byte)0) >= 0)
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
        int added = entry!.Size - content.Length;
        Ending checkedOut = Ending.None;
        if (lf > 0 && crLf == 0 && (added == 0 || added == lf))
        {
            checkedOut = added == 0 ? Ending.Lf : Ending.CrLf;
        }

        return new StoredFile(lf > 0, crLf > 0, checkedOut);
    }
}
