namespace EolTasks.Tool.Init;

/// <summary>This class tells the projects that a team builds from those that are only input for its tests.</summary>
internal sealed class MainProjects(InitPlan plan)
{
    private List<(string Path, string Text)> Solutions => field ??= ReadTopSolutions();

    /// <summary>
    /// Returns the projects that the solutions nearest to the root list. Without a solution, it returns all but the
    /// likely test inputs. Those nearest to the root come first, and test projects come last.
    /// </summary>
    public List<ProjectFile> Find(ProjectFileCache files)
    {
        List<string> all =
        [
            .. plan.SurveyedFiles.Where(file => FileTypes.Of(file.Name).ProjectKind == ProjectKind.Compiling)
                .Where(file => file.Folder.Git.Repository?.Root == plan.Repository?.Root)
                .Select(file => file.Path)
                .OrderBy(Depth)
                .ThenBy(path => path, StringComparer.Ordinal),
        ];
        List<string> main = all.FindAll(path => SolutionOf(path) is not null);
        if (main.Count == 0)
        {
            main = all.FindAll(path => !LiesAmongTests(path) || files.Get(path).IsTestProject);
        }

        List<string> chosen = main.Count == 0 ? all : main;
        return [.. chosen.Select(files.Get).OrderBy(project => project.IsTestProject)];
    }

    /// <summary>Returns the first of the solutions nearest to the root that lists a project, or null.</summary>
    public string? SolutionOf(string project)
    {
        foreach ((string path, string text) in Solutions)
        {
            string entry = $"\"{Paths.Relative(Path.GetDirectoryName(path)!, project)}\"";
            if (text.Contains(entry, StringComparison.OrdinalIgnoreCase))
            {
                return path;
            }
        }

        return null;
    }

    private static int Depth(string path) => path.Count(c => c == Path.DirectorySeparatorChar);

    private bool LiesAmongTests(string path) => Paths.Relative(plan.Root, Path.GetDirectoryName(path)!)
        .Split('/', '.', '-', '_')
        .Any(word => word.StartsWith("test", StringComparison.OrdinalIgnoreCase)
            || word.EndsWith("tests", StringComparison.OrdinalIgnoreCase));

    private List<(string Path, string Text)> ReadTopSolutions()
    {
        List<string> solutions =
        [
            .. plan.Before.Files.Where(file => file.SkipReason.IsRepositoryFile())
                .Where(file => Path.GetExtension(file.Path).ToLowerInvariant() is ".sln" or ".slnx")
                .Select(file => file.Path)
                .Where(path => !LiesAmongTests(path))
                .Order(StringComparer.Ordinal),
        ];
        int topDepth = solutions.Select(Depth).DefaultIfEmpty().Min();
        return solutions.FindAll(path => Depth(path) == topDepth)
            .ConvertAll(path => (path, Disk.ReadTextOrEmpty(path).Replace('\\', '/')));
    }
}
