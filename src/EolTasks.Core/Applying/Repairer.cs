using EolTasks.Core.Kinds;
using EolTasks.Core.Scanning;

namespace EolTasks.Core.Applying;

/// <summary>The last stage, for files whose whole content is needed: to repair it, to preview the repair, or to quote it.</summary>
internal sealed class Repairer(Goal goal, Settings settings, SafeWriter writer)
{
    private const int MostAttempts = 3, LargestInParallel = 1024 * 1024;

    /// <summary>Does what the goal asks with a file on disk that has findings.</summary>
    public FileResult Finish(Candidate file, Findings findings, List<int>? lines)
    {
        if (goal.Mode == Mode.Fix && findings.Repairable > 0)
        {
            if (file.Status.Length is >= 0 and <= LargestInParallel)
            {
                return OnDisk(file, lines);
            }

            // One large file at a time bounds the memory. No folder is held while waiting, since the one at work may need it.
            writer.Release();
            lock (goal)
            {
                return OnDisk(file, lines);
            }
        }

        bool needsContent = lines is not null || goal.Mode == Mode.Preview || (goal.LargestKept > 0 && file.Status.Length <= goal.LargestKept);
        return needsContent ? InMemory(file, Disk.ReadAll(file.Path), lines) : new FileResult(file.Path) { Policy = file.Policy, Findings = findings };
    }

    /// <summary>Checks content that is in memory, and works out its repair unless the job is a plain check.</summary>
    public FileResult InMemory(Candidate file, byte[] content, List<int>? lines)
    {
        if (content.Length > settings.MaxFileSize)
        {
            return Result(file, FileReader.RejectLarge(file, content, content.Length, settings));
        }

        Keep keep = goal.Mode == Mode.Check ? goal.Keep : goal.Keep | Keep.Edits;
        Verdict verdict = Check(file, content, lines, keep);
        if (goal.Mode == Mode.Check || verdict.Findings is not { Repairable: > 0 } findings)
        {
            return Result(file, verdict);
        }

        Repair repair = Repair.Of(file.ContentName, content, verdict, file.Policy, goal.Keep);
        FileResult result = goal.Mode == Mode.Preview ? Result(file, verdict) : Result(file, repair.Left) with { Repaired = findings.Repairable };
        return result with { Change = new Change(content, repair.Content) };
    }

    private FileResult OnDisk(Candidate file, List<int>? lines)
    {
        for (int attempt = 1; ; attempt++)
        {
            byte[] content = Disk.ReadAll(file.Path, file.Status.Length);
            FileResult result = InMemory(file, content, lines);
            try
            {
                if (result.Change is null || writer.Write(file.Path, content, result.Change.After))
                {
                    return result with { Change = null };
                }

                // Most often another build has just repaired it, which the next attempt finds.
                if (attempt == MostAttempts)
                {
                    throw new ProblemException(Problem.ChangedMeanwhile, "The file kept changing while it was being repaired, so it was left as it is. "
                        + "Repair again once nothing else writes to it.");
                }
            }
            catch (ProblemException problem)
            {
                return Result(file, Check(file, content, lines, goal.Keep)) with { Problem = problem };
            }
        }
    }

    private static Verdict Check(Candidate file, byte[] content, List<int>? lines, Keep keep) =>
        Scanner.Check(file.ContentName, content, content.Length, file.Policy, keep, Scope.Of(lines, content, file.Policy));

    private FileResult Result(Candidate file, Verdict verdict)
    {
        if (goal.Keep == Keep.FirstViolations && verdict.Findings is { } findings)
        {
            findings.Edits.Clear();
            findings.Edits.TrimExcess();
        }

        bool keepsContent = verdict.Findings is not null && verdict.Scan!.Text.Length <= goal.LargestKept;
        return new FileResult(file.Path, verdict.Skip) { Policy = file.Policy, Findings = verdict.Findings, Scan = keepsContent ? verdict.Scan : null };
    }
}
