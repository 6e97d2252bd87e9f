using EolTasks.Core.Check;
using EolTasks.Core.Checkouts;
using EolTasks.Core.Config;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Repair;

/// <summary>A file's content with all that can be repaired repaired. Nothing here touches the disk.</summary>
/// <param name="Content">The new bytes.</param>
/// <param name="Left">The verdict on them.</param>
internal sealed record RepairedContent(byte[] Content, Verdict Left)
{
    private const int MostPasses = 16;

    /// <summary>
    /// One repair can uncover another: a trimmed line is blank, and then surplus. So the content is scanned again until
    /// there is nothing more to do, which also makes a second repair change nothing.
    /// </summary>
    public static RepairedContent Of(string name, byte[] original, Verdict verdict, Policy policy, Keep keep)
    {
        byte[] content = original;
        TextEncoding encoding = verdict.Scan?.Text.Encoding ?? TextEncoding.SingleByte;
        for (int pass = 0; verdict.Findings is { Edits.Count: > 0 } findings; pass++)
        {
            if (pass == MostPasses)
            {
                throw ProblemException.Defect(
                    "Each repair of this file led to another, so it was left as it is. Exclude it for now.");
            }

            List<Edit> edits = InOrder(findings.Edits);
            Scope? scope = verdict.Scan!.Scope?.After(edits);

            // An outdated ending goes with the first repair.
            GitEnding ending = verdict.Scan.GitEnding.IsOutdated ? GitEnding.None : verdict.Scan.GitEnding;
            ScanContext last = verdict.Scan;
            var git = new KnownAnswers(ending, () => scope, () => last.Committed);
            content = Apply(content, edits);
            verdict = Scanner.Check(name, content, content.Length, policy, keep | Keep.Edits, git);
        }

        WhitespaceGuard.Require(original, content, encoding, policy.Flag(ConfigKeys.TrimInvisible) == true);
        return new RepairedContent(content, verdict);
    }

    /// <summary>Of edits that overlap, the first and longest wins. The next pass sees to the other.</summary>
    private static List<Edit> InOrder(List<Edit> unordered)
    {
        List<Edit> edits = [.. unordered];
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
                edits[kept++] = edits[i];
            }
        }

        edits.RemoveRange(kept, edits.Count - kept);
        return edits;
    }

    private static byte[] Apply(byte[] content, List<Edit> edits)
    {
        long length = content.Length;
        foreach (Edit edit in edits)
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
        int read = 0, written = 0;
        foreach (Edit edit in edits)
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
    private static int Rank(Edit edit) => edit.End == edit.Start ? int.MaxValue : edit.End;
}
