using EolTasks.Tool;

namespace EolTasks.Core.Tests.Laws;

/// <summary>For a long run, set EOLTASKS_LAWS as for <see cref="LawTests"/>.</summary>
[TestClass]
[TestCategory("Slow")]
[OSCondition(OperatingSystems.Linux, IgnoreMessage = "Its scripts need a Unix shell.")]
public class TeamTests
{
    [TestMethod]
    public void A_team_that_follows_what_is_printed_keeps_the_laws() =>
        LawTests.ForEachSeed(TestDepth.Choose(2, 12), seed =>
        {
            using Scratch scratch = new Scratch(prefersMemory: true).WithCommand();
            new SimulatedTeam(scratch, seed, folder => Check(scratch, folder)).Work(steps: 7);
        });

    private static string Check(Scratch scratch, string folder)
    {
        ProcessResult exit = scratch.Session(folder).Run("check", "--since", "auto", "--scope", "lines");
        return exit.Code == ExitCode.Clean ? null : exit.Expect(1).Output;
    }
}
