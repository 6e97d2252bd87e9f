using EolTasks.Core.Model;

namespace EolTasks.Core.Tests;

/// <summary>Whose a file is. Each kind has rows on both sides, since skipping people's files is a fault too.</summary>
[TestClass]
public class KindTests
{
    private const string Sdk = "<Project Sdk='Microsoft.NET.Sdk' />";
    private const string Items = "<Project Sdk='Microsoft.NET.Sdk'><ItemGroup>";
    private const string End = "</ItemGroup></Project>";

    [TestMethod]
    [DataRow("a/Test Data/a.json", SkipReason.TestData)]
    [DataRow("a/test-cases/a.cs", SkipReason.TestData)]
    [DataRow("a/__snapshots__/a.js", SkipReason.TestData)]
    [DataRow("Fixtures/TestData/a.cs", SkipReason.TestData)]
    [DataRow("Shop.Tests/Specs/a.md", SkipReason.AmongTests)]
    [DataRow("UnitTests/a.json", SkipReason.AmongTests)]
    [DataRow("integrationtests/a.json", SkipReason.AmongTests)]
    [DataRow("shop.smoketests.web/a.json", SkipReason.AmongTests)]
    [DataRow("FormatTests/a.json", SkipReason.AmongTests)]
    [DataRow("Contests/a.json", SkipReason.None)]
    [DataRow("latest/a.json", SkipReason.None)]
    [DataRow("TestRunner/a.json", SkipReason.None)]
    [DataRow("docs/specs/a.md", SkipReason.None)]
    [DataRow("tests/appsettings.Test.json", SkipReason.None)]
    [DataRow("tests/Directory.Build.props", SkipReason.None)]
    [DataRow("tests/a.spec.ts", SkipReason.None)]
    [DataRow("tests/Page.razor", SkipReason.None)]
    [DataRow("yarn.lock", SkipReason.LockFile)]
    [DataRow("Service References/Shop/a.wsdl", SkipReason.DesignerFile)]
    [DataRow("Contracts/a.wsdl", SkipReason.None)]
    [DataRow("Lock.cs", SkipReason.None)]
    [DataRow("All.slnx", SkipReason.ToolSettings)]
    [DataRow(".config/dotnet-tools.json", SkipReason.ToolSettings)]
    [DataRow("app.staticwebassets.endpoints.json", SkipReason.BuildOutput)]
    [DataRow("paket-files/a.fs", SkipReason.Vendored)]
    [DataRow("packages/Some.Library.1.2.3/a.xml", SkipReason.Vendored)]
    [DataRow("packages/client/a.ts", SkipReason.None)]
    [DataRow("Scripts/slider.v2.1.js", SkipReason.Vendored)]
    [DataRow("Scripts/step-2.js", SkipReason.None)]
    [DataRow("Scripts/oauth2.0.js", SkipReason.None)]
    [DataRow("Licenses/Reader.cs", SkipReason.None)]
    public void A_place_and_a_name_tell_the_kind_and_the_key_brings_it_back(string file, object expected)
    {
        using var scratch = new Scratch();
        Assert.AreEqual(expected, scratch.Write(file, "a").SkipReasonOf(file));
        Assert.AreEqual("EOL001:1:2", scratch.Write(".editorconfig", "[*]\neol_check = true\n").Check(file).Codes());
    }

