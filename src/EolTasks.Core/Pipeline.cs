using EolTasks.Core.Check;
using EolTasks.Core.Classify;
using EolTasks.Core.Config;
using EolTasks.Core.Git;
using EolTasks.Core.Languages;
using EolTasks.Core.Repair;
using EolTasks.Core.Select;

namespace EolTasks.Core;

/// <summary>The way of one file through the stages of a check. One instance serves one thread.</summary>
internal sealed class Pipeline(Job job, SharedState shared)
{
    private const string LooksBinary = "This source file looks binary, so it was not checked. "
        + "If it is UTF-16, save it with a byte-order mark or set charset for it; else remove its NUL bytes.";

    private readonly PolicyResolver _policies = new(job.Workspace.Policies);
    private readonly FileReader _reader = new(job.Workspace.Settings);
    private readonly Selection _selection = job.Selection;
    private Folder? _lastFolder, _enteredFolder;
    private List<string>? _interrupted;

    /// <summary>Never throws: one bad file does not stop the others.</summary>
    /// <param name="input">The file.</param>
    /// <param name="position">Which of the run's files it is.</param>
    public FileResult Check(InputFile input, int position)
    {
        try
        {
            FileResult result = Check(input, position, isLinkTarget: false);
            bool looksBinary = input.IsCompiled && result.Skip == Skip.Binary;
            return looksBinary ? result with { Problem = new(Problem.BinarySource, LooksBinary) } : result;
        }
        catch (Exception e)
        {
            return new FileResult(input) { Problem = ProblemException.From(e) };
        }
    }

    private FileResult Check(InputFile input, int position, bool isLinkTarget)
    {
        // 1. Select: is the file part of the run?
        string name = Path.GetFileName(input.Path);
        Folder folder = FolderOf(input.Path, name);
        Skip skip = _selection.IsNameless ? Skip.None : WhyNotSelected(input, name, folder);
        if (skip != Skip.None)
        {
            return new FileResult(input, skip);
        }

        // 2. Gather the facts, and look its kind up.
        Enter(folder);
        Policy policy = _policies.For(folder.Config, name);
        var file = FileFacts.Gather(input, name, folder, policy, _selection.Project, job.Cache is not null);
        skip = _selection.IsNameless ? Classifier.ByPolicy(policy) : Classifier.ByPath(file);
        skip = skip == Skip.None && input.IsOnDisk && _interrupted?.Contains(name) == true ? Skip.Interrupted : skip;
        if (skip != Skip.None)
        {
            return new FileResult(input, skip) { Policy = policy };
        }

        // 3. Scan it. If a link leads to it, it starts again at its real path.
        bool mayBeLinked = !isLinkTarget && input.IsOnDisk && (file.Status.IsLink || folder.Config.IsBehindLink);
        string realPath = mayBeLinked ? Disk.RealPath(input.Path) : input.Path;
        FileResult result = realPath == input.Path ? Scan(file, position) : CheckLinkTarget(input, realPath, position);

        // 4. Ask its project and neighbours. That takes time, and matters only if there is something to say.
        bool mayBeData = !input.IsSource || file.IsAmongTests || folder.Rows.Count > 0;
        bool isOwedReason = job.JudgesCleanFiles || (input.IsNamed && mayBeData);
        bool asks = result.HasFaults || (isOwedReason && result.Skip == Skip.None);
        if (asks)
        {
            result = _selection.IsNameless
                ? Limit(result, SafeLevel.Nameless, null)
                : Judge(result, shared.Surroundings.Read(file));
        }

        // 5. Narrow the findings to the changed lines, and keep the content for reports that quote it.
        return result.Findings is null || realPath != input.Path ? result : Narrow(result, file);
    }

    private Skip WhyNotSelected(InputFile input, string name, Folder folder)
    {
        if (_selection.IsExcluded?.Invoke(input.Path) == true)
        {
            return Skip.Excluded;
        }

        if (folder.IsNotOwned || name == ".git" || _selection.Project?.Outputs.Owns(input, folder.Config) == true)
        {
            return Skip.NotOwned;
        }

        if (!input.IsStaged && folder.Config.Git.Ignores(name))
        {
            return Skip.Ignored;
        }

        return _selection.Changes?.Contains(folder.Config, name) == false ? Skip.Unchanged : Skip.None;
    }

    private FileResult CheckLinkTarget(InputFile link, string realPath, int position)
    {
        // What the project says of the link does not make its target the project's own.
        InputFile target = link with { Path = realPath, Type = FileTypes.Of(realPath), IsCompiled = false };
        return Check(target, position, isLinkTarget: true) with { Input = link };
    }

