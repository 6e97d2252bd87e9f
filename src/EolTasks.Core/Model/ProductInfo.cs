using System.Reflection;

namespace EolTasks.Core.Model;

/// <summary>What this build of EolTasks knows of itself.</summary>
internal static class ProductInfo
{
    public static string Version => FullVersion.Split('+')[0];

    /// <summary>With the commit, if that is known.</summary>
    public static string FullVersion =>
        typeof(ProductInfo).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>The page of the rules on the web, or null if the repository is not known.</summary>
    public static string? RulesPage => Repository is null ? null : Repository + "/blob/HEAD/docs/rules.md";

    /// <summary>The sentence that ends a message about a defect.</summary>
    public static string PleaseReport => WhereToReport(Repository);

    /// <summary>Null unless it was built in a clone of a public repository.</summary>
    private static string? Repository =>
        typeof(ProductInfo).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .FirstOrDefault(metadata => metadata.Key == "PublicRepository")?.Value;

    public static string WhereToReport(string? repository) => repository is null
        ? "This is a defect in EolTasks. Please report it to whoever gave you the package."
        : $"This is a defect in EolTasks. Please report it at {repository}/issues";
}
