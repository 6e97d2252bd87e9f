using EolTasks.Tool.Output;

namespace EolTasks.Tool.Init;

/// <summary>
/// This class runs 'init', which shows what the files of a repository are like, and proposes a configuration that fits
/// them.
/// </summary>
internal static class InitCommand
{
    /// <summary>A longer list of reasons or problems is cut off, so that the next steps stay in sight.</summary>
    private const int MaxListed = 10;

    public static int Run(Session session, string given, bool writes, bool installsHook, bool refreshes)
    {
        string folder = session.RequireExistingPath(given);
        if (!Directory.Exists(folder))
        {
            string message = $"'{given}' is not a folder. Name the repository's, or none for the current one.";
            throw new ProblemException(Problem.InvalidSetting, message);
        }

        var workspace = new Workspace(new Settings(new RawSettings()), folder, session.SourcesFor(folder));
        using var terminal = new Terminal(session.Output, session);
        if (installsHook)
        {
            Repository repository = ChangedFiles.RepositoryOf(folder, workspace.FolderConfigs, "--hook");
            WriteLines(terminal, HookInstaller.Install(repository, session.Launcher));
        }

        if (refreshes)
        {
            Repository repository = ChangedFiles.RepositoryOf(folder, workspace.FolderConfigs, "--refresh");
            int count = CheckoutRefresh.Run(repository, workspace, session);
            terminal.WriteLine($"refreshed {Plural.Files(count)}");
        }

        if (writes || !(installsHook || refreshes))
        {
            Propose(terminal, new InitPlan(workspace.RootOf(folder), session), writes);
        }

        return ExitCode.Clean;
    }

    public static void Save(string path, EditableConfigFile text)
    {
        try
        {
            using var writer = new SafeWriter(FileLocks.WorkAt);
            if (text.Original is null)
            {
                using FileStream file = Disk.Open(path, FileMode.CreateNew, FileAccess.Write, FileShare.Read, 0);
                file.Write(text.Content);
            }
            else if (!writer.Write(Disk.RealPath(path), text.Original, text.Content))
            {
                throw new IOException("It changed while the proposal was worked out.");
            }
        }
        catch (Exception e) when (Disk.IsIOFailure(e) || e is ProblemException)
        {
            string code = (e as ProblemException)?.Code ?? Problem.Unwritable;
            throw new ProblemException(code, $"'{path}' could not be written. {Disk.DescribeFailure(e)}");
        }
    }

    private static void Propose(Terminal terminal, InitPlan plan, bool writes)
    {
        SurveyTable.Write(terminal, plan);
        terminal.WriteLine("");
        WriteProposal(terminal, plan);

        // The steps are worked out before anything is saved, because they describe the repository as it was read.
        var next = new NextSteps(plan, writes);
        List<AdviceStep> steps = next.All();
        if (writes)
        {
            Save(terminal, plan);
        }

        var causes = new LikelyCauses(plan.After, plan.Workspace, isPartial: false);
        WriteLines(terminal, causes.FoldersWithMostFindings().SelectMany(hint => hint.ToLines()));
        if (causes.UnfinishedMerge() is { } merge)
        {
            // The steps would commit the conflict markers.
            WriteLines(terminal, merge.ToLines());
        }
        else if (steps.Count > 0)
        {
            string place = plan.Root == plan.Session.CurrentFolder ? "" : $" in {Escape.ForLog(plan.Root)}";
            string first = plan.Repository is null ? "" : ", once your own changes are committed";
            terminal.WriteLine("");
            terminal.WriteLine($"Next steps{place}{first}", TextStyle.Strong);
            for (int i = 0; i < steps.Count; i++)
            {
                WriteStep(terminal, steps[i], number: i + 1);
            }

            if (next.Alternative() is { } alternative)
            {
                WriteLines(terminal, ["", alternative]);
            }
        }
    }

    private static void WriteStep(Terminal terminal, AdviceStep step, int number)
    {
        string prefix = $"  {number}. ";
        foreach (string line in step.ToLines())
        {
            terminal.WriteLine(Escape.ForLog(prefix + line));
            prefix = "     ";
        }
    }

    private static void Save(Terminal terminal, InitPlan plan)
    {
        foreach ((string path, EditableConfigFile text) in plan.Proposal.Changed)
        {
            Save(path, text);
            terminal.WriteLine("wrote " + Escape.ForLog(Paths.Relative(plan.Root, path)), TextStyle.Success);
        }
    }

    private static void WriteProposal(Terminal terminal, InitPlan plan)
    {
        List<Diagnostic> problems = plan.After.AllProblems.FindAll(problem => problem.Code != Problem.GitDisagrees);
        foreach (Diagnostic problem in problems.Take(MaxListed))
        {
            terminal.WriteLine(TextFormat.Line(problem, plan.Root, terminal));
        }

        if (problems.Count > MaxListed)
        {
            terminal.WriteLine($"The check command lists {Plural.Of(problems.Count - MaxListed, "more problem")}.");
        }

        if (!plan.Proposal.Changed.Any())
        {
            if (problems.Exists(problem => problem.Code == Problem.InvalidConfig))
            {
                terminal.WriteLine("Correct what EOL101 names above, and run init again.");
            }
            else if (problems.Count == 0 && plan.After.FilesWithFindings.Count == 0)
            {
                terminal.WriteLine("Nothing to propose: the configuration fits what the files do.");
            }
            else
            {
                terminal.WriteLine("Nothing to propose.");
            }

            return;
        }

        List<ChangeReason> reasons = plan.Proposal.Reasons;
        WriteLines(terminal, reasons.Take(MaxListed).Select(reason => "* " + reason.Text));
        if (reasons.Count > MaxListed)
        {
            terminal.WriteLine($"* The diff shows {Plural.Of(reasons.Count - MaxListed, "more change")}.");
        }

        WriteLines(terminal, ProposalWarnings.Find(plan).Select(warning => "! " + warning));
        terminal.WriteLine("");
        foreach ((string path, EditableConfigFile text) in plan.Proposal.Changed)
        {
            var change = new ContentChange(text.Original ?? [], text.Content);
            string name = Paths.Relative(plan.Root, path);
            terminal.WritePatch(
                output => PatchWriter.Write(output, name, change, text.IsAdded, isNew: text.Original is null));
        }
    }

    private static void WriteLines(Terminal terminal, IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            terminal.WriteLine(Escape.ForLog(line));
        }
    }
}
