using EolTasks.Package.Tests.Tool;

namespace EolTasks.Package.Tests.Build;

/// <summary>
/// The Entry law on generated solutions: under EolFiles=repository, a build passes only if 'eoltasks check --tracked'
/// would. The seed chooses the verb, the entry and the processes, and a random generator chooses the rest.
/// </summary>
[TestClass]
public class EntryLawTests
{
    private static readonly string[] Verbs = ["build", "test", "pack", "publish", "build -t:EolCheck"];
    private static readonly string[] Entries = ["all.slnx", "some.slnf", "one project"];

    /// <summary>Thirty seeds give every combination of verb, entry and processes.</summary>
    public static IEnumerable<int> Seeds => Enumerable.Range(0, TestDepth.Choose(6, 30));

    [TestMethod]
    [DynamicData(nameof(Seeds))]
    public void A_build_fails_exactly_if_the_command_does(int seed)
    {
        string verb = Verbs[seed % Verbs.Length];
        string entry = Entries[seed % Entries.Length];
        if (entry == "one project")
        {
            // A verb that finds nothing to do in a project does not build it.
            entry = verb == "test" ? "Tests" : "App";
        }

        bool inWorkers = seed % 2 == 1;

        // A solution cannot be asked for a target that one of its projects lacks.
        var random = new Random(seed);
        using Scratch scratch = Generate(random, solutionMayLackPackage: !verb.Contains("EolCheck"));
        string[] folders = ["", "docs/", "App/", "Lib/", "Tests/", "tools/Gen/", "legacy/Old/"];
        bool isClean = seed % 7 == 6;
        string[] faulty = [.. random.GetItems(folders, isClean ? 0 : 2).Distinct().Select(name => name + "README.md")];
        Array.ForEach(faulty, file => scratch.Write(file, "a"));
        scratch.Commit();

        scratch.Variables["CI"] = "true";
        int verdictOfCommand = scratch.Tool("check", "--tracked").Code;
        string[] command = [.. verb.Split(' '), entry, "-m"];
        BuildResult build = inWorkers ? scratch.InWorkers(".", command) : scratch.Dotnet(".", command);
        Assert.AreEqual(verdictOfCommand, build.ExitCode, build.Log);
        Expect.Exactly(build.Diagnostics, [.. faulty.Select(file => $"error EOL001 {file}:1:2")]);
    }

    private static Scratch Generate(Random random, bool solutionMayLackPackage)
    {
        // The test project has no test framework, so its target for running tests only builds it.
        const string RunTests = "<Project><Target Name='VSTest' DependsOnTargets='Build' "
            + "Condition=\"'$(IsTestProject)' == 'true'\" /></Project>\n";
        const string OfTests = "<IsTestProject>true</IsTestProject><NoWarn>$(NoWarn);CS1591</NoWarn>";
        const string Filter =
            """{ "solution": { "path": "all.slnx", "projects": ["App/App.csproj", "Tests/Tests.csproj"] } }""";
        Scratch scratch = new Scratch().AsInReadme(random.Next(2))
            .Write("Directory.Build.targets", RunTests)
            .Write("some.slnf", Filter + "\n")
            .PlainProject("Lib", random.Next(2) == 0 ? "" : "<IsPackable>false</IsPackable>")
            .PlainProject("App", rest: random.Next(2) == 0 ? "" : ReadmeSetUp.References("Lib"))
            .PlainProject("Tests", OfTests, random.Next(2) == 0 ? "" : ReadmeSetUp.References("Lib"))
            .PlainProject("tools/Gen");

        // These two files keep the package from the project below them.
        scratch.PlainProject("legacy/Old")
            .Write("legacy/Directory.Build.props", "<Project />\n")
            .Write("legacy/Directory.Packages.props", "<Project />\n");
        if (random.Next(2) == 0)
        {
            scratch.Write("unbuilt.csproj", scratch.Read("Lib/Lib.csproj"));
        }

        string[] without = solutionMayLackPackage && random.Next(2) == 0 ? ["legacy/Old/Old.csproj"] : [];
        return scratch.Solution(["App/App.csproj", "Lib/Lib.csproj", "Tests/Tests.csproj", .. without]);
    }
}
