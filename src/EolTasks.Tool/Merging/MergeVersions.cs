namespace EolTasks.Tool.Merging;

/// <summary>Represents the three versions of a file in a merge.</summary>
internal sealed record MergeVersions(byte[] Base, byte[] Ours, byte[] Theirs)
{
    public byte[][] All => [Base, Ours, Theirs];

    public bool HaveNul => Array.Exists(All, version => version.Contains((byte)0));

    public static MergeVersions Of(IReadOnlyList<byte[]> all) => new(all[0], all[1], all[2]);
}
