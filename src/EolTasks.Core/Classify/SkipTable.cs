using EolTasks.Core.Config;
using EolTasks.Core.Languages;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Classify;

/// <summary>
/// This class holds the tables of the kinds of file that are skipped. The first row that matches decides.
/// docs/safety.md lists the kinds.
/// </summary>
internal static class SkipTable
{
    /// <summary>These are the files that people keep among their tests to build, run and explain them.</summary>
    public const string TestSetUp =
        "*.csproj *.vbproj *.fsproj *.proj *.vcxproj *.shproj *.projitems *.props *.targets *.nuspec *.ruleset "
        + "*.runsettings *.testsettings *.http *.feature paket.references paket.dependencies "
        + "*.editorconfig *.globalconfig *.gitignore *.gitattributes *.dockerignore *.tfignore .npmrc "
        + "*.manifest *.appxmanifest androidmanifest.xml appsettings.* xunit.runner.* testconfig.json global.json "
        + "stylecop.json app.config web.config nuget.config packages.config package.json tsconfig.* "
        + "docker-compose.* compose.* readme readme.* license license.* contributing.md agents.md";

    /// <summary>These files configure a test run, and have to be copied from beside the project to do so.</summary>
    private const string RunTimeSettings = "appsettings.* xunit.runner.* testconfig.json";

    private const string TestData =
        "testdata testsdata testfiles testassets testcases testresources testinput testinputs testoutput testsamples "
        + "testdocuments snapshots baselines expected expectedoutput expectedresults golden goldens goldenfiles";

    /// <summary>These folder names indicate test input, but only among tests. Elsewhere they say nothing.</summary>
    private const string TestInput = "data input inputs cases samples examples files resources assets documents";

    private const string OwnCode = "*.cs *.vb *.fs *.csproj *.cshtml *.razor *.component.* *.tsx *.vue";

    private const string Snapshots = "*.verified.* *.approved.* *.received.* *.expected.* *.golden.*";

    private const string Web = "*.js *.mjs *.cjs *.css";

    private const string Sql = "*.sql *.psql *.pgsql *.cql";

    /// <summary>
    /// These are the folders whose scripts grate and RoundhousE hash, and the usual ones of other tools.
    /// </summary>
    private const string MigrationFolders =
        "migrate changelog changelogs changesets flyway up runbeforeup runfirstafterup runafterotheranytimescripts "
        + "alterdatabase runaftercreatedatabase";

    /// <summary>Visual Studio downloads these files again each time that a service reference is updated.</summary>
    private const string ServiceMetadata = "*.wsdl *.xsd *.disco";

    private const string Fixtures = "fixtures testfixtures";

