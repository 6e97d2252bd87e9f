#if !PORTABLE
using EolTasks.Core.Platform;
using EolTasks.Core.Repair;

namespace EolTasks.Core.Tests;

/// <summary>What may happen to a file between the moment that it is opened and the rename.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public class LinuxReplaceTests
{
    [TestMethod]
    [DataRow("echo theirs > b; mv b a")]
    [DataRow("echo theirs > a")]
    public void A_file_that_changed_meanwhile_is_not_replaced(string change)
    {
        using Scratch scratch = new Scratch().Write("a", "a \n");
        FileStatus status = FileStatus.Of(scratch["a"]);
        using FileStream file = File.OpenRead(scratch["a"]);
        scratch.Shell(change);
        Assert.IsFalse(LinuxReplace.TryReplace(scratch["a"], file, status, "a\n"u8.ToArray(), scratch["copy"]));
        Assert.AreEqual("theirs\n", scratch.Read("a"));
    }

    [TestMethod]
    public void A_rename_that_is_refused_leaves_the_file_to_be_written_in_place()
    {
        // No file can be renamed over a folder, which stands in for a mount point.
        using Scratch scratch = new Scratch().Write("folder/a", "a \n");
        using FileStream file = File.OpenRead(scratch["folder/a"]);
        FileStatus status = FileStatus.Of(scratch["folder"]);
        Assert.IsNull(LinuxReplace.TryReplace(scratch["folder"], file, status, [], scratch["copy"]));
    }
}
#endif
