using EolTasks.Core.Kinds;
using EolTasks.Core.Policies;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Scanning;

/// <summary>What became of one file's content: it is skipped, it has findings, or neither and it is clean.</summary>
internal readonly record struct Verdict(Skip Skip, Findings? Findings = null, Scan? Scan = null);

/// <summary>Bytes and a policy in, a verdict out.</summary>
internal static class Scanner
{
    public static Verdict Check(string name, byte[] bytes, int length, Policy policy, Keep keep, Scope? scope = null) =>
        TextEncoding.Detect(bytes, Math.Min(length, Text.HeadSize), length, policy.DeclaredEncoding) is { } encoding
            ? Check(name, new Text(encoding, bytes, length), policy, keep, scope)
            : new Verdict(Skip.Binary);

    public static Verdict Check(string name, Stream stream, int length, Policy policy, Keep keep, int windowSize = Text.WindowSize, byte[]? spare = null) =>
        Open(stream, length, policy, windowSize, spare) is { } text ? Check(name, text, policy, keep) : new Verdict(Skip.Binary);

    /// <summary>Null for content that is in no encoding of text.</summary>
    public static Text? Open(Stream stream, int length, Policy policy, int windowSize = Text.WindowSize, byte[]? spare = null)
    {
        byte[] head = spare ?? new byte[Text.HeadSize];
        stream.Position = 0;
        return TextEncoding.Detect(head, Disk.Fill(stream, head, Text.HeadSize), length, policy.DeclaredEncoding) is { } encoding
            ? new Text(encoding, stream, length, windowSize, spare)
            : null;
    }

    private static Verdict Check(string name, Text text, Policy policy, Keep keep, Scope? scope = null)
    {
        var scan = new Scan(name, text, Survey.Of(text), policy, keep, scope);
        Skip skip = Classifier.ByContent(scan, isCostly: false);
        Findings? findings = skip == Skip.None ? scan.Run() : null;
        skip = findings is null ? skip : Classifier.ByContent(scan, isCostly: true);
        return skip == Skip.None ? new Verdict(skip, findings, scan) : new Verdict(skip);
    }
}
