using EolTasks.Core.Config;
using EolTasks.Core.Languages;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Classify;

/// <summary>The kinds of file that are skipped. The first row that fits decides. docs/safety.md lists them.</summary>
internal static class SkipTable
{
    /// <summary>What people keep among their tests to build, run and explain them.</summary>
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

    /// <summary>Outside tests, such names say nothing.</summary>
    private const string TestInput = "data input inputs cases samples examples files resources assets documents";

    private const string OwnCode = "*.cs *.vb *.fs *.csproj *.cshtml *.razor *.component.* *.tsx *.vue";

    private const string Snapshots = "*.verified.* *.approved.* *.received.* *.expected.* *.golden.*";

    private const string Web = "*.js *.mjs *.cjs *.css";

    private const string Sql = "*.sql *.psql *.pgsql *.cql";

    /// <summary>The folders whose scripts grate and RoundhousE hash, and the usual ones of other tools.</summary>
    private const string MigrationFolders =
        "migrate changelog changelogs changesets flyway up runbeforeup runfirstafterup runafterotheranytimescripts "
        + "alterdatabase runaftercreatedatabase";

    /// <summary>Visual Studio downloads these files again each time that a service reference is updated.</summary>
    private const string ServiceMetadata = "*.wsdl *.xsd *.disco";

    private const string Fixtures = "fixtures testfixtures";

    /// <summary>Asked of every file, before it is read.</summary>
    public static readonly SkipRow[] ByPath =
    [
        // By configuration.
        new(Skip.OptedOut) { Key = Keys.Check, Value = false },
        new(Skip.LargeFileStorage) { Key = Policy.LfsKey },
        new(Skip.BinaryAttribute) { Key = Policy.BinaryKey },
        new(Skip.Generated) { Key = Keys.Generated },
        new(Skip.Generated) { Key = Policy.GeneratedKey },
        new(Skip.Vendored) { Key = Policy.VendoredKey },

        // These binary formats need not have a NUL in them.
        new(Skip.Binary) { Names = "*.pdf *.ai *.eps *.ps *.rtf *.pbm *.pgm *.ppm *.der *.snk *.pfx *.p12 *.bin" },
        new(Skip.ExactBytes) { Names = "*.patch *.diff *.rej *.snap *.golden *.expect *.expected" },
        new(Skip.ExactBytes)
        {
            Names = Snapshots,
            When = file => !file.Input.IsSource || (file.IsAmongTests && !file.Input.IsCompiled),
        },
        new(Skip.Generated) { Names = "*.min.*", When = file => !file.Input.IsSource },
        new(Skip.Generated) { Names = "*.js.map *.mjs.map *.cjs.map *.css.map *.ts.map" },
        new(Skip.Generated)
        {
            Names = "*.g.* *.designer.* *.generated.*",
            When = file => file.Input.Type.IsCompiled,
        },

        // Something hashes, emits or parses their whitespace.
        new(Skip.Migration) { Names = Sql, When = file => FileNames.IsMigration(file.Name) },
        new(Skip.Migration) { Names = Sql, Folders = MigrationFolders, Below = IsForMigrations },
        new(Skip.Verification) { Names = "*.html *.xml", When = file => FileNames.IsSiteProof(file.Name) },
        new(Skip.Verification) { Folders = ".wellknown" },
        new(Skip.Template) { Names = "*.liquid *.hbs *.handlebars *.mustache *.scriban *.sbn *.sbntxt *.sbnhtml" },
        new(Skip.Template) { Names = "*.sbncs *.scriban-cs *.scriban-txt *.scriban-html *.stg *.st *.ftl *.vm *.vtl" },
        new(Skip.Template) { Names = "*.j2 *.jinja *.jinja2 *.njk *.twig *.erb *.ejs *.tmpl *.gotmpl *.tpl" },
        new(Skip.Template) { Names = "*.template *.tt *.ttinclude *.t4" },
        new(Skip.Corpus) { Names = "*.dat *.data *.corpus *.input *.output *.out *.har *.dump *.raw *.dic *.aff" },
        new(Skip.Corpus) { Folders = "corpus corpora", When = file => !file.Input.IsSource },

        // Vendored.
        new(Skip.Vendored) { Folders = "nodemodules bowercomponents jspmpackages paketfiles wwwroot/lib .yarn" },
        new(Skip.Vendored) { Below = IsRestoredPackage },
        new(Skip.Vendored) { Names = "*.js *.css", When = file => FileNames.HasVersion(file.Name) },
        new(Skip.Vendored)
        {
            Names = "normalize.css jquery.* bootstrap.css modernizr.* font-awesome.*",
            When = file => file.HasExtension(".js", ".css"),
        },
        new(Skip.Vendored) { Folders = "licenses", Names = "*.txt" },

        // A project's own code may lie in a folder named "Vendors", so .NET sources there are still checked.
        new(Skip.Vendored) { Below = folder => folder.Name is "vendor" or "vendors", Except = OwnCode },
        new(Skip.Vendored) { Folders = "thirdparty 3rdparty vendored openiconic eng/common", Except = OwnCode },
        new(Skip.Vendored) { Folders = "font fonts webfonts", Names = "*.txt *.md license license.* readme" },
        new(Skip.Vendored) { Names = "ofl.txt ofl-faq.txt ufl.txt fontlog.txt font-license font-license.*" },
        new(Skip.Vendored) { Names = "dotnet-install.sh dotnet-install.ps1 gradlew gradlew.bat mvnw mvnw.cmd" },

        // Written by a tool.
        new(Skip.LockFile) { Names = "*.lock *.lock.json *.lock.hcl *.lockfile go.sum" },
        new(Skip.LockFile) { Names = "*.json *.yaml", When = file => file.HasExtension("-lock.json", "-lock.yaml") },
        new(Skip.LockFile) { Names = "npm-shrinkwrap.json" },
        new(Skip.Designer) { Names = "*.resx *.resw *.xlf *.licx *.edmx *.dbml *.xsc *.xss *.datasource *.svcinfo" },
        new(Skip.Designer) { Names = "*.svcmap *.settings *.vstheme *.storyboard *.xib *.pbxproj" },
        new(Skip.Designer) { Folders = "servicereferences webreferences connectedservices", Names = ServiceMetadata },
        new(Skip.Drawing) { Names = "*.svg *.drawio *.excalidraw *.dgml *.cd" },
        new(Skip.GameAsset) { Names = "*.meta *.asmdef *.asmref *.shadergraph *.shadersubgraph *.inputactions" },
        new(Skip.GameAsset) { Names = "*.tscn *.tres project.godot" },
        new(Skip.GameAsset) { Folders = "projectsettings", Names = "*.asset *.json projectversion.txt" },
        new(Skip.ToolSettings) { Names = "*.sln *.slnx *.slnf *.dotsettings *.user *.pubxml *.filters .vsconfig" },
        new(Skip.ToolSettings)
        {
            Names = "*.ncrunchproject *.ncrunchsolution *.jwk tempkey.rsa *.lutconfig *.json.defaults",
        },
        new(Skip.ToolSettings) { Names = "launchsettings.json dotnet-tools.json" },
        new(Skip.ToolSettings) { Names = "servicedependencies.*", When = file => !file.Input.IsSource },
        new(Skip.ToolSettings) { Names = "repositories.config *.run.xml .git-blame-ignore-revs" },
        new(Skip.Generated) { Below = IsEmittedByGenerator },
        new(Skip.ToolSettings) { Folders = ".idea properties/servicedependencies" },
        new(Skip.BuildProduct) { Names = "*.deps.json *.runtimeconfig.json *.runtimeconfig.dev.json" },
        new(Skip.BuildProduct) { Names = "*.staticwebassets.* *.tsbuildinfo", When = file => !file.Input.IsSource },

        // Test data. Whether a source file is data depends on its project.
        new(Skip.Frozen) { Folders = "versioneddocs versionedsidebars" },
        new(Skip.TestData) { Folders = TestData + " " + Fixtures, When = file => !file.Input.IsSource },
        new(Skip.AmongTests) { When = file => file.IsAmongTests && file.IsDocumentOrData, Except = TestSetUp },

        // By what the path leads to.
        new(Skip.Link) { When = file => file.Status.IsLink && !file.Input.FollowsLink, IsFinal = true },
        new(Skip.Missing) { When = IsYetToBeWritten, IsFinal = true },
        new(Skip.NotAFile) { When = file => file.Status.Kind is FileKind.Folder or FileKind.Special, IsFinal = true },
        new(Skip.LinkStandIn) { When = file => file.IsLinkStandIn, IsFinal = true },
    ];

