using System.Diagnostics;
using System.Text.RegularExpressions;

namespace EolTasks.Package.Tests.Tool;

/// <summary>
/// Real kills, failed writes and races. strace makes each happen at an exact system call. A file with a twin is written
/// in place.
/// </summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public class SurvivalTests
{
    private static readonly string Old = string.Concat(Enumerable.Repeat("line \n", 5000)), New = Old.Replace(" ", "");

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void A_kill_at_any_step_loses_nothing_and_the_next_run_clears_up(bool hasTwin)
    {
        // A folder for each step, so that one run can look at all that the kills left, and one clear it up.
        using var scratch = new Scratch();
        string[] steps = Steps(hasTwin), folders = [.. steps.Select((_, i) => $"step{i}")];
        Parallel.For(0, steps.Length, new ParallelOptions { MaxDegreeOfParallelism = 4 }, i =>
            Assert.AreNotEqual(
                0,
                Scratch.Finish(
                    Inject(Prepare(scratch, hasTwin, folders[i]), steps[i] + ":signal=KILL", folders[i])).Code,
                steps[i]));

        string[] whole = [Old, New];
        string[] torn = [.. folders.Where(folder => !whole.Contains(scratch.Read(folder + "/src/a.txt")))];
        Assert.IsGreaterThan(12, steps.Length);
        Assert.Contains($"fsync:when={(hasTwin ? 2 : 1)}", steps, "The new content is flushed, and any copy too.");
        Assert.AreEqual(
            hasTwin, torn.Length > 0, "Only a write in place can be torn, and this test must reach that state.");
        if (hasTwin)
        {
            Array.ForEach(
                torn, folder => Assert.AreEqual(Old, scratch.Read(folder + "/src/.eoltasks-recovery/original-a.txt")));
            Expect.Exactly(
                scratch.Tool(["check", .. torn.Select(folder => folder + "/src")]).Expect(2).Found(),
                [.. torn.Select(folder => folder + "/src/a.txt : warning EOL107")]);
        }

        scratch.Tool(["fix", .. folders.Select(folder => folder + "/src")]).Expect(0);
        Array.ForEach(folders, folder => AssertHolds(scratch, New, hasTwin, folder));
    }

    [TestMethod]
    [DataRow(false, "pwrite64:error=ENOSPC:when=1")]
    [DataRow(true, "pwrite64:error=ENOSPC:when=2")]
    [DataRow(true, "pwrite64:error=EIO:when=3")]
    [DataRow(true, "ftruncate:error=EIO:when=1")]
    public void A_failed_write_leaves_the_old_content(bool hasTwin, string fault)
    {
        using Scratch scratch = Prepare(hasTwin);
        Assert.Contains("src/a.txt : warning EOL103", Scratch.Finish(Inject(scratch, fault)).Expect(2).Found());
        AssertHolds(scratch, Old, hasTwin);
    }

    [TestMethod]
    public void A_failed_append_is_taken_back()
    {
        using Scratch scratch = new Scratch().Write("src/a.txt", "a");
        ProcessResult exit = Scratch.Finish(Inject(scratch, "ftruncate:error=EIO:when=1"));
        Assert.Contains("src/a.txt : warning EOL103", exit.Expect(2).Found());
        AssertHolds(scratch, "a", hasTwin: false);
    }

    [TestMethod]
    public void A_write_that_fails_even_to_undo_itself_keeps_the_copy()
    {
        using Scratch scratch = Prepare(hasTwin: true);
        Assert.Contains(
            "src/a.txt : warning EOL107",
            Scratch.Finish(Inject(scratch, "ftruncate:error=EIO:when=1+")).Expect(2).Found());
        Assert.AreEqual(Old, scratch.Read("src/.eoltasks-recovery/original-a.txt"));
        scratch.Tool("fix", "src").Expect(0);
        AssertHolds(scratch, New, hasTwin: true);
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void A_write_cut_off_half_way_leaves_the_old_content(bool hasTwin)
    {
        using Scratch scratch = Prepare(hasTwin);
        Assert.Contains(
            "src/a.txt : warning EOL103",
            scratch.WithTool().Run("bash", ["-c", "trap '' XFSZ; ulimit -f 10; eoltasks fix src"]).Expect(2).Found());
        AssertHolds(scratch, Old, hasTwin);
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void An_edit_between_scan_and_write_is_kept(bool hasTwin)
    {
        using Scratch scratch = Prepare(hasTwin);
        Process repair = Inject(scratch, "fsync:signal=STOP:when=1");
        SpinWait.SpinUntil(() => repair.HasExited
            || (File.Exists(scratch["trace"])
                && scratch.Read("trace").Contains("stopped by SIGSTOP", StringComparison.Ordinal)));
        scratch.Write("src/a.txt", "edited \n").Shell("kill -CONT $(grep -m1 SIGSTOP trace | cut -d' ' -f1)");
        Scratch.Finish(repair).Expect(0);
        AssertHolds(scratch, "edited\n", hasTwin);
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void Concurrent_repairs_repair_once_and_a_reader_never_sees_half(bool hasTwin)
    {
        using Scratch scratch = Prepare(hasTwin);
        string old = string.Concat(Enumerable.Repeat(Old, 100)), repaired = old.Replace(" ", "");
        scratch.Write("src/a.txt", old).Shell("ln -s src/a.txt link.txt");
        string[] names = ["src/a.txt", "link.txt", hasTwin ? "twin.txt" : "src/a.txt"];
        Process[] repairs = [.. names.Concat(names).Select(name => scratch.Start(Packages.Tool, ["fix", name]))];
        while (!repairs.All(repair => repair.HasExited))
        {
            try
            {
                string seen = scratch.Read("src/a.txt");
                Assert.IsTrue(seen == old || seen == repaired);
            }
            catch (IOException) when (hasTwin)
            {
                // A file that is written in place is locked meanwhile.
            }

            Thread.Sleep(10);
        }

        Assert.ContainsSingle(repairs.Select(repair => Scratch.Finish(repair).Expect(0).Output)
            .Where(output => output.Length > 0)
            .ToList());
        AssertHolds(scratch, repaired, hasTwin);
    }

    [TestMethod]
    public void Where_a_sandbox_forbids_statx_a_repair_works_and_a_pipe_causes_no_hang()
    {
        using Scratch scratch = Prepare(hasTwin: false);
        scratch.Shell("mkfifo pipe; ln -s pipe link");
        Scratch.RequireProgram("strace");
        scratch.Run(
            "strace",
            [
                "-f", "-o", "trace", "-e", "trace=statx", "-e", "inject=statx:error=EPERM", Packages.Tool, "fix", "src",
                "pipe", "link",
            ]).Expect(0);
        Assert.Contains("INJECTED", scratch.Read("trace"));
        AssertHolds(scratch, New, hasTwin: false);
    }

    [TestMethod]
    public void What_a_user_may_not_read_or_write_is_reported()
    {
        using var scratch = new Scratch();
        string[] files =
            ["src/closed/a", "src/unreadable", "src/fixed/a", "src/hidden/.editorconfig", "src/hidden/a", "src/ok"];
        Array.ForEach(files, file => scratch.Write(file, "a"));
        string asUser = Environment.IsPrivilegedProcess
            ? "chown -R 1234 src; setpriv --reuid 1234 --regid 1234 --clear-groups "
            : "";
        ProcessResult exit = scratch.WithTool()
            .Run(
                "bash",
                [
                    "-c",
                    $"chmod 0 src/closed src/unreadable src/hidden/.editorconfig; chmod 555 src/fixed; "
                        + $"{asUser}eoltasks fix src; code=$?; chmod -R u+rwX src; exit $code",
                ])
            .Expect(2);
        Expect.Exactly(
            exit.Found().Distinct(),
            "src/closed : warning EOL102",
            "src/unreadable : warning EOL102",
            "src/hidden/.editorconfig : warning EOL102",
            "src/hidden/a(1,2): warning EOL001",
            "src/fixed/a : warning EOL103",
            "src/fixed/a(1,2): warning EOL001");
        Assert.AreEqual("aaaaaa\n", string.Concat(files.Select(scratch.Read)));
    }

    private static Scratch Prepare(bool hasTwin) => Prepare(new Scratch(), hasTwin, ".");

    private static Scratch Prepare(Scratch scratch, bool hasTwin, string folder)
    {
        scratch.Write(folder + "/src/a.txt", Old);
        if (hasTwin)
        {
            scratch.Run("ln", ["src/a.txt", "twin.txt"], folder: folder).Expect(0);
        }

        return scratch;
    }

    /// <summary>
    /// Each call of an undisturbed repair that locks or changes something, as "fsync:when=2". strace counts for each
    /// thread.
    /// </summary>
    private static string[] Steps(bool hasTwin)
    {
        const string Calls =
            "?mkdir,mkdirat,flock,pwrite64,fchown,fchmod,fsync,ftruncate,"
            + "?rename,?renameat,?renameat2,?unlink,unlinkat,?rmdir";
        Scratch.RequireProgram("strace");
        using Scratch scratch = Prepare(hasTwin);
        scratch.Run("strace", ["-f", "-o", "trace", "-e", "trace=" + Calls, Packages.Tool, "fix", "src"]).Expect(0);
        return [.. Regex.Matches(scratch.Read("trace"), @"(?m)^\d+ +(\w+)\(").GroupBy(call => call.Value)
            .SelectMany(calls => calls.Select((call, before) => $"{call.Groups[1]}:when={before + 1}")).Distinct()];
    }

    private static Process Inject(Scratch scratch, string fault, string folder = ".")
    {
        Scratch.RequireProgram("strace");
        return scratch.Start(
            "strace",
            [
                "-f", "-o", "trace", "-e", "trace=" + fault.Split(':')[0], "-e", "inject=" + fault, Packages.Tool,
                "fix", "src",
            ],
            folder);
    }

    private static void AssertHolds(Scratch scratch, string content, bool hasTwin, string folder = ".")
    {
        Assert.AreEqual(content, scratch.Read(folder + "/src/a.txt"));
        Assert.AreEqual(content, scratch.Read(folder + (hasTwin ? "/twin.txt" : "/src/a.txt")));
        Expect.Exactly(Directory.GetFileSystemEntries(scratch[folder + "/src"]), scratch[folder + "/src/a.txt"]);
    }
}
