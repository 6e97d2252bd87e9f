using EolTasks.Core.Config;

namespace EolTasks.Core.Tests.Laws;

/// <summary>The law One engine: what we read from a project's text is what MSBuild evaluates.</summary>
[TestClass]
[TestCategory("Slow")]
public class ProjectReaderLawTests
{
    private const int Projects = 30;

    private static readonly string[] Files = ["A.cs", "B.cs", "Data/A.cs", "Data/In/C.cs", "Code/D.cs", "Code/d.txt"];

    private static readonly string[] Patterns =
    [
        "**/*.cs", "*.cs", "Data/**", @"Data\**\*.cs", "Data/*.cs", "**/A.cs", "Code/D.cs", "A.cs;B.cs", "**/In/**",
        "$(Folder)/**", "$(MSBuildThisFileDirectory)Code/*", "?.cs",
    ];

    [TestMethod]
    public void The_reader_finds_the_items_that_MSBuild_does()
    {
        using var scratch = new Scratch(prefersMemory: true);
        var random = new Random(1);
        scratch.Write("Directory.Build.targets", """
            <Project><Target Name="List">
              <WriteLinesToFile File="items"
                Lines="@(Compile->'Compile %(FullPath)');@(EolExclude->'EolExclude %(FullPath)')" />
            </Target></Project>
            """);
        scratch.Write("all.proj", """
            <Project><Target Name="List">
              <ItemGroup><P Include="*/p.csproj" /></ItemGroup><MSBuild Projects="@(P)" Targets="List" />
            </Target></Project>
            """);
        for (int i = 0; i < Projects; i++)
        {
            Array.ForEach(Files, file => scratch.Write($"{i}/{file}", ""));
            scratch.Write($"{i}/items", "").Write($"{i}/p.csproj", $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup>
                    <TargetFramework>net10.0</TargetFramework><Folder>Data</Folder>
                    <EnableDefaultCompileItems>{i % 2 == 0}</EnableDefaultCompileItems>
                  </PropertyGroup>
                  <ItemGroup>{string.Concat(Enumerable.Range(0, 4).Select(_ => Item(random)))}</ItemGroup>
                </Project>
                """);
        }

        scratch.Run("dotnet", ["msbuild", "all.proj", "-nodeReuse:false"]).Expect(0);
        string[] evaluated = [.. Enumerable.Range(0, Projects).SelectMany(i => File.ReadLines(scratch[$"{i}/items"]))];
        var reader = new ProjectFileCache();
        IEnumerable<string> read =
            from i in Enumerable.Range(0, Projects)
            let project = reader.Get(scratch[$"{i}/p.csproj"])
            from path in Files.Select(file => scratch[$"{i}/{file}"])
            from kind in (string[])["Compile", "EolExclude"]
            where kind == "Compile" ? project.Compiles(path) : project.Excludes(path)
            select $"{kind} {path}";
        Assert.IsGreaterThan(3 * Projects, evaluated.Length);
        LawTests.AssertSame("One engine", evaluated, read);
    }

    private static string Item(Random random)
    {
        string type = random.Next(3) == 0 ? "EolExclude" : "Compile";
        string pattern = Patterns[random.Next(Patterns.Length)];
        return random.Next(3) switch
        {
            0 => $"<{type} Remove='{pattern}' />",
            1 => $"<{type} Include='{pattern}' />",
            _ => $"<{type} Include='{pattern}' Exclude='{Patterns[random.Next(Patterns.Length)]}' />",
        };
    }
}
