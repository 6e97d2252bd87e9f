namespace EolTasks;

// What the task says after a project's findings, and how it learns which build to advise.
public sealed partial class EolTask
{
    private const string EntryOf = "the entry of ";

    private void WriteNotes(Job job, Outcome outcome, BuildLog log)
    {
        if (outcome.Faulty.Count == 0)
        {
            return;
        }

        bool hasLoudFindings = outcome.Faulty.Exists(file => Rule.All.Exists(rule => IsLoud(file, rule)));
        BuildEntry entry = FindEntry(job.Workspace.ReaderFolder);
        var repair = new RepairBuild(job, ProjectFile, entry, GlobalProperties) { Root = NamedRoot };
        var notes = new BuildNotes(job, outcome, Walk.Locate(ProjectFile), repair) { IsStrict = log.HasPromoted };
        foreach (Diagnostic note in notes.All())
        {
            Diagnostic shown = note with { Severity = log.SeverityOfNote(note.Code, hasLoudFindings) };
            if (outcome.Settings.SeverityOf(note.Code) != Core.Terms.Severity.Off && IsFirstToSay(shown))
            {
                log.Write(shown);
            }
        }
    }

    private bool IsLoud(FileResult file, Rule rule) =>
        file.Breaks(rule)
        && file.Policy!.SeverityOf(rule) >= Core.Terms.Severity.Warning
        && !(WarningsAsMessages ?? "").Contains(rule.Code, StringComparison.OrdinalIgnoreCase);

    /// <summary>MSBuild tells a project which solution is being built, but not which project led to it.</summary>
    private void PassEntryOn()
    {
        if (References.Length > 0 && !File.Exists(SolutionFile))
        {
            string entry = Claims.NoteOn(EntryOf + ProjectFile) ?? ProjectFile;
            Array.ForEach(References, reference => Claims.Take(EntryOf + reference, note: entry));
        }
    }

    private BuildEntry FindEntry(string? readerFolder)
    {
        // A file-based app's project is its source file's name, with an extension added.
        bool isFileBased = CiRun.IsTrue(IsFileBased);
        string project = isFileBased ? Path.ChangeExtension(ProjectFile, null) : ProjectFile;
        string path = File.Exists(SolutionFile) ? SolutionFile! : Claims.NoteOn(EntryOf + ProjectFile) ?? project;
        return new BuildEntry(Walk.Locate(path), readerFolder)
        {
            Solution = Solution ?? "",
            IsFileBased = isFileBased,
            IsOnFramework = Runtime is not (null or "Core"),
        };
    }
}
