namespace EolTasks;

/// <summary>
/// This class finds out whether a solution filter (.slnf) is being built. MSBuild tells the projects only of the whole
/// solution, which may not even load on this machine.
/// </summary>
internal static class SolutionFilters
{
    private const string Extension = ".slnf";

    public static bool IsFilter(string path) => Paths.EndsWithIgnoreCase(path, Extension);

    /// <summary>Returns the solution or filter that the user named, or null if this process cannot know.</summary>
    public static string? FromCommandLine(string solution, string startFolder)
    {
        if (!CurrentBuild.IsFirstProcess)
        {
            return null;
        }

        string[] arguments = Environment.GetCommandLineArgs();
        if (Array.Find(arguments, IsFilter) is { } filter && Paths.FullPathOrNull(startFolder, filter) is { } path)
        {
            return File.Exists(path) ? path : null;
        }

        // Without an argument, MSBuild takes a filter only from a folder that has no solution.
        string name = Path.GetFileName(solution);
        bool isSolution = File.Exists(Path.Combine(startFolder, name))
            || Array.Exists(arguments, argument => argument.EndsWith(name, StringComparison.OrdinalIgnoreCase));
        return isSolution ? solution : null;
    }

    /// <summary>Returns the full paths of the projects that a filter takes from a solution's list.</summary>
    public static IEnumerable<string> Apply(string filter, IEnumerable<string> projectsOfSolution)
    {
        // Every second piece between the quotes is a JSON string. The paths of projects among them are
        // relative to the solution.
        string json = Disk.ReadTextOrEmpty(filter).Replace(@"\\", "/");
        string[] paths = [.. json.Split('"').Where((_, index) => index % 2 == 1)];
        string? solution = Array.Find(paths, path => path.Contains(".sln", StringComparison.OrdinalIgnoreCase));
        string? solutionPath = Paths.FullPathOrNull(Path.GetDirectoryName(filter), solution ?? "");
        string? folder = Path.GetDirectoryName(solutionPath);
        var taken = new HashSet<string?>(paths.Select(path => Paths.FullPathOrNull(folder, path)), Paths.Comparer);
        return projectsOfSolution.Where(taken.Contains);
    }

    /// <summary>Returns whether the repository has any filter of a solution.</summary>
    public static bool AnyExists(string solution, string startFolder, Workspace workspace)
    {
        string folder = Path.GetDirectoryName(solution)!;
        IEnumerable<string> files = [.. FolderListing.FilesIn(folder), .. FolderListing.FilesIn(startFolder)];
        if (workspace.RepositoryAt(folder) is { } repository)
        {
            files = files.Concat(repository.Index.Entries
                .Where(entry => IsFilter(entry.Path))
                .Select(entry => Path.Combine(repository.Root, GitByteString.ToUnicode(entry.Path))));
        }

        string name = Path.GetFileName(solution);
        return files.Any(file =>
            IsFilter(file) && Disk.ReadTextOrEmpty(file).Contains(name, StringComparison.OrdinalIgnoreCase));
    }
}
