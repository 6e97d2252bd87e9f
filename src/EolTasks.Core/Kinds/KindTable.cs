using EolTasks.Core.Files;
using EolTasks.Core.Languages;
using EolTasks.Core.Policies;
using EolTasks.Core.Terms;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Kinds;

/// <summary>The one table that says what a file is. The first row that fits decides. docs/safety.md lists the kinds for users.</summary>
internal static class KindTable
{
    public static readonly Kind[] Rows =
    [
        // Outside the run.
        new(Skip.Excluded) { When = file => file.Selection.IsExcluded?.Invoke(file.Path) == true },
        new(Skip.NotOwned) { Folders = ".git .hg .svn .jj .vs .eoltasks-recovery" },
        new(Skip.NotOwned) { Names = ".git" },
        new(Skip.NotOwned) { Folders = "bin obj", Where = place => place.IsOutputOfProject },
        new(Skip.NotOwned) { Where = place => place.IsForeign },
        new(Skip.Ignored) { When = file => !file.IsTarget && file.Folder.Git?.Ignores(file.Name) == true },
        new(Skip.Unchanged) { When = file => !file.IsTarget && file.Selection.Changes?.Contains(file.Path, file.Folder) == false },

        // By configuration.
        new(Skip.BinaryAttribute) { Key = Policy.BinaryKey },
        new(Skip.Generated) { Key = Keys.Generated },
        new(Skip.Generated) { Key = Policy.GeneratedKey },
        new(Skip.Vendored) { Key = Policy.VendoredKey },

        // By name and place. The binary formats are those that need not have a NUL in them.
        new(Skip.Binary) { Names = "*.pdf *.ai *.eps *.ps *.rtf *.pbm *.pgm *.ppm *.der *.snk *.pfx *.p12 *.bin" },
        new(Skip.ExactBytes) { Names = "*.patch *.diff *.rej *.snap *.golden *.expect *.expected *.verified.* *.approved.* *.received.*" },
        new(Skip.Generated) { Names = "*.min.* *.js.map *.mjs.map *.cjs.map *.css.map *.ts.map" },
        new(Skip.Generated) { Names = "*.g.* *.designer.* *.generated.*", When = file => file.HasExtension(".cs", ".vb", ".fs") },
        new(Skip.Vendored) { Folders = "node_modules wwwroot/lib" },

        // By what the path leads to.
        new(Skip.Link) { When = file => file.Status.IsLink && !file.Source.FollowsLink },
        new(Skip.Duplicate) { When = file => file.IsTarget && file.Selection.IsListed(file.Path) },
        new(Skip.NotAFile) { When = file => file.Status.Kind is FileKind.Folder or FileKind.Special },
        new(Skip.LinkStandIn) { When = file => file.Source.Content is null && file.Folder.Git?.IsLinkStandIn(file.Name) == true },

        // By content.
        new(Skip.Binary) { Content = file => (file.Traits & Traits.Nul) != 0 || Signatures.IsBinary(file.Text) },
        new(Skip.ExactBytes) { Content = file => Signatures.IsPatch(file.Text) },
        new(Skip.Generated) { Content = file => Signatures.HasGeneratedHeader(file.Text) },
        new(Skip.Generated) { Names = "*.map", Content = file => file.Text[0] == '{' },
        new(Skip.Signed) { Content = file => Signatures.IsSigned(file.Text) },
        new(Skip.Binary) { Content = file => Signatures.IsNoise(file.Text, file.Policy), IsCostly = true },
        new(Skip.Suppressed) { Content = file => file.Suppressions.DisablesFile, IsCostly = true },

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