    /// <summary>These rows are tried for every file, before it is read.</summary>
    public static readonly SkipRow[] ByPath =
    [
        // The configuration says to skip these files.
        new(SkipReason.DisabledInEditorConfig) { Key = ConfigKeys.EolCheck, Value = false },
        new(SkipReason.GitLfs) { Key = Policy.LfsKey },
        new(SkipReason.BinaryAttribute) { Key = Policy.BinaryKey },
        new(SkipReason.Generated) { Key = ConfigKeys.GeneratedCode },
        new(SkipReason.Generated) { Key = Policy.GeneratedKey },
        new(SkipReason.Vendored) { Key = Policy.VendoredKey },

        // These binary formats need not have a NUL in them.
        new(SkipReason.Binary)
        {
            Names = "*.pdf *.ai *.eps *.ps *.rtf *.pbm *.pgm *.ppm *.der *.snk *.pfx *.p12 *.bin",
        },
        new(SkipReason.PatchOrSnapshot) { Names = "*.patch *.diff *.rej *.snap *.golden *.expect *.expected" },
        new(SkipReason.PatchOrSnapshot)
        {
            Names = Snapshots,
            When = file => !file.Input.IsSource || (file.IsAmongTests && !file.Input.IsCompiled),
        },
        new(SkipReason.Generated) { Names = "*.min.*", When = file => !file.Input.IsSource },
        new(SkipReason.Generated) { Names = "*.js.map *.mjs.map *.cjs.map *.css.map *.ts.map" },
        new(SkipReason.Generated)
        {
            Names = "*.g.* *.designer.* *.generated.*",
            When = file => file.Input.Type.IsCompiled,
        },

        // A program hashes, emits or parses the whitespace of these files.
        new(SkipReason.Migration) { Names = Sql, When = file => FileNames.IsMigration(file.Name) },
        new(SkipReason.Migration) { Names = Sql, Folders = MigrationFolders, WhenBelow = IsForMigrations },
        new(SkipReason.SiteVerification)
        {
            Names = "*.html *.xml",
            When = file => FileNames.IsSiteVerification(file.Name),
        },
        new(SkipReason.SiteVerification) { Folders = ".wellknown" },
        new(SkipReason.Template)
        {
            Names = "*.liquid *.hbs *.handlebars *.mustache *.scriban *.sbn *.sbntxt *.sbnhtml",
        },
        new(SkipReason.Template)
        {
            Names = "*.sbncs *.scriban-cs *.scriban-txt *.scriban-html *.stg *.st *.ftl *.vm *.vtl",
        },
        new(SkipReason.Template) { Names = "*.j2 *.jinja *.jinja2 *.njk *.twig *.erb *.ejs *.tmpl *.gotmpl *.tpl" },
        new(SkipReason.Template) { Names = "*.template *.tt *.ttinclude *.t4" },
        new(SkipReason.RawData)
        {
            Names = "*.dat *.data *.corpus *.input *.output *.out *.har *.dump *.raw *.dic *.aff",
        },
        new(SkipReason.RawData) { Folders = "corpus corpora", When = file => !file.Input.IsSource },

        // These files are vendored, which means that they are copies of someone else's.
        new(SkipReason.Vendored) { Folders = "nodemodules bowercomponents jspmpackages paketfiles wwwroot/lib .yarn" },
        new(SkipReason.Vendored) { WhenBelow = IsRestoredPackage },
        new(SkipReason.Vendored) { Names = "*.js *.css", When = file => FileNames.HasVersion(file.Name) },
        new(SkipReason.Vendored)
        {
            Names = "normalize.css jquery.* bootstrap.css modernizr.* font-awesome.*",
            When = file => file.NameEndsWith(".js", ".css"),
        },
        new(SkipReason.Vendored) { Folders = "licenses", Names = "*.txt" },

        // A project's own code may lie in a folder named "Vendors", so .NET sources there are still checked.
        new(SkipReason.Vendored) { WhenBelow = folder => folder.Name is "vendor" or "vendors", ExceptNames = OwnCode },
        new(SkipReason.Vendored)
        {
            Folders = "thirdparty 3rdparty vendored openiconic eng/common",
            ExceptNames = OwnCode,
        },
        new(SkipReason.Vendored) { Folders = "font fonts webfonts", Names = "*.txt *.md license license.* readme" },
        new(SkipReason.Vendored) { Names = "ofl.txt ofl-faq.txt ufl.txt fontlog.txt font-license font-license.*" },
        new(SkipReason.Vendored) { Names = "dotnet-install.sh dotnet-install.ps1 gradlew gradlew.bat mvnw mvnw.cmd" },

        // A tool writes these files.
        new(SkipReason.LockFile) { Names = "*.lock *.lock.json *.lock.hcl *.lockfile go.sum" },
        new(SkipReason.LockFile)
        {
            Names = "*.json *.yaml",
            When = file => file.NameEndsWith("-lock.json", "-lock.yaml"),
        },
        new(SkipReason.LockFile) { Names = "npm-shrinkwrap.json" },
        new(SkipReason.DesignerFile)
        {
            Names = "*.resx *.resw *.xlf *.licx *.edmx *.dbml *.xsc *.xss *.datasource *.svcinfo",
        },
        new(SkipReason.DesignerFile) { Names = "*.svcmap *.settings *.vstheme *.storyboard *.xib *.pbxproj" },
        new(SkipReason.DesignerFile)
        {
            Folders = "servicereferences webreferences connectedservices",
            Names = ServiceMetadata,
        },
        new(SkipReason.Drawing) { Names = "*.svg *.drawio *.excalidraw *.dgml *.cd" },
        new(SkipReason.GameAsset) { Names = "*.meta *.asmdef *.asmref *.shadergraph *.shadersubgraph *.inputactions" },
        new(SkipReason.GameAsset) { Names = "*.tscn *.tres project.godot" },
        new(SkipReason.GameAsset) { Folders = "projectsettings", Names = "*.asset *.json projectversion.txt" },
        new(SkipReason.ToolSettings)
        {
            Names = "*.sln *.slnx *.slnf *.dotsettings *.user *.pubxml *.filters .vsconfig",
        },
        new(SkipReason.ToolSettings)
        {
            Names = "*.ncrunchproject *.ncrunchsolution *.jwk tempkey.rsa *.lutconfig *.json.defaults",
        },
        new(SkipReason.ToolSettings) { Names = "launchsettings.json dotnet-tools.json" },
        new(SkipReason.ToolSettings) { Names = "servicedependencies.*", When = file => !file.Input.IsSource },
        new(SkipReason.ToolSettings) { Names = "repositories.config *.run.xml .git-blame-ignore-revs" },
        new(SkipReason.Generated) { WhenBelow = IsEmittedByGenerator },
        new(SkipReason.ToolSettings) { Folders = ".idea properties/servicedependencies" },
        new(SkipReason.BuildOutput) { Names = "*.deps.json *.runtimeconfig.json *.runtimeconfig.dev.json" },
        new(SkipReason.BuildOutput)
        {
            Names = "*.staticwebassets.* *.tsbuildinfo",
            When = file => !file.Input.IsSource,
        },

        // These files are test data. Whether a source file is data depends on its project.
        new(SkipReason.VersionedDocs) { Folders = "versioneddocs versionedsidebars" },
        new(SkipReason.TestData) { Folders = TestData + " " + Fixtures, When = file => !file.Input.IsSource },
        new(SkipReason.AmongTests)
        {
            When = file => file.IsAmongTests && file.IsDocumentOrData,
            ExceptNames = TestSetUp,
        },

        // These paths do not lead to a regular file.
        new(SkipReason.Link) { When = file => file.Status.IsLink && !file.Input.FollowsLink, IgnoresEolCheck = true },
        new(SkipReason.Missing) { When = IsYetToBeWritten, IgnoresEolCheck = true },
        new(SkipReason.NotAFile)
        {
            When = file => file.Status.Kind is FileKind.Folder or FileKind.Special,
            IgnoresEolCheck = true,
        },
        new(SkipReason.LinkAsPlainFile) { When = file => file.IsLinkAsPlainFile, IgnoresEolCheck = true },
    ];

