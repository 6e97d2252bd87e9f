using EolTasks.Core.Config;
using EolTasks.Core.Languages;
using EolTasks.Core.Select;

namespace EolTasks.Core.Classify;

/// <summary>
/// This class works out the <see cref="FileRole"/> of files. It lists each folder once, and is thread-safe.
/// </summary>
internal sealed class FileRoleReader(
    FolderFactsCache folders, FolderConfigCache configs, FileSelection selection)
{
    private const int HeadSize = 1024;
    private const int TemplateHeadSize = 16 * 1024;

    private static readonly string[] ExpectedResultMarks = [".expected", ".expect", ".golden"];

    private readonly Dictionary<string, Neighbours> _neighbours = new(Paths.Comparer);

    private readonly ProjectFileCache _projectFiles = selection.ProjectFiles;

    public FileRole Read(FileFacts file)
    {
        EvaluatedProject? built = selection.Project;
        string path = file.Path;
        Neighbours neighbours = NeighboursIn(file.Folder);
        List<ProjectFile> projects = ProjectsOf(path, neighbours);

        // For its own items, the build knows more than any project's text.
        List<ProjectFile> unevaluated = file.Input.IsItem ? [] : [.. projects, .. ProjectsFurtherAway(file.Folder)];
        ProjectRole role = RoleOf(file, neighbours, projects);
        return new FileRole(file, role)
        {
            HasProject = projects.Count > 0,
            IsBesideProject = projects.Count > 0 && Paths.Comparer.Equals(projects[0].Folder, file.Folder.Path),
            IsInSubmodule = file.Folder.Config.Submodule is { } submodule
                && !selection.StartPaths.Exists(start => Paths.IsWithin(start, submodule)),
            IsExcluded = unevaluated.Exists(project => project.Excludes(path) || project.ImportExcludes(path))
                || projects.Exists(project => project.ImportExcludes(path)),
            IsBuiltMarkup = !role.IsDeployed && projects.Exists(project => BuildsMarkup(project, file)),
            IsSqlProjectSource = file.NameEndsWith(".sql") && !role.IsDeployed
                && projects.Exists(project => FileNames.EndsWithAny(project.FullPath, ".sqlproj")),
            IsToolOutput = built?.ToolOutputs.Value.Contains(path) == true
                || neighbours.TemplateOutputs.Contains(path),
            IsPublished = neighbours.IsPublished,
            IsInPublishedSite = neighbours.IsInSite,
            LiesBesideItsSource = Array.Exists(SourcesOf(path), neighbours.Files.Contains),
            HasExpectedResult = ExpectedResultsOf(path).Any(neighbours.Files.Contains),
            IsBuiltOpenApi = file.NameEndsWith(".json") && IsBuiltOpenApi(file, neighbours.Projects.All),
            MalformedProject = unevaluated.Find(project => project.MalformedFile is not null)?.MalformedFile,
        };
    }

    /// <summary>
    /// Returns the projects that a file belongs to, which are usually the nearest ones above it. But a test project may
    /// take a whole project in one of its folders as input, and then those files are the test project's.
    /// </summary>
    private static List<ProjectFile> ProjectsOf(string path, Neighbours neighbours)
    {
        List<ProjectFile> outer = neighbours.OuterTestProjects?.RelevantTo(path) ?? [];
        bool isInput = outer.Exists(project => project.Copies(path) || project.Embeds(path));
        return isInput ? outer : neighbours.Projects.RelevantTo(path);
    }

    private ProjectRole RoleOf(FileFacts file, Neighbours neighbours, List<ProjectFile> projects)
    {
        ProjectRole byText = RoleByText(file, neighbours, projects);
        return IsEvaluated(file, neighbours.Projects.All)
            ? ProjectRole.FromItems(file, selection.Project).WithProtectionFrom(byText)
            : byText;
    }

    /// <summary>
    /// Returns whether the running build knows what the file is. It does for its own items, and for the files in its
    /// folder that no other project can list.
    /// </summary>
    private bool IsEvaluated(FileFacts file, List<ProjectFile> nearestProjects)
    {
        if (file.Input.IsItem || file.Input.IsCompiled)
        {
            return true;
        }

        if (selection.Project is not { } built)
        {
            return false;
        }

        bool isOnlyProject =
            nearestProjects.Count == 1 && Paths.Comparer.Equals(nearestProjects[0].Folder, built.Folder);
        return isOnlyProject || ProjectRole.FromItems(file, built).IsDeployed;
    }

    private ProjectRole RoleByText(FileFacts file, Neighbours neighbours, List<ProjectFile> projects)
    {
        string projectFolder = projects.Count > 0 ? projects[0].Folder : file.Folder.Path;
        bool areTestData = projects.Count > 0 && IsTestDataFolder(projectFolder);
        var role = ProjectRole.FromText(file, projects, areTestData);

        // Unity commits no project file, but it keeps a .meta file beside each script that it compiles.
        if (projects.Count == 0 && file.Input.IsSource && neighbours.Files.Contains(file.Path + ".meta"))
        {
            role = role with { CompileStatus = CompileStatus.CompiledByText };
        }

        bool isInResx = _projectFiles.Resx.Embeds(file.Path, file.Folder.Config.Git.Repository, projectFolder);
        return isInResx ? role with { IsEmbedded = true } : role;
    }

    private bool IsTestDataFolder(string path)
    {
        FolderFacts folder = folders.Of(configs.ForFolder(path));
        return SkipTable.IsTestData(folder);
    }

    /// <summary>
    /// Returns whether a project builds a file as Razor or XAML markup. A .cshtml file is a view if a web project
    /// builds it, or if it lies where ASP.NET looks for views. Elsewhere a program may use it as a template for any
    /// text.
    /// </summary>
    private bool BuildsMarkup(ProjectFile project, FileFacts file)
    {
        if (!file.Input.Type.IsRazorView)
        {
            return file.NameEndsWith(".razor", ".xaml", ".axaml");
        }

        string sdk = _projectFiles.RootElementOf(project.FullPath)?["Sdk"] ?? "";
        return file.Folder.IsForViews || FileNames.EndsWithAny(sdk, ".Sdk.Web", ".Sdk.Razor");
    }

    /// <summary>
    /// Returns the paths that a T4 template may write. The output has the template's name, and the extension that the
    /// template declares.
    /// </summary>
    private static IEnumerable<string> OutputsOf(string template)
    {
        const string Directive = "extension=\"";
        string head = Disk.ReadTextOrEmpty(template, TemplateHeadSize);
        int start = head.IndexOf(Directive, StringComparison.OrdinalIgnoreCase);
        string[] extensions = start < 0 ? ["cs", "txt"] : [head.Substring(start + Directive.Length).Split('"')[0]];
        string stem = template.Substring(0, template.Length - "tt".Length);
        return extensions.Select(extension => stem + extension.TrimStart('.')).Where(output => output != template);
    }

    /// <summary>
    /// Returns the paths that could hold a test's expected result for a file. For a.json, these are names like
    /// a.json.expected, a.expected.json and a.expected.
    /// </summary>
    private static IEnumerable<string> ExpectedResultsOf(string path)
    {
        string extension = Path.GetExtension(path);
        string stem = path.Substring(0, path.Length - extension.Length);

        // These two count only after the whole name, since Order.Approved.cs may well be code beside Order.cs.
        return ExpectedResultMarks.SelectMany(mark => new[] { path + mark, stem + mark + extension, stem + mark })
            .Concat([path + ".approved", path + ".verified"]);
    }

    /// <summary>
    /// Returns the paths that would show that a script or style sheet is compiled, such as app.ts or app.js.map for
    /// app.js.
    /// </summary>
    private static string[] SourcesOf(string path)
    {
        string[] extensions = Path.GetExtension(path) switch
        {
            ".js" or ".mjs" or ".cjs" => [".ts", ".tsx", ".mts", ".cts", ".coffee", ".js.map"],
            ".css" => [".scss", ".sass", ".less", ".styl", ".css.map"],
            _ => [],
        };
        return Array.ConvertAll(extensions, extension => Path.ChangeExtension(path, extension));
    }

    /// <summary>
    /// Returns whether a file is an OpenAPI document that a build writes. The SDK names such a document after its
    /// project, and gives it the title "Project | v1". Swashbuckle and NSwag are run by the project.
    /// </summary>
    private static bool IsBuiltOpenApi(FileFacts file, List<ProjectFile> projects)
    {
        string head = Disk.ReadTextOrEmpty(file.Path, HeadSize);
        bool saysSo = head.Contains(" | v", StringComparison.Ordinal)
            || head.Contains("\"x-generator\"", StringComparison.Ordinal);
        return ContentSignatures.IsOpenApi(head) && (saysSo || projects.Exists(WritesIt));

        bool WritesIt(ProjectFile project)
        {
            bool isNamedAfterProject = file.Name.StartsWith(project.Name, Paths.Comparison);
            if (isNamedAfterProject || project.Properties["OpenApiDocumentsDirectory"] != ProjectProperties.Unknown)
            {
                return true;
            }

            // Swashbuckle's command is "swagger tofile".
            string text = Disk.ReadTextOrEmpty(project.FullPath, TemplateHeadSize).ToLowerInvariant();
            return text.Contains("tofile", StringComparison.Ordinal)
                || text.Contains("nswag", StringComparison.Ordinal);
        }
    }

    /// <summary>
    /// Returns the other projects that may exclude a file of a folder: a stand-in for the Directory.Build files above
    /// it, and the projects that exclude files outside their own folders.
    /// </summary>
    private List<ProjectFile> ProjectsFurtherAway(FolderFacts folder)
    {
        List<ProjectFile> projects = [];
        string? shared = _projectFiles.FindNearest(folder.Path, "Directory.Build.props")
            ?? _projectFiles.FindNearest(folder.Path, "Directory.Build.targets");
        if (shared is not null && NeighboursIn(folder).Projects.All.Count == 0)
        {
            // Relative paths in those files start at a project, so this one lies where they match nothing.
            string standIn = Path.Combine(Path.GetDirectoryName(shared)!, ".no-project", "none.proj");
            projects.Add(_projectFiles.Get(standIn));
        }

        if (folder.Config.Git.Repository is { } repository)
        {
            projects.AddRange(_projectFiles.ProjectsExcludingOutsideFiles(repository));
        }

        return projects;
    }

    /// <summary>
    /// Returns the projects above the root folder of a run. Without a repository, the folder that the command was given
    /// may lie inside a project.
    /// </summary>
    private ProjectGroup ProjectsAboveRoot(FolderFacts root) =>
        root.Config is { Git.Repository: null, Parent: { } parent }
            ? NeighboursIn(folders.Of(parent)).Projects
            : new ProjectGroup([]);

    private Neighbours NeighboursIn(FolderFacts folder) => _neighbours.GetOrAdd(folder.Path, _ =>
    {
        Neighbours? above = folder.Parent is null ? null : NeighboursIn(folder.Parent);
        string[] files = FolderListing.FilesIn(folder.Path);
        List<ProjectFile> own = [.. files.Where(FileTypes.IsProject).Select(_projectFiles.Get)];
        IEnumerable<string> templates = files.Where(file => Paths.EndsWithIgnoreCase(file, ".tt"));
        bool holdsApplication = Array.Exists(files, file => Paths.EndsWithIgnoreCase(file, ".deps.json"))
            && !folder.Config.Git.HasTrackedFiles;
        bool holdsSite = Directory.Exists(Path.Combine(folder.Path, "_framework"))
            || Array.Exists(files, file => Path.GetFileName(file) == "service-worker-assets.js");
        bool isInsideTestProject = own.Count > 0 && above?.Projects.HasTestProject == true;
        return new Neighbours(
            Projects: own.Count > 0 ? new ProjectGroup(own) : above?.Projects ?? ProjectsAboveRoot(folder),
            OuterTestProjects: isInsideTestProject ? above!.Projects : above?.OuterTestProjects,
            Files: new HashSet<string>(files, Paths.Comparer),
            TemplateOutputs: new HashSet<string>(templates.SelectMany(OutputsOf), StringComparer.OrdinalIgnoreCase),
            IsPublished: above is not null && own.Count == 0 && (above.IsPublished || holdsApplication),
            IsInSite: own.Count == 0 && (holdsSite || above?.IsInSite == true));
    });

    /// <summary>
    /// Represents what a folder's listing says about every file in it. The projects are the nearest ones in or above
    /// the folder.
    /// </summary>
    private sealed record Neighbours(
        ProjectGroup Projects,
        ProjectGroup? OuterTestProjects,
        HashSet<string> Files,
        HashSet<string> TemplateOutputs,
        bool IsPublished,
        bool IsInSite);
}
