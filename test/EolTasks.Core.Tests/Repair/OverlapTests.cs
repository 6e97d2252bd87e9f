using EolTasks.Core.Repair;
using EolTasks.Core.Report;
using EolTasks.Core.Select;

namespace EolTasks.Core.Tests;

/// <summary>Runs that meet in one folder, where the recovery folder of each comes and goes under the others.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public class OverlapTests
{
    [TestMethod]
    public void A_recovery_folder_that_another_run_clears_up_is_no_interrupted_repair()
    {
        using var scratch = new Scratch();
        scratch.Write("a", "a\n").Write(".eoltasks-recovery/scratch-1", "");
        RunContext context = scratch.CreateContext() with { LocksWorkAt = ClearUpAndRefuseLocks };
        Assert.AreEqual("", context.RunOn("a").Codes());

        bool ClearUpAndRefuseLocks(string path)
        {
            Directory.Delete(scratch[RecoveryFolder.Name], recursive: true);
            return false;
        }
    }

    [TestMethod]
    [TestCategory("UnixStatus")]
    [DataRow(0)]
    [DataRow(2)]
    [DataRow(4)]
    [TestCategory("Slow")]
    public void Four_repairs_at_once_report_nothing_and_leave_nothing(int withLocks)
    {
        EngineRuns.NeedsUnixStatus();
        using var scratch = new Scratch(prefersMemory: true);
        string[] files = [.. Enumerable.Range(0, 12).Select(i => $"{i % 4}/{i}.txt")];
        for (int round = 0; round < TestDepth.Choose(30, 200); round++)
        {
            Array.ForEach(files, file => scratch.Write(file, $"{file} \nend\n"));
            Task<RunResult>[] repairs = [.. Enumerable.Range(0, 4).Select(i => StartRepair(scratch, i < withLocks))];
            Task.WaitAll(repairs);

            Expect.Exactly(repairs.SelectMany(repair => repair.Result.Diagnostics).Select(found => found.Message));
            Expect.Exactly(files.Where(file => scratch.Read(file) != $"{file}\nend\n"));
            Expect.Exactly(Directory.GetDirectories(scratch.Root, RecoveryFolder.Name, SearchOption.AllDirectories));
        }
    }

    private static Task<RunResult> StartRepair(Scratch scratch, bool hasLocks)
    {
        RunContext context =
            scratch.CreateContext(RunMode.Fix) with { LocksWorkAt = path => FileLocks.WorkAt(path) && hasLocks };
        var walker = new FolderWalker(context.Workspace, context.Selection);
        return Task.Factory.StartNew(
            () => Engine.Run(context, walker.FilesBelow(scratch.Root)), TaskCreationOptions.LongRunning);
    }
}
