using EolTasks.Core.Applying;
using EolTasks.Core.Kinds;
using EolTasks.Core.Policies;
using EolTasks.Core.Scanning;
using EolTasks.Core.Selecting;

namespace EolTasks.Core;

/// <summary>The way of one file through the stages. One instance serves one thread.</summary>
internal sealed class Pipeline(Job job, Places places, Recovery recovery, Evidence evidence, SafeWriter writer)
{
    private const string LooksBinary = "This source file looks binary, so it was not checked. "
        + "If it is UTF-16, save it with a byte-order mark or set charset for it; else remove its NUL bytes.";

    private readonly PolicyResolver _policies = new(job.Workspace.Policies);
    private readonly FileReader _reader = new(job.Workspace.Settings);
    private readonly Repairer _repairer = new(job.Goal, job.Workspace.Settings, writer);
    private Place? _place, _visited;
    private List<string>? _unresolved;

    /// <summary>Never throws: one bad file does not stop the others.</summary>
    public FileResult Process(SourceFile source, int index)
    {
        try
        {
            var file = new Candidate(source, places, _policies, _place);
            _place = file.Place;
            FileResult result = Run(file, index);
            bool looksBinary = source.IsCode && result.Skip == Skip.Binary;
            return result.Skip == Skip.None ? result : result with { Source = source, Problem = looksBinary ? new(Problem.BinarySource, LooksBinary) : null };
        }
        catch (Exception e)
        {
            return new FileResult(source.Path) { Problem = ProblemException.From(e) };
        }
    }

    private FileResult Run(Candidate file, int index)
    {
        Skip skip = Classify(file);
        if (skip.IsOutsideRun())
        {
            return new FileResult(file.Path, skip);
        }

        Visit(file);
        if (skip != Skip.None || IsDamaged(file))
        {
            return Unread(file, skip == Skip.None ? Skip.Interrupted : skip);
        }

        if (!file.Source.IsOnDisk)
        {
            return InMemory(file);
        }

        if (job.Record?.Recalls(index, file.Path, file.Status, file.Policy, out skip) == true)
        {
            return Unread(file, skip);
        }

        Verdict verdict = Read(file);
        if (evidence.Revise(file.Policy, file.Folder, file.Name, verdict.Scan?.OnlyEnding ?? Ending.None) is { } policy)
        {
            // Not recorded, since this verdict rests on git's index too.
            file = file.Under(policy);
            verdict = Read(file);
        }
        else if (verdict.Findings is null)
        {
            job.Record?.Add(index, file.Path, file.Status, file.Policy, verdict.Skip);
        }

        return Finish(file, verdict);
    }

    private FileResult InMemory(Candidate file) => file.Source.Staged is { } read
        ? _repairer.InMemory(file.Under(Evidence.ForStaged(file.Policy)), read(), LinesOf(file))
        : _repairer.InMemory(file, file.Source.Content!, LinesOf(file));

    private Verdict Read(Candidate file)
    {
        try
        {
            return _reader.Check(file, job.Goal.Keep);
        }
        catch (ProblemException) when (Classifier.ByPath(file, isCostly: true) is not Skip.None and Skip skip)
        {
            // What is not the user's cannot be too large either.
            return new Verdict(skip);
        }
    }

    private FileResult Finish(Candidate file, Verdict verdict)
    {
        Skip skip = verdict.Findings is null ? verdict.Skip : Classifier.ByPath(file, isCostly: true);
        return verdict.Findings is null || skip != Skip.None ? Unread(file, skip) : _repairer.Finish(file, verdict.Findings, LinesOf(file));
    }

    /// <summary>The lines that count, or null for all. Those of a link are its target's.</summary>
    private List<int>? LinesOf(Candidate file) =>
        job.Workspace.Settings.TakesLinesOnly && (file.Target ?? file) is var real ? job.Selection.Changes?.LinesOf(real.Folder, real.Name) : null;

    /// <summary>The costly rows wait for a finding, unless the answer is wanted for itself.</summary>
    private static Skip Classify(Candidate file)
    {
        Skip skip = Classifier.ByPath(file, isCostly: false);
        return skip == Skip.None && (file.Source.IsNamed || !file.Source.IsOnDisk) ? Classifier.ByPath(file, isCostly: true) : skip;
    }

    private static FileResult Unread(Candidate file, Skip skip) => new(file.Path, skip) { Policy = file.Policy };

    /// <summary>Does what is due once for a folder that has files of the user's.</summary>
    private void Visit(Candidate file)
    {
        if (file.Place != _visited || file.Target is not null)
        {
            // Recovery may wait for another folder's lock, and nobody waits while holding one.
            writer.Release();
        }

        if (file.Place != _visited)
        {
            _visited = file.Place;
            job.Workspace.Folders.ReportFlaws(file.Folder);
            _unresolved = file.Source.IsOnDisk && file.Folder.MayHold(RecoveryFolder.Name) ? recovery.Unresolved(file.Folder.Path) : null;
        }
    }

    private bool IsDamaged(Candidate file) =>
        _unresolved?.Contains(file.Name) == true || (file.Target is { } target && recovery.Unresolved(target.Folder.Path)?.Contains(target.Name) == true);
}
