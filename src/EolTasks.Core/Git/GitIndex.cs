namespace EolTasks.Core.Git;

/// <summary>Represents an entry of git's index, which describes a file as git last saw it.</summary>
/// <param name="Path">The path from the root of the work tree, as a <see cref="GitByteString"/>.</param>
/// <param name="Mode">The type and permissions.</param>
/// <param name="Size">
/// The size of the working file, after any conversion. It is zero if git has not looked at the file.
/// </param>
/// <param name="LastWriteTicks">The working file's write time, in UTC ticks.</param>
/// <param name="Hash">The hash of the blob, as a segment of the index's bytes.</param>
internal sealed record IndexEntry(string Path, int Mode, int Size, long LastWriteTicks, ArraySegment<byte> Hash)
{
    private const int TypeShift = 12;
    private const int RegularType = 0x8;
    private const int LinkType = 0xA;

    public string Id => GitBlob.ToHex(Hash.Array!, Hash.Offset, Hash.Count);

    public bool IsRegular => Mode >> TypeShift == RegularType;

    public bool IsLink => Mode >> TypeShift == LinkType;

    /// <summary>
    /// Gets whether the entry is marked skip-worktree or assume-unchanged, so that git ignores the working file.
    /// </summary>
    public bool IsSkipWorktreeOrAssumeUnchanged { get; init; }

    /// <summary>Gets whether the file has a conflict that nobody has marked as resolved.</summary>
    public bool IsUnmerged { get; init; }
}

/// <summary>
/// Represents git's index, in versions 2 to 4 of its format. If the index is damaged, the files whose entries cannot be
/// read count as untracked.
/// </summary>
internal sealed class GitIndex
{
    // The header is the signature "DIRC", the version and the number of entries.
    private const int Signature = 0x44495243;
    private const int VersionOffset = 4;
    private const int CountOffset = 8;
    private const int HeaderSize = 12;

    // An entry starts with the file's status, which is followed by the hash, the flags and the path.
    private const int WrittenOffset = 8;
    private const int ModeOffset = 24;
    private const int SizeOffset = 36;
    private const int StatSize = 40;
    private const int LongestPath = 4096;

    // These are bits in the first byte of the flags.
    private const int AssumeUnchanged = 0x80;
    private const int ExtendedFlag = 0x40;
    private const int StageBits = 0x30;

    // This is a bit in the first byte of the extended flags.
    private const int SkipWorkTree = 0x40;

    // An extension starts with a signature and a length. The signature of a split index is "link".
    private const int ExtensionHeaderSize = 8;
    private const int SplitExtension = 0x6C696E6B;

    private const long TicksTo1970 = 621_355_968_000_000_000;
    private const int NanosecondsPerTick = 100;

    private readonly Dictionary<string, IndexEntry> _entries = new(StringComparer.Ordinal);
    private readonly int _hashSize;
    private readonly bool _ignoreCase;
    private readonly GitLocation _location;
    private readonly GitRunner _git;
    private bool _isSparse;

    /// <summary>Reads the index file or, if <paramref name="asksGit"/> is true, has git list its entries.</summary>
    public GitIndex(GitLocation location, GitRunner git, int hashSize, bool ignoreCase, bool asksGit = false)
    {
        _location = location;
        _git = git;
        _hashSize = hashSize;
        _ignoreCase = ignoreCase;
        try
        {
            bool hasContent = FileStatus.Of(location.IndexFile) is { Kind: FileKind.Regular, Length: not 0 };
            if (hasContent && asksGit)
            {
                AddFromGit();
            }
            else if (hasContent)
            {
                AddFromFile(Disk.ReadAllBytes(location.IndexFile));
            }
        }
        catch (Exception e) when (Disk.IsIOFailure(e)
            || e is IndexOutOfRangeException or ArgumentException or ProblemException)
        {
            // The entries that have been read so far are kept.
        }
    }

    public List<IndexEntry> Entries => field ??= [.. _entries.Values];

    /// <summary>
    /// Gets whether a merge, a rebase or the like has stopped at conflicts that are not resolved yet.
    /// </summary>
    public bool HasConflicts { get; private set; }

    private HashSet<string> Folders => field ??= ListFolders();

    /// <summary>
    /// Gets the index with an entry for every file, where a sparse index has one entry for a whole folder.
    /// </summary>
    private GitIndex Expanded => field ??= new GitIndex(_location, _git, _hashSize, _ignoreCase, asksGit: true);

    /// <summary>
    /// Returns whether a file is tracked or, for a path that ends in a slash, whether anything below it is.
    /// </summary>
    public bool Tracks(string path) => path.EndsWith('/') ? Folders.Contains(path) : Find(path) is not null;

    public IndexEntry? Find(string path)
    {
        if (_entries.TryGetValue(path, out IndexEntry? entry))
        {
            return entry;
        }

        for (int slash = path.IndexOf('/'); _isSparse && slash >= 0; slash = path.IndexOf('/', slash + 1))
        {
            if (_entries.ContainsKey(path.Substring(0, slash + 1)))
            {
                return Expanded.Find(path);
            }
        }

        return null;
    }

    /// <summary>
    /// Reads a number in git's variable-length encoding, which has seven bits in each byte, and moves past it.
    /// </summary>
    private static long ReadVariableLengthNumber(byte[] bytes, ref int at)
    {
        long number = bytes[at] & 0x7F;
        while (bytes[at] >= 0x80)
        {
            at++;
            number = ((number + 1) << 7) + (bytes[at] & 0x7F);
        }

        at++;
        return number;
    }

    private static int ReadInt32(byte[] bytes, int at) =>
        (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];

