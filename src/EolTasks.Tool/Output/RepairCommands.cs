using EolTasks.Tool.Selecting;

namespace EolTasks.Tool.Output;

/// <summary>
/// This class builds the commands that repair what a run has found. Each must work in the folder and the state of git
/// that its reader is in.
/// </summary>
internal sealed class RepairCommands(CommandRequest request, CommandInputs inputs, RunResult result)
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
        bool isIndexTemporary = inputs.Staged.Exists(staged => staged.IsTemporary);
        string[] selection = SelectionOptions(isIndexTemporary);
        string[] scope = request.Settings.ChangedLinesOnly && selection.Length > 0 ? ["--scope", "lines"] : [];

        // The reader of a CI log may have untracked files that this run has never seen.
        bool isForElsewhere = CiEnvironment.IsOnCi(request.Session.GetVariable)
            && !request.IsStaged
            && !request.ReadsStandardInput;
        string[] tracked = isForElsewhere || request.IsTrackedOnly ? ["--tracked"] : [];
        string[] arguments =
            [.. level, .. selection, .. scope, .. tracked, .. request.SettingOptions, .. Operands(isIndexTemporary)];
        return Advice.Fix(request.Settings.LaunchCommand, arguments);
    }

    /// <summary>Returns the options that select the same changes as this run.</summary>
    private string[] SelectionOptions(bool isIndexTemporary)
    {
        if (isIndexTemporary)
        {
            return NeedsLines() ? ["--since", "HEAD"] : [];
        }

        if (request.IsStaged)
        {
            bool repairsOnlyWorkingFiles = !request.RepairsIndex && request.Mode != RunMode.Check;
            return repairsOnlyWorkingFiles ? ["--staged"] : ["--index"];
        }

        if (inputs.Selection.Changes?.Baseline?.RevisionForAdvice is { } since)
        {
            return ["--since", since];
        }

        return request.StdinPath is null ? [] : ["--stdin-path", request.StdinPath];
    }

    private bool IsOwnFullPath(string path) => Paths.IsWithin(path, inputs.Workspace.BaseFolder);

    private string Relative(string path)
    {
        string relative = Paths.Relative(inputs.Workspace.BaseFolder, path);
        return relative.Length > 0 ? relative : ".";
    }

    private bool NeedsLines() =>
        request.Settings.ChangedLinesOnly && inputs.Staged.TrueForAll(staged => staged.HasHead);

    private string[] Operands(bool isIndexTemporary)
    {
        string userFolder = request.Session.UserFolder;
        if (!isIndexTemporary && userFolder == request.Session.CurrentFolder && request.FilesFrom is null)
        {
            // The reader of a CI log has the repository somewhere else.
            return ShellSyntax.PathArguments(
                [.. request.Paths.Select(path => IsOwnFullPath(path) ? Relative(path) : path)]);
        }

        return ShellSyntax.PathArguments(
            [.. result.FilesWithFindings.Select(file => Paths.Relative(userFolder, file.Path))]);
    }
}
