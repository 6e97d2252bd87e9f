using EolTasks.Tool.Output;

namespace EolTasks.Tool;

/// <summary>
/// This class runs 'fix --index' and 'fix --staged'. While a hook manager has put the unstaged edits aside, these
/// commands do only as much as is safe with that manager.
/// </summary>
internal static class RepairUnderHookManager
{
    private const string OnlyWorkingFiles = "Only the working files were repaired, because pre-commit would lose "
        + "your unstaged edits if the index changed. Stage the repairs, and commit again. "
        + "If it undoes them, run the same command yourself.";

    /// <summary>Repairs as much as is safe, and returns the exit code.</summary>
    public static int Run(CommandRequest request)
    {
        Session session = request.Session;
        CommandRequest check = request with { Mode = RunMode.Check, RepairsIndex = false };
        var workspace =
            new Workspace(request.Settings, session.CurrentFolder, session.SourcesFor(session.CurrentFolder));
        if (workspace.Repository is { } repository && HookManagers.FindBlocker(repository) is { } blocker)
        {
            // The check advises the command that repairs the index once the hook has ended.
            int checkCode = CheckCommand.Run(check);
            if (checkCode == ExitCode.Findings)
            {
                WriteNote(session, $"Nothing was repaired, because {blocker.Reason}.");
            }

            return checkCode;
        }

        if (!request.RepairsIndex || !HookManagers.IsPreCommitRunning(session.GetVariable))
        {
            return CheckCommand.Run(request);
        }

        int fixCode = CheckCommand.Run(request with { RepairsIndex = false });
        if (fixCode != ExitCode.Clean)
        {
            return fixCode;
        }

        // What is about to be committed decides the exit code.
        var nowhere = new OutputChannel(Stream.Null);
        Session silent = session with { Output = nowhere, Error = nowhere };
        int indexCode = CheckCommand.Run(check with { Session = silent });
        if (indexCode == ExitCode.Findings)
        {
            WriteNote(session, OnlyWorkingFiles);
        }

        return indexCode;
    }

    private static void WriteNote(Session session, string message) =>
        session.WriteError(new Diagnostic(Problem.NotChecked, Severity.Message, null, message));
}
