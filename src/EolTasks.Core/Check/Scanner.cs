using EolTasks.Core.Classify;
using EolTasks.Core.Config;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Check;

/// <summary>
/// Represents the result of scanning a file's content: the file is skipped, has findings, or is clean.
/// </summary>
internal readonly record struct ScanResult(
    SkipReason SkipReason, Findings? Findings = null, ScanContext? Context = null);

/// <summary>This class runs the rules on a file's bytes, as its policy asks.</summary>
internal static class Scanner
{
    public static ScanResult Scan(
        string name,
        byte[] bytes,
        int length,
        Policy policy,
        FindingDetail detail,
        RepairLevel level = RepairLevel.Full,
        IFileHistory? history = null) =>
        Scan(name, ToText(bytes, length, policy), policy, detail, level, history);

    /// <summary>Returns the bytes as text, or null if they are not text in any encoding.</summary>
    public static Text? ToText(byte[] bytes, int length, Policy policy)
    {
        var encoding = TextEncoding.Detect(bytes, Math.Min(length, Text.HeadSize), length, policy.DeclaredEncoding);
        return encoding is null ? null : new Text(encoding, bytes, length);
    }

    public static ScanResult Scan(
        string name,
        Text? text,
        Policy policy,
        FindingDetail detail,
        RepairLevel level = RepairLevel.Full,
        IFileHistory? history = null)
    {
        if (text is null)
        {
            return new ScanResult(SkipReason.Binary);
        }

        var scan = new ScanContext(name, text, TextTraitFinder.Of(text), policy, detail, level, history);
        SkipReason skip = Classifier.ByContent(scan);
        Findings? findings = skip == SkipReason.None ? scan.Run() : null;
        if (findings is not null)
        {
            skip = Classifier.ByWholeContent(scan);
        }

        return skip == SkipReason.None ? new ScanResult(skip, findings, scan) : new ScanResult(skip);
    }
}
