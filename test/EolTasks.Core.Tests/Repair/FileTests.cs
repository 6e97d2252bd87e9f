using EolTasks.Core.Model;
using EolTasks.Core.Platform;
using EolTasks.Core.Repair;
using EolTasks.Core.Report;
using EolTasks.Core.Select;

namespace EolTasks.Core.Tests;

/// <summary>
/// What a repair keeps of a file, and odd things in the place of one. The package tests add crashes and other users.
/// </summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public class FileTests
{
    [TestMethod]
    [DataRow("a \nb\n")]
    [DataRow("a\nb")]
    public void Mode_owner_and_links_are_kept(string content)
    {
        using var scratch = new Scratch();
        scratch.Write("plain", content).Write("hard", content).Write("real/target", content);
        scratch.Shell($"ln hard twin; ln -s real/target soft; "
            + $"{(Environment.IsPrivilegedProcess ? "chown 1234:5678 plain hard real/target;" : "")} chmod 2751 plain "
            + "hard real/target");
        const string Describe = "stat -c '%n %a %u %g %h %F' plain hard twin soft real/target; find . | sort";
        string before = scratch.Shell(Describe);

        Assert.AreEqual(3, scratch.Fix("plain", "hard", "soft").RepairedCount);
        Assert.AreEqual(before, scratch.Shell(Describe));
        Assert.AreEqual(string.Concat(Enumerable.Repeat("a\nb\n", 3)), scratch.Shell("cat plain twin real/target"));
    }

    [TestMethod]
    public void Extended_attributes_are_kept()
    {
        Scratch.RequireProgram("setfattr");
        using var scratch = new Scratch();
        scratch.Write("a", "a \n").Shell("setfattr -n user.note -v kept a");
        scratch.Fix("a");
        Assert.AreEqual("a\nkept", scratch.Shell("cat a; getfattr --only-values -n user.note a"));
    }

    [TestMethod]
    public void A_change_of_the_final_newline_keeps_the_inode()
    {
        using Scratch scratch = new Scratch().Write(".editorconfig", "[cut]\ninsert_final_newline = false\n");
        string before = scratch.Write("add", "a").Write("cut", "a\n").Shell("stat -c %i add cut");
        Assert.AreEqual(2, scratch.Fix("add", "cut").RepairedCount);
        Assert.AreEqual((before, "a\na"), (scratch.Shell("stat -c %i add cut"), scratch.Shell("cat add cut")));
    }

    [TestMethod]
    public void A_clean_file_is_not_touched()
    {
        using Scratch scratch = new Scratch().Write("clean", "a\n");
        string before = scratch.Shell("stat -c '%i %y %z' clean");
        scratch.Fix("clean");
        Assert.AreEqual(before, scratch.Shell("stat -c '%i %y %z' clean"));
    }

    [TestMethod]
    [DataRow("a\n")]
    [DataRow("a \nb\n")]
    public void A_file_that_changed_since_it_was_read_is_not_written(string repaired)
    {
        using var scratch = new Scratch();
        scratch.Write("a", "b \n");
        using (var writer = new SafeWriter(FileLocks.WorkAt))
        {
            Assert.IsFalse(
                writer.Write(scratch["a"], "a \n"u8.ToArray(), System.Text.Encoding.ASCII.GetBytes(repaired)));
        }

        Assert.AreEqual("b \na\n", scratch.Shell("cat a; ls -A"));
    }

    [TestMethod]
    public void A_read_only_file_is_reported_and_the_next_is_repaired()
    {
        using var scratch = new Scratch();
        scratch.Write("a", "a").Write("b", "b").Shell("chmod 444 a");
        Assert.AreEqual("EOL103 EOL001:1:2", scratch.Fix("a", "b").Codes());
        Assert.AreEqual("ab\n", scratch.Shell("cat a b"));
    }

    [TestMethod]
    public void Odd_things_cause_no_hang_and_stop_nothing()
    {
        using var scratch = new Scratch();
        scratch.Write("ok", "a")
            .Shell("mkfifo pipe .editorconfig; mkdir folder; ln -s nowhere dangling; ln -s loop loop");
        RunResult outcome = scratch.Fix("pipe", "folder", "dangling", "loop", "vanished", "ok/below", "ok");
        Assert.AreEqual(("EOL102 EOL102 EOL102 EOL102", 1), (outcome.Codes(), outcome.RepairedCount));
    }

    [TestMethod]
    [TestCategory("UnixStatus")]
    public void Public_NET_alone_follows_links_as_the_system_does_and_gives_no_pipe_a_length()
    {
        EngineRuns.NeedsUnixStatus();
        using var scratch = new Scratch();
        scratch.Write("real/sub/a", "abc").Shell(
            "mkfifo pipe; ln -s pipe 1; ln -s /dev/zero 2; ln -s real/sub short; ln -s ../sub/a real/sub/up; "
                + "ln -s 3 3; ln -s no 4");
        Assert.AreEqual(
            "Regular 0 False, Regular 0 True, Regular 0 True, Regular 3 True, Missing 0 True, Missing 0 True, "
                + "Folder 0 True",
            string.Join(
                ", ",
                "pipe 1 2 short/up 3 4 short".Split(' ')
                    .Select(name => FileStatus.FromFileInfo(scratch[name]))
                    .Select(s => $"{s.Kind} {s.Length} {s.IsLink}")));
    }

    [TestMethod]
    [TestCategory("UnixStatus")]
    public void A_link_is_judged_by_what_it_leads_to()
    {
        EngineRuns.NeedsUnixStatus();
        using var scratch = new Scratch();
        scratch.Write("a.patch", "a ")
            .Write("a.tsv", "a\t\n")
            .Write("own", "a")
            .Shell("mkfifo pipe; ln -s a.patch 1.txt; ln -s a.tsv 2.txt; ln -s pipe 3.txt; ln -s own 4.txt");
        RunResult outcome = scratch.Check("1.txt", "2.txt", "3.txt", "4.txt", "own");
        CollectionAssert.AreEqual(
            new[]
            {
                SkipReason.PatchOrSnapshot,
                SkipReason.None,
                SkipReason.NotAFile,
                SkipReason.DuplicateLink,
                SkipReason.None,
            },
            outcome.Files.Select(file => file.SkipReason).ToArray());
        Assert.AreEqual("EOL001:1:2", outcome.Codes());
    }

    [TestMethod]
    [DataRow("a \nb \n", "EOL003:1:2 EOL003:2:2", "", "a\nb\n")]
    [DataRow("a\nb\n", "", "", "a\nb\n")]
    [DataRow("a\nb\n \n", "EOL107", "", "a\nb\n")]
    [DataRow("edited \n", "EOL107", "EOL107", "edited \n")]
    public void The_next_run_finds_a_recovery_copy(string onDisk, string checkSays, string fixSays, string expected)
    {
        using var scratch = new Scratch();
        scratch.Write("a", onDisk)
            .Write(".eoltasks-recovery/original-a", "a \nb \n")
            .Write(".eoltasks-recovery/repaired-a", "a\nb\n")
            .Write(".eoltasks-recovery/scratch", "");
        Assert.AreEqual((checkSays, onDisk), (scratch.Check("a").Codes(), scratch.Read("a")));
        Assert.AreEqual((fixSays, expected), (scratch.Fix("a").Codes(), scratch.Read("a")));
        Assert.AreEqual(fixSays != "", Directory.Exists(scratch[".eoltasks-recovery"]));
    }

    [TestMethod]
    [DataRow("")]
    [DataRow("\0\0\0\0")]
    [DataRow(null)]
    public void A_torn_file_is_restored_even_if_a_power_failure_took_the_copy_of_its_new_content(string copy)
    {
        using var scratch = new Scratch();
        scratch.Write("a", "a\nb\n \n")
            .Write(".eoltasks-recovery/original-a", "a \nb \n")
            .Write(copy is null ? "other" : ".eoltasks-recovery/repaired-a", copy ?? "");
        Assert.AreEqual(("", "a\nb\n"), (scratch.Fix("a").Codes(), scratch.Read("a")));
    }

    [TestMethod]
    public void A_cancelled_run_starts_no_further_file()
    {
        using var scratch = new Scratch();
        using var cancellation = new CancellationTokenSource();
        List<InputFile> files =
            [.. Enumerable.Range(0, 100).Select(i => new InputFile(scratch.Write($"{i}", "a")[$"{i}"]))];
        RunContext context = scratch.CreateContext(RunMode.Fix) with { LocksWorkAt = CancelAtFirstWrite };
        Assert.AreEqual(1, Engine.Run(context with { Cancellation = cancellation.Token }, files).RepairedCount);
        Assert.AreEqual(("a\n", "a"), (scratch.Read("0"), scratch.Read("99")));
        Assert.IsEmpty(Engine.Run(context with { Cancellation = cancellation.Token }, files).Files);

        bool CancelAtFirstWrite(string path)
        {
            cancellation.Cancel();
            return true;
        }
    }

    [TestMethod]
    public void A_check_leaves_a_recovery_folder_as_it_is()
    {
        using var scratch = new Scratch();
        scratch.Write("a.txt", "a \n").Write(".eoltasks-recovery/original-a.txt", "a \n");
        DateTime written = Directory.GetLastWriteTimeUtc(scratch[".eoltasks-recovery"]);
        Assert.AreEqual("EOL003:1:2", scratch.Check("a.txt").Codes());
        Assert.AreEqual(written, Directory.GetLastWriteTimeUtc(scratch[".eoltasks-recovery"]));
        Assert.AreEqual(1, scratch.Fix("a.txt").RepairedCount);
        Assert.IsFalse(Directory.Exists(scratch[".eoltasks-recovery"]));
    }
}