    /// <summary>These rows are tried for every file that is read.</summary>
    public static readonly SkipRow[] ByContent =
    [
        new(SkipReason.Binary) { WhenContent = file => (file.Traits & TextTraits.Nul) != 0, IgnoresEolCheck = true },
        new(SkipReason.Binary) { WhenContent = file => ContentSignatures.IsBinary(file.Text), IgnoresEolCheck = true },
        new(SkipReason.GitLfs)
        {
            WhenContent = file => ContentSignatures.IsLfsPointer(file.Text),
            IgnoresEolCheck = true,
        },
        new(SkipReason.Migration) { WhenContent = file => ContentSignatures.IsMigration(file.Text), Names = Sql },
        new(SkipReason.PatchOrSnapshot) { WhenContent = file => ContentSignatures.IsPatch(file.Text) },
        new(SkipReason.Generated) { WhenContent = file => ContentSignatures.HasGeneratedHeader(file.Text) },
        new(SkipReason.Generated) { Names = "*.map", WhenContent = file => file.Text[0] == '{' },
        new(SkipReason.Vendored) { Names = Web, WhenContent = file => ContentSignatures.HasLicenseBanner(file.Text) },
        new(SkipReason.GameAsset) { WhenContent = file => ContentSignatures.IsUnityAsset(file.Text) },
        new(SkipReason.Signed) { WhenContent = file => ContentSignatures.IsSigned(file.Text) },
    ];

    /// <summary>These rows are tried only for a file with a finding, because they take long to evaluate.</summary>
    public static readonly SkipRow[] ByWholeContent =
    [
        new(SkipReason.Binary)
        {
            WhenContent = file => ContentSignatures.IsBinaryWithoutNul(file.Text, file.Policy),
            IgnoresEolCheck = true,
        },
        new(SkipReason.Generated)
        {
            WhenContent = file => HasComments(file) && ContentSignatures.SaysItIsGenerated(file.Text),
        },
        new(SkipReason.Generated)
        {
            Names = Web + " *.d.ts",
            WhenContent = file => ContentSignatures.NamesSourceMap(file.Lines),
        },
        new(SkipReason.Generated) { Names = Web, WhenContent = file => ContentSignatures.IsMinified(file.Lines) },
        new(SkipReason.Signed) { WhenContent = file => ContentSignatures.IsSignedXml(file.Text) },
        new(SkipReason.DisabledByComment)
        {
            WhenContent = file => file.Suppressions.DisablesFile,
            IgnoresEolCheck = true,
        },
    ];

