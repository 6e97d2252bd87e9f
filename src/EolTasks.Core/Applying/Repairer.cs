using EolTasks.Core.Kinds;
using EolTasks.Core.Policies;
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
        (string path, string name, Policy policy) = (file.Path, file.ContentName, file.Policy);
        if (content.Length > settings.MaxFileSize)
        {
            return Result(path, FileReader.RejectLarge(name, content, content.Length, policy, settings), policy);
        }

        Keep keep = goal.Mode == Mode.Check ? goal.Keep : goal.Keep | Keep.Edits;
        Verdict verdict = Scanner.Check(name, content, content.Length, policy, keep, Scope.Of(lines, content, policy));
        if (goal.Mode == Mode.Check || verdict.Findings is not { Repairable: > 0 } findings)
        {
            return Result(path, verdict, policy);
        }

        Repair repair = Repair.Of(name, content, verdict, policy, goal.Keep);
        FileResult result = goal.Mode == Mode.Preview
            ? Result(path, verdict, policy)
            : Result(path, repair.Left, policy) with { Repaired = findings.Repairable };
        return result with { Change = new Change(content, repair.Content) };
    }

    private FileResult OnDisk(Candidate file, List<int>? lines)
    {
        (string path, string name, Policy policy) = (file.Path, file.ContentName, file.Policy);
        for (int attempt = 1; ; attempt++)
        {
            byte[] content = Disk.ReadAll(path, file.Status.Length);
            FileResult result = InMemory(file, content, lines);
            try
            {
                if (result.Change is null || writer.Write(path, content, result.Change.After))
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
                Verdict verdict = Scanner.Check(name, content, content.Length, policy, goal.Keep, Scope.Of(lines, content, policy));
                return Result(path, verdict, policy) with { Problem = problem };
            }
        }
    }

    private FileResult Result(string path, Verdict verdict, Policy policy)
    {
        if (goal.Keep == Keep.FirstViolations && verdict.Findings is { } findings)
        {
            findings.Edits.Clear();
            findings.Edits.TrimExcess();
        }

        bool keepsContent = verdict.Findings is not null && verdict.Scan!.Text.Length <= goal.LargestKept;
        return new FileResult(path, verdict.Skip) { Policy = policy, Findings = verdict.Findings, Scan = keepsContent ? verdict.Scan : null };
    }
}
