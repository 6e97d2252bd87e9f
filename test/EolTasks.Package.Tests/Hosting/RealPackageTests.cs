using EolTasks.Package.Tests.Build;
using EolTasks.Package.Tests.Tool;

namespace EolTasks.Package.Tests.Hosting;

/// <summary>Other people's packages. They come from the network, so only .ci/run runs these tests.</summary>
[TestClass]
[TestCategory("Hosts")]
public class RealPackageTests
{
    [TestMethod]
    [DataRow("Avalonia", "12.1.6", "", "View.axaml")]
    [DataRow("Grpc.Tools", "2.85.0", "<Protobuf Include='a.proto' /><None Remove='a.proto' />", "a.proto")]
    public void The_sources_that_a_package_takes_out_of_None_are_checked(
        string package, string version, string items, string file)
    {
        using Scratch scratch = WithNetwork();
        scratch.Project(items: $"<PackageReference Include='{package}' Version='{version}' />{items}")
            .Write("app/" + file, "a");
        scratch.InNewProcess("app", "restore", "-p:RestoreAdditionalProjectSources=" + Packages.Feed).Expect(0);
        Assert.Contains(
            file + "(1,2): warning EOL001",
            scratch.InNewProcess("app", "msbuild", "-t:EolCheck", "-p:EolSeverity=warning").Output);
    }

    [TestMethod]
    public void The_scripts_of_a_SQL_project_are_checked_and_repaired_at_the_safe_level()
    {
        using Scratch scratch = WithNetwork();
        scratch.Write("db/db.sqlproj", $"""
            <Project DefaultTargets="Build">
              <Sdk Name="Microsoft.Build.Sql" Version="0.1.3-preview" />
              <PropertyGroup><DSP>Microsoft.Data.Tools.Schema.Sql.Sql150DatabaseSchemaProvider</DSP></PropertyGroup>
              <ItemGroup>
                <PostDeploy Include="seed.sql" />
                <PackageReference Include="EolTasks" Version="{Packages.Version}" />
              </ItemGroup>
            </Project>
            """);
        scratch.Write("db/users.sql", "create table users (id int); \n").Write("db/seed.sql", "select 1;");
        string[] build = ["build", "-p:NetCoreBuild=true", "-p:TargetFrameworkVersion=v4.7.2"];
        string feed = "-p:RestoreAdditionalProjectSources=" + Packages.Feed;
        ProcessResult check = scratch.InNewProcess("db", [.. build, feed, "-p:EolSeverity=warning"]).Expect(0);
        Assert.Contains("users.sql(1,29): warning EOL003", check.Output);
        Assert.Contains("seed.sql(1,10): warning EOL001", check.Output);

        scratch.InNewProcess("db", [.. build, feed, "-p:EolFix=safe"]).Expect(0);
        Assert.AreEqual("create table users (id int);\n", scratch.Read("db/users.sql"));
    }

    [TestMethod]
    public void Evolve_still_migrates_after_a_repair_and_would_not_after_a_trim()
    {
        using Scratch scratch = WithNetwork();
        scratch.Write("app/app.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup>
                <PackageReference Include="Evolve" Version="3.2.0" />
                <PackageReference Include="Microsoft.Data.Sqlite" Version="10.0.15" />
              </ItemGroup>
            </Project>
            """);
        scratch.Write("app/Program.cs", """
            using var connection = new Microsoft.Data.Sqlite.SqliteConnection("Data Source=shop.db");
            new EvolveDb.Evolve(connection) { Locations = ["app/db"] }.Migrate();
            """);
        scratch.Write("app/db/V1_0__users.sql", "create table users (id int); \nselect 1;");
        scratch.InNewProcess("app", "build", "-o", "../out").Expect(0);
        Migrate().Expect(0);
        Assert.Contains("repaired app/Program.cs", scratch.Tool("fix", "app").Expect(0).Output);
        Migrate().Expect(0);
        scratch.Write("app/.editorconfig", "[*.sql]\neol_check = true\n").Tool("fix", "app").Expect(0);
        Assert.Contains("checksum", Migrate().Error);

        ProcessResult Migrate() => scratch.Run("dotnet", ["out/app.dll"]);
    }

    private static Scratch WithNetwork()
    {
        Hosts.Need("npm");
        var scratch = new Scratch();
        scratch.InheritEverything();
        scratch.Variables["NUGET_PACKAGES"] = scratch["packages"];
        return scratch;
    }
}
