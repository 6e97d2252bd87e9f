using System.Globalization;
using EolTasks.Benchmarks;

// Usage: [part...] [--runs N] [--folder PATH]. With no part named, all of them run.
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
string? folder = Option("--folder") is { } given ? Path.GetFullPath(given) : null;
int runs = int.Parse(Option("--runs") ?? "15", CultureInfo.InvariantCulture);
Dictionary<string, Action<Bench>> parts = new()
{
    ["wall"] = BuildBenchmarks.WallTime,
    ["framework"] = BuildBenchmarks.OneFramework,
    ["projects"] = BuildBenchmarks.ManyProjects,
    ["hosts"] = BuildBenchmarks.OtherHosts,
    ["peers"] = PeerBenchmarks.Run,
    ["build"] = bench => BuildBenchmarks.OneProject(bench, folder),
    ["solution"] = BuildBenchmarks.SmallProjects,
    ["since"] = bench => BuildBenchmarks.Since(bench, folder),
    ["tool"] = bench => ToolBenchmarks.AgainstPeers(bench, folder),
    ["native"] = bench => ToolBenchmarks.Native(bench, folder),
    ["repair"] = bench => RepairBenchmarks.Run(bench, folder),
    ["scale"] = ToolBenchmarks.Scaling,
    ["growth"] = GrowthBenchmarks.Run,
    ["hook"] = HookBenchmarks.Run,
    ["scanner"] = ScannerBenchmarks.Run,
};
string[] chosen = [.. parts.Keys.Where(args.Contains)];

using var bench = new Bench(runs);
foreach (string part in chosen.Length > 0
    ? chosen
    : folder is null ? [.. parts.Keys] : ["build", "since", "tool", "native", "repair"])
{
    parts[part](bench);
}

bench.PrintTable();

string? Option(string name) => args.SkipWhile(argument => argument != name).ElementAtOrDefault(1);
