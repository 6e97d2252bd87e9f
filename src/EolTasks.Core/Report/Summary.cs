using EolTasks.Core.Check;
using EolTasks.Core.Classify;
using EolTasks.Core.Config;
using EolTasks.Core.Git;
using EolTasks.Core.Repair;

namespace EolTasks.Core.Report;

/// <summary>The repairs that a host can be asked for.</summary>
internal enum RepairKind
{
    Safe,

    /// <summary>Shows what the full level would do to the files that need a look.</summary>
    PreviewRisky,

    /// <summary>Makes the repair that this run has shown.</summary>
    Previewed,
    Full,
}

/// <summary>A part of a <see cref="Summary"/>: a fact, a step, or a fact and its step.</summary>
internal sealed record Remark(string? Fact, Step? Step = null)
{
    /// <summary>Lines that belong below the fact.</summary>
    public List<string> Details { get; init; } = [];

    public string Inline
    {
        get
        {
            string details = Details.Count == 0 ? "" : $" {string.Join("; ", Details)}.";
            string step = Step is null ? "" : $" {Step.Purpose}, {Step.Inline}.";
            return (Fact + details + step).TrimStart();
        }
    }

    public string[] Shown()
    {
        string[] fact = Fact is null ? [] : [Fact];
        return [.. fact, .. Details.Select(line => "  " + line), .. Step?.Shown() ?? []];
    }
}

