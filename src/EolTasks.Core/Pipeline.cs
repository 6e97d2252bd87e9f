using EolTasks.Core.Applying;
using EolTasks.Core.Files;
using EolTasks.Core.Policies;
using EolTasks.Core.Reporting;
using EolTasks.Core.Scanning;
using EolTasks.Core.Selecting;

namespace EolTasks.Core;

/// <summary>The way of one file through the stages: select, resolve its policy, scan, apply. One instance serves one thread.</summary>
internal sealed class Pipeline(Job job, Recovery recovery)
{
    private readonly PolicyResolver _policies = new(job.Policies);
    private readonly FileReader _reader = new(job.Settings);
    private readonly Repairer _repairer = new(job);

    // Files come folder by folder, so the last one saves most look-ups.
    private Folder? _folder, _visited;
    private List<string>? _unresolved;

    /// <summary>Never throws: one bad file does not stop the others.</summary>
    public FileResult Process(SourceFile file, int index)
    {
        try
        {
            return Run(file, index);
        }
        catch (Exception e)
        {
            return new FileResult(file.Path) { Problem = ProblemException.From(e) };
        }
    }

    private FileResult Run(SourceFile file, int index)
    {
        string name = Path.GetFileName(file.Path);
        Folder folder = FolderOf(file.Path, name);
        Skip skip = job.Selector.Reason(file.Path, folder, name);
        if (skip != Skip.None)
        {
            return new FileResult(file.Path, skip);
        }

        Policy policy = _policies.For(folder, name);
        skip = SkipByName.Reason(folder, name, policy);
        bool isSound = Visit(folder, name, file);
        FileResult result = skip != Skip.None ? new FileResult(file.Path, skip) { Policy = policy }
            : file.Content is { } content ? _repairer.InMemory(file.Path, name, content, policy)
            : isSound ? FromDisk(file, index, folder, name, policy)
            : new FileResult(file.Path, Skip.Interrupted);

        return file.IsCode && result.Skip == Skip.Binary
            ? result with { Problem = new(Problem.BinarySource, "This source file looks binary, so it was not checked. If it is UTF-16, save it with a byte-order mark or set charset for it; else remove its NUL bytes.") }
            : result;
    }

    private FileResult FromDisk(SourceFile file, int index, Folder folder, string name, Policy policy)
    {
        FileStatus status = FileStatus.Of(file.Path);
        Skip skip = status.IsLink ? FollowLink(file, ref name) : Skip.None;
        if (skip != Skip.None || status.Kind is FileKind.Folder or FileKind.Special)
        {
            return new FileResult(file.Path, skip != Skip.None ? skip : Skip.NotAFile);
        }

        ulong key = status.Kind == FileKind.Regular ? job.Record?.KeyOf(file.Path, status, policy) ?? 0 : 0;
        if (key != 0 && job.Record!.Recalls(index, key, status, out skip))
        {
            return new FileResult(file.Path, skip) { Policy = policy };
        }

        Verdict verdict = _reader.Check(file.Path, name, status, policy, job.Keep);
        if (verdict.Findings is null)
        {
            job.Record?.Add(index, key, verdict.Skip);
            return new FileResult(file.Path, verdict.Skip) { Policy = policy };
        }

        return folder.Git?.IsLinkStandIn(Path.GetFileName(file.Path)) == true ? new FileResult(file.Path, Skip.LinkStandIn)
            : job.Mode == Mode.Fix && verdict.Findings.Repairable > 0 ? _repairer.OnDisk(file.Path, name, policy)
            : job.Mode == Mode.Preview || (job.LargestKept > 0 && status.Length <= job.LargestKept) ? _repairer.InMemory(file.Path, name, Disk.ReadAll(file.Path), policy)
            : new FileResult(file.Path) { Policy = policy, Findings = verdict.Findings };
    }

    /// <summary>A link takes its style from its own path, but what the content is, and whose, depends on the target.</summary>
    private Skip FollowLink(SourceFile file, ref string name)
    {
        string target = Disk.RealPath(file.Path);
        if (!file.FollowsLink || target == file.Path)
        {
            return file.FollowsLink ? Skip.None : Skip.Link;
        }

        name = Path.GetFileName(target);
        Folder folder = job.Folders.Get(Path.GetDirectoryName(target) ?? target);
        return job.Selector.IsForeign(folder) ? Skip.NotOwned
            : job.Selector.IsExcluded?.Invoke(target) == true ? Skip.Excluded
            : SkipByName.Reason(folder, name, _policies.For(folder, name)) is not Skip.None and Skip skip ? skip
            : job.Selector.IsListed(target) ? Skip.Duplicate
            : recovery.Unresolved(folder.Path)?.Contains(name) == true ? Skip.Interrupted
            : Skip.None;
    }

    private Folder FolderOf(string path, string name)
    {
        bool isSame = _folder is not null && _folder.Path.Length == path.Length - name.Length - 1 && path.StartsWith(_folder.Path, StringComparison.Ordinal);
        return isSame ? _folder! : _folder = job.Folders.Get(Path.GetDirectoryName(path) ?? path);
    }

    /// <summary>Does what is due once for a folder that has files of the user's. Returns false for a file that a crash left damaged.</summary>
    private bool Visit(Folder folder, string name, SourceFile file)
    {
        if (!ReferenceEquals(folder, _visited))
        {
            _visited = folder;
            job.Folders.ReportFlaws(folder);
            _unresolved = file.Content is null ? recovery.Unresolved(folder.Path) : null;
        }

        return _unresolved?.Contains(name) != true;
    }
}
