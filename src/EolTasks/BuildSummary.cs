namespace EolTasks;

/// <summary>
/// A project's <see cref="Summary"/>. Its builds repair exactly what this one has found, also on the machine of
/// whoever reads a CI log.
/// </summary>
/// <param name="job">The project's run.</param>
/// <param name="built">The solution that is being built, or else the project.</param>
/// <param name="start">The folder that the build was started in, which the paths are relative to.</param>
/// <param name="globals">The properties from the command line.</param>
internal sealed class BuildSummary(Job job, string built, string start, IReadOnlyDictionary<string, string> globals)
{
    /// <summary>These say what is asked of a file.</summary>
    private static readonly string[] Repeated =
    [
        "EolRules", "EolDefaultFinalNewline", "EolDefaultTrimTrailingWhitespace", "EolDefaultLineEnding",
        "EolDefaultIndentStyle", "EolDefaultTabWidth", "EolMaxFileSize", "EolRoot",
    ];

    private readonly Baseline? _baseline = job.Selection.Changes?.Baseline;

    public List<Remark> Remarks(Outcome outcome, string home, bool isOnCi)
    {
        Workspace workspace = job.Workspace;
        string root = workspace.Repository?.Root ?? home;
        var summary = new Summary(workspace, job.Goal.Mode, _baseline, outcome, root, kind => BuildFor(kind, isOnCi));
        return summary.Remarks();
    }

    private static bool IsBuildable(string path) =>
        FileTypes.IsProject(path) || Path.GetExtension(path).StartsWith(".sln", StringComparison.OrdinalIgnoreCase);

    /// <summary>MSBuild splits its command line at both separators.</summary>
    private static string Option(string name, string value) =>
        $"-p:{name}={value.Trim().Replace(";", "%3B").Replace(",", "%2C")}";

    private Step? BuildFor(RepairKind kind, bool isOnCi)
    {
        if (kind is not (RepairKind.Safe or RepairKind.Full))
        {
            return null;
        }

        string[] buildable = Array.FindAll(Entries.FilesIn(start), IsBuildable);
        bool isImplied = buildable.Length == 1 && Paths.Comparer.Equals(buildable[0], built);
        List<string> arguments = isImplied ? [] : [Paths.Relative(start, built)];
        arguments.Add(Option("EolFix", kind == RepairKind.Safe ? "safe" : "full"));

        arguments.AddRange(isOnCi ? [Option("EolFixUntracked", "false")] : []);

        // A project may set the next three only on CI.
        Settings settings = job.Workspace.Settings;
        if (_baseline is not null)
        {
            arguments.Add(Option("EolSince", _baseline.ForReader ?? ""));
            arguments.Add(
                Option("EolScope", settings.TakesLinesOnly && _baseline.ForReader is not null ? "lines" : "files"));
        }

        if (globals.ContainsKey("EolFiles") || (isOnCi && settings.Files != Reach.Items))
        {
            arguments.Add(Option("EolFiles", settings.Files.ToString().ToLowerInvariant()));
        }

        arguments.AddRange(Repeated.Where(globals.ContainsKey).Select(name => Option(name, globals[name])));
        return Advice.Build([.. arguments]);
    }
}
