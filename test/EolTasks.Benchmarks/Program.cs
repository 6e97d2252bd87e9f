using System.Globalization;
using EolTasks.Benchmarks;

// Usage: [build] [solution] [tool] [scale] [scanner] [--runs N] [--folder PATH]. With no part named, all of them run.
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
string? folder = Option("--folder") is { } given ? Path.GetFullPath(given) : null;
int runs = int.Parse(Option("--runs") ?? "15", CultureInfo.InvariantCulture);
Dictionary<string, Action<Bench>> parts = new()
{
    ["build"] = bench => BuildBenchmarks.OneProject(bench, folder),
    ["solution"] = BuildBenchmarks.SmallProjects,
    ["tool"] = bench => ToolBenchmarks.AgainstPeers(bench, folder),
    ["scale"] = ToolBenchmarks.Scaling,
    ["scanner"] = ScannerBenchmarks.Run,
};
string[] chosen = [.. parts.Keys.Where(args.Contains)];

using var bench = new Bench(runs);
foreach (string part in chosen.Length > 0 ? chosen : folder is null ? [.. parts.Keys] : ["build", "tool"])
{
    parts[part](bench);
}

bench.PrintTable();

string? Option(string name) => args.SkipWhile(argument => argument != name).ElementAtOrDefault(1);
