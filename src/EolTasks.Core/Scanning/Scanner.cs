using EolTasks.Core.Files;
using EolTasks.Core.Policies;
using EolTasks.Core.Selecting;

namespace EolTasks.Core.Scanning;

/// <summary>What became of one file's content: it is skipped, it has findings, or neither and it is clean.</summary>
internal readonly record struct Verdict(Skip Skip, Findings? Findings = null, Scan? Scan = null);

/// <summary>Bytes and a policy in, a verdict out.</summary>
internal static class Scanner
{
    /// <summary>How much of a file is read to tell what it is.</summary>
    public const int HeadSize = 8192;

    public static Verdict Check(string name, byte[] bytes, int length, Policy policy, Keep keep) =>
        TextEncoding.Detect(bytes, Math.Min(length, HeadSize), length, policy.DeclaredEncoding) is { } encoding
            ? Check(name, new Text(encoding, bytes, length), policy, keep)
            : new Verdict(Skip.Binary);

    public static Verdict Check(string name, Stream stream, int length, Policy policy, Keep keep, int windowSize = Text.WindowSize) =>
        Open(stream, length, policy, windowSize) is { } text ? Check(name, text, policy, keep) : new Verdict(Skip.Binary);

    /// <summary>Null for content that is in no encoding of text.</summary>
    public static Text? Open(Stream stream, int length, Policy policy, int windowSize = Text.WindowSize)
    {
        byte[] head = new byte[HeadSize];
        stream.Position = 0;
        return TextEncoding.Detect(head, Disk.Fill(stream, head, HeadSize), length, policy.DeclaredEncoding) is { } encoding ? new Text(encoding, stream, length, windowSize) : null;
    }

    private static Verdict Check(string name, Text text, Policy policy, Keep keep)
    {
        Traits traits = Survey.Of(text);
        if (SkipByContent.Reason(name, text, traits, policy) is not Skip.None and Skip skip)
        {
            return new Verdict(skip);
        }

        var scan = new Scan(name, text, traits, policy, keep);
        Findings? findings = scan.Run();

        // These take longer to tell, and would change nothing for a clean file but the counts.
        return findings is null ? new Verdict(Skip.None, null, scan)
            : SkipByContent.IsNoise(text, policy) ? new Verdict(Skip.Binary)
            : scan.Suppressions.DisablesFile ? new Verdict(Skip.Suppressed)
            : new Verdict(Skip.None, findings, scan);
    }
}
