using EolTasks.Tool.Selecting;

namespace EolTasks.Tool.Output;

/// <summary>
/// This class builds the commands that repair what a run has found. Each must work in the folder and the state of git
/// that its reader is in.
/// </summary>
internal sealed class RepairCommands(CommandRequest request, CommandInputs inputs, RunResult outcome)
{
    public AdviceStep For(RepairKind kind) => kind switch
    {
        RepairKind.Safe => Command("--safe"),
        RepairKind.PreviewRisky => Command("--diff", "--risky"),
        RepairKind.Previewed when request.Settings.RepairLevel == RepairLevel.Safe => Command("--safe"),
        RepairKind.Previewed when request.IsRiskyOnly => Command("--risky"),
        _ => Command(),
    };

    private AdviceStep Command(params string[] level)
    {
        // When a hook refuses 'git commit -a', nothing stays staged. So the working files are named instead.
        bool isGone = inputs.Staged.Exists(staged => staged.IsTemporary);
        string[] selection = request switch
        {
            _ when isGone => NeedsLines() ? ["--since", "HEAD"] : [],
            { IsStaged: true, RepairsIndex: false, Mode: not RunMode.Check } => ["--staged"],
            { IsStaged: true } => ["--index"],
            _ when inputs.Selection.Changes?.Baseline?.RevisionForAdvice is { } since => ["--since", since],
            { StdinPath: { } path } => ["--stdin-path", path],
            _ => [],
        };
        string[] scope = request.Settings.ChangedLinesOnly && selection.Length > 0 ? ["--scope", "lines"] : [];

        // The reader of a CI log may have untracked files that this run has never seen.
        bool isForElsewhere =
            CiEnvironment.IsOnCi(request.Session.GetVariable)
            && request is { IsStaged: false, ReadsStandardInput: false };
        string[] tracked = isForElsewhere || request.IsTrackedOnly ? ["--tracked"] : [];
        string[] arguments =
            [.. level, .. selection, .. scope, .. tracked, .. request.SettingOptions, .. Operands(isGone)];
        return Advice.Fix(request.Settings.LaunchCommand, arguments);
    }

    private bool IsOwnFullPath(string path) => Paths.IsWithin(path, inputs.Workspace.BaseFolder);

    private string Relative(string path) =>
        Paths.Relative(inputs.Workspace.BaseFolder, path) is { Length: > 0 } way ? way : ".";

    private bool NeedsLines() =>
        request.Settings.ChangedLinesOnly && inputs.Staged.TrueForAll(staged => staged.HasHead);

    private string[] Operands(bool isGone)
    {
        string user = request.Session.UserFolder;
        if (!isGone && user == request.Session.CurrentFolder && request.FilesFrom is null)
        {
            // The reader of a CI log has the repository somewhere else.
            return ShellSyntax.PathArguments(
                [.. request.Paths.Select(path => IsOwnFullPath(path) ? Relative(path) : path)]);
        }

        return ShellSyntax.PathArguments(
            [.. outcome.FilesWithFindings.Select(file => Paths.Relative(user, file.Path))]);
    }
}
