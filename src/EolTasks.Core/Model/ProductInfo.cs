using System.Reflection;

namespace EolTasks.Core.Model;

/// <summary>This class provides the version of this build of EolTasks, and the links to its repository.</summary>
internal static class ProductInfo
{
    public static string Version => FullVersion.Split('+')[0];

    /// <summary>Gets the version, followed by "+" and the commit if the commit is known.</summary>
    public static string FullVersion =>
        typeof(ProductInfo).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>Gets the URL of the page that describes the rules, or null if the repository is not known.</summary>
    public static string? RulesPage => Repository is null ? null : Repository + "/blob/HEAD/docs/rules.md";

    /// <summary>Gets the sentence that ends a message about a defect.</summary>
    public static string PleaseReport => WhereToReport(Repository);

    /// <summary>
    /// Gets the URL of the repository, or null unless EolTasks was built in a clone of a public repository.
    /// </summary>
    private static string? Repository =>
        typeof(ProductInfo).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .FirstOrDefault(metadata => metadata.Key == "PublicRepository")?.Value;

    public static string WhereToReport(string? repository) => repository is null
        ? "This is a defect in EolTasks. Please report it to whoever gave you the package."
        : $"This is a defect in EolTasks. Please report it at {repository}/issues";
}
