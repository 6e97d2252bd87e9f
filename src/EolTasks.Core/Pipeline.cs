using EolTasks.Core.Check;
using EolTasks.Core.Classify;
using EolTasks.Core.Config;
using EolTasks.Core.Git;
using EolTasks.Core.Repair;
using EolTasks.Core.Select;

namespace EolTasks.Core;

/// <summary>
/// This class holds what the threads of a check find out once, for a folder or a repository, and then share.
/// </summary>
internal sealed class SharedCheckState(RunContext context)
{
    public FileSelector Selector { get; } = new(context.Selection);

    public FolderFactsCache Folders { get; } = new();

    public LargeBuffer LargeBuffer { get; } = new();

    public FileRoleReader FileRoles => LazyInitializer.EnsureInitialized(
        ref field, () => new(Folders, context.Workspace.FolderConfigs, context.Selection))!;
}

/// <summary>
/// This class selects, classifies and checks one file. It writes nothing. One instance serves one thread.
/// </summary>
/// <param name="context">What the host asks of the run.</param>
/// <param name="shared">The state that all threads of the check share.</param>
/// <param name="recovery">
/// The object that knows which files an interrupted repair has left, or null once those are dealt with.
/// </param>
internal sealed class Pipeline(RunContext context, SharedCheckState shared, RepairRecovery? recovery)
{
    private const string LooksBinary = "This source file looks binary, so it was not checked. "
        + "If it is UTF-16, save it with a byte-order mark or set charset for it; else remove its NUL bytes.";

    private readonly PolicyResolver _policies = new(context.Workspace.PolicyBuilder);
    private readonly FileReader _reader = new(context.Workspace.Settings, shared.LargeBuffer);
    private readonly FindingDetail _detail = context.Options.DetailAt(context.Workspace.Settings.RepairLevel);
    private readonly FileSelection _selection = context.Selection;
    private FolderFacts? _lastFolder;

    /// <summary>
    /// Checks one file. An exception becomes a <see cref="FailedFile"/>, so that one bad file does not stop the others.
    /// </summary>
    /// <param name="input">The file.</param>
    /// <param name="position">The index of the file among those of the run.</param>
    public FileResult Check(InputFile input, int position)
    {
        try
        {
            FileResult result = Check(input, position, isLinkTarget: false);
            bool looksBinary = input.IsCompiled && result.SkipReason == SkipReason.Binary;
            return looksBinary ? result with { Problem = new(Problem.BinarySource, LooksBinary) } : result;
        }
        catch (Exception e)
        {
            return new FailedFile(input, ProblemException.From(e));
        }
    }

    private FileResult Check(InputFile input, int position, bool isLinkTarget)
    {
        // 1. Select.
        string name = input.Name;
        FolderFacts folderFacts = FolderOf(input.Path, name);
        FolderConfig folder = folderFacts.Config;
        SkipReason skip = _selection.IsStdinWithoutPath ? SkipReason.None : shared.Selector.SkipReasonOf(input, folder);
        if (skip != SkipReason.None)
        {
            return new UnselectedFile(input, skip);
        }

        // 2. Classify it by its path.
        context.Workspace.FolderConfigs.ReportErrors(folder);
        Policy policy = _policies.For(folder, name);
        bool needsStatus = context.Cache is not null;
        var file = FileFacts.Gather(input, folderFacts, policy, _selection.Project, needsStatus);
        bool isInterrupted = recovery?.IsInterrupted(folder, name) == true && input.IsOnDisk;
        skip = _selection.IsStdinWithoutPath ? Classifier.ByPolicy(policy) : Classifier.ByPath(file);
        if (skip != SkipReason.None || isInterrupted)
        {
            return new SkippedFile(input, policy, skip == SkipReason.None ? SkipReason.InterruptedRepair : skip);
        }

        // 3. Check it. If a link leads to it, it starts again at its real path.
        bool mayBeLinked = !isLinkTarget && input.IsOnDisk && (file.Status.IsLink || folder.IsBehindLink);
        string realPath = mayBeLinked ? Disk.RealPath(input.Path) : input.Path;
        FileResult result = realPath == input.Path ? Scan(file, position) : CheckLinkTarget(input, realPath, position);

        // 4. Classify it by its project and neighbours. That takes time, and matters only if there is something to say.
        bool mayBeData = !input.IsSource || file.IsAmongTests || file.Folder.SkipRows.Count > 0;
        bool needsSkipReason = context.ClassifiesCleanFiles || (input.IsNamedByUser && mayBeData);
        return result is CheckedFile checkedFile && (checkedFile.HasFindingsOrProblem || needsSkipReason)
            ? ApplyProjectRules(checkedFile, file)
            : result;
    }

