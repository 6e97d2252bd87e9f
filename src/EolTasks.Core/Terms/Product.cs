using System.Reflection;

namespace EolTasks.Core.Terms;

/// <summary>What this build of EolTasks knows of itself.</summary>
internal static class Product
{
    public static string Version => FullVersion.InformationalVersion.Split('+')[0];

    /// <summary>The page of the rules on the web. Null unless it was built in a clone of a public repository.</summary>
    public static string? RulesPage =>
        typeof(Product).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .FirstOrDefault(metadata => metadata.Key == nameof(RulesPage))?.Value;

    private static AssemblyInformationalVersionAttribute FullVersion =>
        typeof(Product).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!;
}
