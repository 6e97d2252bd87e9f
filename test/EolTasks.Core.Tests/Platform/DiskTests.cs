using EolTasks.Core.Platform;

namespace EolTasks.Core.Tests;

[TestClass]
public class DiskTests
{
    [TestMethod]
    public void A_wrong_argument_of_our_own_is_no_failure_of_the_disk()
    {
        Assert.IsFalse(Disk.IsIOFailure(Assert.Throws<ArgumentException>(() => "a".Substring(0, 2))));
        var numbers = new Dictionary<int, int> { [1] = 1 };
        Assert.IsFalse(Disk.IsIOFailure(Assert.Throws<ArgumentException>(() => numbers.Add(1, 1))));
    }

    [TestMethod]
    public void The_words_of_a_message_decide_nothing()
    {
        var paths = new Dictionary<string, int> { ["path"] = 1 };
        Assert.IsFalse(Disk.IsIOFailure(Assert.Throws<ArgumentException>(() => paths.Add("path", 1))));
        Assert.IsFalse(Disk.IsIOFailure(new ArgumentOutOfRangeException("fileCount")));
        Assert.IsTrue(Disk.IsIOFailure(new ArgumentOutOfRangeException("value", "Die Datei ist zu lang.")));
    }

    [TestMethod]
    public void An_illegal_name_is_a_failure_of_the_disk() =>
        Assert.IsTrue(Disk.IsIOFailure(Assert.Throws<ArgumentException>(() => Disk.OpenRead("a\0"))));

    [TestMethod]
    [DataRow(0xA000000C, "a", true, DisplayName = "A symbolic link")]
    [DataRow(0xA0000003, @"\??\C:\a", true, DisplayName = "A junction")]
    [DataRow(0xA0000003, @"\??\Volume{1}\a", true, DisplayName = "A junction into a volume")]
    [DataRow(0xA0000003, @"\??\Volume{1}\", false, DisplayName = "A mounted volume")]
    [DataRow(0x9000601A, "", false, DisplayName = "A file of OneDrive")]
    public void Only_some_reparse_points_are_links(uint tag, string target, bool isLink)
    {
        byte[] name = System.Text.Encoding.Unicode.GetBytes(target);
        byte[] data = [.. BitConverter.GetBytes(tag), 0, 0, 0, 0, 0, 0, (byte)name.Length, 0, 0, 0, 0, 0, .. name];
        Assert.AreEqual(isLink, ReparsePoints.IsLink(data));
    }
}
