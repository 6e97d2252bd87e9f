using System.Diagnostics;
using System.Runtime.InteropServices;

namespace EolTasks.Benchmarks;

internal sealed record TimedRun(double Milliseconds, string Output, string Error);

/// <summary>
/// A scratch folder with the packed product installed, the means to time commands side by side, and the table of
/// results.
/// </summary>
internal sealed class Bench : IDisposable
{
    private readonly List<string> _rows = [];
    private readonly int _runs;
    private readonly string _source;

    public Bench(int runs)
    {
        _runs = runs;
        string source = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(source, "EolTasks.sln")))
        {
            source = Path.GetDirectoryName(source)!;
        }

        _source = source;
        string feed = Path.Combine(Root, "feed");
        Run(source, "dotnet", "pack", "nuget", "-c", "Release", "-o", feed, "--disable-build-servers");
        Run(source, "dotnet", "pack", "src/EolTasks.Tool", "-c", "Release", "-o", feed, "--disable-build-servers");
        File.WriteAllText(Path.Combine(Root, "nuget.config"), $"""
            <configuration>
              <config><add key="globalPackagesFolder" value="{Root}/packages" /></config>
              <packageSources><clear /><add key="local" value="{feed}" /></packageSources>
            </configuration>
            """);
        Run(Root, "dotnet", "tool", "install", "EolTasks.Tool", "--tool-path", "tool");
    }

    public string Root { get; } = Directory.CreateTempSubdirectory("eoltasks-bench-").FullName;

    public string Tool => Path.Combine(Root, "tool", "eoltasks");

    /// <summary>Built on first use, which needs a C toolchain.</summary>
    public string NativeTool => field ??= PublishNative();

    /// <summary>Runs a command that must succeed, and returns its wall time in milliseconds.</summary>
    public static double Run(string folder, string program, params string[] arguments) =>
        Run(folder, program, arguments, [], 0).Milliseconds;

    public static TimedRun Run(
        string folder, string program, string[] arguments, Dictionary<string, string> environment, int highestExitCode)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0";
        foreach ((string name, string value) in environment)
        {
            start.Environment[name] = value;
        }

        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(), error = process.StandardError.ReadToEndAsync();

        // With a time-out, this does not wait for the pipes, which a reused node may keep open.
        process.WaitForExit(int.MaxValue);
        double milliseconds = clock.Elapsed.TotalMilliseconds;
        return (uint)process.ExitCode <= highestExitCode
            ? new TimedRun(milliseconds, output.Wait(100) ? output.Result : "", error.Wait(100) ? error.Result : "")
            : throw new InvalidOperationException(
                $"{program} {string.Join(' ', arguments)} ended with {process.ExitCode}: "
                    + $"{output.Result}{error.Result}");
    }

    public static bool IsInstalled(string program) =>
        Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator).Any(folder =>
            File.Exists(Path.Combine(folder, program)) || File.Exists(Path.Combine(folder, program + ".exe")));

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    /// <summary>The median of each measurement. They take turns, so that a slow minute slows them all.</summary>
    public double[] Medians(params Func<double>[] measurements) =>
        Medians(() => [.. measurements.Select(measure => measure())]);

    public double[] Medians(Func<double[]> round, int warmUps = 2)
    {
        double[][] rounds = [.. Enumerable.Range(0, warmUps + _runs).Select(_ => round()).ToList().Skip(warmUps)];
        return [.. rounds[0].Select((_, i) => Median(rounds.Select(times => times[i])))];
    }

    public void Add(string name, string ours, string yardstick, string result)
    {
        _rows.Add($"| {name} | {ours} | {yardstick} | {result} |");
        Console.Error.WriteLine(_rows[^1]);
    }

    public void AddRatio(string name, double ours, double yardstick) =>
        Add(name, $"{ours:0.0} ms", $"{yardstick:0.0} ms", $"{ours / yardstick:0.00}x");

    public void PrintTable()
    {
        Console.WriteLine($"{RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}, "
            + $"{Environment.ProcessorCount} cores; medians of {_runs} runs");
        Console.WriteLine("| Case | EolTasks | Yardstick | Result |\n| --- | --- | --- | --- |");
        _rows.ForEach(Console.WriteLine);
    }

    public void Dispose()
    {
        Run(Root, "dotnet", "build-server", "shutdown", "--msbuild");
        Remove(Root);
    }

    public static void Remove(string folder)
    {
        EnumerationOptions all = new() { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.ReparsePoint };
        foreach (string file in Directory.EnumerateFiles(folder, "*", all))
        {
            // Git's objects are read-only, which stops a delete on Windows.
            File.SetAttributes(file, FileAttributes.Normal);
        }

        Directory.Delete(folder, recursive: true);
    }

    private string PublishNative()
    {
        string folder = Path.Combine(Root, "native");
        string platform = RuntimeInformation.RuntimeIdentifier;
        Run(_source, "dotnet", "publish", "nuget/Native", "-r", platform, "-o", folder, "--disable-build-servers");
        return Path.Combine(folder, "eoltasks");
    }
}