    private FileResult Scan(FileFacts file, int position)
    {
        Policy policy = file.Input.IsStaged ? IndexEndings.ForStaged(file.Policy) : file.Policy;
        ulong demands = job.Cache is null ? 0 : CleanFileCache.DemandsOn(file.Folder.Config, file.Name, policy);
        if (job.Cache?.Recalls(position, file.Path, file.Status, demands, out Skip skip) == true)
        {
            return new FileResult(file.Input, skip) { Policy = policy };
        }

        Verdict verdict = _reader.Scan(file, policy, job.Goal.KeptByScan);
        Ending needed = verdict.Scan?.NeededEnding ?? Ending.None;
        bool isWide = verdict.Scan?.IsWide == true;
        if (ReviseByIndex(file, verdict) is { } revised)
        {
            policy = revised;
            verdict = _reader.Scan(file, policy, job.Goal.KeptByScan);
        }
        else if (!verdict.HasFaults && !policy.Checkout.Breaks(needed) && !isWide)
        {
            job.Cache?.Add(position, file.Path, file.Status, demands, verdict.Skip);
        }

        return new FileResult(file.Input, verdict.Skip)
        {
            Policy = policy,
            NeededEnding = needed,
            IsWide = isWide,
            Findings = verdict.Findings,
            Problem = verdict.Problem,
        };
    }

    private Policy? ReviseByIndex(FileFacts file, Verdict verdict)
    {
        if (verdict.Scan?.IsWide == true)
        {
            return file.Policy.CheckoutEnding == Ending.None ? null : file.Policy.Accepting(null);
        }

        Ending found = verdict.Scan?.OnlyEnding ?? Ending.None;
        bool isWorkingFile = !file.Input.IsStaged && !_selection.IsNameless;
        return isWorkingFile && IndexEndings.CanRevise(file.Policy, found) ? Revise(file, verdict, found) : null;
    }

    private Policy? Revise(FileFacts file, Verdict verdict, Ending found)
    {
        bool hasOtherRepairs = verdict.Findings?.CanRepairOtherThan(Rule.WrongEnding) == true;
        Func<byte[]?> read = file.Input.ReadContent ?? (Func<byte[]?>)(() => Blob.ReadToHash(file.Path));
        var uniform = new UniformFile(file.Folder.Config, file.Name, found, hasOtherRepairs, read)
        {
            IsScript = verdict.Scan!.NeededEnding != Ending.None,
        };
        return shared.IndexEndings.Revise(file.Policy, uniform);
    }

    private FileResult Judge(FileResult result, Surroundings surroundings)
    {
        Skip skip = Classifier.BySurroundings(surroundings);
        if (skip != Skip.None)
        {
            return new FileResult(result.Input, skip) { Policy = result.Policy };
        }

        string? obstacle = null;
        if (surroundings.MalformedProject is { } project)
        {
            string name = Paths.Relative(job.Workspace.BaseFolder, project);
            obstacle = $"{name} is not well-formed XML, so it is not known which files its project protects";
        }

        // Through a link, a file is in doubt if either of its paths is.
        return Limit(result, result.Doubt ?? SafeLevel.DoubtAbout(surroundings), obstacle);
    }

    /// <summary>
    /// Notes the safe level's doubt, and marks the findings as not to be repaired if there is a reason.
    /// </summary>
    private FileResult Limit(FileResult result, string? doubt, string? obstacle)
    {
        bool isLeft = job.Workspace.Settings.IsSafe && doubt is not null;
        obstacle ??= isLeft ? SafeLevel.Obstacle(doubt!) : result.Input.Obstacle;
        result = result with { Doubt = doubt };
        return obstacle is null || result.Findings is not { Repairable: > 0 }
            ? result
            : Repairer.Rescan(result with { Policy = result.Policy!.Blocked(obstacle) }, job.Goal);
    }

    private FileResult Narrow(FileResult result, FileFacts file)
    {
        List<int>? lines = file.Input.ReadLines?.Invoke();
        if (job.Workspace.Settings.TakesLinesOnly)
        {
            lines ??= _selection.Changes?.LinesOf(file.Folder.Config, file.Name);
        }

        bool isQuoted = job.Goal.LargestKept > 0 && FileStatus.Of(file.Path).Length <= job.Goal.LargestKept;
        return lines is null && !isQuoted ? result : Repairer.Rescan(result with { Lines = lines }, job.Goal);
    }

    /// <summary>Files come folder by folder, so the last folder saves most look-ups.</summary>
    private Folder FolderOf(string path, string name)
    {
        bool isInLast = _lastFolder?.Path.Length == path.Length - name.Length - 1
            && path.StartsWith(_lastFolder.Path, StringComparison.Ordinal);
        return _lastFolder = isInLast ? _lastFolder! : shared.Folders.Get(Path.GetDirectoryName(path) ?? path);
    }

    /// <summary>Does what is due once for a folder that has files of the run.</summary>
    private void Enter(Folder folder)
    {
        if (folder != _enteredFolder)
        {
            _enteredFolder = folder;
            job.Workspace.Configs.ReportFlaws(folder.Config);

            // Behind a link, the file's real folder takes care of it.
            _interrupted = folder.Config.IsBehindLink ? null : shared.Recovery.Unresolved(folder.Config);
        }
    }
}
