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

        // Any PackageReference would switch their style of restore, and drop the packages that they list.
        projects.RemoveAll(HasPackagesConfig);
        string version = $"Version=\"{Product.Version}\"";
        foreach (string central in projects.Where(IsCentral).Select(CentralFile).OfType<string>().Distinct())
        {
            yield return Advice.AddItem(Name(central), $"<PackageVersion Include=\"EolTasks\" {version} />");
        }

        const string Versionless = "<PackageReference Include=\"EolTasks\" PrivateAssets=\"all\" />";
        string versioned = $"<PackageReference Include=\"EolTasks\" {version} PrivateAssets=\"all\" />";
        foreach (var group in projects.Where(project => project.IsOfNetSdk).GroupBy(SharedFile))
        {
            const string NotCentral = "Condition=\"'$(ManagePackageVersionsCentrally)' != 'true'\"";
            string[] items = (group.Any(IsCentral), group.All(IsCentral)) switch
            {
                (_, true) => [Versionless],
                (true, _) => [Versionless, $"<PackageReference Update=\"EolTasks\" {version} {NotCentral} />"],
                _ => [versioned],
            };
            yield return Advice.Reference(Name(group.Key), items, File.Exists(group.Key));
        }

        foreach (ProjectFile project in projects.Where(project => !project.IsOfNetSdk))
        {
            yield return Advice.AddItem(Name(project.FullPath), IsCentral(project) ? Versionless : versioned);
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

        string Name(string path) => Paths.Relative(plan.Root, path);
    }

    private static bool Has(ProjectFile project, string name) => File.Exists(Path.Combine(project.Folder, name));

    private static bool HasPackagesConfig(ProjectFile project) => !project.IsOfNetSdk && Has(project, Listed);

    private static bool ListsUs(ProjectFile project) => Disk.Peek(Path.Combine(project.Folder, Listed))
        .Contains("\"EolTasks\"", StringComparison.OrdinalIgnoreCase);

    private static bool IsCentral(ProjectFile project) => project.IsSetTo("ManagePackageVersionsCentrally", "true");
}