    /// <summary>These rows are tried only for a file with a finding, or one that the user named.</summary>
    public static readonly SkipRow[] ByRole =
    [
        new(SkipReason.ExcludedByProject) { WhenRole = role => role.IsExcluded, IgnoresEolCheck = true },

        // Among tests, a package takes such files out of the compilation, which only a build can see.
        new(SkipReason.PatchOrSnapshot)
        {
            Names = Snapshots,
            WhenRole = role =>
                role.IsAmongTests
                    ? role.ProjectRole.CompileStatus != CompileStatus.CompileItem
                    : !role.ProjectRole.IsCompiled,
        },
        new(SkipReason.TestData) { Folders = TestData, WhenRole = role => !role.ProjectRole.IsCompiled },

        // xUnit's fixtures are classes, so there a source file is code unless its project says otherwise.
        new(SkipReason.TestData) { Folders = Fixtures, WhenRole = role => role.ProjectRole.IsRemoved },
        new(SkipReason.HasExpectedResult) { WhenRole = role => role.HasExpectedResult && !role.ProjectRole.IsCompiled },
        new(SkipReason.ToolOutput) { WhenRole = role => role.IsToolOutput },
        new(SkipReason.BuildOutput) { WhenRole = role => role.IsPublished && !role.File.Input.IsSource },
        new(SkipReason.BuildOutput) { WhenRole = role => role.IsBuiltOpenApi },
        new(SkipReason.Generated) { WhenRole = role => role.LiesBesideItsSource },
        new(SkipReason.PublishedSite) { WhenRole = role => role.IsInPublishedSite },
        new(SkipReason.TestData)
        {
            Folders = TestInput,
            WhenRole = role => role.IsAmongTests && !role.ProjectRole.IsCompiled
                && (role.HasProject || !role.File.Input.IsSource || HoldsInput(role.File.Folder)),
            ExceptNames = TestSetUp,
        },
        new(SkipReason.AmongTests) { WhenRole = IsTestInput, ExceptNames = TestSetUp },

        // A test can read whatever is copied or embedded, even if its name looks like set-up.
        new(SkipReason.AmongTests) { WhenRole = role => IsDeployedForTests(role) && !role.IsBesideProject },
        new(SkipReason.AmongTests) { WhenRole = IsDeployedForTests, ExceptNames = RunTimeSettings },
    ];

    /// <summary>
    /// Returns whether a folder holds test data, so that even a project in it is data. A name such as "examples"
    /// indicates that only among tests.
    /// </summary>
    public static bool IsTestData(FolderFacts folder) =>
        folder.SkipRows.Exists(row => row.SkipReason == SkipReason.TestData && row.Folders != TestInput)
        || HoldsInput(folder);

    /// <summary>
    /// Returns whether a file can start with comments. A heading or a list of Markdown, and a key of JSON, only look
    /// like comments.
    /// </summary>
    private static bool HasComments(FileContent file) =>
        (file.Language != Language.Markdown || file.Text.HasAt(0, "<!--")) && !file.Text.IsOneOf(0, "{[");

    /// <summary>
    /// Returns whether a folder is, or lies in, an input folder among tests. That is true for tests/data, but false for
    /// Unity's Assets/Tests, where the input name comes first.
    /// </summary>
    private static bool HoldsInput(FolderFacts? folder) => folder is { IsForTests: true }
        && (TestInput.Split(' ').Contains(folder.NameWithoutSeparators, StringComparer.OrdinalIgnoreCase)
            || HoldsInput(folder.Parent));

    private static bool IsRestoredPackage(FolderFacts folder) =>
        folder.Parent!.Name.Equals("packages", StringComparison.OrdinalIgnoreCase) && FileNames.HasVersion(folder.Name);

    private static bool IsForMigrations(FolderFacts folder) =>
        Paths.EndsWithIgnoreCase(folder.Name, "migration") || Paths.EndsWithIgnoreCase(folder.Name, "migrations");

    private static bool IsEmittedByGenerator(FolderFacts folder) =>
        folder.Parent?.Parent?.Name == "Generated" && FileNames.IsSourceGeneratorFolder(folder.Name);

    /// <summary>
    /// Returns whether a file is a missing item that a later target may write. A name that is not valid UTF-8 only
    /// seems to be missing.
    /// </summary>
    private static bool IsYetToBeWritten(FileFacts file) =>
        file.Input.MayBeMissing && file.Status.Kind == FileKind.Missing && !file.Path.Contains('\uFFFD');

    private static bool IsDeployedForTests(FileRole role) =>
        role.IsAmongTests && role.ProjectRole.IsDeployed && !role.File.Input.IsSource;

    private static bool IsTestInput(FileRole role)
    {
        if (!role.IsAmongTests || role.ProjectRole.IsCompiled)
        {
            return false;
        }

        if (!role.File.Input.IsSource)
        {
            return role.File.IsDocumentOrData;
        }

        // One source file that is left out of the compilation is code that was put aside. A folder of them is input.
        return role.ProjectRole.CompileStatus is CompileStatus.RemovedByWildcard or CompileStatus.NeverListed
            || (role.ProjectRole.IsRemoved && role.ProjectRole.IsDeployed);
    }
}
