using EolTasks.Tool.Selecting;

namespace EolTasks.Tool.Output;

/// <summary>What to do about a run's findings. Each command must work in the state that the user is then in.</summary>
internal sealed class Advice(Request request, Inputs inputs, Outcome outcome)
{
    public IEnumerable<string> Lines()
    {
        (int safe, int doubtful) = outcome.CountLevels();
        if (request.Mode == Mode.Preview && outcome.Files.Exists(file => file.Change is not null))
        {
            yield return "To repair: " + Command(request.Settings.IsSafe ? ["--safe"] : []);
        }

        if (request.Mode == Mode.Check && safe > 0)
        {
            yield return $"To repair {Words.Files(safe)} safely: {Command("--safe")}";
        }

        if (doubtful > 0 && (request.Mode == Mode.Check || request.Settings.IsSafe))
        {
            string need = doubtful == 1 ? "needs" : "need";
            yield return $"{Words.Files(doubtful)} {need} a look. To see the full repair: {Command("--diff")}";
            yield return "To make the full repair: " + Command();
        }
    }

    public static IEnumerable<string> ForClusters(List<Cluster> clusters, long total, string baseFolder) =>
        clusters.SelectMany(cluster => (string[])
        [
            "",
            $"{cluster.Findings} of the {total} findings are in {cluster.Name} ({Words.Files(cluster.Files)}).",
            $"If nobody edits that by hand, add this to the end of {Paths.Relative(baseFolder, cluster.ConfigFile)}:",
            $"  [{cluster.Section}]",
            $"  {Keys.Check} = false",
        ]);

    private string Command(params string[] level)
    {
        // When a hook refuses 'git commit -a', nothing stays staged. So the working files are named instead.
        bool isGone = inputs.Staged.Exists(staged => staged.IsTemporary);
        string[] selection = request switch
        {
            _ when isGone => NeedsLines() ? ["--since", "HEAD"] : [],
            { IsStaged: true, RepairsIndex: false, Mode: not Mode.Check } => ["--staged"],
            { IsStaged: true } => ["--index"],
            { Since: { } since } => ["--since", since],
            { StdinPath: { } path } => ["--stdin-path", path],
            _ => [],
        };
        string[] scope = request.Settings.TakesLinesOnly && selection.Length > 0 ? ["--scope", "lines"] : [];
        string[] arguments = [.. level, .. selection, .. scope, .. request.SettingOptions, .. Operands(isGone)];
        return $"{Shell.Program} {Shell.Join(["fix", .. arguments])}";
    }

    private bool NeedsLines() => request.Settings.TakesLinesOnly && inputs.Staged.TrueForAll(staged => staged.HasHead);

    private string[] Operands(bool isGone)
    {
        // A hook runs at the root, and GIT_PREFIX says where the user is.
        string current = inputs.Workspace.BaseFolder;
        string prefix = current == inputs.Root ? Variables.Get("GIT_PREFIX") ?? "" : "";
        if (!isGone && prefix.Length == 0 && request.FilesFrom is null)
        {
            return Shell.Operands(request.Paths);
        }

        string user = Paths.Full(current, prefix + ".");
        IEnumerable<FileResult> faulty = outcome.Files.Where(file => file.Findings is not null);
        return Shell.Operands([.. faulty.Select(file => Paths.Relative(user, file.Path))]);
    }
}
