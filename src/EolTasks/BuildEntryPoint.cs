using System.Xml;

namespace EolTasks;

/// <summary>How a build was started, and so how its reader can start another.</summary>
/// <param name="Path">The solution or its filter, or else a project, or a file-based app's source.</param>
/// <param name="UserFolder">Where the user stands. Null in an IDE, which starts anywhere.</param>
internal sealed record BuildEntryPoint(string Path, string? UserFolder)
{
    /// <summary>MSBuild's list of the solution's projects, in XML. Empty without a solution.</summary>
    public string Solution { get; init; } = "";

    public bool IsFileBased { get; init; }

    /// <summary>Whether MSBuild.exe runs it, and not dotnet.</summary>
    public bool IsOnFramework { get; init; }

    /// <summary>The quickest build that repairs, with some more options.</summary>
    public AdviceStep RepairStep(ProjectFileCache projects, List<string> options)
    {
        // Asking a solution for a target fails if one of its projects lacks it.
        bool hasTarget = !IsFileBased && ProjectsOfSolution().Select(projects.Get)
            .All(project => project.ReferencesEolTasks || project.Targets.Contains("EolFix"));
        string[] arguments = [.. Operand(), .. hasTarget ? ["-t:EolFix"] : (string[])[], .. options];
        return IsOnFramework ? Advice.BuildWithMSBuild([.. arguments, "-restore"]) : Advice.Build(arguments);
    }

    /// <summary>Returns the project that the build was started with, if it was one.</summary>
    public string[] Projects() => FileTypes.IsProject(Path) ? [Path] : [];

    /// <summary>Returns the projects of the solution or the filter that the build was started with, if any.</summary>
    public IEnumerable<string> ProjectsOfSolution()
    {
        if (Solution.Length == 0 || FileTypes.IsProject(Path))
        {
            return [];
        }

        return SolutionFilters.IsFilter(Path) ? SolutionFilters.Apply(Path, ReadSolution()) : ReadSolution();
    }

    private static bool IsBuildable(string path) => FileTypes.IsProject(path)
        || System.IO.Path.GetExtension(path).StartsWith(".sln", StringComparison.OrdinalIgnoreCase);

    /// <summary>None if MSBuild would find it by itself.</summary>
    private string[] Operand()
    {
        if (UserFolder is null)
        {
            return [Path];
        }

        string[] buildable = Array.FindAll(FolderListing.FilesIn(UserFolder), IsBuildable);
        bool isImplied = buildable.Length == 1 && Paths.Comparer.Equals(buildable[0], Path);
        return isImplied ? [] : [Paths.Relative(UserFolder, Path)];
    }

    private IEnumerable<string> ReadSolution()
    {
        using var reader = XmlReader.Create(new StringReader(Solution));
        while (reader.ReadToFollowing("ProjectConfiguration"))
        {
            if (reader["AbsolutePath"] is { } path && reader["BuildProjectInSolution"] != bool.FalseString)
            {
                yield return FolderWalker.ResolveFolderLinks(path);
            }
        }
    }
}
