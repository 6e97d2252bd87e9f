namespace EolTasks.Tool.Init;

/// <summary>
/// This class works out the edits that add the EolTasks package, so that the builds of a repository check its files.
/// </summary>
internal sealed class PackageSteps(InitPlan plan)
{
    private const string BuildProps = "Directory.Build.props";
    private const string PackagesProps = "Directory.Packages.props";
    private const string PackagesConfig = "packages.config";

    private readonly ProjectFileCache _files = new();
    private readonly MainProjects _mainProjects = new(plan);
    private readonly Dictionary<string, bool> _referencesPackage = new(Paths.Comparer);

    public List<AdviceStep> All()
    {
        List<ProjectFile> projects = _mainProjects.Find(_files);
        List<ProjectFile> ofNetSdk = projects.FindAll(project => project.IsNetSdkProject);
        if (ofNetSdk.Count > 0)
        {
            // Their builds check the whole repository, so projects in the old format need nothing.
            List<ProjectFile> lacking = ofNetSdk.FindAll(project => !HasPackage(project));
            return [.. SharedFiles(lacking, ofNetSdk), .. LockFiles(lacking)];
        }

        return projects.Count == 0 || projects.Exists(HasPackage) ? [] : [.. ForOldFormat(projects[0])];
    }

    private static bool HasFile(ProjectFile project, string name) => File.Exists(Path.Combine(project.Folder, name));

    private IEnumerable<AdviceStep> SharedFiles(List<ProjectFile> lacking, List<ProjectFile> all)
    {
        foreach (string file in lacking.Select(CentralFile).OfType<string>().Distinct())
        {
            yield return Advice.AddPackageReference(Name(file), RecommendedSetUp.ForCentralPackages(), exists: true);
        }

        foreach (string file in lacking.Where(project => CentralFile(project) is null).Select(PropsFile).Distinct())
        {
            bool reachesCentral = all.Exists(project => CentralFile(project) is not null && PropsFile(project) == file);
            yield return Advice.AddPackageReference(
                Name(file), RecommendedSetUp.ForBuildProps(reachesCentral), File.Exists(file));
        }
    }

    /// <summary>
    /// Returns the steps for a project in the old format. One project with the package is enough, since its build
    /// checks the whole repository.
    /// </summary>
    private IEnumerable<AdviceStep> ForOldFormat(ProjectFile project)
    {
        string props = PropsFile(project);
        if (!ReferencesPackage(props))
        {
            string[] elements =
                RecommendedSetUp.ForBuildProps(reachesCentralProjects: CentralFile(project) is not null);
            yield return Advice.AddPackageReference(Name(props), elements, File.Exists(props));
        }

        if (HasFile(project, PackagesConfig))
        {
            // Any PackageReference would switch its style of restore, and drop the packages that it lists.
            yield return Advice.InstallPackage(project.Name)
                .WithPurpose(
                    $"{project.Name} has a {PackagesConfig}, so install the package in Visual Studio's console");
        }
        else if (CentralFile(project) is { } central)
        {
            string version = $"<PackageVersion Include=\"EolTasks\" Version=\"{ProductInfo.Version}\" />";
            const string Reference = "<PackageReference Include=\"EolTasks\" PrivateAssets=\"all\" />";
            yield return Advice.AddItem(Name(central), version);
            yield return Advice.AddItem(Name(project.FullPath), Reference);
        }
        else
        {
            yield return Advice.AddItem(Name(project.FullPath), RecommendedSetUp.PackageReference);
        }

        foreach (AdviceStep step in LockFiles([project]))
        {
            yield return step;
        }
    }

    /// <summary>
    /// Returns the steps that update the lock files. A restore in locked mode fails until the lock file lists the
    /// package.
    /// </summary>
    private IEnumerable<AdviceStep> LockFiles(List<ProjectFile> projects) => projects
        .Where(project => HasFile(project, "packages.lock.json"))
        .Select(project => _mainProjects.SolutionOf(project.FullPath) ?? project.FullPath)
        .Distinct()
        .Select(path => Advice.UpdateLockFile(Name(path)).WithPurpose("Update the lock files"));

    private bool HasPackage(ProjectFile project)
    {
        if (project.IsNetSdkProject)
        {
            return project.ReferencesEolTasks || project.Imports.Any(ReferencesPackage);
        }

        // The set-up in a shared file does not reach a project in the old format.
        string listed = Disk.ReadTextOrEmpty(Path.Combine(project.Folder, PackagesConfig));
        return project.ReferencesEolTasks || listed.Contains("\"EolTasks\"", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>
    /// Returns whether a file references the EolTasks package. A reference under a condition counts, because that is
    /// somebody's decision too. A PackageVersion alone does not count.
    /// </summary>
    private bool ReferencesPackage(string path) => _referencesPackage.GetOrAdd(path, _ =>
        Disk.ReadTextOrEmpty(path).Contains("Reference Include=\"EolTasks\"", StringComparison.OrdinalIgnoreCase));

    /// <summary>Returns the file with the project's package versions, or null if they are not central.</summary>
    private string? CentralFile(ProjectFile project) => project.IsSetTo("ManagePackageVersionsCentrally", "true")
        ? _files.FindNearest(project.Folder, PackagesProps)
        : null;

    /// <summary>
    /// Returns the Directory.Build.props to edit for a project: the outermost one in the repository that it imports, or
    /// else the one at the root. A project sees only the nearest such file, and those which that one imports.
    /// </summary>
    private string PropsFile(ProjectFile project) => project.Imports
        .Where(path => Path.GetFileName(path) == BuildProps && Paths.IsWithin(path, plan.Root) && File.Exists(path))
        .MinBy(path => path.Length) ?? Path.Combine(plan.Root, BuildProps);

    private string Name(string path) => Paths.Relative(plan.Root, path);
}
