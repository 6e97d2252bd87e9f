namespace EolTasks.Core.Classify;

/// <summary>
/// Represents what a file's project and neighbours say about it. This takes time to find out, so it is done only for a
/// file that has a finding, or that the user named.
/// </summary>
internal sealed record FileRole(FileFacts File, ProjectRole ProjectRole)
{
    /// <summary>
    /// Gets whether the file lies in or below the folder of a project. A Unity repository commits no project files.
    /// </summary>
    public bool HasProject { get; init; }

    /// <summary>Gets whether the file lies directly in the folder of its project.</summary>
    public bool IsBesideProject { get; init; }

    /// <summary>Gets whether the file lies in a submodule that the run neither names nor starts in.</summary>
    public bool IsInSubmodule { get; init; }

    /// <summary>Gets whether the text of a project lists the file in EolExclude.</summary>
    public bool IsExcluded { get; init; }

    /// <summary>Gets whether the file lies in a test folder or a test project.</summary>
    public bool IsAmongTests => File.Folder.IsForTests || ProjectRole.IsInTestProject;

    /// <summary>Gets whether the file is Razor or XAML that its project builds into the application.</summary>
    public bool IsBuiltMarkup { get; init; }

    /// <summary>Gets whether the file is a script of a SQL project, where SQL is the source code.</summary>
    public bool IsSqlProjectSource { get; init; }

    /// <summary>Gets whether a T4 template or a custom tool writes the file.</summary>
    public bool IsToolOutput { get; init; }

    /// <summary>Gets whether the file lies in a folder that an application was published to.</summary>
    public bool IsPublished { get; init; }

    /// <summary>Gets whether the file lies in a published site whose manifest has a hash of each file.</summary>
    public bool IsInPublishedSite { get; init; }

    /// <summary>
    /// Gets whether the file is a script or style sheet that lies beside its source, such as app.js beside app.ts.
    /// </summary>
    public bool LiesBesideItsSource { get; init; }

    /// <summary>Gets whether the file has a twin such as App.config.expected, which a test compares it with.</summary>
    public bool HasExpectedResult { get; init; }

    /// <summary>Gets whether the file is an OpenAPI document that a build writes.</summary>
    public bool IsBuiltOpenApi { get; init; }

    /// <summary>
    /// Gets the path of a project file that could not be parsed, and might have protected this file, or null.
    /// </summary>
    public string? MalformedProject { get; init; }
}
