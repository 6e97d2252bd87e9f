using EolTasks.Core.Check;
using EolTasks.Core.Config;

namespace EolTasks.Core.Report;

/// <summary>The repairs that a host can be asked for.</summary>
internal enum RepairKind
{
    Safe,

    /// <summary>Shows what the full level would do to the files that need a look.</summary>
    PreviewRisky,
    Full,
}

/// <summary>A part of a <see cref="Summary"/>: a fact, a step, or a fact and its step.</summary>
internal sealed record Remark(string? Fact, Step? Step = null)
{
    public string Inline => $"{Fact} {(Step is null ? "" : $"{Step.Purpose}, {Step.Inline}.")}".Trim();

    public string[] Shown() => [.. Fact is null ? [] : (string[])[Fact], .. Step?.Shown() ?? []];
}

/// <summary>What a person should know and do after a run with findings. Both hosts end with it.</summary>
/// <param name="outcome">The run's results.</param>
/// <param name="workspace">Its configuration.</param>
/// <param name="repair">Gives the host's command for a repair of this very run, or null if it has none.</param>
internal sealed class Summary(Outcome outcome, Workspace workspace, Func<RepairKind, Step?> repair)
{
    public static List<Remark> OfClusters(Outcome outcome, Workspace workspace, string root)
    {
        long total = outcome.Files.Sum(file => file.Findings?.Total ?? 0);
        return Clusters.Find(outcome.Files, workspace, root).ConvertAll(cluster => new Remark(
            $"{cluster.Findings} of the {total} findings are in {cluster.Name} ({Words.Files(cluster.Files)}).",
            cluster.Exemption(workspace.BaseFolder)));
    }

    public List<Remark> Remarks(string root)
    {
        List<Remark> remarks = OfClusters(outcome, workspace, root);
        (int safe, int doubtful) = outcome.CountLevels();
        if (safe > 0 && repair(RepairKind.Safe) is { } step)
        {
            remarks.Add(new Remark(null, step.For($"To repair {Words.Files(safe)} safely")));
        }

        if (doubtful > 0)
        {
            string fact = $"{Words.Files(doubtful)} {(doubtful == 1 ? "needs" : "need")} a look.";
            remarks.Add(new Remark(fact, repair(RepairKind.PreviewRisky)?.For("To see the full repair")));
            remarks.Add(new Remark(null, repair(RepairKind.Full)?.For("To make the full repair")));
        }

        return remarks;
    }
}
