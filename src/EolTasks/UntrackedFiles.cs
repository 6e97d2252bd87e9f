namespace EolTasks;

/// <summary>This class decides what a build does with the files that git does not track.</summary>
internal static class UntrackedFiles
{
    /// <summary>Returns false if git has an index, and the file is not in it.</summary>
    public static bool MayBeCommitted(InputFile file, Workspace workspace)
    {
        GitFolderRules git = workspace.FolderConfigs.ForFile(file.Path).Git;
        return git.Repository is not { Index.Entries.Count: > 0 } || git.Tracks(file.Name);
    }

    /// <summary>
    /// Blocks the repair of an untracked file unless the settings allow it, because git cannot undo such a repair.
    /// </summary>
    public static CheckedFile BlockRepair(CheckedFile file, Workspace workspace)
    {
        Settings settings = workspace.Settings;
        bool isAllowed = file.Input.IsCompiled ? settings.RepairsUntrackedCode : settings.RepairsUntrackedOthers;
        bool wouldBeRepaired = settings.RepairsFiles && file.HasFindings;
        if (wouldBeRepaired && !isAllowed && workspace.IsUntracked(file.RealPath))
        {
            return file with { Blocker = RepairBlocker.Strongest(file.Blocker, RepairBlocker.Untracked) };
        }

        return file;
    }

    /// <summary>Returns whether a file has findings, and is neither tracked nor an item of the project.</summary>
    public static bool IsScratchFile(CheckedFile file, Workspace workspace) =>
        file is { HasFindings: true, Input.IsItem: false } && !MayBeCommitted(file.Input, workspace);

    /// <summary>Returns the result with all its findings as messages.</summary>
    public static CheckedFile AsMessages(CheckedFile file)
    {
        Policy policy = file.Policy;
        Severity[] severities =
            [.. Rule.All.Select(rule => policy.SeverityOf(rule) == Severity.Off ? Severity.Off : Severity.Message)];
        return file with { Policy = new Policy(policy.Settings, severities, policy.Conversion) };
    }
}