    /// <summary>Asked of every file that is read.</summary>
    public static readonly SkipRow[] ByContent =
    [
        new(Skip.Binary) { Content = file => (file.Traits & Traits.Nul) != 0, IsFinal = true },
        new(Skip.Binary) { Content = file => Signatures.IsBinary(file.Text), IsFinal = true },
        new(Skip.LargeFileStorage) { Content = file => Signatures.IsLfsPointer(file.Text), IsFinal = true },
        new(Skip.Migration) { Content = file => Signatures.IsMigration(file.Text), Names = Sql },
        new(Skip.ExactBytes) { Content = file => Signatures.IsPatch(file.Text) },
        new(Skip.Generated) { Content = file => Signatures.HasGeneratedHeader(file.Text) },
        new(Skip.Generated) { Names = "*.map", Content = file => file.Text[0] == '{' },
        new(Skip.Vendored) { Names = Web, Content = file => Signatures.HasBanner(file.Text) },
        new(Skip.GameAsset) { Content = file => Signatures.IsUnityAsset(file.Text) },
        new(Skip.Signed) { Content = file => Signatures.IsSigned(file.Text) },
    ];

    /// <summary>Asked only of a file with a finding, because these take long to tell.</summary>
    public static readonly SkipRow[] ByWholeContent =
    [
        new(Skip.Binary) { Content = file => Signatures.IsNoise(file.Text, file.Policy), IsFinal = true },
        new(Skip.Generated) { Content = file => HasComments(file) && Signatures.SaysItIsGenerated(file.Text) },
        new(Skip.Generated) { Names = Web + " *.d.ts", Content = file => Signatures.NamesSourceMap(file.Lines) },
        new(Skip.Generated) { Names = Web, Content = file => Signatures.IsMinified(file.Lines) },
        new(Skip.Signed) { Content = file => Signatures.IsSignedXml(file.Text) },
        new(Skip.Suppressed) { Content = file => file.Suppressions.DisablesFile, IsFinal = true },
    ];