/// <summary>What a person should know and do after a run with findings. Both hosts end with it.</summary>
/// <param name="workspace">The run's configuration.</param>
/// <param name="mode">What it was asked to do.</param>
/// <param name="baseline">What it compared with, if anything.</param>
/// <param name="outcome">What came of it.</param>
/// <param name="root">That of the repository.</param>
/// <param name="repair">Gives the host's command for a repair of this very run, or null if it has none.</param>
internal sealed class Summary(
    Workspace workspace, Mode mode, Baseline? baseline, Outcome outcome, string root, Func<RepairKind, Step?> repair)
{
    private const int FewFindings = 10;
    private const int FewestAgainstSetting = 10;
    private const int MostExemptedLines = 40;
    private const int MostOpenApi = 3;
    private const int LongestDetail = 100;

    /// <summary>The step that fits the configuration to the files, if the reader has the command.</summary>
    public Step? Init { get; init; }

    /// <summary>A single finding needs no count.</summary>
    public static List<Remark> OfCounts(Outcome outcome)
    {
        string counts = $"{outcome.FindingCount} findings in {Words.Files(outcome.Faulty.Count)}";
        return outcome.FindingCount > 1 ? [new Remark($"EolTasks: {counts} ({outcome.CountsByRule}).")] : [];
    }

    public static List<Remark> OfClusters(Outcome outcome, Workspace workspace, string root)
    {
        long total = outcome.FindingCount;
        return Clusters.Find(outcome, workspace, root).ConvertAll(cluster => new Remark(
            $"{cluster.Findings} of the {total} findings are in {cluster.Name} ({Words.Files(cluster.Files)}).",
            cluster.Exemption(workspace.BaseFolder)));
    }

    public List<Remark> Remarks()
    {
        // A repair would only make the files obey a setting that is probably wrong.
        Remark? cause = ConfigurationAsCause(Rule.WrongEnding, Keys.EndOfLine)
            ?? ConfigurationAsCause(Rule.ForbiddenNewline, Keys.FinalNewline);
        if (cause?.Step is not null)
        {
            return [cause];
        }

        List<Remark> remarks = [.. cause is null ? OfClusters(outcome, workspace, root) : [cause], .. Repairs()];

        // The run after one step gives the next.
        bool isSmall = outcome.FindingCount <= FewFindings;
        int first = remarks.FindIndex(remark => remark.Step is not null);
        remarks = [.. remarks.Select((remark, i) => isSmall && i > first ? remark with { Step = null } : remark)];
        if (first >= 0 && baseline?.Fetch is { } fetch)
        {
            remarks.Insert(first, new Remark(null, fetch.For("To get the base in your clone")));
        }

        foreach (Cluster document in Clusters.OfOpenApi(outcome.Files, workspace, root).Take(MostOpenApi))
        {
            string fact = $"{document.Name} is an OpenAPI document, which a build may write again.";
            remarks.Add(new Remark(fact, document.Exemption(workspace.BaseFolder)));
        }

        return remarks.FindAll(remark => remark.Fact is not null || remark.Step is not null);
    }

    private IEnumerable<Remark> Repairs()
    {
        (int safe, int doubtful) = outcome.CountLevels();
        bool hasShown = mode == Mode.Preview && outcome.Files.Exists(file => file.Change is not null);
        if (safe > 0 && mode == Mode.Check)
        {
            yield return new Remark(null, repair(RepairKind.Safe)?.For($"To repair {Words.Files(safe)} safely"));
        }

        if (doubtful > 0)
        {
            yield return NeedALook(doubtful);
        }

        if (hasShown)
        {
            yield return new Remark(null, repair(RepairKind.Previewed)?.For("To repair"));
        }
        else if (doubtful > 0)
        {
            Step? preview = repair(RepairKind.PreviewRisky)?.For("To see what the full level does to them");
            yield return new Remark(null, preview ?? repair(RepairKind.Full)?.For("After a look, to repair them"));
        }

        List<Step> exemptions = Exemptions.OfUnrepaired(outcome.Files, workspace, root);
        bool isLong = exemptions.SelectMany(step => step.Lines).Count() > MostExemptedLines;
        if (isLong && Init is not null)
        {
            exemptions = [Init.For("For the findings that no level repairs")];
        }

        foreach (Step step in exemptions)
        {
            yield return new Remark(null, step);
        }
    }

    private Remark NeedALook(int count)
    {
        ILookup<string, string> byReason = outcome.Faulty.Where(file => file.WhyItNeedsALook() is not null)
            .ToLookup(file => file.WhyItNeedsALook()!.Reason, file => Paths.Relative(workspace.BaseFolder, file.Path));

        IEnumerable<string> details = byReason.Select(files => Listing($"{files.Key}: ", [.. files]));
        string need = count == 1 ? "needs a look" : "need a look";
        return new Remark($"{Words.Files(count)} {need}. The safe level leaves a file if:") { Details = [.. details] };
    }

    /// <summary>As many names as fit on the line, and at least one.</summary>
    private static string Listing(string start, List<string> names)
    {
        string line = start + names[0];
        int listed = 1;
        while (listed < names.Count && line.Length + names[listed].Length < LongestDetail)
        {
            line += ", " + names[listed++];
        }

        return listed == names.Count ? line : $"{line} and {names.Count - listed} more";
    }

    /// <summary>
    /// A line ending or a forbidden newline that most files go against is rarely what the team meant.
    /// </summary>
    private Remark? ConfigurationAsCause(Rule rule, string key)
    {
        if (outcome.Count(rule) < FewestAgainstSetting)
        {
            return null;
        }

        IEnumerable<FileResult> judged = outcome.Files.Where(file => file is { Skip: Skip.None, Policy: not null });
        foreach (IGrouping<Setting, FileResult> files in judged.GroupBy(file => file.Policy!.Settings[key]))
        {
            int against = files.Count(file => file.Breaks(rule));
            if (against >= FewestAgainstSetting && against * 2 > files.Count() && IsSuspect(files.Key, files.First()))
            {
                string count = $"{against} of {files.Count()} files";
                string fact = $"The configuration is the likely cause: {count} go against {files.Key.Origin}.";
                Hint? hint = outcome.Hints.Find(hint => hint.Rule == rule);
                Step? step = Init?.For("Before any repair, fit it to the files") ?? AttributesOf(hint);
                return new Remark(step is null && hint is not null ? $"{fact} {hint.Text}" : fact, step);
            }
        }

        return null;

        static Step? AttributesOf(Hint? hint) =>
            Array.Find(hint?.Steps ?? [], step => step.Kind == nameof(Advice.AddAttributes))
                ?.For("To have git convert them");
    }

    /// <summary>What was typed for this run is meant, and a run on changed files has too few to tell.</summary>
    private bool IsSuspect(Setting setting, FileResult file) =>
        !workspace.Settings.Defaults.ContainsValue(setting) && !file.Input.IsStaged && baseline is null
        && file.Policy!.Checkout.Ending?.Origin != setting.Origin;
}
