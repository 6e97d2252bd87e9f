using System.Text;

namespace EolTasks.Tool.Selecting;

/// <summary>Represents the files that a request selects.</summary>
/// <param name="Workspace">The configuration of the files.</param>
/// <param name="Files">The files. The sequence may be lazy, and walk the folders while it is read.</param>
/// <param name="Selection">The selection, which rules some of the files out.</param>
/// <param name="Root">The folder to which the paths in reports and patches are relative.</param>
internal sealed record CommandInputs(
    Workspace Workspace, IEnumerable<InputFile> Files, FileSelection Selection, string Root)
{
    /// <summary>Gets what each repository has staged. It is empty without --staged or --index.</summary>
    public List<StagedFiles> Staged { get; init; } = [];

    public static CommandInputs Collect(CommandRequest request)
    {
        Session session = request.Session;
        string current = session.CurrentFolder;
        List<string> named = RootsOf(request);
        IEnumerable<string> patterns = request.Paths.Where(path => PathPatterns.IsPattern(path, session));
        HashSet<string> matched = [.. patterns.SelectMany(pattern => PathPatterns.Expand(pattern, request))];
        matched.ExceptWith(named);
        List<string> roots = [.. named, .. matched];
        Workspace workspace = WorkspaceFor(request, roots);
        var selection =
            new FileSelection { IsExcluded = ExcludePatterns.Of(request.Excludes, current), StartPaths = named };
        string reportRoot = workspace.RootOf(current);
        if (request.ReadsStandardInput)
        {
            // Input without a path is no file of this folder, so nothing about the current folder can rule it out.
            byte[] content = ReadStandardInput(session);
            RepairBlocker? blocker = IsUnmerged(roots[0], workspace) ? UnfinishedMerge.Unmerged : null;
            var input = new InputFile(roots[0]) { ReadContent = () => content, Blocker = blocker };
            selection = selection with { IsStdinWithoutPath = request.StdinPath is null };
            return new(workspace, [input], selection, reportRoot);
        }

        List<string> folders = roots.ConvertAll(FolderOf);
        if (roots.Count > 0 && !Paths.IsWithin(roots[0], reportRoot))
        {
            reportRoot = workspace.RootOf(folders[0]);
        }

        if (request.IsStaged)
        {
            List<StagedFiles> staged = StagedFiles.In(roots, folders, workspace, session);
            bool readsIndex = request.Mode == RunMode.Check || request.RepairsIndex;
            List<InputFile> files = [.. staged.SelectMany(one => readsIndex ? one.AsStaged() : one.AsWorkingFiles())];
            if (files.Count == 0 && !readsIndex)
            {
                const string Message =
                    "Nothing is staged, so nothing was repaired. Stage the files, or name them without --staged.";
                workspace.Problems.AddNote(Problem.NotChecked, null, Message);
            }

            return new(workspace, files, selection, reportRoot) { Staged = staged };
        }

        if (request.Since is not null)
        {
            selection = selection with { Changes = new ChangedFiles(request.Since, folders, workspace, new()) };
        }

        // A file that a pattern matches is treated as if it was found in a folder, and not as named by the user.
        IEnumerable<InputFile> walked = new FolderWalker(workspace, selection).FilesAt(roots)
            .Select(file =>
                matched.Contains(file.Path) ? file with { IsNamedByUser = false, FollowsLink = false } : file);
        if (request.IsTrackedOnly)
        {
            walked = walked.Where(file => !workspace.IsUntracked(file.Path));
        }

        return new(workspace, walked, selection with { ExpectsFiles = true }, reportRoot);
    }

    public static Workspace WorkspaceFor(CommandRequest request, List<string> paths)
    {
        string current = request.Session.CurrentFolder;
        HashSet<string> rootFolders = [.. paths.ConvertAll(RootFolderOf)];
        return new Workspace(request.Settings, current, request.Session.SourcesFor([.. rootFolders]));

        // A file below the current folder is judged as a walk from there would judge it.
        string RootFolderOf(string path) =>
            Paths.IsWithin(path, current) && !Directory.Exists(path) ? current : FolderOf(path);
    }

    /// <summary>
    /// Returns whether git lists a file as unmerged. An editor that formats on save sends such a file with its conflict
    /// markers.
    /// </summary>
    private static bool IsUnmerged(string path, Workspace workspace) =>
        workspace.FolderConfigs.ForFile(path).Git.EntryOf(Path.GetFileName(path)) is { IsUnmerged: true };

    private static string FolderOf(string path) => Directory.Exists(path) ? path : Path.GetDirectoryName(path)!;

    private static List<string> RootsOf(CommandRequest request)
    {
        Session session = request.Session;
        if (request.ReadsStandardInput)
        {
            return [FolderWalker.ResolveFolderLinks(session.FullPath(request.StdinPath ?? "stdin"))];
        }

        // An empty list means no file, and never the whole folder.
        string[] defaultPaths = request is { Paths: [], FilesFrom: null } ? ["."] : [];
        string[] listed = request.FilesFrom is null ? [] : ReadList(request.FilesFrom, session);
        string[] named = Array.FindAll(request.Paths, path => !PathPatterns.IsPattern(path, session));
        List<string> paths = [.. defaultPaths, .. named, .. listed];
        return paths.ConvertAll(session.RequireExistingPath);
    }

    private static string[] ReadList(string source, Session session)
    {
        byte[] bytes = source == CommandRequest.StandardInput
            ? ReadStandardInput(session)
            : ReadListFile(source, session);

        // Windows PowerShell writes UTF-16 with a byte order mark, which the reader detects.
        using var reader = new StreamReader(new MemoryStream(bytes), Encoding.UTF8);
        string list = reader.ReadToEnd();
        if (list.Contains('\0'))
        {
            return list.Split('\0', StringSplitOptions.RemoveEmptyEntries);
        }

        string[] lines = list.Split(["\r\n", "\n"], StringSplitOptions.RemoveEmptyEntries);
        return Array.ConvertAll(lines, line => WithoutGitsQuotes(line, session));
    }

    /// <summary>
    /// Returns a listed name without git's quoting. Without -z, git quotes a name that has an accent or another unusual
    /// character.
    /// </summary>
    private static string WithoutGitsQuotes(string line, Session session)
    {
        string? bytes = GitByteString.Unquote(GitByteString.FromUnicode(line, ignoreCase: false), out _);
        return bytes is null || !line.EndsWith('"') || session.Exists(line) ? line : GitByteString.ToUnicode(bytes);
    }

    /// <summary>
    /// Reads the file that --files-from names. It may be a pipe, as with the shell's process substitution.
    /// </summary>
    private static byte[] ReadListFile(string path, Session session)
    {
        try
        {
            return File.ReadAllBytes(session.FullPath(path));
        }
        catch (Exception e) when (Disk.IsIOFailure(e))
        {
            throw new ProblemException(
                Problem.Unreadable, $"The list '{path}' could not be read. {Disk.DescribeFailure(e)}");
        }
    }

    private static byte[] ReadStandardInput(Session session)
    {
        using var content = new MemoryStream();
        session.Input.CopyTo(content);
        return content.ToArray();
    }
}
