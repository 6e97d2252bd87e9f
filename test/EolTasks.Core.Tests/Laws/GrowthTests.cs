using EolTasks.Core.Repair;
using EolTasks.Core.Report;
using EolTasks.Core.Select;
using EolTasks.Tool.Init;
using EolTasks.Tool.Output;

namespace EolTasks.Core.Tests.Laws;

/// <summary>
/// The Growth law. Work is counted as allocated bytes and as attempts to match, which the load of the machine does not
/// change.
/// </summary>
[TestClass]
[OSCondition(OperatingSystems.Linux, IgnoreMessage = "Its paths are too deep for the others.")]
public class GrowthTests
{
    public static IEnumerable<string> Names => RepositoryShape.All.Select(shape => shape.Name);

    [TestMethod]
    [DynamicData(nameof(Names))]
    [TestCategory("Slow")]
    public void Ten_times_as_much_is_at_most_twelve_times_the_work(string name)
    {
        RepositoryShape shape = RepositoryShape.All.Single(shape => shape.Name == name);
        int size = Math.Min(shape.Size, TestDepth.Choose(30, 100));
        Work(shape, 1);
        foreach ((long small, long large) in Work(shape, size).Zip(Work(shape, size * 10)))
        {
            Assert.IsLessThanOrEqualTo(small * 12, large);
        }
    }

    private static long[] Work(RepositoryShape shape, int size)
    {
        using var scratch = new Scratch(prefersMemory: true);
        shape.WriteTo(scratch.Root, size);
        return [.. Cost(() => Run(RunMode.Preview)), .. Cost(Init), .. Cost(() => Run(RunMode.Fix))];

        void Init() => Assert.IsNotEmpty(new InitPlan(scratch.Root, scratch.Session()).SurveyedFiles);

        void Run(RunMode mode)
        {
            RunContext context = scratch.CreateContext() with { Options = RunOptions.ForSarif(mode), Threads = 1 };
            RunResult outcome =
                Engine.Run(context, new FolderWalker(context.Workspace, context.Selection).FilesBelow(scratch.Root));
            Sarif.Write(TextWriter.Null, Sarif.Results(outcome, scratch.Root, "."));
            PatchWriter.Write(Stream.Null, outcome, scratch.Root);
        }
    }

    private static long[] Cost(Action work)
    {
        long attempts = Platform.MatchCounter.Count;
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return [GC.GetAllocatedBytesForCurrentThread() - before, Platform.MatchCounter.Count - attempts];
    }
}
