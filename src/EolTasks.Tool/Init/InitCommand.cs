using EolTasks.Tool.Output;
using EolTasks.Tool.Selecting;

namespace EolTasks.Tool.Init;

/// <summary>'init': shows what a repository does, and proposes the configuration that says so.</summary>
internal static class InitCommand
{
    private const int MostSteps = 200, TypesShown = 15;

    public static int Run(string given, bool writes, Settings settings)
    {
        string folder = Inputs.Existing(given);
        if (!Directory.Exists(folder))
        {
            throw new ProblemException(
                Problem.InvalidSetting,
                $"'{given}' is not a folder. Name the repository's, or none for the current one.");
        }

        var workspace =
            new Workspace(settings, folder, new ConfigSources([folder], Environment.GetEnvironmentVariable));
        Repository? repository = workspace.Configs.Get(folder).Git.Repository;
        string root = repository?.Root ?? folder;
        Dictionary<string, string> committed = Census.CommittedEndings(repository);
        Census before = Census.Take(root, settings, _ => null, committed), after = before;
        if (before.Files.Find(file => file.Policy.Obstacle is not null) is { } governed)
        {
            throw new ProblemException(
                Problem.Unreadable, $"Nothing can be proposed, because {governed.Policy.Obstacle}. Make it readable.");
        }

        var proposal = new Proposal(
            root, before.Files.Count(file => file.Committed == "crlf") * 2 > before.Files.Count ? "\r\n" : "\n");
        while (new Planner(proposal, after.Files).Step())
        {
            after = proposal.Reasons.Count < MostSteps
                ? Census.Take(root, settings, proposal.ContentOf, committed)
                : throw new ProblemException(Problem.Defect,
                    $"The proposal does not settle, so nothing was written. "
                        + $"Please report this: {proposal.Reasons[^1]}");
        }

        using var terminal = new Terminal(usesStandardError: false);
        WritePractice(terminal, before, after);
        WriteProposal(terminal, proposal);
        foreach ((string path, ConfigText text) in writes ? proposal.Changed : [])
        {
            Save(path, text);
            terminal.WriteLine("wrote " + Escape.ForLog(Paths.Relative(root, path)), Style.Success);
        }

        string[] steps = [.. NextSteps.For(after, root, repository, isPending: !writes && proposal.Changed.Any())];
        if (steps.Length > 0)
        {
            terminal.WriteLine("");
            terminal.WriteLine("Next steps", Style.Strong);
            Array.ForEach(
                [.. steps.Select((step, i) => $"  {i + 1}. {Escape.ForLog(step)}")], step => terminal.WriteLine(step));
        }

        return ExitCode.Clean;
    }

    private static void WritePractice(Terminal terminal, Census before, Census after)
    {
        List<string> types = [.. before.Files.GroupBy(file => file.Type)
            .OrderByDescending(type => type.Count())
            .ThenBy(type => type.Key, StringComparer.Ordinal)
            .Select(type => type.Key)];
        HashSet<string> shown = [.. types.Take(TypesShown)];
        Row(
            "Type",
            "Files",
            "LF",
            "CRLF",
            "Mixed",
            "Final newline",
            "Trailing space",
            "Findings",
            "After",
            Style.Strong);
        foreach (string type in types.Select(Label).Distinct())
        {
            List<Specimen> files = before.Files.FindAll(file => Label(file.Type) == type);
            Row(
                Escape.ForLog(type),
                files.Count,
                Committed("lf"),
                Committed("crlf"),
                Committed("mixed"),
                files.Count(file => file.HasFinalNewline),
                files.Count(file => file.HasTrailingWhitespace), Findings(before, type), Findings(after, type));

            int Committed(string ending) => files.Count(file => file.Committed == ending);
        }

        long now = before.Outcome.Files.Sum(Count), then = after.Outcome.Files.Sum(Count);
        terminal.WriteLine($"Line endings are as committed. {before.Outcome.Skipped} more files are skipped. "
            + $"Findings: {now} now, {then} after.");
        terminal.WriteLine("");

        string Label(string type) => shown.Contains(type) ? type : "others";

        long Findings(Census census, string label) =>
            census.Files.Where(file => Label(file.Type) == label).Sum(file => Count(file.Result));

        static long Count(FileResult file) => file.Findings?.Counts.Sum(count => (long)count) ?? 0;

        void Row(
            string type,
            object all,
            object lf,
            object crLf,
            object mixed,
            object final,
            object trail,
            object found,
            object left,
            Style style = default) =>
            terminal.WriteLine(
                $"{type,-16} {all,6} {lf,6} {crLf,6} {mixed,6} {final,14} {trail,15} {found,9} {left,6}", style);
    }

    private static void WriteProposal(Terminal terminal, Proposal proposal)
    {
        if (!proposal.Changed.Any())
        {
            terminal.WriteLine("Nothing to propose: the configuration fits what the files do.", Style.Success);
            return;
        }

        proposal.Reasons.ForEach(reason => terminal.WriteLine("* " + Escape.ForLog(reason)));
        terminal.WriteLine("");
        foreach ((string path, ConfigText text) in proposal.Changed)
        {
            var change = new Change(text.Original ?? [], text.Content);
            terminal.WritePatch(output => Patch.Write(
                output, Paths.Relative(proposal.Root, path), change, text.IsAdded, isNew: text.Original is null));
        }
    }

    private static void Save(string path, ConfigText text)
    {
        try
        {
            using var writer = new SafeWriter(Locks.WorkAt);
            if (text.Original is null)
            {
                using FileStream file =
                    Disk.Open(path, FileMode.CreateNew, FileAccess.Write, FileShare.Read, patienceSeconds: 0);
                file.Write(text.Content);
            }
            else if (!writer.Write(Disk.RealPath(path), text.Original, text.Content))
            {
                throw new IOException("It changed while the proposal was worked out.");
            }
        }
        catch (Exception e) when (Disk.IsFailure(e) || e is ProblemException)
        {
            throw new ProblemException(
                (e as ProblemException)?.Code ?? Problem.Unwritable, $"'{path}' could not be written. {Disk.Cause(e)}");
        }
    }
}
