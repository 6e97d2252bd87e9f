using Microsoft.Build.Framework;

namespace EolTasks;

// What EolTasks.targets passes. Values arrive as text, so that a wrong one gets our message.
public sealed partial class EolTask
{
    [Required]
    public string ProjectFile { get; set; } = "";

    public ITaskItem[] Code { get; set; } = [];

    public ITaskItem[] Files { get; set; } = [];

    public ITaskItem[] Excluded { get; set; } = [];

    /// <summary>Unlike the project's own items, these have to exist.</summary>
    public ITaskItem[] Included { get; set; } = [];

    /// <summary>Not checked for being listed here. Among tests, what is embedded is data.</summary>
    public ITaskItem[] Embedded { get; set; } = [];

    /// <summary>What a UI framework puts into the application as it is.</summary>
    public ITaskItem[] Resources { get; set; } = [];

    /// <summary>Values, separated by semicolons, any of which says that this is a test project.</summary>
    public string? IsTestProject { get; set; }

    /// <summary>Package folders and the SDK.</summary>
    public string[] ForeignFolders { get; set; } = [];

    public string[] OutputFolders { get; set; } = [];

    public string[] IntermediateFolders { get; set; } = [];

    /// <summary>Whether the SDK lists the project's files by its globs.</summary>
    public string? HasDefaultItems { get; set; }

    public string[] GlobalConfigs { get; set; } = [];

    public string? Scope { get; set; }

    /// <summary>A project may set this itself. The CI servers' own variables come from the environment.</summary>
    public string? ContinuousIntegrationBuild { get; set; }

    /// <summary>Likewise.</summary>
    public string? CI { get; set; }

    public string? TreatWarningsAsErrors { get; set; }

    public string? MSBuildTreatWarningsAsErrors { get; set; }

    public string? MSBuildVersion { get; set; }

    /// <summary>EolCheck or EolFix, if one of those targets has started the task in an evaluation of its own.</summary>
    public string? Target { get; set; }

    /// <summary>EolFiles.</summary>
    public string? FileReach { get; set; }

    /// <summary>EolRoot.</summary>
    public string? Root { get; set; }

    /// <summary>The projects of the solution that is being built, as MSBuild lists them.</summary>
    public string? Solution { get; set; }

    /// <summary>Folders that stand in for the root of the repository where there is no .git, the best first.</summary>
    public string? Roots { get; set; }

    /// <summary>The solution that is being built, if any.</summary>
    public string? SolutionFile { get; set; }

    /// <summary>Where the user started the build.</summary>
    public string? StartFolder { get; set; }

    /// <summary>The full paths of the projects that this one references.</summary>
    public string[] References { get; set; } = [];

    /// <summary>Visual Studio and Rider both say so.</summary>
    public string? IsInIde { get; set; }

    /// <summary>MSBuildRuntimeType.</summary>
    public string? Runtime { get; set; }

    /// <summary>The codes that MSBuild shows as messages.</summary>
    public string? WarningsAsMessages { get; set; }

    /// <summary>Whether the project only stands for a file-based app.</summary>
    public string? IsFileBased { get; set; }

    /// <summary>The folder of the package that holds our helper projects.</summary>
    public string? HelperFolder { get; set; }

    public string? Enabled { get; set; }

    public string? Fix { get; set; }

    public string? FixUntracked { get; set; }

    /// <summary>EolSeverity.</summary>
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
