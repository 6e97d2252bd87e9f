using EolTasks.Core.Config;

namespace EolTasks.Core.Select;

/// <summary>
/// This class remembers the files that were found clean, so that an unchanged file need not be read again. An entry is
/// a hash of the engine's build and of everything that the result depends on. If any of that changes, or the cache is
/// damaged, no entry matches and the file is read.
/// </summary>
internal sealed class CleanFileCache
{
    /// <summary>
    /// A file is not cached until it is this old. Within this time a second write may leave the timestamp as it is, as
    /// on FAT.
    /// </summary>
    private const long SettleTicks = 2 * TimeSpan.TicksPerSecond;

    /// <summary>The low bits of an entry say why the content was skipped, if it was.</summary>
    private const ulong SkipMask = 0x3F;

    private const ulong Empty = 0;

    private const int LargestCache = 256 * 1024 * 1024;

    private readonly string _path;
    private readonly ulong _seed;
    private readonly long _settledBefore;
    private readonly long _cacheWriteTicks;
    private readonly long _maxFileSize;

    // This is an open-addressed hash table that is stored as it is, so loading needs no parsing.
    private readonly ulong[] _loadedTable = [];
    private readonly ulong[] _entries;
    private bool _hasNewEntries;

    public CleanFileCache(string path, int fileCount, Settings settings, DateTime utcNow, string engineBuild)
    {
        _path = path;
        _maxFileSize = settings.MaxFileSize;
        _seed = StableHash.Add(StableHash.Add(0, engineBuild), settings.MaxFileSize);
        _settledBefore = utcNow.Ticks - SettleTicks;
        _entries = new ulong[fileCount];
        try
        {
            if (FileStatus.Of(path) is { Kind: FileKind.Regular, Length: > 0 and < LargestCache } status)
            {
                byte[] bytes = Disk.ReadAllBytes(path);
                _loadedTable = new ulong[bytes.Length / sizeof(ulong)];
                Buffer.BlockCopy(bytes, 0, _loadedTable, 0, _loadedTable.Length * sizeof(ulong));
                _cacheWriteTicks = status.LastWriteTicks;
            }
        }
        catch (Exception e) when (Disk.IsIOFailure(e))
        {
            // Without the cache, every file is read.
        }
    }

    /// <summary>Gets an identifier that differs between any two builds of the engine, released or not.</summary>
    public static string EngineBuild { get; } = typeof(CleanFileCache).Module.ModuleVersionId.ToString();

    /// <summary>
    /// Returns a hash of what is asked of a file: its policy, and its entry in git's index if that matters.
    /// </summary>
    public static ulong PolicyHashOf(FolderConfig folder, string name, Policy policy)
    {
        if (!policy.MayNeedIndex)
        {
            return policy.Fingerprint;
        }

        return StableHash.Add(policy.Fingerprint, policy.Conversion.TextAttribute + ":" + folder.Git.EntryOf(name)?.Id);
    }

    /// <summary>
    /// Returns whether a file was clean or skipped when it last had this status and policy. Each file of a run must
    /// have an index of its own.
    /// </summary>
    public bool TryGet(int index, string path, in FileStatus status, ulong policyHash, out SkipReason skip)
    {
        // The cache's own timestamp comes from the file system's clock, which need not be ours.
        if (IsSettled(status, Math.Min(_settledBefore, _cacheWriteTicks)))
        {
            _entries[index] = Find(_loadedTable, KeyOf(path, status, policyHash), out _);
        }

        skip = (SkipReason)(_entries[index] & SkipMask);
        return _entries[index] != Empty;
    }

    public void Add(int index, string path, in FileStatus status, ulong policyHash, SkipReason skip)
    {
        if (IsSettled(status, _settledBefore) && status.Length <= _maxFileSize)
        {
            _entries[index] = KeyOf(path, status, policyHash) | (ulong)skip;
            _hasNewEntries = true;
        }
    }

    /// <summary>Writes the cache if this run learnt anything.</summary>
    public void Save()
    {
        if (!_hasNewEntries)
        {
            return;
        }

        ulong[] table = new ulong[(_entries.Length * 3) + 1];
        foreach (ulong entry in _entries)
        {
            if (entry != Empty)
            {
                Find(table, entry & ~SkipMask, out int slot);
                table[slot] = entry;
            }
        }

        byte[] bytes = new byte[table.Length * sizeof(ulong)];
        Buffer.BlockCopy(table, 0, bytes, 0, bytes.Length);
        try
        {
            // The write need not be atomic, since a half-written cache is only a damaged one. But the path must not
            // be a pipe, because opening one would block.
            if (FileStatus.Of(_path) is { Kind: FileKind.Missing or FileKind.Regular, IsLink: false })
            {
                Directory.CreateDirectory(Path.GetDirectoryName(_path)!);
                const FileShare WithAll = FileShare.ReadWrite | FileShare.Delete;
                using FileStream stream = Disk.Open(_path, FileMode.Create, FileAccess.Write, WithAll, 0);
                stream.Write(bytes, 0, bytes.Length);
            }
        }
        catch (Exception e) when (Disk.IsIOFailure(e))
        {
            // The next run reads the files again.
        }
    }

    /// <summary>
    /// Returns whether a file is regular and was last changed before a time, so that its status can be trusted to show
    /// a later change.
    /// </summary>
    private static bool IsSettled(in FileStatus status, long before) =>
        status is { Kind: FileKind.Regular, IsLink: false }
        && status.LastWriteTicks < before
        && status.LastChangeTicks < before;

    private ulong KeyOf(string path, in FileStatus status, ulong policyHash)
    {
        ulong hash = StableHash.Add(_seed, path);
        hash = StableHash.Add(hash, (long)policyHash);
        hash = StableHash.Add(hash, status.Fingerprint);
        return hash & ~SkipMask;
    }

    /// <summary>
    /// Returns the entry with a key, or <see cref="Empty"/> if there is none. <paramref name="slot"/> receives the
    /// index at which the entry is, or would go.
    /// </summary>
    private static ulong Find(ulong[] table, ulong key, out int slot)
    {
        const int LongestProbe = 64;
        slot = table.Length == 0 ? 0 : (int)((key >> 32) % (ulong)table.Length);
        for (int probes = 0; probes < Math.Min(table.Length, LongestProbe) && table[slot] != Empty; probes++)
        {
            if ((table[slot] & ~SkipMask) == key)
            {
                return table[slot];
            }

            slot = (slot + 1) % table.Length;
        }

        return Empty;
    }
}
