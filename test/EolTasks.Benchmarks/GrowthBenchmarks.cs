using System.Globalization;
using EolTasks.Tests;

namespace EolTasks.Benchmarks;

/// <summary>One table of what ten times the input costs, in time and peak memory. It needs GNU time.</summary>
internal static class GrowthBenchmarks
{
    private const int Runs = 3;

    private static readonly string[] Commands =
    [
        "check", "check --format sarif", "check --format gitlab", "check --format github", "fix --diff",
        "check --since HEAD --scope lines", "check --staged", "init", "fix",
    ];

    public static void Run(Bench bench)
    {
        Console.WriteLine(
            "| Ten times the | From | Time | Peak memory | Slowest to grow |\n| --- | --- | --- | --- | --- |");
        foreach (RepositoryShape shape in RepositoryShape.All)
        {
            Row(shape.Name, shape.Size, Commands, size => OfCommand(bench, shape, size));
        }

        Row("submodules", 10, ["check", "check --since HEAD"], size => OfSubmodules(bench, size));
        Row("items of a build", 2000, ["EolCheck"], size => OfBuild(bench, projects: 1, files: size));
        Row("projects that share a report", 30, ["EolCheck"], size => OfBuild(bench, projects: size, files: 200));
    }

    /// <summary>Prints the worst ratios of all the commands.</summary>
    private static void Row(string name, int size, string[] commands, Func<int, Cost[]> measure)
    {
        Cost[] ratios =
            [.. measure(size * 10).Zip(measure(size), (a, b) => new Cost(a.Time / b.Time, a.Memory / b.Memory))];
        double time = ratios.Max(ratio => ratio.Time);
        string worst = commands[Array.FindIndex(ratios, ratio => ratio.Time == time)];
        Console.WriteLine(
            $"| {name} | {size:N0} | {time:0.0}x | {ratios.Max(ratio => ratio.Memory):0.0}x | `{worst}` |");
    }

    /// <summary>The files are committed clean and staged faulty, so the index and the changes grow with them.</summary>
    private static Cost[] OfCommand(Bench bench, RepositoryShape shape, int size)
    {
        string root = NewFolder(bench);
        shape.WriteTo(root, size, text => text.Replace(" \n", "\n", StringComparison.Ordinal));
        Commit(root);
        shape.WriteTo(root, size);
        Bench.Run(root, "git", "add", "-A");
        return Array.ConvertAll(
            Commands, command => Measure(root, bench.NativeTool, command, command == "fix" ? 1 : Runs));
    }

    private static Cost[] OfSubmodules(Bench bench, int count)
    {
        string root = NewFolder(bench);
        for (int i = 0; i < count; i++)
        {
            RepositoryShape.All[0].WriteTo(Path.Combine(root, $"s{i}"), 10);
            Commit(Path.Combine(root, $"s{i}"));
        }

        Commit(root);
        return
        [
            Measure(root, bench.NativeTool, "check", Runs),
            Measure(root, bench.NativeTool, "check --since HEAD", Runs),
        ];
    }

    private static Cost[] OfBuild(Bench bench, int projects, int files)
    {
        string root = NewFolder(bench);
        string[] names = [.. Enumerable.Range(0, projects).Select(i => $"P{i}")];
        foreach (string name in names)
        {
            RepositoryShape.All[0].WriteTo(Path.Combine(root, name), files);
            BuildBenchmarks.WriteProject(Path.Combine(root, name), "", name);
        }

        BuildBenchmarks.WriteSolution(root, names.Select(name => $"{name}/{name}.csproj"));
        Bench.Run(root, "dotnet", "restore");
        string command = $"msbuild -t:EolCheck -m:1 -noConsoleLogger -p:EolReport={root}/all.sarif";
        return [Measure(root, "dotnet", command, runs: 2)];
    }

    private static string NewFolder(Bench bench) =>
        Directory.CreateDirectory(Path.Combine(bench.Root, Path.GetRandomFileName())).FullName;

    private static void Commit(string root)
    {
        Bench.Run(root, "git", "init", "-q");
        Bench.Run(root, "git", "add", "-A");
        Corpus.Commit(root);
    }

    /// <summary>The quickest of some runs.</summary>
    private static Cost Measure(string root, string program, string command, int runs) =>
        Enumerable.Range(0, runs).Select(_ => MeasureOnce(root, program, command)).MinBy(cost => cost.Time)!;

    private static Cost MeasureOnce(string root, string program, string command)
    {
        string[] arguments = ["-q", "-f", "\n%M", program, .. command.Split(' ')];
        (double time, _, string error) = Bench.Run(root, "/usr/bin/time", arguments, [], highestExitCode: 1);
        string kilobytes = error.Split('\n')[^2];
        return new Cost(time, double.Parse(kilobytes, CultureInfo.InvariantCulture));
    }

    private sealed record Cost(double Time, double Memory);
}