    /// <summary>Asked only of a file with a finding, or one that the user named.</summary>
    public static readonly SkipRow[] BySurroundings =
    [
        new(Skip.ExcludedByProject) { Around = it => it.IsExcluded, IsFinal = true },

        // Among tests, a package takes such files out of the compilation, which only a build can see.
        new(Skip.ExactBytes)
        {
            Names = Snapshots,
            Around = it => it.IsAmongTests ? it.Role.Compilation != Compilation.CompileItem : !it.Role.IsCompiled,
        },
        new(Skip.TestData) { Folders = TestData, Around = it => !it.Role.IsCompiled },

        // xUnit's fixtures are classes, so there a source file is code unless its project says otherwise.
        new(Skip.TestData) { Folders = Fixtures, Around = it => it.Role.IsRemoved },
        new(Skip.HasExpectedResult) { Around = it => it.HasExpectedResult && !it.Role.IsCompiled },
        new(Skip.ToolOutput) { Around = it => it.IsToolOutput },
        new(Skip.BuildProduct) { Around = it => it.IsPublished && !it.File.Input.IsSource },
        new(Skip.BuildProduct) { Around = it => it.IsBuiltOpenApi },
        new(Skip.Generated) { Around = it => it.LiesBesideItsSource },
        new(Skip.PublishedSite) { Around = it => it.IsInSite },
        new(Skip.TestData)
        {
            Folders = TestInput,
            Around = it => it.IsAmongTests && !it.Role.IsCompiled
                && (it.HasProject || !it.File.Input.IsSource || HoldsInput(it.File.Folder)),
            Except = TestSetUp,
        },
        new(Skip.AmongTests) { Around = IsTestInput, Except = TestSetUp },

        // A test can read whatever is copied or embedded, even if its name looks like set-up.
        new(Skip.AmongTests) { Around = it => IsDeployedForTests(it) && !it.IsBesideProject },
        new(Skip.AmongTests) { Around = IsDeployedForTests, Except = RunTimeSettings },
    ];

    /// <summary>Whether even a project there is data. A name such as "examples" says so only among tests.</summary>
    public static bool IsTestData(Folder folder) =>
        folder.Rows.Exists(row => row.Skip == Skip.TestData && row.Folders != TestInput) || HoldsInput(folder);

    /// <summary>A heading or a list of Markdown, and a key of JSON, only look like comments.</summary>
    private static bool HasComments(FileContent file) =>
        (file.Language != Language.Markdown || file.Text.Has(0, "<!--")) && !file.Text.IsOneOf(0, "{[");

    /// <summary>True for tests/data, and false for Unity's Assets/Tests, where the input name comes first.</summary>
    private static bool HoldsInput(Folder? folder) => folder is { IsForTests: true }
        && (TestInput.Split(' ').Contains(folder.PlainName, StringComparer.OrdinalIgnoreCase)
            || HoldsInput(folder.Parent));

    private static bool IsRestoredPackage(Folder folder) =>
        folder.Parent!.Name.Equals("packages", StringComparison.OrdinalIgnoreCase) && FileNames.HasVersion(folder.Name);

    private static bool IsForMigrations(Folder folder) =>
        Paths.EndsWithIgnoreCase(folder.Name, "migration") || Paths.EndsWithIgnoreCase(folder.Name, "migrations");

    private static bool IsEmittedByGenerator(Folder folder) =>
        folder.Parent?.Parent?.Name == "Generated" && FileNames.IsGenerator(folder.Name);

    /// <summary>A name that is not valid UTF-8 only seems to be missing.</summary>
    private static bool IsYetToBeWritten(FileFacts file) =>
        file.Input.MayBeMissing && file.Status.Kind == FileKind.Missing && !file.Path.Contains('\uFFFD');

    private static bool IsDeployedForTests(Surroundings it) =>
        it.IsAmongTests && it.Role.IsDeployed && !it.File.Input.IsSource;

    private static bool IsTestInput(Surroundings it)
    {
        if (!it.IsAmongTests || it.Role.IsCompiled)
        {
            return false;
        }

        if (!it.File.Input.IsSource)
        {
            return it.File.IsDocumentOrData;
        }

        // One source file that is left out of the compilation is code that was put aside. A folder of them is input.
        return it.Role.Compilation is Compilation.RemovedByWildcard or Compilation.NeverListed
            || (it.Role.IsRemoved && it.Role.IsDeployed);
    }
}
