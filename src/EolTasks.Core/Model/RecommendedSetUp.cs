namespace EolTasks.Core.Model;

/// <summary>This class holds the recommended set-up of a repository. A test compares it with the README.</summary>
internal static class RecommendedSetUp
{
    /// <summary>
    /// This condition selects the projects that use the .NET SDK. Only those are sure to accept a package reference.
    /// </summary>
    private const string IsOfNetSdk = "'$(UsingMicrosoftNETSdk)' == 'true'";

    private const string IsNotCentral = "'$(ManagePackageVersionsCentrally)' != 'true'";

    public static string PackageReference =>
        $"<PackageReference Include=\"EolTasks\" Version=\"{ProductInfo.Version}\" PrivateAssets=\"all\" />";

    /// <summary>Returns the elements for Directory.Packages.props, under central package management.</summary>
    public static string[] ForCentralPackages() =>
        Elements(IsOfNetSdk, $"<GlobalPackageReference Include=\"EolTasks\" Version=\"{ProductInfo.Version}\" />");

    /// <summary>Returns the elements for Directory.Build.props.</summary>
    /// <param name="reachesCentralProjects">
    /// Whether some projects that import the file manage their packages centrally. Those reject a version here.
    /// </param>
    public static string[] ForBuildProps(bool reachesCentralProjects = false) =>
        Elements(reachesCentralProjects ? $"{IsOfNetSdk} and {IsNotCentral}" : IsOfNetSdk, PackageReference);

    private static string[] Elements(string condition, string reference) =>
    [
        "<PropertyGroup>",
        "  <EolFiles>repository</EolFiles>",
        "  <EolSeverity>error-on-ci</EolSeverity>",
        "</PropertyGroup>",
        $"<ItemGroup Condition=\"{condition}\">",
        "  " + reference,
        "</ItemGroup>",
    ];
}
