namespace EolTasks.Tool.Init;

/// <summary>The edits that give every project of a repository the package.</summary>
internal static class PackageSteps
{
    private const string Shared = "Directory.Build.props", Central = "Directory.Packages.props";
    private const string Listed = "packages.config";

    public static IEnumerable<Step> For(InitPlan plan)
    {
        var files = new ProjectFiles();
        var mentions = new Dictionary<string, bool>(Paths.Comparer);
        List<ProjectFile> projects =
        [
            .. plan.Styles.Where(file => FileTypes.Of(file.Name).Project == ProjectKind.Compiling)
                .Select(file => files.Get(file.Path))
                .Where(project => !project.HasEolTasks && !project.Imports.Any(Mentions)),
        ];
        foreach (ProjectFile project in projects.Where(HasPackagesConfig).Where(project => !ListsUs(project)))
        {
            yield return Advice.InstallPackage(project.Name)
                .For($"{project.Name} has a {Listed}, so install the package there, in Visual Studio's console");
        }

        // Any PackageReference switches a project's restore style, and drops the packages that it lists.
        bool hasListed = plan.Before.Files.Exists(file => Paths.HasExtension(file.Path, Listed));
        string guard = hasListed ? $" Condition=\"!Exists('$(MSBuildProjectDirectory)/{Listed}')\"" : "";
        projects.RemoveAll(HasPackagesConfig);
        string version = $"Version=\"{Product.Version}\"";
        foreach (string central in projects.Where(IsCentral).Select(CentralFile).OfType<string>().Distinct())
        {
            yield return Add(central, $"<PackageVersion Include=\"EolTasks\" {version} />");
        }

        foreach (IGrouping<string, ProjectFile> group in projects.GroupBy(SharedFile))
        {
            const string NotCentral = "Condition=\"'$(ManagePackageVersionsCentrally)' != 'true'\"";
            string versionless = $"<PackageReference Include=\"EolTasks\" PrivateAssets=\"all\"{guard} />";
            yield return Add(group.Key, (group.Any(IsCentral), group.All(IsCentral)) switch
            {
                (_, true) => versionless,
                (true, _) => $"{versionless}<PackageReference Update=\"EolTasks\" {version} {NotCentral} />",
                _ => $"<PackageReference Include=\"EolTasks\" {version} PrivateAssets=\"all\"{guard} />",
            });
        }

        // A restore in locked mode fails until the lock file lists the package.
        foreach (ProjectFile project in projects.Where(project => Has(project, "packages.lock.json")))
        {
            yield return Advice.UpdateLockFile(Paths.Relative(plan.Root, project.FullPath))
                .For($"Update the lock file of {project.Name}");
        }

        // A reference under a condition is somebody's decision too. A version alone is no reference.
        bool Mentions(string path) => mentions.Recall(path, _ =>
            Disk.Peek(path).Contains("Reference Include=\"EolTasks\"", StringComparison.OrdinalIgnoreCase));

        string? CentralFile(ProjectFile project) => files.Nearest(project.Folder, Central);

        // A project sees only the nearest such file, and those that it imports.
        string SharedFile(ProjectFile project) => project.Imports
            .Where(path => Path.GetFileName(path) == Shared && Paths.IsWithin(path, plan.Root) && File.Exists(path))
            .MinBy(path => path.Length) ?? Path.Combine(plan.Root, Shared);

        Step Add(string path, string items) =>
            Advice.Reference(Paths.Relative(plan.Root, path), items, File.Exists(path));
    }

    private static bool Has(ProjectFile project, string name) => File.Exists(Path.Combine(project.Folder, name));

    private static bool HasPackagesConfig(ProjectFile project) => Has(project, Listed);

    private static bool ListsUs(ProjectFile project) => Disk.Peek(Path.Combine(project.Folder, Listed))
        .Contains("\"EolTasks\"", StringComparison.OrdinalIgnoreCase);

    private static bool IsCentral(ProjectFile project) => project.IsSetTo("ManagePackageVersionsCentrally", "true");
}
