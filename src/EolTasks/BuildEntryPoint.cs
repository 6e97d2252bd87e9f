using System.Xml;

namespace EolTasks;

/// <summary>
/// Represents how a build was started. From that follows the command with which whoever reads the log can start a
/// repair.
/// </summary>
/// <param name="Path">
/// The file that is being built: a solution, a solution filter, a project, or the source of a file-based app.
/// </param>
/// <param name="UserFolder">
/// The folder in which the user will run an advised command. It is null in an IDE, whose current folder can be any.
/// </param>
internal sealed record BuildEntryPoint(string Path, string? UserFolder)
{
    /// <summary>
    /// Gets MSBuild's list of the solution's projects, as XML. It is empty if no solution is being built.
    /// </summary>
    public string Solution { get; init; } = "";

    public bool IsFileBased { get; init; }

    /// <summary>Gets whether MSBuild.exe runs the build, and not dotnet.</summary>
    public bool IsOnFramework { get; init; }

    /// <summary>
    /// Returns the quickest build command that repairs, with the given options added. It uses -t:EolFix, which compiles
    /// nothing, if every project has that target.
    /// </summary>
    public AdviceStep RepairStep(ProjectFileCache projects, List<string> options)
    {
        // Asking a solution for a target fails if one of its projects lacks it.
        bool hasTarget = !IsFileBased && ProjectsOfSolution().Select(projects.Get)
            .All(project => project.ReferencesEolTasks || project.Targets.Contains("EolFix"));
        string[] target = hasTarget ? ["-t:EolFix"] : [];
        string[] arguments = [.. FileArgument(), .. target, .. options];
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

    /// <summary>
    /// Returns the argument that names the file to build, or no argument if MSBuild would find that file by itself.
    /// </summary>
    private string[] FileArgument()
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
