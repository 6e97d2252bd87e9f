using EolTasks.Core.Check;
using EolTasks.Core.Checkouts;
using EolTasks.Core.Config;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Repair;

/// <summary>Represents a file's content after every possible repair. Nothing here touches the disk.</summary>
/// <param name="Content">The new bytes.</param>
/// <param name="Remaining">The result of scanning the new bytes.</param>
internal sealed record RepairedContent(byte[] Content, ScanResult Remaining)
{
    private const int MostPasses = 16;

    /// <summary>
    /// Repairs the content in memory. One repair can uncover another finding: a trimmed line becomes blank, and may be
    /// one blank line too many. So the content is scanned again until there is nothing more to do, which also ensures
    /// that a second repair changes nothing.
    /// </summary>
    public static RepairedContent Of(
        string name, byte[] original, ScanResult scanResult, Policy policy, FindingDetail detail, RepairLevel level)
    {
        byte[] content = original;
        TextEncoding encoding = scanResult.Context?.Text.Encoding ?? TextEncoding.SingleByte;
        for (int pass = 0; scanResult.Findings is { Edits.Count: > 0 } findings; pass++)
        {
            if (pass == MostPasses)
            {
                throw ProblemException.Defect(
                    "Each repair of this file led to another, so it was left as it is. Exclude it for now.");
            }

            List<ByteEdit> edits = InOrder(findings.Edits);
            LineScope? scope = scanResult.Context!.Scope?.AfterEdits(edits);

            // Once the file is repaired at all, an ending from an outdated checkout is no longer accepted.
            GitEnding ending = scanResult.Context.GitEnding.IsOutdated ? GitEnding.None : scanResult.Context.GitEnding;
            ScanContext last = scanResult.Context;
            var history = new KnownFileHistory(ending, () => scope, () => last.Committed);
            content = Apply(content, edits);
            scanResult =
                Scanner.Scan(name, content, content.Length, policy, detail | FindingDetail.Edits, level, history);
        }

        WhitespaceGuard.Verify(original, content, encoding, policy.Flag(ConfigKeys.TrimInvisible) == true);
        return new RepairedContent(content, scanResult);
    }

    /// <summary>
    /// Sorts the edits, and drops those that overlap an earlier one. Of two that start together, the longer is kept.
    /// The next pass finds again what was dropped.
    /// </summary>
    private static List<ByteEdit> InOrder(List<ByteEdit> unordered)
    {
        List<ByteEdit> edits = [.. unordered];
        for (int i = 1; i < edits.Count; i++)
        {
            // Those of a single rule, such as one for each line ending, are in order already.
            if (edits[i].Start <= edits[i - 1].Start)
            {
                edits.Sort((a, b) => a.Start != b.Start ? a.Start.CompareTo(b.Start) : Rank(b).CompareTo(Rank(a)));
                break;
            }
        }

        int kept = 0;
        for (int i = 0; i < edits.Count; i++)
        {
            if (kept == 0 || edits[i].Start >= edits[kept - 1].End)
            {
                edits[kept] = edits[i];
                kept++;
            }
        }

        edits.RemoveRange(kept, edits.Count - kept);
        return edits;
    }

    private static byte[] Apply(byte[] content, List<ByteEdit> edits)
    {
        long length = content.Length;
        foreach (ByteEdit edit in edits)
        {
            length += edit.Replacement.Length - (edit.End - edit.Start);
        }

        if (length > Disk.MaxFileLength)
        {
            string message = $"The repaired file would have {length} bytes, which is more than can be held in memory, "
                + "so it was left as it is.";
            throw new ProblemException(Problem.TooLarge, message);
        }

        byte[] result = new byte[length];
        int read = 0;
        int written = 0;
        foreach (ByteEdit edit in edits)
        {
            Buffer.BlockCopy(content, read, result, written, edit.Start - read);
            written += edit.Start - read;
            Buffer.BlockCopy(edit.Replacement, 0, result, written, edit.Replacement.Length);
            written += edit.Replacement.Length;
            read = edit.End;
        }

        Buffer.BlockCopy(content, read, result, written, content.Length - read);
        return result;
    }

    // A pure insertion overlaps nothing, so it goes first.
    private static int Rank(ByteEdit edit) => edit.End == edit.Start ? int.MaxValue : edit.End;
}
