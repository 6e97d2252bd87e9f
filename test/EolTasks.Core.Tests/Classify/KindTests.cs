using EolTasks.Core.Terms;

namespace EolTasks.Core.Tests;

/// <summary>Whose a file is. Each kind has rows on both sides, since skipping people's files is a fault too.</summary>
[TestClass]
public class KindTests
{
    private const string Sdk = "<Project Sdk='Microsoft.NET.Sdk' />";
    private const string Items = "<Project Sdk='Microsoft.NET.Sdk'><ItemGroup>";
    private const string End = "</ItemGroup></Project>";

    [TestMethod]
    [DataRow("a/Test Data/a.json", Skip.TestData)]
    [DataRow("a/test-cases/a.cs", Skip.TestData)]
    [DataRow("a/__snapshots__/a.js", Skip.TestData)]
    [DataRow("Fixtures/TestData/a.cs", Skip.TestData)]
    [DataRow("Shop.Tests/Specs/a.md", Skip.AmongTests)]
    [DataRow("UnitTests/a.json", Skip.AmongTests)]
    [DataRow("integrationtests/a.json", Skip.AmongTests)]
    [DataRow("shop.smoketests.web/a.json", Skip.AmongTests)]
    [DataRow("FormatTests/a.json", Skip.AmongTests)]
    [DataRow("Contests/a.json", Skip.None)]
    [DataRow("latest/a.json", Skip.None)]
    [DataRow("TestRunner/a.json", Skip.None)]
    [DataRow("docs/specs/a.md", Skip.None)]
    [DataRow("tests/appsettings.Test.json", Skip.None)]
    [DataRow("tests/Directory.Build.props", Skip.None)]
    [DataRow("tests/a.spec.ts", Skip.None)]
    [DataRow("tests/Page.razor", Skip.None)]
    [DataRow("yarn.lock", Skip.LockFile)]
    [DataRow("Service References/Shop/a.wsdl", Skip.Designer)]
    [DataRow("Contracts/a.wsdl", Skip.None)]
    [DataRow("Lock.cs", Skip.None)]
    [DataRow("All.slnx", Skip.ToolSettings)]
    [DataRow(".config/dotnet-tools.json", Skip.ToolSettings)]
    [DataRow("app.staticwebassets.endpoints.json", Skip.BuildProduct)]
    [DataRow("paket-files/a.fs", Skip.Vendored)]
    [DataRow("packages/Some.Library.1.2.3/a.xml", Skip.Vendored)]
    [DataRow("packages/client/a.ts", Skip.None)]
    [DataRow("Scripts/slider.v2.1.js", Skip.Vendored)]
    [DataRow("Scripts/step-2.js", Skip.None)]
    [DataRow("Scripts/oauth2.0.js", Skip.None)]
    [DataRow("Licenses/Reader.cs", Skip.None)]
    public void A_place_and_a_name_tell_the_kind_and_the_key_brings_it_back(string file, object expected)
    {
        using var scratch = new Scratch();
        Assert.AreEqual(expected, scratch.Write(file, "a").SkipOf(file));
        Assert.AreEqual("EOL001:1:2", scratch.Write(".editorconfig", "[*]\neol_check = true\n").Check(file).Codes());
    }

    [TestMethod]
    [DataRow("TestData/Rows.cs", "a.csproj", Sdk, Skip.None)]
    [DataRow("TestData/In.cs", "a.csproj", Items + "<Compile Remove='TestData\\**' />" + End, Skip.TestData)]
    [DataRow("TestData/In.cs", "a.csproj", "<Project Sdk='x'><PropertyGroup>"
        + "<DefaultItemExcludes>$(DefaultItemExcludes);TestData/**</DefaultItemExcludes></PropertyGroup></Project>",
        Skip.TestData)]
    [DataRow("TestData/Rows.fs", "a.fsproj", Items + "<Compile Include=\"TestData/Rows.fs\" />" + End, Skip.None)]
    [DataRow("TestData/In.fs", "a.fsproj", Sdk, Skip.TestData)]
    [DataRow("TestAssets/App/A.cs", "TestAssets/App/a.csproj", Sdk, Skip.TestData)]
    [DataRow("test/In/A.cs", "test/a.csproj", Items + "<Compile Remove='In/*.cs' />" + End, Skip.AmongTests)]
    [DataRow("test/Parked.cs", "test/a.csproj", Items + "<Compile Remove='Parked.cs' />" + End, Skip.None)]
    [DataRow(
        "test/a.sql",
        "test/a.csproj",
        Items + "<None Update='*.sql'><CopyToOutputDirectory>Always</CopyToOutputDirectory></None>" + End,
        Skip.AmongTests)]
    [DataRow("test/a.sql", "test/a.csproj", Items + "<None Update='*.sql' Pack='true' />" + End, Skip.None)]
    [DataRow("test/a.js", "test/a.csproj", Items + "<EmbeddedResource Include='**/*.js' />" + End, Skip.AmongTests)]
    [DataRow(
        "proofs/a.txt", "proofs/a.csproj", Items + "<PackageReference Include=\"xunit\" />" + End, Skip.AmongTests)]
    [DataRow("TestData/Rows.cs", "a.csproj", Items + "<!-- <Compile Remove='TestData/**' /> -->" + End, Skip.None)]
    [DataRow("App.config", "App.config.expected", "", Skip.HasExpectedResult)]
    [DataRow("a.json", "a.expected.json", "", Skip.HasExpectedResult)]
    [DataRow("a.expected.json", "a.json", "", Skip.ExactBytes)]
    [DataRow("a.js", "a.golden", "", Skip.HasExpectedResult)]
    [DataRow("App.config", "Web.config.expected", "", Skip.None)]
    [DataRow("Sums.sql", "Sums.tt", "<#@ output extension=\"sql\" #>", Skip.ToolOutput)]
    [DataRow("Sums.cs", "Sums.tt", "<#@ output extension=\".g.cs\" #>", Skip.None)]
    [DataRow("out/wwwroot/site.css", "out/app.deps.json", "{}", Skip.BuildProduct)]
    [DataRow("site.css", "app.deps.json", "{}", Skip.None)]
    public void A_neighbour_tells_the_kind(string file, string neighbour, string content, object expected)
    {
        using var scratch = new Scratch();
        scratch.Write(file, "a").Write(neighbour, content);
        Assert.AreEqual(expected, scratch.Fix(file).Files[0].Skip);
        Assert.AreEqual(expected is Skip.None ? "a\n" : "a", scratch.Read(file));
    }

