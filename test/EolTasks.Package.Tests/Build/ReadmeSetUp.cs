namespace EolTasks.Package.Tests.Build;

/// <summary>Repositories that get the package as the README says, with a real restore.</summary>
internal static class ReadmeSetUp
{
    public static string Snippet(int index) =>
        File.ReadAllText(Path.Combine(Scratch.RepositoryRoot, "README.md")).Split("```xml\n")[index + 1]
            .Split("```")[0];

    public static Scratch AsInReadme(this Scratch scratch, int index = 0)
    {
        scratch.Variables["MSBUILDDISABLENODEREUSE"] = "1";
        return scratch.WithOwnRestore()
            .Write(index == 0 ? "Directory.Build.props" : "Directory.Packages.props", Snippet(index))
            .Write(".gitignore", "bin/\nobj/\npackages/\nnuget.config\n");
    }

    /// <summary>A repository with the README's first snippet and a solution. Its builds share one restore.</summary>
    public static Scratch Repository(params string[] projects)
    {
        Scratch scratch = new Scratch()
            .Write("Directory.Build.props", Snippet(0))
            .Write(".gitignore", "bin/\nobj/\n")
            .Solution([.. projects.Select(name => $"{name}/{name}.csproj")]);
        Array.ForEach(projects, name => scratch.PlainProject(name));
        return scratch;
    }

    /// <summary>A project that does not name the package itself.</summary>
    public static Scratch PlainProject(this Scratch scratch, string name, string properties = "", string rest = "") =>
        scratch.Write($"{name}/{Path.GetFileName(name)}.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework>{properties}</PropertyGroup>{rest}
            </Project>

            """);

    public static string References(string name) =>
        $"<ItemGroup><ProjectReference Include='../{name}/{name}.csproj' /></ItemGroup>";
}
