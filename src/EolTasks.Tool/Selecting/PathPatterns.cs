namespace EolTasks.Tool.Selecting;

/// <summary>
/// This class expands paths such as src/**/*.cs, because cmd and PowerShell do not. The syntax is that of
/// .editorconfig.
/// </summary>
internal static class PathPatterns
{
    private static readonly char[] Wildcards = ['*', '?', '[', '{'];

    public static bool IsPattern(string path, Session session) =>
        path.IndexOfAny(Wildcards) >= 0 && !session.Exists(path);

    /// <summary>
    /// Returns the files that the pattern matches, or that lie in a folder which it matches. It considers only the
    /// files that a walk of the folders finds.
    /// </summary>
    /// <exception cref="ProblemException">The pattern matches no file.</exception>
    public static List<string> Expand(string given, CommandRequest request)
    {
        string pattern = Paths.WithForwardSlashes(given);
        int firstWildcard = pattern.IndexOfAny(Wildcards);
        int split = pattern.LastIndexOf('/', firstWildcard) + 1;
        string fixedFolder = pattern[..split] + ".";
        List<string> files = [];
        if (Directory.Exists(request.Session.FullPath(fixedFolder)))
        {
            string start = request.Session.RequireExistingPath(fixedFolder);
            string rest = "/" + pattern[split..].TrimEnd('/');
            SectionPattern[] sections = [new(rest), new(rest + "/**")];
            Workspace workspace = CommandInputs.WorkspaceFor(request, [start]);
            var walker = new FolderWalker(workspace, new FileSelection());
            files.AddRange(
                from file in walker.FilesBelow(start)
                let folder = Paths.Relative(start, file.Path)[..^file.Name.Length]
                where sections.Any(section => section.IsMatch(folder, file.Name))
                select file.Path);
        }

        string message = $"'{given}' does not exist, and matches no file as a pattern. Check the path.";
        return files.Count > 0 ? files : throw new ProblemException(Problem.Unreadable, message);
    }
}