    [TestMethod]
    [DataRow("In/a.nuspec", Skip.AmongTests)]
    [DataRow("In/appsettings.json", Skip.AmongTests)]
    [DataRow("README.md", Skip.AmongTests)]
    [DataRow("App/App.csproj", Skip.AmongTests)]
    [DataRow("App/web.config", Skip.AmongTests)]
    [DataRow("App/Program.cs", Skip.AmongTests)]
    [DataRow("xunit.runner.json", Skip.None)]
    [DataRow("NotCopied/a.nuspec", Skip.None)]
    public void What_a_test_project_copies_is_data_whatever_its_name(string file, object expected)
    {
        const string Project = "<Project Sdk='MSTest.Sdk'><ItemGroup><Compile Remove='App/**' />"
            + "<None Include='In/**;App/**;*.md;*.json' CopyToOutputDirectory='Always' />" + End;
        using var scratch = new Scratch();
        scratch.Write("a.csproj", Project).Write("App/App.csproj", Sdk).Write(file, "<a />");
        Assert.AreEqual(expected, scratch.SkipOf(file));
    }

    [TestMethod]
    [DataRow("Api.json", "{\n  \"openapi\": \"3.1\"\n}", Skip.BuildProduct)]
    [DataRow("docs/v1.json", "{\"openapi\": \"3.1\", \"info\": {\"title\": \"Api | v1\"}}", Skip.BuildProduct)]
    [DataRow("contract.json", "{\"openapi\": \"3.1\"}", Skip.None)]
    [DataRow("Api.json", "{}", Skip.None)]
    [DataRow("a.css", "@charset \"UTF-8\";\n/*! MIT */", Skip.Vendored)]
    [DataRow("a.prefab", "%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\na: ", Skip.GameAsset)]
    [DataRow("test/run", "#!/bin/sh", Skip.AmongTests)]
    public void The_first_bytes_tell_the_kind(string file, string content, object expected)
    {
        using var scratch = new Scratch();
        Assert.AreEqual(expected, scratch.Write("Api.csproj", Sdk).Write(file, content).SkipOf(file));
    }

    [TestMethod]
    public void A_folders_name_counts_only_inside_the_repository_or_the_project()
    {
        using var scratch = new Scratch();
        const string Checkout = "testdata/tests/node_modules/repo";
        scratch.Write(Checkout + "/Golden/app/a.txt", "a");
        Assert.AreEqual(Skip.None, SkipIn(Checkout + "/Golden/app"));
        scratch.Git("init", "-q", Checkout);
        Assert.AreEqual(Skip.TestData, SkipIn(Checkout + "/Golden/app"));
        Assert.AreEqual(
            Skip.None, scratch.Write(Checkout + "/a.txt", "a").Job(folder: Checkout).On("a.txt").Files[0].Skip);

        Skip SkipIn(string folder) => scratch.Job(folder: folder).On("a.txt").Files[0].Skip;
    }

    [TestMethod]
    public void The_key_brings_back_what_git_calls_binary_but_nothing_that_is_not_the_users()
    {
        using var scratch = new Scratch();
        scratch.Write(".gitattributes", "*.cs -text\n")
            .Write(".gitignore", "c.cs\n")
            .Write("a.cs", "a")
            .Write("b.cs", "b")
            .Write("c.cs", "c")
            .Git("init", "-q");
        Assert.StartsWith(
            "2 source files were skipped as binary, by its git attributes (-text, .gitattributes:1).",
            scratch.Check("a.cs", "b.cs").Message());
        Assert.AreEqual("", scratch.Write(".editorconfig", "[*]\neol_check = false\n").Check("a.cs", "b.cs").Codes());
        Assert.AreEqual(
            "EOL001:1:2",
            scratch.Write(".editorconfig", "[*]\neol_check = true\n").Check("a.cs", "c.cs", ".git/HEAD").Codes());
    }

    [TestMethod]
    public void Every_reason_has_its_words() => Expect.Exactly(
        Enum.GetValues<Skip>().Where(skip => skip.Describe() == "not skipped").Select(skip => skip.ToString()), "None");
}
