using EolTasks.Core.Files;
using EolTasks.Core.Policies;
using EolTasks.Core.Reporting;
using EolTasks.Core.Scanning;

namespace EolTasks.Core.Applying;

/// <summary>The last stage, for files whose whole content is needed: to repair it, to preview the repair, or to quote it.</summary>
internal sealed class Repairer(Job job)
{
    private const int MostAttempts = 3;

    /// <summary>Checks content that is in memory, and works out its repair unless the job is a plain check.</summary>
    public FileResult InMemory(string path, string name, byte[] content, Policy policy)
    {
        if (content.Length > job.Settings.MaxFileSize)
        {
            return Result(path, FileReader.RejectLarge(name, content, content.Length, policy, job.Settings), policy);
        }

        Verdict verdict = Scanner.Check(name, content, content.Length, policy, job.Mode == Mode.Check ? job.Keep : job.Keep | Keep.Edits);
        if (job.Mode == Mode.Check || verdict.Findings is not { Repairable: > 0 } findings)
        {
            return Result(path, verdict, policy);
        }

        Repair repair = Repair.Of(name, content, verdict, policy, job.Keep);
        FileResult result = job.Mode == Mode.Preview ? Result(path, verdict, policy) : Result(path, repair.Left, policy) with { Repaired = findings.Repairable };
        return result with { Change = new Change(content, repair.Content) };
    }

    public FileResult OnDisk(string path, string name, Policy policy)
    {
        // One repair at a time bounds the memory, and spares this process's threads from polling for a folder's lock.
        lock (job)
        {
            for (int attempt = 1; ; attempt++)
            {
                byte[] content = Disk.ReadAll(path);
                FileResult result = InMemory(path, name, content, policy);
                try
                {
                    if (result.Change is null || SafeWriter.Write(path, content, result.Change.After))
                    {
                        return result with { Change = null };
                    }

                    // Most often another build has just repaired it, which the next attempt finds.
                    if (attempt == MostAttempts)
                    {
                        throw new ProblemException(Problem.ChangedMeanwhile, "The file kept changing while it was being repaired, so it was left as it is. Repair again once nothing else writes to it.");
                    }
                }
                catch (ProblemException problem)
                {
                    return Result(path, Scanner.Check(name, content, content.Length, policy, job.Keep), policy) with { Problem = problem };
                }
            }
        }
    }

    private FileResult Result(string path, Verdict verdict, Policy policy)
    {
        if (job.Keep == Keep.FirstViolations && verdict.Findings is { } findings)
        {
            findings.Edits.Clear();
            findings.Edits.TrimExcess();
        }

        bool keepsContent = verdict.Findings is not null && verdict.Scan!.Text.Length <= job.LargestKept;
        return new FileResult(path, verdict.Skip) { Policy = policy, Findings = verdict.Findings, Scan = keepsContent ? verdict.Scan : null };
    }
}
