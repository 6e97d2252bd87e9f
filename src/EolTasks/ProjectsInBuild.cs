namespace EolTasks;

/// <summary>
/// This class estimates which projects are part of a build. MSBuild does not tell a task that, so the answer comes from
/// the solution and from the text of the projects, and it can be wrong. A build that only checks leaves out no
/// committed file because of it.
/// </summary>
internal static class ProjectsInBuild
{
    /// <summary>
    /// Lists the commands that build only some projects of a solution: dotnet test, pack and publish. Each row has a
    /// global property that the command sets, and says which projects it builds.
    /// </summary>
    private static readonly (string Property, Func<ProjectFile, bool> Builds)[] Commands =
    [
        ("VSTestSessionCorrelationId", project => project.IsTestProject),
        ("_IsPacking", project => !project.IsTestProject && !project.IsSetTo("IsPackable", "false")),
        ("_IsPublishing", project => !project.IsTestProject && !project.IsSetTo("IsPublishable", "false")),
    ];

    /// <summary>Returns the full paths of the projects that are probably being built.</summary>
    /// <param name="running">The project that is being built.</param>
    /// <param name="references">The projects that it references, as MSBuild has evaluated them.</param>
    /// <param name="entry">How the build was started.</param>
    /// <param name="globals">The global properties.</param>
    /// <param name="projects">The cache through which the text of the projects is read.</param>
    public static HashSet<string> Find(
        string running,
        IEnumerable<string> references,
        BuildEntryPoint entry,
        IReadOnlyDictionary<string, string> globals,
        ProjectFileCache projects)
    {
        Func<ProjectFile, bool>? builds = Array.Find(Commands, command => globals.ContainsKey(command.Property)).Builds;
        bool buildsReferences =
            !globals.TryGetValue("BuildProjectReferences", out string? value) || CiEnvironment.IsTrue(value);
        IEnumerable<string> ofSolution =
            entry.ProjectsOfSolution().Where(path => builds?.Invoke(projects.Get(path)) ?? true);
        string[] started = [running, .. entry.Projects(), .. ofSolution];
        return buildsReferences
            ? WithReferences([.. started, .. references], projects)
            : new HashSet<string>(started, Paths.Comparer);
    }

    /// <summary>Returns some projects and all that they reference, directly or not.</summary>
    public static HashSet<string> WithReferences(string[] paths, ProjectFileCache projects)
    {
        var found = new HashSet<string>(Paths.Comparer);
        var pending = new Stack<string>(paths);
        while (pending.Count > 0)
        {
            string path = pending.Pop();
            if (found.Add(path))
            {
                projects.Get(path).References.ForEach(pending.Push);
            }
        }

        return found;
    }
}
