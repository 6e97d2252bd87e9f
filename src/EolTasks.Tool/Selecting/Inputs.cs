namespace EolTasks.Tool.Selecting;

/// <summary>
/// The paths and the selecting options of a request as files, and the root that the paths in reports start from.
/// </summary>
internal sealed record Inputs(Workspace Workspace, IEnumerable<InputFile> Files, Selection Selection, string Root)
{
    public static Inputs Collect(Request request)
    {
        string current = Environment.CurrentDirectory;
        List<string> roots = request.ReadsStandardInput
            ? [Walk.Locate(Paths.Full(current, request.StdinPath ?? "stdin"))]
            : [.. request.Paths.Select(Existing)];
        Workspace workspace = WorkspaceFor(request, roots);
        var selection = new Selection { IsExcluded = Exclusions.Of(request.Excludes, current) };
        string top = workspace.RootOf(current);
        if (request.ReadsStandardInput)
        {
            // Input without a path is nobody's file, so nothing about the current folder can rule it out.
            byte[] content = ReadStandardInput();
            var input = new InputFile(roots[0]) { ReadContent = () => content };
            return new(workspace, [input], selection with { IsNameless = request.StdinPath is null }, top);
        }

        List<string> folders = roots.ConvertAll(root => Directory.Exists(root) ? root : Path.GetDirectoryName(root)!);
        top = Paths.IsWithin(roots[0], top) ? top : workspace.RootOf(folders[0]);
        if (request.IsStaged)
        {
            return new(workspace, StagedFiles.List(roots, folders, workspace, request.Mode), selection, top);
        }

        selection = selection with
        {
            Changes =
                request.Since is null ? null : new ChangedFiles(request.Since, folders, workspace, new GitAnswers()),
        };
        return new(workspace, new Walk(workspace, selection).At(roots), selection with { ExpectsFiles = true }, top);
    }

    /// <summary>
    /// A folder that is named is a home. For a file it is the current folder, or if it lies elsewhere its own.
    /// </summary>
    public static Workspace WorkspaceFor(Request request, List<string> paths)
    {
        string current = Environment.CurrentDirectory;
        HashSet<string> homes =
            [
                .. paths.ConvertAll(path => Directory.Exists(path)
                    ? path
                    : Paths.IsWithin(path, current) ? current : Path.GetDirectoryName(path)!),
            ];
        return new Workspace(
            request.Settings, current, new ConfigSources([.. homes], Environment.GetEnvironmentVariable));
    }

    /// <summary>
    /// The full path of something that has to be there. A mistyped path must stop the run before anything is repaired.
    /// </summary>
    public static string Existing(string path)
    {
        string full = Paths.Full(Environment.CurrentDirectory, path);
        return path.Length > 0 && FileStatus.Of(full) is { Kind: not FileKind.Missing } or { IsLink: true }
            ? Walk.Locate(full)
            : throw new ProblemException(
                Problem.Unreadable,
                $"'{path}' does not exist, or lies in a folder that may not be entered. Check the path.");
    }

    private static byte[] ReadStandardInput()
    {
        using Stream input = Console.OpenStandardInput();
        using var content = new MemoryStream();
        input.CopyTo(content);
        return content.ToArray();
    }
}
