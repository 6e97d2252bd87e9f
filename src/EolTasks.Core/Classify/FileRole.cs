namespace EolTasks.Core.Classify;

/// <summary>
/// What a file's project and neighbours say about it. This takes time to find out, so it is done only for a file that
/// has a finding, or that the user named.
/// </summary>
internal sealed record FileRole(FileFacts File, ProjectRole ProjectRole)
{
    /// <summary>Whether it lies in or below the folder of a project. Unity commits none.</summary>
    public bool HasProject { get; init; }

    /// <summary>Whether it lies directly in the folder of its project.</summary>
    public bool IsBesideProject { get; init; }

    /// <summary>Whether it lies in a submodule that the run neither names nor starts in.</summary>
    public bool IsInSubmodule { get; init; }

    /// <summary>Whether the text of a project lists it in EolExclude.</summary>
    public bool IsExcluded { get; init; }

    /// <summary>Whether it lies in a test folder or a test project.</summary>
    public bool IsAmongTests => File.Folder.IsForTests || ProjectRole.IsInTestProject;

    /// <summary>Whether it is Razor or XAML that its project builds into the application.</summary>
    public bool IsBuiltMarkup { get; init; }

    /// <summary>Whether it is a script of a SQL project, where SQL is the source code.</summary>
    public bool IsSqlProjectSource { get; init; }

    /// <summary>Whether a T4 template or a custom tool writes it.</summary>
    public bool IsToolOutput { get; init; }

    /// <summary>Whether it lies in a folder that an application was published to.</summary>
    public bool IsPublished { get; init; }

    /// <summary>Whether it lies in a published site whose manifest has a hash of each file.</summary>
    public bool IsInPublishedSite { get; init; }

    /// <summary>Whether it is a script or style sheet beside a file of its name that compiles to one.</summary>
    public bool LiesBesideItsSource { get; init; }

    /// <summary>Whether it has a twin such as App.config.expected, which a test compares it with.</summary>
    public bool HasExpectedResult { get; init; }

    /// <summary>Whether it is an OpenAPI document that a build writes.</summary>
    public bool IsBuiltOpenApi { get; init; }

    /// <summary>A file of its project that could not be understood, and might have protected it.</summary>
    public string? MalformedProject { get; init; }
}