    private FileResult CheckLinkTarget(InputFile link, string realPath, int position)
    {
        // What the project says of the link does not make its target the project's own.
        InputFile target = link with { Path = realPath, IsCompiled = false };
        return Check(target, position, isLinkTarget: true) with { Input = link };
    }

    private SelectedFile Scan(FileFacts file, int position)
    {
        var history = new FileHistory(context, file.Input, file.Policy);

        // For EOL011, the verdict on a changed file depends on a commit, which the cache knows nothing of.
        bool dependsOnCommit = file.Policy.SeverityOf(Rule.ChangedEnding) != Severity.Off && history.IsChanged;
        if (context.Cache is null || dependsOnCommit)
        {
            return Read();
        }

        return ScanUnlessCached(context.Cache, file, position, Read);

        SelectedFile Read()
        {
            // The scan asks for the changed lines, so they are known only after it.
            SelectedFile result = _reader.Scan(file, _detail, history);
            return result with { ChangedLines = history.ChangedLines };
        }
    }

    private static SelectedFile ScanUnlessCached(
        CleanFileCache cache, FileFacts file, int position, Func<SelectedFile> scan)
    {
        ulong policyHash = CleanFileCache.PolicyHashOf(file.Folder.Config, file.Name, file.Policy);
        if (cache.TryGet(position, file.Path, file.Status, policyHash, out SkipReason skip))
        {
            return FileReader.ToResult(file, new ScanResult(skip));
        }

        SelectedFile result = scan();
        if (result.IsCacheable)
        {
            cache.Add(position, file.Path, file.Status, policyHash, result.SkipReason);
        }

        return result;
    }

    /// <summary>
    /// Applies what the file's project, its neighbours and git's state say: they can get it skipped, or block its
    /// repair. For a file behind a link, this runs for both paths, and the stronger blocker counts.
    /// </summary>
    private FileResult ApplyProjectRules(CheckedFile result, FileFacts file)
    {
        RepairBlocker? byConfig = file.Folder.Config.FindBlocker(DisplayPath);
        if (_selection.IsStdinWithoutPath)
        {
            return WithBlocker(result, byConfig ?? RepairBlocker.StdinWithoutPath);
        }

        FileRole role = shared.FileRoles.Read(file);
        SkipReason skip = Classifier.ByRole(role);
        if (skip != SkipReason.None)
        {
            return new SkippedFile(result.Input, result.Policy, skip);
        }

        RepairBlocker? byProject = role.MalformedProject is { } project
            ? RepairBlocker.MalformedProject(DisplayPath(project))
            : null;
        RepairBlocker? bySafeLevel = SafeLevel.FindBlocker(role);
        RepairBlocker? byMerge = file.Input.IsOnDisk
            ? UnfinishedMerge.FindBlocker(file.Folder.Config.Git, file.Name)
            : null;
        RepairBlocker? blocker =
            RepairBlocker.Strongest(byMerge, result.Blocker, byConfig, byProject, file.Input.Blocker, bySafeLevel);
        return WithBlocker(result, blocker);
    }

    private static CheckedFile WithBlocker(CheckedFile file, RepairBlocker? blocker) => file with { Blocker = blocker };

    private string DisplayPath(string path) => Paths.Relative(context.Workspace.BaseFolder, path);

    /// <summary>
    /// Returns the facts about a file's folder. Files arrive folder by folder, so remembering the last folder saves
    /// most look-ups.
    /// </summary>
    private FolderFacts FolderOf(string path, string name)
    {
        if (_lastFolder is null || !IsDirectlyIn(_lastFolder.Path))
        {
            _lastFolder = shared.Folders.Of(context.Workspace.FolderConfigs.ForFile(path));
        }

        return _lastFolder;

        bool IsDirectlyIn(string folder) =>
            folder.Length == path.Length - name.Length - 1 && path.StartsWith(folder, StringComparison.Ordinal);
    }
}
