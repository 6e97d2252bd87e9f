using Microsoft.Build.Framework;

namespace EolTasks;

// These are the parameters that EolTasks.targets passes. Values arrive as text, so that an invalid one gets our
// message and not MSBuild's.
public sealed partial class EolTask
{
    [Required]
    public string ProjectFile { get; set; } = "";

    public ITaskItem[] Code { get; set; } = [];

    public ITaskItem[] Files { get; set; } = [];

    public ITaskItem[] Excluded { get; set; } = [];

    /// <summary>
    /// Gets or sets the EolInclude items. Unlike the project's other items, these files have to exist.
    /// </summary>
    public ITaskItem[] Included { get; set; } = [];

    /// <summary>
    /// Gets or sets the EmbeddedResource items. Being listed here does not get a file checked. The list tells, for
    /// example, that a file in a test project is test data.
    /// </summary>
    public ITaskItem[] Embedded { get; set; } = [];

    /// <summary>Gets or sets the items that a UI framework puts into the application unchanged.</summary>
    public ITaskItem[] Resources { get; set; } = [];

    /// <summary>
    /// Gets or sets values that are separated by semicolons. If any of them is true, this is a test project.
    /// </summary>
    public string? IsTestProject { get; set; }

    /// <summary>
    /// Gets or sets the folders whose files are not the user's: those of NuGet packages and of the SDK.
    /// </summary>
    public string[] ForeignFolders { get; set; } = [];

    public string[] OutputFolders { get; set; } = [];

    public string[] IntermediateFolders { get; set; } = [];

    /// <summary>Gets or sets whether the SDK lists the project's files by its globs.</summary>
    public string? HasDefaultItems { get; set; }

    public string[] GlobalConfigs { get; set; } = [];

    public string? Scope { get; set; }

    /// <summary>
    /// Gets or sets the property of this name, which a project may set itself. The variables of particular CI servers
    /// are read from the environment.
    /// </summary>
    public string? ContinuousIntegrationBuild { get; set; }

    /// <summary>Gets or sets the property CI, which a project may also set itself.</summary>
    public string? CI { get; set; }

    public string? TreatWarningsAsErrors { get; set; }

    public string? MSBuildTreatWarningsAsErrors { get; set; }

    public string? MSBuildVersion { get; set; }

    /// <summary>
    /// Gets or sets "EolCheck" or "EolFix", if that target has started the task in a separate evaluation of the
    /// project.
    /// </summary>
    public string? Target { get; set; }

    /// <summary>Gets or sets the value of EolFiles.</summary>
    public string? FileReach { get; set; }

    /// <summary>Gets or sets the value of EolRoot.</summary>
    public string? Root { get; set; }

    /// <summary>Gets or sets the projects of the solution that is being built, as MSBuild lists them.</summary>
    public string? Solution { get; set; }

    /// <summary>
    /// Gets or sets the folders that can serve as the root of the repository if there is no .git. They are separated by
    /// semicolons, and the best comes first.
    /// </summary>
    public string? Roots { get; set; }

    /// <summary>Gets or sets the solution that is being built, if any.</summary>
    public string? SolutionFile { get; set; }

    /// <summary>Gets or sets the folder in which the user started the build.</summary>
    public string? StartFolder { get; set; }

    /// <summary>Gets or sets the full paths of the projects that this one references.</summary>
    public string[] References { get; set; } = [];

    /// <summary>Gets or sets the value of BuildingInsideVisualStudio, which Rider sets too.</summary>
    public string? IsInIde { get; set; }

    /// <summary>Gets or sets the value of MSBuildRuntimeType, which is "Core" under dotnet.</summary>
    public string? Runtime { get; set; }

    /// <summary>Gets or sets the codes that MSBuild shows as messages.</summary>
    public string? WarningsAsMessages { get; set; }

    /// <summary>Gets or sets whether the SDK has generated the project for a file-based app, such as app.cs.</summary>
    public string? IsFileBased { get; set; }

    /// <summary>Gets or sets the folder of the package that holds our helper projects.</summary>
    public string? HelperFolder { get; set; }

    public string? Enabled { get; set; }

    public string? Fix { get; set; }

    public string? FixUntracked { get; set; }

    /// <summary>Gets or sets the value of EolSeverity.</summary>
    public string? DefaultSeverity { get; set; }

    public string? Rules { get; set; }

    public string? DefaultFinalNewline { get; set; }

    public string? DefaultTrimTrailingWhitespace { get; set; }

    public string? DefaultLineEnding { get; set; }

    public string? DefaultIndentStyle { get; set; }

    public string? DefaultTabWidth { get; set; }

    public string? MaxFileSize { get; set; }

    public string? NoWarn { get; set; }

    public string? WarningsAsErrors { get; set; }

    public string? WarningsNotAsErrors { get; set; }

    public string? Since { get; set; }

    public string? Report { get; set; }

    public string? CacheFile { get; set; }

    public string? RulesPage { get; set; }
}
