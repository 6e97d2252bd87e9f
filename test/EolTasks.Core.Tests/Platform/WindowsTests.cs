using EolTasks.Core.Git;
using EolTasks.Core.Platform;
using EolTasks.Core.Report;

namespace EolTasks.Core.Tests;

/// <summary>What only Windows has. On Linux, .ci/run runs these under Wine.</summary>
[TestClass]
[TestCategory("Windows")]
[OSCondition(OperatingSystems.Windows)]
public class WindowsTests
{
    [TestMethod]
    public void A_file_that_an_editor_holds_open_is_checked_and_its_repair_is_refused_whole()
    {
        using var scratch = new Scratch();
        scratch.Write("a.txt", "a \nb\n").Write("b.txt", "b \n");
        using (new FileStream(scratch["a.txt"], FileMode.Open, FileAccess.ReadWrite, FileShare.Read))
        {
            Assert.AreEqual("EOL003:1:2", scratch.Check("a.txt").Codes());
            RunResult outcome = scratch.Fix("a.txt", "b.txt");
            Assert.AreEqual("EOL103 EOL003:1:2", outcome.Codes());
            Assert.Contains("Close it", outcome.Files[0].Problem.Message);
        }

        Assert.AreEqual(
            ("a \nb\n", "b\n", 2),
            (scratch.Read("a.txt"), scratch.Read("b.txt"), Directory.GetFileSystemEntries(scratch.Root).Length));
    }

    [TestMethod]
    public async Task A_repair_waits_for_a_reader_that_soon_lets_go()
    {
        using var scratch = new Scratch();
        FileStream reader = File.OpenRead(scratch.Write("a.txt", "a \nb\n")["a.txt"]);
        Task<RunResult> repair = Task.Run(() => scratch.Fix("a.txt"));
        SpinWait.SpinUntil(() => repair.IsCompleted || Directory.Exists(scratch[".eoltasks-recovery"]));
        await reader.DisposeAsync();
        Assert.AreEqual(("", "a\nb\n"), ((await repair).Codes(), scratch.Read("a.txt")));
    }

    [TestMethod]
    public void A_read_only_file_is_left()
    {
        using Scratch scratch = new Scratch().Write("a.txt", "a \nb\n");
        File.SetAttributes(scratch["a.txt"], FileAttributes.ReadOnly);
        Assert.AreEqual(("EOL103 EOL003:1:2", "a \nb\n"), (scratch.Fix("a.txt").Codes(), scratch.Read("a.txt")));
    }

    [TestMethod]
    public void A_hidden_file_stays_hidden_through_its_repair()
    {
        using Scratch scratch = new Scratch().Write("a.txt", "a \nb\n");
        File.SetAttributes(scratch["a.txt"], FileAttributes.Hidden);
        Assert.AreEqual(("", "a\nb\n"), (scratch.Fix("a.txt").Codes(), scratch.Read("a.txt")));
        Assert.IsTrue(File.GetAttributes(scratch["a.txt"]).HasFlag(FileAttributes.Hidden));
    }

    [TestMethod]
    public void A_drive_letter_and_a_name_may_be_in_either_case()
    {
        using var scratch = new Scratch();
        scratch.Write(".editorconfig", "[Sub/*.txt]\nend_of_line = crlf\n").Write("Sub/a.txt", "a\n");
        Assert.EndsWith(
            "(end_of_line = crlf, .editorconfig:2).",
            scratch.Check(scratch.Root.ToLowerInvariant() + @"\Sub\a.txt").Message());
        Assert.AreEqual(("D:/a/b", "../b"), (Paths.Relative(@"C:\a", @"D:\a\b"), Paths.Relative(@"c:\A\x", @"C:\a\b")));
        Assert.AreEqual("file:///C:/a%20b/c", Escape.AsFileUri(@"C:\a b\c"));
        Assert.AreEqual("file://server/share/a", Escape.AsFileUri(@"\\server\share\a"));
    }

    [TestMethod]
    public void An_edit_that_keeps_size_and_write_time_changes_the_status()
    {
        using var scratch = new Scratch();
        string path = scratch.Write("a.txt", "ab\n")["a.txt"];
        FileStatus before = FileStatus.Of(path);
        Assert.AreEqual(
            FileStatus.FromFileInfo(path) with { LastChangeTicks = before.LastChangeTicks, FileId = before.FileId },
            before);
        Thread.Sleep(50);
        File.SetLastWriteTimeUtc(
            scratch.Write("a.txt", "a \n")["a.txt"], new DateTime(before.LastWriteTicks, DateTimeKind.Utc));
        Assert.AreEqual(
            (before.LastWriteTicks, before.Length), (FileStatus.Of(path).LastWriteTicks, FileStatus.Of(path).Length));
        Assert.IsGreaterThan(before.LastChangeTicks, FileStatus.Of(path).LastChangeTicks);
    }

    [TestMethod]
    [DataRow("PATH", @"Git\cmd", @"Git\etc")]
    [DataRow("PATH", @"scoop\shims", @"scoop\apps\git\current\etc")]
    [DataRow("ProgramW6432", "Programs", @"Programs\Git\etc")]
    public void The_system_config_of_an_installed_git_is_found(string variable, string value, string folder)
    {
        using var scratch = new Scratch();
        scratch.Write(folder + "/gitconfig", "").Write("scoop/shims/git.exe", "");
        Assert.AreEqual(
            scratch[folder + "/gitconfig"],
            new GitUserFiles(name => name == variable ? scratch[value] : null).ConfigFiles[0]);
    }
}
