namespace EolTasks;

/// <summary>Git cannot undo the repair of a file that it does not track, so a build spares it unless asked.</summary>
internal static class UntrackedFiles
{
    public static FileResult Spare(FileResult file, Workspace workspace)
    {
        Settings settings = workspace.Settings;
        bool isAllowed = file.Input.IsCompiled ? settings.RepairsUntrackedCode : settings.RepairsUntrackedOthers;
        return settings.Fix && !isAllowed && file.Findings is not null && workspace.IsUntracked(file.RealPath)
            ? file with { Hold = Hold.Strongest(file.Hold, Hold.Untracked) }
            : file;
    }

    /// <summary>The outcome with the holds that the check gave, since the repair that we advise is asked for.</summary>
    public static Outcome AsIfAskedFor(Outcome outcome, List<FileResult> checkedFiles) => outcome with
    {
        Files = [.. outcome.Files.Select((file, i) => file.Hold == Hold.Untracked ? checkedFiles[i] : file)],
    };
}