    [TestMethod]
    [DataRow("TestData/Rows.cs", "a.csproj", Sdk, SkipReason.None)]
    [DataRow("TestData/In.cs", "a.csproj", Items + "<Compile Remove='TestData\\**' />" + End, SkipReason.TestData)]
    [DataRow("TestData/In.cs", "a.csproj", "<Project Sdk='x'><PropertyGroup>"
        + "<DefaultItemExcludes>$(DefaultItemExcludes);TestData/**</DefaultItemExcludes></PropertyGroup></Project>",
        SkipReason.TestData)]
    [DataRow("TestData/Rows.fs", "a.fsproj", Items + "<Compile Include=\"TestData/Rows.fs\" />" + End, SkipReason.None)]
    [DataRow("TestData/In.fs", "a.fsproj", Sdk, SkipReason.TestData)]
    [DataRow("TestAssets/App/A.cs", "TestAssets/App/a.csproj", Sdk, SkipReason.TestData)]
    [DataRow("test/In/A.cs", "test/a.csproj", Items + "<Compile Remove='In/*.cs' />" + End, SkipReason.AmongTests)]
    [DataRow("test/Parked.cs", "test/a.csproj", Items + "<Compile Remove='Parked.cs' />" + End, SkipReason.None)]
    [DataRow(
        "test/a.sql",
        "test/a.csproj",
        Items + "<None Update='*.sql'><CopyToOutputDirectory>Always</CopyToOutputDirectory></None>" + End,
        SkipReason.AmongTests)]
    [DataRow("test/a.sql", "test/a.csproj", Items + "<None Update='*.sql' Pack='true' />" + End, SkipReason.None)]
    [DataRow(
        "test/a.js", "test/a.csproj", Items + "<EmbeddedResource Include='**/*.js' />" + End, SkipReason.AmongTests)]
    [DataRow(
        "proofs/a.txt",
        "proofs/a.csproj",
        Items + "<PackageReference Include=\"xunit\" />" + End,
        SkipReason.AmongTests)]
    [DataRow(
        "TestData/Rows.cs", "a.csproj", Items + "<!-- <Compile Remove='TestData/**' /> -->" + End, SkipReason.None)]
    [DataRow("App.config", "App.config.expected", "", SkipReason.HasExpectedResult)]
    [DataRow("a.json", "a.json.approved", "", SkipReason.HasExpectedResult)]
    [DataRow("a.json", "a.expected.json", "", SkipReason.HasExpectedResult)]
    [DataRow("a.expected.json", "a.json", "", SkipReason.PatchOrSnapshot)]
    [DataRow("a.js", "a.golden", "", SkipReason.HasExpectedResult)]
    [DataRow("App.config", "Web.config.expected", "", SkipReason.None)]
    [DataRow("Sums.sql", "Sums.tt", "<#@ output extension=\"sql\" #>", SkipReason.ToolOutput)]
    [DataRow("Sums.cs", "Sums.tt", "<#@ output extension=\".g.cs\" #>", SkipReason.None)]
    [DataRow("out/wwwroot/site.css", "out/app.deps.json", "{}", SkipReason.BuildOutput)]
    [DataRow("site.css", "app.deps.json", "{}", SkipReason.None)]
    public void A_neighbour_tells_the_kind(string file, string neighbour, string content, object expected)
    {
        using var scratch = new Scratch();
        scratch.Write(file, "a").Write(neighbour, content);
        Assert.AreEqual(expected, scratch.Fix(file).Files[0].SkipReason);
        Assert.AreEqual(expected is SkipReason.None ? "a\n" : "a", scratch.Read(file));
    }

    [TestMethod]
    [DataRow("In/a.nuspec", SkipReason.AmongTests)]
    [DataRow("In/appsettings.json", SkipReason.AmongTests)]
    [DataRow("README.md", SkipReason.AmongTests)]
    [DataRow("App/App.csproj", SkipReason.AmongTests)]
    [DataRow("App/web.config", SkipReason.AmongTests)]
    [DataRow("App/Program.cs", SkipReason.AmongTests)]
    [DataRow("xunit.runner.json", SkipReason.None)]
    [DataRow("NotCopied/a.nuspec", SkipReason.None)]
    public void What_a_test_project_copies_is_data_whatever_its_name(string file, object expected)
    {
        const string Project = "<Project Sdk='MSTest.Sdk'><ItemGroup><Compile Remove='App/**' />"
            + "<None Include='In/**;App/**;*.md;*.json' CopyToOutputDirectory='Always' />" + End;
        using var scratch = new Scratch();
        scratch.Write("a.csproj", Project).Write("App/App.csproj", Sdk).Write(file, "<a />");
        Assert.AreEqual(expected, scratch.SkipReasonOf(file));
    }

    [TestMethod]
    [DataRow("Api.json", "{\n  \"openapi\": \"3.1\"\n}", SkipReason.BuildOutput)]
    [DataRow("docs/v1.json", "{\"openapi\": \"3.1\", \"info\": {\"title\": \"Api | v1\"}}", SkipReason.BuildOutput)]
    [DataRow("contract.json", "{\"openapi\": \"3.1\"}", SkipReason.None)]
    [DataRow("Api.json", "{}", SkipReason.None)]
    [DataRow("a.css", "@charset \"UTF-8\";\n/*! MIT */", SkipReason.Vendored)]
    [DataRow("a.prefab", "%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\na: ", SkipReason.GameAsset)]
    [DataRow("test/run", "#!/bin/sh", SkipReason.AmongTests)]
    public void The_first_bytes_tell_the_kind(string file, string content, object expected)
    {
        using var scratch = new Scratch();
        Assert.AreEqual(expected, scratch.Write("Api.csproj", Sdk).Write(file, content).SkipReasonOf(file));
    }

    [TestMethod]
    public void A_folders_name_counts_only_inside_the_repository_or_the_project()
    {
        using var scratch = new Scratch();
        const string Checkout = "testdata/tests/node_modules/repo";
        scratch.Write(Checkout + "/Golden/app/a.txt", "a");
        Assert.AreEqual(SkipReason.None, SkipIn(Checkout + "/Golden/app"));
        scratch.Git("init", "-q", Checkout);
        Assert.AreEqual(SkipReason.TestData, SkipIn(Checkout + "/Golden/app"));
        Assert.AreEqual(
            SkipReason.None,
            scratch.Write(Checkout + "/a.txt", "a").CreateContext(folder: Checkout).RunOn("a.txt").Files[0].SkipReason);

        SkipReason SkipIn(string folder) => scratch.CreateContext(folder: folder).RunOn("a.txt").Files[0].SkipReason;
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
        Enum.GetValues<SkipReason>().Where(skip => skip.Describe() == "not skipped").Select(skip => skip.ToString()),
        "None");
}
