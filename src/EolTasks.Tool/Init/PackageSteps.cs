using EolTasks.Core.Projects;

namespace EolTasks.Tool.Init;

/// <summary>The edits that give every project of a repository the package.</summary>
internal static class PackageSteps
{
    private const int LongestRead = 4 * 1024 * 1024;
    private const string Shared = "Directory.Build.props", Central = "Directory.Packages.props";

    public static IEnumerable<string> For(InitPlan plan)
    {
        var files = new ProjectFiles();
        var mentions = new Dictionary<string, bool>(Paths.Comparer);
        List<ProjectFile> projects =
        [
            .. plan.Styles.Where(file => FileTypes.Of(file.Name).Project == ProjectKind.Compiling)
                .Select(file => files.Get(file.Path))
                .Where(project => !project.HasEolTasks && !project.Imports.Any(Mentions)),
        ];
        string version = $"Version=\"{Product.Version}\"";
        foreach (string central in projects.Where(IsCentral).Select(CentralFile).OfType<string>().Distinct())
        {
            yield return Add(central, $"<PackageVersion Include=\"EolTasks\" {version} />");
        }

        foreach (IGrouping<string, ProjectFile> group in projects.GroupBy(SharedFile))
        {
            const string NotCentral = "Condition=\"'$(ManagePackageVersionsCentrally)' != 'true'\"";
            const string Versionless = "<PackageReference Include=\"EolTasks\" PrivateAssets=\"all\" />";
            yield return Add(group.Key, (group.Any(IsCentral), group.All(IsCentral)) switch
            {
                (_, true) => Versionless,
                (true, _) => $"{Versionless}<PackageReference Update=\"EolTasks\" {version} {NotCentral} />",
                _ => $"<PackageReference Include=\"EolTasks\" {version} PrivateAssets=\"all\" />",
            });
        }

        // A reference under a condition is somebody's decision too. A version alone is no reference.
        bool Mentions(string path) => mentions.Recall(path, _ =>
            Disk.Peek(path, LongestRead)
                .Contains("Reference Include=\"EolTasks\"", StringComparison.OrdinalIgnoreCase));

        string? CentralFile(ProjectFile project) => files.Nearest(project.Folder, Central);

        // A project sees only the nearest such file, and those that it imports.
        string SharedFile(ProjectFile project) => project.Imports
            .Where(path => Path.GetFileName(path) == Shared && Paths.IsWithin(path, plan.Root) && File.Exists(path))
            .MinBy(path => path.Length) ?? Path.Combine(plan.Root, Shared);

        string Add(string path, string items) => File.Exists(path)
            ? $"Add to an ItemGroup in {Paths.Relative(plan.Root, path)}: {items}"
            : $"Create {Paths.Relative(plan.Root, path)} with: <Project><ItemGroup>{items}</ItemGroup></Project>";
    }

    private static bool IsCentral(ProjectFile project) => project.IsSetTo("ManagePackageVersionsCentrally", "true");
}
