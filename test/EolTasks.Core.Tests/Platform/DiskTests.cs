using EolTasks.Core.Platform;

namespace EolTasks.Core.Tests;

[TestClass]
public class DiskTests
{
    [TestMethod]
    public void A_wrong_argument_of_our_own_is_no_failure_of_the_disk()
    {
        Assert.IsFalse(Disk.IsFailure(Assert.Throws<ArgumentException>(() => "a".Substring(0, 2))));
        var numbers = new Dictionary<int, int> { [1] = 1 };
        Assert.IsFalse(Disk.IsFailure(Assert.Throws<ArgumentException>(() => numbers.Add(1, 1))));
    }

    [TestMethod]
    public void An_illegal_name_is_a_failure_of_the_disk() =>
        Assert.IsTrue(Disk.IsFailure(Assert.Throws<ArgumentException>(() => Disk.OpenRead("a\0"))));
}
