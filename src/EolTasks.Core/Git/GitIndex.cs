using System.Globalization;
using EolTasks.Core.Files;

namespace EolTasks.Core.Git;

/// <summary>
/// The paths in git's index, versions 2 to 4. It answers two rare questions: whether a file that matches an ignore
/// pattern is tracked all the same, and whether a plain file stands for a symbolic link.
/// </summary>
internal sealed class GitIndex
{
    private const int Signature = 0x44495243, SplitExtension = 0x6C696E6B, LinkType = 0xA;
    private const int HeaderSize = 12, ModeOffset = 24, StatSize = 40, ExtendedFlag = 0x40;

    private readonly HashSet<string> _paths = new(StringComparer.Ordinal), _links = new(StringComparer.Ordinal);
    private readonly string _gitFolder;
    private readonly int _hashSize;
    private readonly bool _ignoreCase;

    public GitIndex(string gitFolder, int hashSize, bool ignoreCase)
    {
        (_gitFolder, _hashSize, _ignoreCase) = (gitFolder, hashSize, ignoreCase);
        if (Add("index") is { } shared)
        {
            Add(shared);
        }
    }

    /// <summary>Whether a file is tracked, or, for a path that ends in a slash, anything below it.</summary>
    public bool Tracks(string path) => _paths.Contains(path);

    public bool IsLink(string path) => _links.Contains(path);

    private static int Int32(byte[] bytes, int at) => (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];

    /// <summary>Returns the name of the file that holds the rest of a split index.</summary>
    private string? Add(string name)
    {
        try
        {
            string path = Path.Combine(_gitFolder, name);
            return FileStatus.Of(path) is { Kind: FileKind.Regular, Length: not 0 } ? Add(Disk.ReadAll(path)) : null;
        }
        catch (Exception e) when (Disk.IsFailure(e) || e is IndexOutOfRangeException or ArgumentOutOfRangeException)
        {
            // Git itself complains of a damaged index. To us, what could not be read is untracked.
            return null;
        }
    }

    private string? Add(byte[] index)
    {
        int version = Int32(index, 4), at = HeaderSize;
        if (Int32(index, 0) != Signature || version is < 2 or > 4)
        {
            return null;
        }

        string path = "";
        for (int remaining = Int32(index, 8); remaining > 0; remaining--)
        {
            int entry = at;
            at += StatSize + _hashSize;
            at += (index[at] & ExtendedFlag) != 0 ? 4 : 2;

            // Version 4 says how much of the path before to drop, and has no padding.
            string prefix = version == 4 ? path.Substring(0, path.Length - ReadNumber(index, ref at)) : "";
            int end = Array.IndexOf(index, (byte)0, at);
            path = prefix + GitText.FromBytes(index, at, end - at);
            at = version == 4 ? end + 1 : entry + ((end - entry + 8) & ~7);
            AddEntry(_ignoreCase ? GitText.Fold(path) : path, Int32(index, entry + ModeOffset));
        }

        bool isSplit = at + 8 + (2 * _hashSize) <= index.Length && Int32(index, at) == SplitExtension;
        return isSplit ? "sharedindex." + string.Concat(index.Skip(at + 8).Take(_hashSize).Select(b => b.ToString("x2", CultureInfo.InvariantCulture))) : null;
    }

    private static int ReadNumber(byte[] index, ref int at)
    {
        int number = index[at] & 0x7F;
        while (index[at++] >= 0x80)
        {
            number = ((number + 1) << 7) | (index[at] & 0x7F);
        }

        return number;
    }

    private void AddEntry(string path, int mode)
    {
        if (mode >> 12 == LinkType)
        {
            _links.Add(path);
        }

        _paths.Add(path);
        int slash = path.LastIndexOf('/');
        while (slash > 0 && _paths.Add(path.Substring(0, slash + 1)))
        {
            slash = path.LastIndexOf('/', slash - 1);
        }
    }
}
