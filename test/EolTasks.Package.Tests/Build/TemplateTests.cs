using System.Text.RegularExpressions;
using EolTasks.Package.Tests.Tool;

namespace EolTasks.Package.Tests.Build;

/// <summary>The SDK's own templates, as a new project starts.</summary>
[TestClass]
public class TemplateTests
{
    private static readonly string[] Templates = TestDepth.Choose<string[]>(
        ["console", "mvc", "wpf"],
        ["console", "classlib", "webapi", "mvc", "blazor", "worker", "xunit", "wpf", "winforms"]);

    private static readonly Lazy<Dictionary<string, string>> Files = new(Instantiate);

    public static IEnumerable<(string, bool)> Cases =>
        Templates.SelectMany(name => new[] { (name, false), (name, true) });

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void Following_init_ends_in_a_passing_check_that_imposes_no_ending(string template, bool hasConfig)
    {
        using var scratch = new Scratch();
        Copy(scratch, template, "");
        Copy(scratch, "gitignore", "");
        Copy(scratch, hasConfig ? "editorconfig" : "gitignore", "");
        scratch.Commit();
        scratch.FollowInit();
        scratch.Variables["CI"] = "true";
        Expect.Exactly(scratch.Write("New.cs", "class New;\n").Tool("check").Expect(0).Found());
    }

    [TestMethod]
    public void The_whole_repository_gets_the_same_findings_as_from_the_command_and_each_once()
    {
        using var scratch = new Scratch();
        Array.ForEach(Templates, template => Copy(scratch, template, template + "/"));
        Copy(scratch, "gitignore", "");
        scratch.Write("Directory.Build.props", $"""
            <Project>
              <PropertyGroup><EolFiles>repository</EolFiles></PropertyGroup>
              <ItemGroup><PackageReference Include="EolTasks" Version="{Packages.Version}" /></ItemGroup>
            </Project>
            """);
        scratch.Write("docs/a.md", "a").Write(".github/b.yml", "b").Write("console/.hidden/c.txt", "c");
        scratch.Solution([.. Templates.Select(name => $"{name}/{name}.csproj")]).Commit();
        foreach (string file in scratch.Git("ls-files", "*.cs", "*.xaml", "*.json", "*.razor").Split('\n')[..^1])
        {
            scratch.Write(file, scratch.Read(file).TrimEnd() + " ");
        }

        string[] expected =
        [
            .. scratch.Tool("check")
                .Found()
                .Select(line => Regex.Replace(line, @"(.*)\((\d+),(\d+)\): (.*)", "$4 $1:$2:$3")),
        ];
        Assert.Contains("wpf/MainWindow.xaml", string.Concat(expected));
        scratch.Dotnet(".", "msbuild", "-t:EolCheck", "-m", "-maxcpucount:3").Passes(expected);

        BuildResult repair = scratch.Dotnet(".", "msbuild", "-t:EolFix", "-m", "-maxcpucount:3").Passes();
        Assert.AreEqual(
            expected.Select(line => line.Split(' ', ':')[2]).Distinct().Count(), repair.Count("EolTasks: repaired"));
        scratch.Tool("check").Expect(0);
    }

    [TestMethod]
    public void By_default_a_WPF_project_has_its_XAML_checked()
    {
        using var scratch = new Scratch();
        scratch.Project("<UseWPF>true</UseWPF><TargetFramework>net10.0-windows</TargetFramework>");
        scratch.Write("app/MainWindow.xaml", "<a /> \n").Write("app/App.xaml", "<a />");
        scratch.Check().Passes("warning EOL003 app/MainWindow.xaml:1:6", "warning EOL001 app/App.xaml:1:6");
    }

    private static void Copy(Scratch scratch, string template, string folder)
    {
        foreach ((string path, string content) in Files.Value.Where(file => file.Key.Split('/')[0] == template))
        {
            scratch.Write(folder + path[(template.Length + 1)..], content);
        }
    }

    private static Dictionary<string, string> Instantiate()
    {
        using var scratch = new Scratch();
        foreach (string name in (string[])[.. Templates, "gitignore", "editorconfig"])
        {
            string[] options = Templates.Contains(name) ? ["--no-restore"] : [];
            scratch.Run("dotnet", ["new", name, "-o", name, "--no-update-check", .. options]).Expect(0);
        }

        return Directory.GetFiles(scratch.Root, "*", SearchOption.AllDirectories)
            .ToDictionary(path => Path.GetRelativePath(scratch.Root, path).Replace('\\', '/'), scratch.Read);
    }
}
