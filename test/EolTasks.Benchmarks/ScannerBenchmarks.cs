using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using EolTasks.Core.Check;
using EolTasks.Core.Config;
using EolTasks.Core.Model;
using EolTasks.Core.Texts;

namespace EolTasks.Benchmarks;

/// <summary>The scanner with the default rules on a clean buffer of 100 MB, on one thread.</summary>
public class ScannerBenchmarks
{
    private readonly byte[] _buffer = Corpus.Source(0, 100 * 1024 * 1024);
    private readonly Policy _policy = new Workspace(
        new Settings(new RawSettings()), "/", new ConfigSources([], _ => null)).PolicyBuilder.Build([], [], null);

    [Benchmark(Baseline = true)]
    public int IndexOfAbsentByte() => _buffer.AsSpan().IndexOf((byte)0);

    [Benchmark]
    public bool Scan() => Scanner.Scan(
        "a.cs", _buffer, _buffer.Length, _policy, FindingDetail.FirstFindings) is { Findings: null, Context: not null }
        ? true
        : throw new InvalidOperationException("The buffer was not scanned and found clean.");

    internal static void Run(Bench bench)
    {
        IConfig config = DefaultConfig.Instance.AddJob(
            BenchmarkDotNet.Jobs.JobExtensions.WithToolchain(
                BenchmarkDotNet.Jobs.Job.Default, InProcessEmitToolchain.Instance)).WithArtifactsPath(bench.Root);
        Dictionary<string, double> medians = BenchmarkRunner.Run<ScannerBenchmarks>(config).Reports
            .ToDictionary(
                report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name,
                report => report.ResultStatistics!.Median / 1e6);
        bench.AddRatio(
            "Scan of a clean 100 MB buffer, against `Span.IndexOf`",
            medians[nameof(Scan)],
            medians[nameof(IndexOfAbsentByte)]);
    }
}