    private static long ReadTicks(byte[] bytes, int at)
    {
        uint seconds = (uint)ReadInt32(bytes, at);
        int nanoseconds = ReadInt32(bytes, at + 4);
        return ToTicks(seconds, nanoseconds);
    }

    private static long ToTicks(long secondsSince1970, int nanoseconds) =>
        TicksTo1970 + (secondsSince1970 * TimeSpan.TicksPerSecond) + (nanoseconds / NanosecondsPerTick);

    private static int NumberAfter(string text, string label)
    {
        string rest = text.Split([label], StringSplitOptions.None)[1];
        string digits = new([.. rest.TakeWhile(char.IsDigit)]);
        return ConfigKeys.ParseNumber(digits);
    }

    /// <summary>
    /// Adds the entries that 'git ls-files' lists. It prints each as a tag, the mode, the hash, the stage, a tab, the
    /// path, a NUL, and five lines of status.
    /// </summary>
    private void AddFromGit()
    {
        string[] command = ["ls-files", "-z", "-v", "--stage", "--debug"];
        byte[] output = _git.Run(_location.Root, _location.EnvironmentVariables, command, []).OrThrow().Output;
        string[] parts = GitByteString.FromBytes(output, 0, output.Length).Split('\0');
        string entry = parts[0];
        foreach (string[] lines in parts.Skip(1).Select(part => part.Split(['\n'], 6)))
        {
            string[] words = entry.Split([' ', '\t'], 5);
            string[] time = lines[1].Split(':');
            long written = ToTicks(ConfigKeys.ParseNumber(time[1].Trim()), ConfigKeys.ParseNumber(time[2]));
            byte[] hash =
                [.. Enumerable.Range(0, _hashSize).Select(i => Convert.ToByte(words[2].Substring(2 * i, 2), 16))];
            int mode = Convert.ToInt32(words[1], 8);
            int size = NumberAfter(lines[4], "size: ");
            bool ignoresWorkingFile = words[0] == "S" || char.IsLower(words[0][0]);
            Add(new IndexEntry(words[4], mode, size, written, new(hash))
            {
                IsSkipWorktreeOrAssumeUnchanged = ignoresWorkingFile,
                IsUnmerged = words[3] != "0",
            });
            entry = lines[5];
        }
    }

    private void Add(IndexEntry entry)
    {
        HasConflicts |= entry.IsUnmerged;
        _isSparse |= entry.Path.EndsWith('/');
        _entries[_ignoreCase ? GitByteString.ToLowerAscii(entry.Path) : entry.Path] = entry;
    }

    private void AddFromFile(byte[] index)
    {
        int? extensionsStart = ParseEntries(index);

        // The file of a split index contains only a part of the entries, so git is asked for all of them.
        if (extensionsStart is { } start && HasSplitExtension(index, start))
        {
            _entries.Clear();
            AddFromGit();
        }
    }

    /// <summary>Adds the file's entries. Returns the offset after them, or null if the file is not valid.</summary>
    private int? ParseEntries(byte[] index)
    {
        int version = ReadInt32(index, VersionOffset);
        int at = HeaderSize;
        if (ReadInt32(index, 0) != Signature || version is < 2 or > 4)
        {
            return null;
        }

        int count = ReadInt32(index, CountOffset);
#if NET
        _entries.EnsureCapacity(Math.Max(0, Math.Min(count, index.Length / (StatSize + _hashSize))));
#endif
        string path = "";
        for (int remaining = count; remaining > 0; remaining--)
        {
            int start = at;
            at += StatSize + _hashSize;
            bool isExtended = (index[at] & ExtendedFlag) != 0;
            bool ignoresWorkingFile = (index[at] & AssumeUnchanged) != 0
                || (isExtended && (index[at + 2] & SkipWorkTree) != 0);
            bool isUnmerged = (index[at] & StageBits) != 0;
            at += isExtended ? 4 : 2;

            // Version 4 stores how much of the previous path to drop, and then only the new end. The other versions
            // store the whole path, and pad each entry with NULs to a multiple of eight bytes.
            string prefix = "";
            if (version == 4)
            {
                int dropped = (int)ReadVariableLengthNumber(index, ref at);
                prefix = path.Substring(0, path.Length - dropped);
            }

            int end = Array.IndexOf(index, (byte)0, at);
            path = prefix + GitByteString.FromBytes(index, at, end - at);
            at = version == 4 ? end + 1 : start + ((end - start + 8) & ~7);
            if (path.Length > LongestPath)
            {
                return null;
            }

            var id = new ArraySegment<byte>(index, start + StatSize, _hashSize);
            int mode = ReadInt32(index, start + ModeOffset);
            int size = ReadInt32(index, start + SizeOffset);
            Add(new IndexEntry(path, mode, size, ReadTicks(index, start + WrittenOffset), id)
            {
                IsSkipWorktreeOrAssumeUnchanged = ignoresWorkingFile,
                IsUnmerged = isUnmerged,
            });
        }

        return at;
    }

    /// <summary>
    /// Returns whether the index is split. It searches the extensions, each of which starts with a signature and a
    /// length.
    /// </summary>
    private bool HasSplitExtension(byte[] index, int at)
    {
        while (at + ExtensionHeaderSize + (2 * _hashSize) <= index.Length)
        {
            int length = ReadInt32(index, at + 4);
            if (length < 0 || length >= index.Length - at)
            {
                break;
            }

            if (ReadInt32(index, at) == SplitExtension)
            {
                return true;
            }

            at += ExtensionHeaderSize + length;
        }

        return false;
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
