using EolTasks.Core.Check;
using EolTasks.Core.Checkouts;

namespace EolTasks.Core.Repair;

/// <summary>
/// This class repairs one checked file. It uses the policy that the check found, and never works it out again.
/// </summary>
/// <param name="options">The options, which say how much detail the result keeps of the remaining findings.</param>
/// <param name="level">The level, which says how much the repair may change.</param>
/// <param name="getCommittedEnding">
/// A function that returns the ending that a file was committed with, if a rule needs that.
/// </param>
internal sealed class Repairer(
    RunOptions options, RepairLevel level, Func<CheckedFile, CommittedEnding> getCommittedEnding)
{
    private const int MostAttempts = 3;

    /// <summary>Scans the file again, after its changed lines have moved.</summary>
    public CheckedFile Rescan(CheckedFile file) => WithScanResult(file, Scan(file, file.Input.Read()));

    /// <summary>Works the repair out, and writes nothing. The findings stay those of the file as it is.</summary>
    public CheckedFile Preview(CheckedFile file)
    {
        CheckedFile repaired = RepairInMemory(file, file.Input.Read());
        return file with { Change = repaired.Change };
    }

    /// <summary>Repairs the file, or for content that is not on disk, returns the change.</summary>
    public CheckedFile Fix(CheckedFile file, SafeWriter writer)
    {
        for (int attempt = 1; attempt <= MostAttempts; attempt++)
        {
            // If a link leads to it, it is read where it is written.
            byte[] content = (file.Input with { Path = file.RealPath }).Read();
            CheckedFile repaired = RepairInMemory(file, content);
            if (repaired.Change is null || !file.Input.IsOnDisk)
            {
                return repaired;
            }

            // Nothing is written if the file has changed since it was read. Most often another build has just
            // repaired it, which the next attempt finds out.
            if (writer.Write(file.RealPath, content, repaired.Change.After))
            {
                return repaired with { Change = null };
            }
        }

        const string Message = "The file kept changing while it was being repaired, so it was left as it is. "
            + "Repair again once nothing else writes to it.";
        throw new ProblemException(Problem.ChangedMeanwhile, Message);
    }

    private CheckedFile RepairInMemory(CheckedFile file, byte[] content)
    {
        ScanResult scanResult = Scan(file, content);
        CheckedFile scanned = file with { Findings = scanResult.Findings ?? Findings.None };
        int count = scanned.CountRepairs(level);
        if (count == 0)
        {
            return WithScanResult(file, scanResult);
        }

        string name = Path.GetFileName(file.RealPath);
        var repair = RepairedContent.Of(name, content, scanResult, file.Policy, options.DetailAt(level), level);
        var change = new ContentChange(content, repair.Content);
        return WithScanResult(file, repair.Remaining) with { RepairedCount = count, Change = change };
    }

    private ScanResult Scan(CheckedFile file, byte[] content)
    {
        var history = new KnownFileHistory(
            file.GitEnding,
            () => LineScope.Of(file.ChangedLines, content, file.Policy),
            () => getCommittedEnding(file));
        FindingDetail detail = options.DetailAt(level) | FindingDetail.Edits;
        string name = Path.GetFileName(file.RealPath);
        return Scanner.Scan(name, content, content.Length, file.Policy, detail, level, history);
    }

    private CheckedFile WithScanResult(CheckedFile file, ScanResult scanResult)
    {
        if ((options.Detail & FindingDetail.Edits) == 0 && scanResult.Findings is { } findings)
        {
            findings.Edits.Clear();
            findings.Edits.TrimExcess();
        }

        return file with { SkipReason = scanResult.SkipReason, Findings = scanResult.Findings ?? Findings.None };
    }
}
