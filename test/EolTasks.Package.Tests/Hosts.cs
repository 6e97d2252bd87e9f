namespace EolTasks.Package.Tests;

/// <summary>Other programs and runtimes that host the product. They are slow or need the network, so their tests wait for .ci/run.</summary>
internal static class Hosts
{
    public static void Need(string program)
    {
        if (Environment.GetEnvironmentVariable("EOLTASKS_HOSTS") != "1")
        {
            Assert.Inconclusive("EOLTASKS_HOSTS is not 1.");
        }

        // Once they are asked for, a missing one is a failure.
        Assert.IsTrue(Scratch.Has(program), $"{program} is not installed.");
    }
}
