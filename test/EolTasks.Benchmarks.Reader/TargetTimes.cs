using Microsoft.Build.Framework;

namespace EolTasks.Benchmarks.Reader;

/// <summary>
/// Prints the time spent in each target. It is what -clp:PerformanceSummary reports, without the rounding to
/// milliseconds.
/// </summary>
public sealed class TargetTimes : ILogger
{
    public LoggerVerbosity Verbosity { get; set; } = LoggerVerbosity.Quiet;

    public string? Parameters { get; set; }

    public void Initialize(IEventSource eventSource)
    {
        Dictionary<string, long> ticks = [];
        eventSource.TargetStarted +=
            (_, e) => ticks[e.TargetName] = ticks.GetValueOrDefault(e.TargetName) - e.Timestamp.Ticks;
        eventSource.TargetFinished += (_, e) => ticks[e.TargetName] += e.Timestamp.Ticks;
        eventSource.BuildFinished +=
            (_, _) => File.WriteAllLines(Parameters!, ticks.Select(target => $"{target.Key} {target.Value}"));
    }

    public void Shutdown()
    {
    }
}
