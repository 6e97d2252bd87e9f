using EolTasks.Core.Classify;
using EolTasks.Core.Config;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Check;

/// <summary>What a scan makes of a file's content: it is skipped, it has findings, or it is clean.</summary>
internal readonly record struct Verdict(SkipReason SkipReason, Findings? Findings = null, ScanContext? Scan = null);

/// <summary>Bytes and a policy in, a verdict out.</summary>
internal static class Scanner
{
    public static Verdict Check(
        string name, byte[] bytes, int length, Policy policy, Keep keep, IGitQuestions? git = null) =>
        Check(name, Open(bytes, length, policy), policy, keep, git);

    /// <summary>Null for content that is in no encoding of text.</summary>
    public static Text? Open(byte[] bytes, int length, Policy policy)
    {
        var encoding = TextEncoding.Detect(bytes, Math.Min(length, Text.HeadSize), length, policy.DeclaredEncoding);
        return encoding is null ? null : new Text(encoding, bytes, length);
    }

    public static Verdict Check(string name, Text? text, Policy policy, Keep keep, IGitQuestions? git = null)
    {
        if (text is null)
        {
            return new Verdict(SkipReason.Binary);
        }

        var scan = new ScanContext(name, text, TextTraitFinder.Of(text), policy, keep, git);
        SkipReason skip = Classifier.ByContent(scan);
        Findings? findings = skip == SkipReason.None ? scan.Run() : null;
        skip = findings is null ? skip : Classifier.ByWholeContent(scan);
        return skip == SkipReason.None ? new Verdict(skip, findings, scan) : new Verdict(skip);
    }
}
