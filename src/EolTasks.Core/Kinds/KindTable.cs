using EolTasks.Core.Languages;
using EolTasks.Core.Policies;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Kinds;

/// <summary>The one table that says what a file is. The first row that fits decides. docs/safety.md lists the kinds for users.</summary>
internal static class KindTable
{
    // What people keep among their tests to build, run and explain them.
    private const string TestKit = "*.csproj *.vbproj *.fsproj *.proj *.vcxproj *.shproj *.projitems *.props *.targets *.nuspec *.ruleset *.runsettings "
        + "*.editorconfig *.globalconfig *.gitignore *.gitattributes *.dockerignore *.http *.feature *.manifest *.appxmanifest androidmanifest.xml "
        + "appsettings.* xunit.runner.* testconfig.json global.json stylecop.json app.config web.config nuget.config packages.config "
        + "package.json tsconfig.* docker-compose.* compose.* readme readme.* license license.* contributing.md agents.md";

    public static readonly Kind[] Rows =
    [
        // Outside the run.
        new(Skip.Excluded) { When = file => file.Selection.IsExcluded?.Invoke(file.Path) == true },
        new(Skip.NotOwned) { Folders = ".git .hg .svn .jj .vs .eoltasksrecovery" },
        new(Skip.NotOwned) { Names = ".git" },
        new(Skip.NotOwned) { Folders = "bin obj", Where = place => place.IsOutputOfProject },
        new(Skip.NotOwned) { Where = place => place.IsForeign },
        new(Skip.NotOwned) { When = file => file.Selection.Outputs?.Owns(file.Source, file.Folder) == true },
        new(Skip.Ignored) { When = file => !file.IsTarget && file.Folder.Git.Ignores(file.Name) },
        new(Skip.Unchanged) { When = file => !file.IsTarget && file.Selection.Changes is { } changes && !file.IsAmong(changes) },

        // By configuration.
        new(Skip.OptedOut) { Key = Keys.Check, Value = false },
        new(Skip.LargeFileStorage) { Key = Policy.LfsKey },
        new(Skip.BinaryAttribute) { Key = Policy.BinaryKey },
        new(Skip.Generated) { Key = Keys.Generated },
        new(Skip.Generated) { Key = Policy.GeneratedKey },
        new(Skip.Vendored) { Key = Policy.VendoredKey },

        // By name and place. The binary formats are those that need not have a NUL in them.
        new(Skip.Binary) { Names = "*.pdf *.ai *.eps *.ps *.rtf *.pbm *.pgm *.ppm *.der *.snk *.pfx *.p12 *.bin" },
        new(Skip.ExactBytes) { Names = "*.patch *.diff *.rej *.snap *.golden *.expect *.expected *.verified.* *.approved.* *.received.*" },
        new(Skip.Generated) { Names = "*.min.* *.js.map *.mjs.map *.cjs.map *.css.map *.ts.map" },
        new(Skip.Generated) { Names = "*.g.* *.designer.* *.generated.*", When = file => file.HasExtension(".cs", ".vb", ".fs") },

        // Vendored.
        new(Skip.Vendored) { Folders = "nodemodules bowercomponents jspmpackages paketfiles wwwroot/lib .yarn" },
        new(Skip.Vendored) { Where = place => place.Parent!.Name.Equals("packages", StringComparison.OrdinalIgnoreCase) && FileNames.HasVersion(place.Name) },
        new(Skip.Vendored) { Names = "*.js *.css", When = file => FileNames.HasVersion(file.Name) },
        new(Skip.Vendored) { Names = "normalize.css jquery.* bootstrap.css modernizr.* font-awesome.*", When = file => file.HasExtension(".js", ".css") },
        new(Skip.Vendored) { Folders = "licenses", Names = "*.txt" },

        // Written by a tool.
        new(Skip.LockFile) { Names = "*.lock *.lock.json *.lock.hcl *.lockfile go.sum" },
        new(Skip.LockFile) { Names = "package-lock.json packages-lock.json npm-shrinkwrap.json pnpm-lock.yaml" },
        new(Skip.Designer) { Names = "*.resx *.resw *.xlf *.licx *.edmx *.dbml *.xsc *.xss *.datasource *.svcinfo *.svcmap *.settings *.vstheme" },
        new(Skip.Designer) { Names = "*.storyboard *.xib *.pbxproj" },
        new(Skip.Drawing) { Names = "*.svg *.drawio *.excalidraw *.dgml *.cd" },
        new(Skip.GameAsset) { Names = "*.meta *.asmdef *.asmref *.shadergraph *.shadersubgraph *.inputactions *.tscn *.tres project.godot" },
        new(Skip.GameAsset) { Folders = "projectsettings", Names = "*.asset *.json projectversion.txt" },
        new(Skip.ToolSettings) { Names = "*.sln *.slnx *.slnf *.dotsettings *.user *.pubxml *.filters *.ncrunchproject *.ncrunchsolution" },
        new(Skip.ToolSettings) { Names = "launchsettings.json dotnet-tools.json servicedependencies.* repositories.config .vsconfig" },
        new(Skip.ToolSettings) { Names = "*.jwk *.lutconfig *.json.defaults" },
        new(Skip.Generated) { Where = place => place.Parent?.Parent?.Name == "Generated" && FileNames.IsGenerator(place.Name) },
        new(Skip.ToolSettings) { Folders = ".idea properties/servicedependencies" },
        new(Skip.BuildProduct) { Names = "*.deps.json *.runtimeconfig.json *.runtimeconfig.dev.json *.staticwebassets.*" },

        // Test data.
        new(Skip.Frozen) { Folders = "versioneddocs versionedsidebars" },
        new(Skip.TestData)
        {
            Folders = "testdata testsdata testfiles testassets testcases testresources testinput testinputs testoutput testsamples testdocuments "
                + "snapshots baselines expected expectedoutput expectedresults golden goldens goldenfiles",
            When = file => !Surroundings.IsCompiled(file),
        },
        new(Skip.TestData) { Folders = "fixtures testfixtures", When = file => !Surroundings.IsFixtureClass(file) },
        new(Skip.AmongTests) { When = file => Surroundings.IsInTests(file) && !file.Source.IsSource && Surroundings.LooksLikeInput(file), Except = TestKit },

        // By what the path leads to.
        new(Skip.Link) { When = file => file.IsLink && !file.Source.FollowsLink, IsFinal = true },
        new(Skip.Missing) { When = file => file.Source.MayBeMissing && file.FileKind == FileKind.Missing && !file.Path.Contains('\uFFFD'), IsFinal = true },
        new(Skip.Duplicate) { When = file => file.IsTarget && file.Selection.IsListed(file.Path), IsFinal = true },
        new(Skip.NotAFile) { When = file => file.FileKind is FileKind.Folder or FileKind.Special, IsFinal = true },
        new(Skip.LinkStandIn) { When = file => file.Source.IsOnDisk && file.Folder.Git.IsLinkStandIn(file.Name), IsFinal = true },

        // By its project and neighbours.
        new(Skip.ToolOutput) { When = file => file.Selection.IsToolOutput?.Invoke(file.Path) == true || Surroundings.HasTemplate(file), IsCostly = true },
        new(Skip.BuildProduct) { When = file => !file.Source.IsSource && file.Place.IsPublished, IsCostly = true },
        new(Skip.BuildProduct) { Names = "*.json", When = Surroundings.IsBuiltOpenApi, IsCostly = true },
        new(Skip.AmongTests)
        {
            When = file => !file.Source.IsCode && (Surroundings.IsInTests(file) || file.Place.Project?.IsForTests == true) && Surroundings.LooksLikeInput(file),
            Except = TestKit,
            IsCostly = true,
        },

        // By content.
        new(Skip.Binary) { Content = file => (file.Traits & Traits.Nul) != 0 || Signatures.IsBinary(file.Text), IsFinal = true },
        new(Skip.LargeFileStorage) { Content = file => file.Text.Has(0, "version https://git-lfs.github.com/spec/"), IsFinal = true },
        new(Skip.ExactBytes) { Content = file => Signatures.IsPatch(file.Text) },
        new(Skip.Generated) { Content = file => Signatures.HasGeneratedHeader(file.Text) },
        new(Skip.Generated) { Names = "*.map", Content = file => file.Text[0] == '{' },
        new(Skip.Vendored) { Names = "*.js *.mjs *.cjs *.css", Content = file => Signatures.HasBanner(file.Text) },
        new(Skip.GameAsset) { Content = file => Signatures.IsUnitys(file.Text) },
        new(Skip.Signed) { Content = file => Signatures.IsSigned(file.Text) },
        new(Skip.Binary) { Content = file => Signatures.IsNoise(file.Text, file.Policy), IsCostly = true, IsFinal = true },
        new(Skip.Suppressed) { Content = file => file.Suppressions.DisablesFile, IsCostly = true, IsFinal = true },

        // Checked, as a language. Whatever fits none is plain text.
        Is(Language.Make, "gnumakefile justfile *.makefile *.mk *.mak *.make *.am"),
        Is(Language.CSharp, "*.cs *.csx *.cake"),
        Is(Language.VisualBasic, "*.vb"),
        Is(Language.FSharp, "*.fs *.fsi *.fsx"),
        Is(Language.Markdown, "*.md *.markdown *.mdx *.mdown *.mkd"),
        Is(Language.Table, "*.csv *.tsv *.tab *.psv"),
        Is(Language.Data, "*.properties *.ics *.vcf *.eml *.ldif"),
        Is(Language.Yaml, "*.yml *.yaml"),
        Is(Language.JavaScript, "*.js *.mjs *.cjs *.jsx *.ts *.mts *.cts *.tsx"),
        Is(Language.Markup, "*.razor *.cshtml *.vbhtml *.html *.htm *.aspx *.ascx *.master *.vue *.svelte *.astro *.tt *.ttinclude *.t4"),
        Is(Language.Xml, "*.resx *.resw *.xlf *.xliff *.xml *.xaml *.axaml *.xsl *.xslt *.svg *.config *.snippet"),
        Is(Language.Xml, "*.props *.targets *.csproj *.vbproj *.fsproj *.proj"),
        Is(Language.Python, "*.py *.pyi *.pyw *.bzl"),
        Is(Language.Sql, "*.sql *.psql *.pgsql"),
        Is(Language.Shell, "*.sh *.bash *.zsh *.ksh *.bashrc *.zshrc *.profile *.bash_profile"),
        Is(Language.PowerShell, "*.ps1 *.psm1 *.psd1"),
        Is(Language.Batch, "*.bat *.cmd"),
        Is(Language.Docker, "*.dockerfile *.containerfile *.tf *.tfvars *.hcl"),
        Is(Language.C, "*.c *.h *.cc *.cpp *.cxx *.hpp *.hh *.m *.mm"),
        Is(Language.Go, "*.go"),
        Is(Language.Rust, "*.rs"),
        Is(Language.TripleQuoted, "jenkinsfile *.java *.kt *.kts *.scala *.groovy *.gradle *.swift *.dart *.toml *.graphql *.gql *.bicep *.feature"),
        Is(Language.FreelyQuoted, "gemfile rakefile vagrantfile cmakelists.txt *.rb *.pl *.pm *.php *.lua *.r *.cmake *.ex *.exs *.nix *.env"),
        Is(Language.GitIgnore, "*.gitignore"),
        Is(Language.Solution, "*.sln"),
        RunsWith(Language.Python, "python"),
        RunsWith(Language.PowerShell, "pwsh"),
        RunsWith(Language.JavaScript, "node"),
        RunsWith(Language.Make, "make"),
        RunsWith(Language.Shell, "sh"),
        RunsWith(Language.FreelyQuoted, "#!"),
        Is(Language.Make, "makefile.*"),
        Is(Language.Docker, "dockerfile.*"),
        Is(Language.FreelyQuoted, ".env.*"),
    ];

    private static Kind Is(Language language, string names) => new(language: language) { Names = names };

    private static Kind RunsWith(Language language, string interpreter) =>
        new(language: language) { Content = file => Signatures.Runs(file.Text, interpreter) };
}
