using EolTasks.Core.Check;
using EolTasks.Core.Checkouts;
using EolTasks.Core.Model;
using EolTasks.Core.Repair;
using EolTasks.Core.Report;
using EolTasks.Core.Select;

namespace EolTasks.Core.Tests;

/// <summary>Each test fails if one protection is taken out of the code that decides and writes a repair.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public class ProtectionTests
{
    private const string Original = ".eoltasks-recovery/original-a";
    private const string Repaired = ".eoltasks-recovery/repaired-a";

    [TestMethod]
    public void A_preview_writes_nothing()
    {
        using Scratch scratch = new Scratch().Write("a", "a \n");
        Assert.HasCount(2, scratch.CreateContext(RunMode.Preview).RunOn("a").CheckedFiles.Single().Change.After);
        Assert.AreEqual("a \n", scratch.Read("a"));
    }

    [TestMethod]
    [DataRow("a.sql", "a \n", "may matter in .sql files")]
    [DataRow("a.csproj", "<T Text=\"a \nb\" />\n", "value")]
    public void The_safe_level_leaves_what_it_doubts_and_says_why(string name, string content, string reason)
    {
        using Scratch scratch = new Scratch().Write(name, content);
        string message = scratch.CreateContext(RunMode.Fix, new RawSettings { Fix = "safe" }).RunOn(name).Message();
        Assert.AreEqual(content, scratch.Read(name));
        Assert.MatchesRegex($"It is not repaired, because .*{reason}", message);
        Assert.DoesNotContain("not repaired", scratch.Check(name).Message());
    }

    [TestMethod]
    [DataRow("a \n", "")]
    [DataRow("a", "")]
    [DataRow("a \n", "ln a twin")]
    public void An_edit_after_the_scan_is_kept_and_repaired(string content, string setUp)
    {
        using Scratch scratch = new Scratch().Write("a", content);
        scratch.Shell(setUp);
        RunContext context = scratch.CreateContext(RunMode.Fix) with { LocksWorkAt = EditAndAllow };
        Assert.AreEqual(("", "edited\n"), (context.RunOn("a").Codes(), scratch.Read("a")));

        bool EditAndAllow(string path)
        {
            scratch.Write("a", "edited \n");
            return true;
        }
    }

    [TestMethod]
    public void A_file_that_keeps_changing_is_given_up()
    {
        using Scratch scratch = new Scratch().Write("a", "a\r\nb\n");
        CheckedFile file = scratch.Check("a").CheckedFiles.Single();
        using var writer = new SafeWriter(FileLocks.WorkAt);
        var repairer = new Repairer(new RunOptions(RunMode.Fix), RepairLevel.Full, Edit);
        Assert.AreEqual("EOL106", Assert.Throws<ProblemException>(() => repairer.Fix(file, writer)).Code);
        Assert.StartsWith("a\r\nb\nedit\n", scratch.Read("a"));

        CommittedEnding Edit(CheckedFile _)
        {
            File.AppendAllText(scratch["a"], "edit\n");
            return new CommittedEnding(Ending.Lf, Ending.Lf);
        }
    }

    [TestMethod]
    public void Content_from_memory_never_reaches_the_file_of_its_name()
    {
        using Scratch scratch = new Scratch().Write("a", "a \n");
        var input = new InputFile(scratch["a"]) { ReadContent = () => "a \n"u8.ToArray() };
        Assert.HasCount(2, Engine.Run(scratch.CreateContext(RunMode.Fix), [input]).CheckedFiles.Single().Change.After);
        Assert.AreEqual("a \n", scratch.Read("a"));
    }

    [TestMethod]
    [TestCategory("UnixStatus")]
    public void A_plain_file_is_replaced_whole_so_that_no_reader_meets_half()
    {
        EngineRuns.NeedsUnixStatus();
        using Scratch scratch = new Scratch().Write("a", "a \nb\n");
        string inode = scratch.Shell("stat -c %i a");
        Assert.AreEqual(1, scratch.Fix("a").RepairedCount);
        Assert.AreNotEqual(inode, scratch.Shell("stat -c %i a"));
    }

    [TestMethod]
    public void A_write_holds_the_lock_of_its_own_folder()
    {
        using Scratch scratch = new Scratch().Write("one/a", "a").Write("two/a", "a");
        using var writer = new SafeWriter(FileLocks.WorkAt);
        writer.Write(scratch["one/a"], "a"u8.ToArray(), "a\n"u8.ToArray());
        writer.Write(scratch["two/a"], "a"u8.ToArray(), "a\n"u8.ToArray());
        Assert.AreEqual("two/.eoltasks-recovery/lock\n", scratch.Shell("ls */.eoltasks-recovery/lock"));
    }

    [TestMethod]
    public void A_check_removes_no_file_of_another_repair()
    {
        using Scratch scratch = Interrupted("a\nb\n").Write(".eoltasks-recovery/scratch-1", "");
        Assert.AreEqual("", scratch.Check("a").Codes());
        Assert.HasCount(3, Directory.GetFiles(scratch[RecoveryFolder.Name]));
    }

    [TestMethod]
    public void A_file_that_became_a_folder_is_not_written()
    {
        using Scratch scratch = new Scratch().Write("a/b", "b");
        using var writer = new SafeWriter(FileLocks.WorkAt);
        Assert.IsFalse(writer.Write(scratch["a"], [], "\n"u8.ToArray()));
    }

    [TestMethod]
    [TestCategory("UnixStatus")]
    [DataRow("a.txt", "b.patch", "a \n")]
    [DataRow("b.patch", "a.txt", "a \n")]
    [DataRow("a.txt", "b.crlf", "a \n")]
    [DataRow("a.txt", "b.txt", "a\n")]
    public void Hard_links_are_repaired_only_if_all_names_agree(string first, string second, string expected)
    {
        EngineRuns.NeedsUnixStatus();
        using Scratch scratch = new Scratch().Write(".editorconfig", "[*.crlf]\nend_of_line = crlf\n");
        scratch.Write(first, "a \n").Write("other.txt", "o \n").Shell($"ln {first} {second}");
        RunResult outcome = scratch.Fix(first, second, "other.txt");
        Assert.AreEqual((expected, "o\n"), (scratch.Read(first), scratch.Read("other.txt")));
        Assert.AreEqual(expected != "a\n", outcome.Diagnostics.Any(found => found.Message.Contains("hard link")));
    }

    [TestMethod]
    public void A_file_that_is_too_large_to_share_a_batch_is_repaired()
    {
        string line = new('a', 2_000_000);
        using Scratch scratch = new Scratch().Write("a", line + " \n");
        Assert.AreEqual(("", line.Length + 1), (scratch.Fix("a").Codes(), scratch.Read("a").Length));
    }

    [TestMethod]
    [DataRow("a \n")]
    [DataRow("a")]
    public void Without_locks_nothing_is_written_in_place(string content)
    {
        using Scratch scratch = new Scratch().Write("a", content);
        scratch.Shell("ln a twin");
        Assert.StartsWith("EOL103", WithoutLocks(scratch).RunOn("a").Codes());
        Assert.AreEqual(content, scratch.Read("a"));
    }

    [TestMethod]
    public void Without_locks_the_copies_of_a_repair_that_may_be_running_stay()
    {
        using Scratch scratch = Interrupted("a\nb\n \n").Write(".eoltasks-recovery/repaired-b", "b\n");
        Assert.AreEqual(("EOL107", "a\nb\n \n"), (WithoutLocks(scratch).RunOn("a").Codes(), scratch.Read("a")));
        Assert.HasCount(3, Directory.GetFiles(scratch[RecoveryFolder.Name]));
    }

    [TestMethod]
    public void A_lock_that_works_is_known_to()
    {
        using var scratch = new Scratch();
        Assert.IsTrue(FileLocks.WorkAt(scratch["probe"]));
    }

    [TestMethod]
    [DataRow("a\n")]
    [DataRow("a \nb \n\n")]
    [DataRow("a\nb\nx\n")]
    [DataRow("x\nb\n \n")]
    public void A_file_that_was_edited_after_an_interrupted_repair_keeps_its_edit_and_both_copies(string edited)
    {
        using Scratch scratch = Interrupted(edited);
        Assert.AreEqual(("EOL107", edited), (scratch.Fix("a").Codes(), scratch.Read("a")));
        Assert.AreEqual(("a \nb \n", "a\nb\n"), (scratch.Read(Original), scratch.Read(Repaired)));
    }

    [TestMethod]
    [DataRow("ab\r\nc\n")]
    [DataRow("ab\r\nc\r")]
    public void A_write_that_lengthens_a_file_is_restored_too(string torn)
    {
        using Scratch scratch = new Scratch().Write("a", torn);
        scratch.Write(Original, "ab\nc\n\n").Write(Repaired, "ab\r\nc\r\n\r\n");
        Assert.AreEqual(("", "ab\nc\n\n"), (scratch.Fix("a").Codes(), scratch.Read("a")));
    }

    [TestMethod]
    [TestCategory("UnixStatus")]
    [DataRow("a")]
    [DataRow(Original)]
    public void Nothing_is_restored_through_a_link(string link)
    {
        EngineRuns.NeedsUnixStatus();
        using Scratch scratch = Interrupted("a\nb\n \n");
        scratch.Shell($"mv {link} elsewhere; ln -s \"$PWD/elsewhere\" {link}");
        Assert.Contains("EOL107", scratch.Fix("a").Codes());
        Assert.AreEqual("a\nb\n \n", scratch.Read("a"));
    }

    [TestMethod]
    [DataRow("ln -s elsewhere .eoltasks-recovery")]
    [DataRow("mkdir .eoltasks-recovery; ln -s ../elsewhere/scratch .eoltasks-recovery/lock")]
    public void A_recovery_folder_that_leads_elsewhere_is_not_used(string link)
    {
        using Scratch scratch = new Scratch().Write("a", "a \n").Write("elsewhere/scratch", "mine");
        scratch.Shell(link);
        Assert.Contains("EOL103", scratch.Fix("a").Codes());
        Assert.AreEqual(("a \n", "mine"), (scratch.Read("a"), scratch.Read("elsewhere/scratch")));
    }

    [TestMethod]
    public void A_recovery_folder_that_cannot_be_cleared_is_reported_and_nothing_is_written()
    {
        using Scratch scratch = Interrupted("a\nb\n \n");
        scratch.Shell("ln -s ../elsewhere .eoltasks-recovery/lock");
        Assert.StartsWith("EOL107", scratch.Fix("a").Codes());
        Assert.AreEqual(("a\nb\n \n", "a \nb \n"), (scratch.Read("a"), scratch.Read(Original)));
    }

    [TestMethod]
    [DataRow("a \nb \n", "a\nb\n \n")]
    [DataRow("\u00EF\u00BB\u00BFa\nb\n", "a\nb\n\nb\n")]
    public void The_stored_copy_tells_a_torn_file_after_the_settings_have_changed(string original, string torn)
    {
        using Scratch scratch = Interrupted(torn).Write(Original, original);
        scratch.Write(".editorconfig", "[a]\ntrim_trailing_whitespace = false\n");
        Assert.AreEqual(("", original), (scratch.Fix("a").Codes(), scratch.Read("a")));
    }

    [TestMethod]
    public void A_walk_notices_a_half_written_file()
    {
        using Scratch scratch = Interrupted("a\nb\n \n");
        RunContext context = scratch.CreateContext();
        Assert.AreEqual(
            "EOL107",
            Engine.Run(context, new FolderWalker(context.Workspace, context.Selection).FilesBelow(scratch.Root))
                .Codes());
    }

    [TestMethod]
    [DataRow('n', 246, true)]
    [DataRow('\u00E9', 124, false)]
    public void A_copy_has_the_name_that_earlier_versions_gave_it(char letter, int count, bool keepsName)
    {
        string name = new(letter, count);
        Assert.AreEqual(keepsName, RecoveryFolder.KeyOf(name) == name);
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(246)]
    [DataRow(247)]
    public void The_copies_that_a_repair_keeps_restore_its_file(int nameLength)
    {
        string name = new('n', nameLength);
        using Scratch scratch = new Scratch().Write(name, "a\nb\n \n").Write("other", "o\n");
        using (var folder = new RecoveryFolder(scratch.Root, FileLocks.WorkAt))
        {
            folder.SaveCopies(name, "stale"u8.ToArray(), "stale"u8.ToArray());
            folder.SaveCopies(name, "a \nb \n"u8.ToArray(), "a\nb\n"u8.ToArray());
            Assert.AreEqual("a\nb\n", File.ReadAllText(folder.RepairedCopyPath(name)));
        }

        Assert.AreEqual(("", "a\nb\n"), (scratch.Fix(name).Codes(), scratch.Read(name)));
        Assert.IsFalse(Directory.Exists(scratch[RecoveryFolder.Name]));
    }

    [TestMethod]
    [TestCategory("UnixStatus")]
    public void Only_its_owner_can_read_a_copy()
    {
        EngineRuns.NeedsUnixStatus();
        using var scratch = new Scratch();
        RecoveryFolder.CreatePrivateFile(scratch["copy"]).Dispose();
        Assert.AreEqual("600\n", scratch.Shell("stat -c %a copy"));
    }

    [TestMethod]
    public void A_file_that_the_host_leaves_out_between_the_steps_is_not_repaired()
    {
        using Scratch scratch = new Scratch().Write("a", "a").Write("b", "b");
        RunContext context = scratch.CreateContext(RunMode.Fix);
        List<FileResult> files = Engine.Check(context, [new InputFile(scratch["a"]), new InputFile(scratch["b"])]);
        Engine.Repair(context, [files[1]]);
        Assert.AreEqual(("a", "b\n"), (scratch.Read("a"), scratch.Read("b")));
    }

    private static Scratch Interrupted(string onDisk) =>
        new Scratch().Write("a", onDisk).Write(Original, "a \nb \n").Write(Repaired, "a\nb\n");

    private static RunContext WithoutLocks(Scratch scratch) =>
        scratch.CreateContext(RunMode.Fix) with { LocksWorkAt = _ => false };
}
