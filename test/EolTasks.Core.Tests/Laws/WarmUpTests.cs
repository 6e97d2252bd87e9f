using EolTasks.Tool;

namespace EolTasks.Core.Tests;

[TestClass]
public class WarmUpTests
{
    /// <summary>The command hides a failure of its warm-up, which would then only be missed as speed.</summary>
    [TestMethod]
    public void The_sample_goes_all_the_way_to_a_summary()
    {
        List<string> lines = WarmUp.Sample();
        Assert.Contains("a.cs(1,12): warning EOL003", lines[0]);
        Assert.Contains("1 file needs a look", lines[1]);
    }
}
