using EolTasks.Core.Check;

namespace EolTasks.Core.Repair;

/// <summary>Does what the goal asks with a checked file. It never decides anew what is asked of the file.</summary>
internal static class Repairer
{
    private const int MostAttempts = 3;

    /// <summary>Scans the whole content in memory, for findings that have to be narrowed to lines or quoted.</summary>
    public static FileResult Rescan(FileResult file, Goal goal) => Rescan(file, file.ReadContent(), goal);

    /// <summary>Works the repair out, and writes nothing. The findings stay those of the file as it is.</summary>
    public static FileResult Preview(FileResult file, Goal goal)
    {
        byte[] content = file.ReadContent();
        return Rescan(file, content, goal) with { Change = InMemory(file, content, goal).Change };
    }

    /// <summary>Repairs the file, or for content that is not on disk, returns the change.</summary>
    public static FileResult Fix(FileResult file, Goal goal, SafeWriter writer)
    {
        for (int attempt = 1; ; attempt++)
        {
            byte[] content = file.ReadContent();
            FileResult repaired = InMemory(file, content, goal);
            if (repaired.Change is null || !file.Input.IsOnDisk)
            {
                return repaired;
            }

            if (writer.Write(file.RealPath, content, repaired.Change.After))
            {
                return repaired with { Change = null };
            }

            // Most often another build has just repaired it, which the next attempt finds.
            if (attempt == MostAttempts)
            {
                const string Message = "The file kept changing while it was being repaired, so it was left as it is. "
                    + "Repair again once nothing else writes to it.";
                throw new ProblemException(Problem.ChangedMeanwhile, Message);
            }
        }
    }

    private static FileResult Rescan(FileResult file, byte[] content, Goal goal) =>
        With(file, Scan(file, content, goal.KeptByScan), goal);

    private static FileResult InMemory(FileResult file, byte[] content, Goal goal)
    {
        Verdict verdict = Scan(file, content, goal.Keep | Keep.Edits);
        if (verdict.Findings is not { Repairable: > 0 } findings)
        {
            return With(file, verdict, goal);
        }

        var repair = RepairedContent.Of(Path.GetFileName(file.RealPath), content, verdict, file.Policy!, goal.Keep);
        return With(file, repair.Left, goal) with
        {
            Repaired = findings.Repairable,
            Change = new Change(content, repair.Content),
        };
    }

    private static Verdict Scan(FileResult file, byte[] content, Keep keep)
    {
        var scope = Scope.Of(file.Lines, content, file.Policy!);
        return Scanner.Check(Path.GetFileName(file.RealPath), content, content.Length, file.Policy!, keep, scope);
    }

    private static FileResult With(FileResult file, Verdict verdict, Goal goal)
    {
        if (goal.Keep == Keep.FirstFindings && verdict.Findings is { } findings)
        {
            findings.Edits.Clear();
            findings.Edits.TrimExcess();
        }

        bool keepsContent = verdict.Findings is not null && verdict.Scan!.Text.Length <= goal.LargestKept;
        ScanContext? scan = keepsContent ? verdict.Scan : null;
        return file with { Skip = verdict.Skip, Findings = verdict.Findings, Scan = scan };
    }
}
