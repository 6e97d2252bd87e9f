using System.IO.Compression;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using System.Xml.Linq;

namespace EolTasks.Package.Tests.Build;

[TestClass]
public class PackagingTests
{
    [TestMethod]
    public void The_package_is_a_development_dependency_with_only_our_assemblies()
    {
        using ZipArchive package = Open();
        Expect.Exactly(
            package.Entries.Where(entry => entry.Name.EndsWith(".dll", StringComparison.Ordinal))
                .Select(entry => $"{entry.FullName.Split('/')[0]} {entry.Name}")
                .Distinct(),
            "tasks EolTasks.dll",
            "tasks EolTasks.Core.dll");
        string nuspec = new StreamReader(package.GetEntry("EolTasks.nuspec").Open()).ReadToEnd();
        Assert.Contains("<developmentDependency>true", nuspec);
        Assert.DoesNotContain("<dependenc", nuspec);
        Assert.IsTrue(XDocument.Load(package.GetEntry("build/EolTasks.targets").Open())
            .Descendants("Target")
            .All(target => target.Attribute("Name").Value.Contains("Eol", StringComparison.Ordinal)));
    }

    [TestMethod]
    [DataRow("EolTasks.Core.dll", "netstandard 2.0.0.0")]
    [DataRow(
        "EolTasks.dll",
        "EolTasks.Core;Microsoft.Build.Framework 15.1.0.0;"
            + "Microsoft.Build 15.1.0.0;Microsoft.Build.Utilities.Core 15.1.0.0;System 4.0.0.0;System.Core "
            + "4.0.0.0;System.Xml 4.0.0.0;mscorlib 4.0.0.0")]
    public void The_build_for_Visual_Studio_needs_nothing_that_MSBuild_lacks(string assembly, string references)
    {
        using ZipArchive package = Open();
        using var image = new MemoryStream();
        package.GetEntry("tasks/net472/" + assembly).Open().CopyTo(image);
        using var reader = new PEReader(new MemoryStream(image.ToArray()));
        MetadataReader metadata = reader.GetMetadataReader();
        Expect.Exactly(
            metadata.AssemblyReferences.Select(handle => metadata.GetAssemblyReference(handle).GetAssemblyName())
                .Select(name => name.Name == "EolTasks.Core" ? name.Name : $"{name.Name} {name.Version}"),
            references.Split(';'));
    }

    [TestMethod]
    [DataRow("net8.0")]
    [DataRow("net472")]
    public void Each_portable_build_of_the_task_checks_and_repairs(string folder)
    {
        using var scratch = new Scratch();
        string property = $"-p:_EolTaskBuild={folder}";
        scratch.Project()
            .Write("app/a.txt", "a \nb")
            .Check(property)
            .Passes("warning EOL003 app/a.txt:1:2", "warning EOL001 app/a.txt:2:2");
        Assert.Contains(
            $"tasks/{folder}/EolTasks.dll",
            scratch.Dotnet("app", "msbuild", "-t:EolFix", "-v:d", property).Passes().Log);
        Assert.AreEqual("a\nb\n", scratch.Read("app/a.txt"));
    }

    [TestMethod]
    public void The_precompiled_build_is_taken_only_on_its_own_platform()
    {
        NeedPrecompiledBuilds();
        using var scratch = new Scratch();
        scratch.Project().WithSharedRestore();
        Assert.AreEqual(("net10.0-osx-arm64", "net8.0"), (Chosen("osx-arm64"), Chosen("linux-musl-x64")));

        string Chosen(string platform) => scratch.Run(
            "dotnet",
            ["msbuild", "app", "-getProperty:_EolTaskBuild", "-p:NETCoreSdkPortableRuntimeIdentifier=" + platform])
                .Expect(0).Output.Trim();
    }

    [TestMethod]
    public void The_installed_command_runs_the_copy_for_its_platform()
    {
        NeedPrecompiledBuilds();
        using var scratch = new Scratch();
        scratch.Variables["COREHOST_TRACE"] = "1";
        string command = Path.Combine(Packages.PortableTools, "eoltasks");
        string[] trace = scratch.Run(command, ["--version"]).Expect(0).Error.Split('\n');
        string assemblies = trace.First(line => line.StartsWith("Property TRUSTED_PLATFORM", StringComparison.Ordinal));
        foreach (string name in new[] { "EolTasks.Tool.dll", "EolTasks.Core.dll", "System.CommandLine.dll" })
        {
            Assert.Contains(Path.Combine("net10.0-" + RuntimeInformation.RuntimeIdentifier, name), assemblies);
        }
    }

    [TestMethod]
    public void Nothing_reaches_a_consumers_output_or_package()
    {
        using var scratch = new Scratch();
        scratch.WithOwnRestore()
            .Project()
            .Write(
                "app/app.csproj",
                "<Project Sdk='Microsoft.NET.Sdk'><PropertyGroup><TargetFramework>net10.0</TargetFramework>"
                    + "</PropertyGroup></Project>")
            .Write("app/a.txt", "a");
        scratch.Run("dotnet", ["add", "app", "package", "EolTasks", "--version", Packages.Version]).Expect(0);
        scratch.Dotnet("app", "publish", "-o", "../out").Passes("warning EOL001 app/a.txt:1:2");
        Expect.Exactly(
            Directory.GetFileSystemEntries(scratch["out"]).Select(Path.GetFileName),
            "app.dll",
            "app.pdb",
            "app.deps.json");
        Assert.DoesNotContain("EolTasks", scratch.Read("out/app.deps.json"));

        scratch.Dotnet("app", "pack", "--no-build", "-o", "../packed").Passes();
        using ZipArchive package = ZipFile.OpenRead(scratch["packed/app.1.0.0.nupkg"]);
        Assert.DoesNotContain("EolTasks", new StreamReader(package.GetEntry("app.nuspec").Open()).ReadToEnd());
    }

    [TestMethod]
    [DataRow("git@github.com:some-one/Eol.Tasks.git", "https://github.com/some-one/Eol.Tasks")]
    [DataRow("https://user:secret@gitlab.com/a/b/c", "https://gitlab.com/a/b/c")]
    [DataRow("https://github.com.example.invalid/a/b", "")]
    public void Only_a_public_remote_is_named_and_without_credentials(string remote, string expected)
    {
        using var scratch = new Scratch();
        scratch.Write(
            "a.proj",
            $"<Project><Target Name='InitializeSourceControlInformation' />"
                + $"<Import Project='{Path.Combine(Scratch.RepositoryRoot, "Directory.Build.targets")}' /></Project>");
        Assert.AreEqual(
            expected,
            scratch.Run(
                "dotnet",
                ["msbuild", "-t:UsePublicRemote", "-getProperty:RepositoryUrl", "-p:ScmRepositoryUrl=" + remote])
                    .Expect(0).Output.Trim());
    }

    private static ZipArchive Open() =>
        ZipFile.OpenRead(Path.Combine(Packages.Feed, $"EolTasks.{Packages.Version}.nupkg"));

    private static void NeedPrecompiledBuilds()
    {
        if (RuntimeInformation.RuntimeIdentifier is not ("linux-x64" or "win-x64" or "osx-arm64"))
        {
            Assert.Inconclusive("This platform packs no precompiled builds.");
        }
    }
}
