using System.Reflection;
using System.Runtime.Versioning;
using EolTasks.Core.Report;

namespace EolTasks.Core.Tests;

[TestClass]
public class CaseTests
{
    public static IEnumerable<string> Names => LabelledCase.All.Select(c => c.Name);

    [TestMethod]
    [DynamicData(nameof(Names))]
    public void A_case_gives_its_diagnostics_and_bytes(string name)
    {
        LabelledCase c = LabelledCase.All.Single(c => c.Name == name);
        using var scratch = new Scratch();
        scratch.Git("init", "-q");
        c.WriteTo(scratch, "case");
        string file = "case/" + c.File;

        RunResult outcome = scratch.Check(file);
        if (c.Diagnostics is not null)
        {
            Expect.Exactly(
                outcome.Diagnostics.Where(d => d.Path == scratch[file]).Select(d => $"{d.Code}:{d.Line}:{d.Column}"),
                c.Diagnostics);
        }

        Assert.AreEqual(c.Input, scratch.Read(file));
        scratch.Fix(file);
        Assert.AreEqual(c.Fixed, scratch.Read(file));
        Assert.AreEqual(0, scratch.Fix(file).RepairedCount);
    }

    [TestMethod]
    public void The_intended_build_of_the_engine_is_under_test() => Assert.AreEqual(
#if PORTABLE
        ".NETStandard,Version=v2.0",
#else
        ".NETCoreApp,Version=v8.0",
#endif
        typeof(Engine).Assembly.GetCustomAttribute<TargetFrameworkAttribute>().FrameworkName);
}
