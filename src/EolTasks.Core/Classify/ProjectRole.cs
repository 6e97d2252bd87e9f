using EolTasks.Core.Config;
using EolTasks.Core.Select;

namespace EolTasks.Core.Classify;

/// <summary>Specifies whether a project compiles a file, and how the file is left out if it does not.</summary>
internal enum CompileStatus
{
    /// <summary>No project compiles the file, and none takes it out.</summary>
    None,

    /// <summary>MSBuild has evaluated the file as a Compile item.</summary>
    CompileItem,

    /// <summary>The text of a project says that it compiles the file. A package may still take it out.</summary>
    CompiledByText,

    /// <summary>A project takes this one file out of its compilation.</summary>
    Removed,

    /// <summary>A wildcard takes the file out of the compilation, and its neighbours with it.</summary>
    RemovedByWildcard,

    /// <summary>The file lies in a test project that neither compiles it nor takes it out.</summary>
    NeverListed,
}

/// <summary>
/// Describes what a file is to its project. The answer comes from the items that MSBuild has evaluated, or else from
/// the text of the project file.
/// </summary>
internal sealed record ProjectRole
{
    public CompileStatus CompileStatus { get; init; }

    /// <summary>Gets whether the project copies the file to its output.</summary>
    public bool IsCopied { get; init; }

    /// <summary>Gets whether the project puts the bytes of the file into an assembly or an application.</summary>
    public bool IsEmbedded { get; init; }

    public bool IsInTestProject { get; init; }

    public bool IsCompiled => CompileStatus is CompileStatus.CompileItem or CompileStatus.CompiledByText;

    public bool IsRemoved => CompileStatus is CompileStatus.Removed or CompileStatus.RemovedByWildcard;

    /// <summary>Gets whether a program can read the file's bytes when it runs.</summary>
    public bool IsDeployed => IsCopied || IsEmbedded;

    /// <summary>Reads the role from the evaluated items of the project that is being built.</summary>
    public static ProjectRole FromItems(FileFacts file, EvaluatedProject? project) => new()
    {
        CompileStatus = file.Input.IsCompiled ? CompileStatus.CompileItem : CompileStatus.None,
        IsCopied = project?.Copied.Contains(file.Path) == true,
        IsEmbedded = project is not null
            && (project.Embedded.Contains(file.Path) || (project.Resources.Contains(file.Path) && !IsXaml(file))),
        IsInTestProject = project is { IsTestProject: true } && Paths.IsWithin(file.Path, project.Folder),
    };

    /// <summary>Reads the role from the text of the projects that the file belongs to.</summary>
    /// <param name="file">The file.</param>
    /// <param name="projects">The projects, which all lie in one folder.</param>
    /// <param name="areTestData">Whether those projects are themselves test data, which nobody builds as code.</param>
    public static ProjectRole FromText(FileFacts file, List<ProjectFile> projects, bool areTestData) => new()
    {
        CompileStatus = CompilationByText(file, projects, areTestData),
        IsCopied = projects.Exists(project => project.Copies(file.Path)),
        IsEmbedded = projects.Exists(project => project.Embeds(file.Path))
            || (projects.Exists(project => project.HasResource(file.Path)) && !IsXaml(file)),
        IsInTestProject = projects.Exists(project => project.IsTestProject),
    };

    /// <summary>
    /// Adds what the project's text says to a role from evaluated items. The text can give reasons to leave the file
    /// alone, but it never decides whether the file is compiled.
    /// </summary>
    public ProjectRole WithProtectionFrom(ProjectRole text) => new()
    {
        CompileStatus = IsCompiled || text.IsCompiled ? CompileStatus : text.CompileStatus,
        IsCopied = IsCopied || text.IsCopied,
        IsEmbedded = IsEmbedded || text.IsEmbedded,
        IsInTestProject = IsInTestProject || text.IsInTestProject,
    };

    /// <summary>
    /// Returns whether a file is XAML. XAML among a project's resources is markup that people write, and no data.
    /// </summary>
    private static bool IsXaml(FileFacts file) => file.NameEndsWith(".xaml", ".axaml");

    private static CompileStatus CompilationByText(FileFacts file, List<ProjectFile> projects, bool areTestData)
    {
        if (projects.Exists(project => project.Compiles(file.Path)))
        {
            return areTestData ? CompileStatus.None : CompileStatus.CompiledByText;
        }

        if (projects.Exists(project => project.Removes(file.Path)))
        {
            // Only a wildcard would also remove a neighbour that does not exist.
            string madeUpNeighbour = Path.Combine(file.Folder.Path, "_" + file.Name);
            bool isByWildcard = projects.Exists(project => project.Removes(madeUpNeighbour));
            return isByWildcard ? CompileStatus.RemovedByWildcard : CompileStatus.Removed;
        }

        bool areAllForTests =
            projects.Count > 0
            && projects.TrueForAll(project => project is { IsTestProject: true, MalformedFile: null });
        return areAllForTests ? CompileStatus.NeverListed : CompileStatus.None;
    }
}
