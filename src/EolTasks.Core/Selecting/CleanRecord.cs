using EolTasks.Core.Policies;

namespace EolTasks.Core.Selecting;

/// <summary>
/// The files that were found clean before, so that an unchanged one need not be read again.
/// An entry is a hash of this engine's build, the file's path and status, and its policy. Policies are resolved anew
/// in every run, so a change to any configuration, a new file of it too, simply finds no entry. Nor does damage.
/// </summary>
internal sealed class CleanRecord
{
    /// <summary>A file written within this time could be written again without its timestamp moving. FAT ticks every two seconds.</summary>
    private const long SettleTicks = 2 * TimeSpan.TicksPerSecond;

    /// <summary>The low bits of an entry say why the content was skipped, if it was.</summary>
    private const ulong SkipMask = 0x3F, Empty = 0;

    private const int LargestRecord = 256 * 1024 * 1024;

    private readonly string _path;
    private readonly ulong _seed;
    private readonly long _settledBefore, _written, _largestFile;

    // An open-addressed table that is stored as it is, so loading needs no parsing.
    private readonly ulong[] _old = [];
    private readonly ulong[] _entries;
    private bool _hasNews;

    public CleanRecord(string path, int fileCount, Settings settings, DateTime utcNow, string engineBuild)
    {
        (_path, _largestFile) = (path, settings.MaxFileSize);
        _seed = Hash.Add(Hash.Add(0, engineBuild), settings.MaxFileSize);
        _settledBefore = utcNow.Ticks - SettleTicks;
        _entries = new ulong[fileCount];
        try
        {
            if (FileStatus.Of(path) is { Kind: FileKind.Regular, Length: > 0 and < LargestRecord } status)
            {
                byte[] bytes = Disk.ReadAll(path, status.Length);
                _old = new ulong[bytes.Length / sizeof(ulong)];
                Buffer.BlockCopy(bytes, 0, _old, 0, _old.Length * sizeof(ulong));
                _written = status.Written;
            }
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            // Without the record, every file is read.
        }
    }

    /// <summary>Differs between any two builds of the engine, released or not.</summary>
    public static string EngineBuild { get; } = typeof(CleanRecord).Module.ModuleVersionId.ToString();

    /// <summary>Whether a file was clean or skipped in this very state. Each file has its own index, so threads do not collide.</summary>
    public bool Recalls(int index, string path, in FileStatus status, Policy policy, out Skip skip)
    {
        // The record's own timestamp comes from the file system's clock, which need not be ours.
        if (IsSettled(status, Math.Min(_settledBefore, _written)))
        {
            _entries[index] = Find(_old, KeyOf(path, status, policy), out _);
        }

        skip = (Skip)(_entries[index] & SkipMask);
        return _entries[index] != Empty;
    }

    public void Add(int index, string path, in FileStatus status, Policy policy, Skip skip)
    {
        if (IsSettled(status, _settledBefore) && status.Length <= _largestFile)
        {
            _entries[index] = KeyOf(path, status, policy) | (ulong)skip;
            _hasNews = true;
        }
    }

    /// <summary>Writes the record if this run learnt anything.</summary>
    public void Save()
    {
        if (!_hasNews)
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
            // A half-written record is only a damaged one. A pipe in its place would block.
            if (FileStatus.Of(_path) is { Kind: FileKind.Missing or FileKind.Regular, IsLink: false })
            {
                Directory.CreateDirectory(Path.GetDirectoryName(_path)!);
                using FileStream stream = Disk.Open(_path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, patienceSeconds: 0);
                stream.Write(bytes, 0, bytes.Length);
            }
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            // The next run reads the files again.
        }
    }

    /// <summary>Whether the status can be trusted to show a later change.</summary>
    private static bool IsSettled(in FileStatus status, long before) =>
        status is { Kind: FileKind.Regular, IsLink: false } && status.Written < before && status.Changed < before;

    private ulong KeyOf(string path, in FileStatus status, Policy policy) =>
        Hash.Add(Hash.Add(Hash.Add(_seed, path), (long)policy.Fingerprint), status.Stamp) & ~SkipMask;

    /// <summary>Returns the entry with a key, or the empty one. The slot is where it is or would go.</summary>
    private static ulong Find(ulong[] table, ulong key, out int slot)
    {
        const int LongestProbe = 64;
        slot = table.Length == 0 ? 0 : (int)((key >> 32) % (ulong)table.Length);
        for (int probes = 0; probes < Math.Min(table.Length, LongestProbe) && table[slot] != Empty; probes++, slot = (slot + 1) % table.Length)
        {
            if ((table[slot] & ~SkipMask) == key)
            {
                return table[slot];
            }
        }

        return Empty;
    }
}
