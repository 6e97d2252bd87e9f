namespace EolTasks.Core.Git;

/// <summary>A file as git last saw it.</summary>
/// <param name="Path">From the root, as git spells it.</param>
/// <param name="Mode">The type and permissions.</param>
/// <param name="Size">Of the working file, after any conversion. Zero if git has not looked at it.</param>
/// <param name="Written">The working file's write time, in UTC ticks.</param>
/// <param name="Hash">The blob's, within the index's bytes. Empty where it may be outdated.</param>
internal sealed record IndexEntry(string Path, int Mode, int Size, long Written, ArraySegment<byte> Hash)
{
    public string? Id => Hash.Count == 0 ? null : Blob.Hex(Hash.Array!, Hash.Offset, Hash.Count);

    public bool IsRegular => Mode >> 12 == 0x8;

    public bool IsLink => Mode >> 12 == 0xA;

    /// <summary>Whether it is marked skip-worktree or assume-unchanged, so that git ignores the working file.</summary>
    public bool IsDetached { get; init; }
}

/// <summary>Git's index, versions 2 to 4. What cannot be read from a damaged one counts as untracked.</summary>
internal sealed class GitIndex
{
    private const int Signature = 0x44495243, SplitExtension = 0x6C696E6B, HeaderSize = 12, LongestPath = 4096;
    private const int WrittenOffset = 8, ModeOffset = 24, SizeOffset = 36, StatSize = 40, ExtendedFlag = 0x40;
    private const int AssumeUnchanged = 0x80, SkipWorkTree = 0x40;
    private const long TicksTo1970 = 621_355_968_000_000_000;

    private readonly Dictionary<string, IndexEntry> _entries = new(StringComparer.Ordinal);
    private readonly int _hashSize;
    private readonly bool _ignoreCase;

    public GitIndex(GitLocation location, int hashSize, bool ignoreCase)
    {
        (_hashSize, _ignoreCase) = (hashSize, ignoreCase);
        if (Add(location.IndexFile, isShared: false) is { } shared)
        {
            Add(Path.Combine(location.GitFolder, shared), isShared: true);
        }
    }

    public List<IndexEntry> Entries => field ??= [.. _entries.Values];

    private HashSet<string> Folders => field ??= ListFolders();

    /// <summary>Whether a file is tracked, or, for a path that ends in a slash, anything below it.</summary>
    public bool Tracks(string path) => path.EndsWith('/') ? Folders.Contains(path) : _entries.ContainsKey(path);

    public IndexEntry? Find(string path) => _entries.TryGetValue(path, out IndexEntry? entry) ? entry : null;

    /// <summary>A number of variable length.</summary>
    private static long ReadOffset(byte[] bytes, ref int at)
    {
        long number = bytes[at] & 0x7F;
        while (bytes[at++] >= 0x80)
        {
            number = ((number + 1) << 7) + (bytes[at] & 0x7F);
        }

        return number;
    }

    private static int Int32(byte[] bytes, int at) =>
        (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];

    private static long Ticks(byte[] bytes, int at) =>
        TicksTo1970 + ((uint)Int32(bytes, at) * TimeSpan.TicksPerSecond) + (Int32(bytes, at + 4) / 100);

    /// <summary>Returns the name of the file that holds the rest of a split index.</summary>
    private string? Add(string path, bool isShared)
    {
        try
        {
            bool hasContent = FileStatus.Of(path) is { Kind: FileKind.Regular, Length: not 0 };
            return hasContent ? Add(Disk.ReadAll(path), isShared) : null;
        }
        catch (Exception e) when (Disk.IsFailure(e) || e is IndexOutOfRangeException or ArgumentException)
        {
            return null;
        }
    }

    private string? Add(byte[] index, bool isShared)
    {
        int version = Int32(index, 4), at = HeaderSize;
        if (Int32(index, 0) != Signature || version is < 2 or > 4)
        {
            return null;
        }

#if NET
        _entries.EnsureCapacity(Math.Max(0, Math.Min(Int32(index, 8), index.Length / (StatSize + _hashSize))));
#endif
        string path = "";
        for (int remaining = Int32(index, 8); remaining > 0; remaining--)
        {
            int start = at;
            at += StatSize + _hashSize;
            bool isExtended = (index[at] & ExtendedFlag) != 0;
            bool isDetached = (index[at] & AssumeUnchanged) != 0 || (isExtended && (index[at + 2] & SkipWorkTree) != 0);
            at += isExtended ? 4 : 2;

            // Version 4 says how much of the path before to drop, and has no padding.
            string prefix = version == 4 ? path.Substring(0, path.Length - (int)ReadOffset(index, ref at)) : "";
            int end = Array.IndexOf(index, (byte)0, at);
            path = prefix + GitText.FromBytes(index, at, end - at);
            at = version == 4 ? end + 1 : start + ((end - start + 8) & ~7);
            if (path.Length > LongestPath)
            {
                return null;
            }

            // The main file of a split index may replace a shared entry without naming it.
            var id = new ArraySegment<byte>(index, start + StatSize, isShared ? 0 : _hashSize);
            int mode = Int32(index, start + ModeOffset);
            int size = Int32(index, start + SizeOffset);
            var entry =
                new IndexEntry(path, mode, size, Ticks(index, start + WrittenOffset), id) { IsDetached = isDetached };
            string key = _ignoreCase ? GitText.Fold(path) : path;
            if (!isShared || !_entries.ContainsKey(key))
            {
                _entries[key] = entry;
            }
        }

        return SharedIndexName(index, at);
    }

    /// <summary>Searches the extensions, each of which starts with a signature and a length.</summary>
    private string? SharedIndexName(byte[] index, int at)
    {
        while (at + 8 + (2 * _hashSize) <= index.Length)
        {
            int length = Int32(index, at + 4);
            if (length < 0 || length >= index.Length - at)
            {
                break;
            }

            if (Int32(index, at) == SplitExtension)
            {
                return "sharedindex." + Blob.Hex(index, at + 8, _hashSize);
            }

            at += 8 + length;
        }

        return null;
    }

    private HashSet<string> ListFolders()
    {
        var folders = new HashSet<string>(StringComparer.Ordinal);
        foreach (string path in _entries.Keys)
        {
            int slash = path.LastIndexOf('/');
            while (slash > 0 && folders.Add(path.Substring(0, slash + 1)))
            {
                slash = path.LastIndexOf('/', slash - 1);
            }
        }

        return folders;
    }
}
