using EolTasks.Core.Languages;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Kinds;

/// <summary>Tells a file's language. The first row that fits decides, and what fits none is plain text.</summary>
internal static class LanguageTable
{
    /// <summary>In the last column, for the types that the safe level repairs.</summary>
    private const bool Safe = true;

    private static readonly Row[] ByWholeNameOrExtension =
    [
        new(Language.Make, "gnumakefile justfile *.makefile *.mk *.mak *.make *.am"),
        new(Language.CSharp, "*.cs *.csx *.cake", Safe),
        new(Language.VisualBasic, "*.vb", Safe),
        new(Language.FSharp, "*.fs *.fsi *.fsx", Safe),
        new(Language.Markdown, "*.md *.markdown *.mdx *.mdown *.mkd", Safe),
        new(Language.Table, "*.csv *.tsv *.tab *.psv"),
        new(Language.Data, "*.properties *.ics *.vcf *.eml *.ldif"),
        new(Language.Yaml, "*.yml *.yaml", Safe),
        new(Language.JavaScript, "*.js *.mjs *.cjs *.jsx *.ts *.mts *.cts *.tsx", Safe),
        new(Language.Markup, "*.razor *.cshtml *.vbhtml *.html *.htm *.aspx *.ascx *.master", Safe),
        new(Language.Markup, "*.vue *.svelte *.astro", Safe),
        new(Language.Markup, "*.tt *.ttinclude *.t4"),
        new(Language.Xml, "*.xaml *.axaml *.config *.nuspec *.ruleset *.runsettings *.testsettings", Safe),
        new(Language.Xml, "*.manifest *.appxmanifest androidmanifest.xml", Safe),
        new(Language.Xml, "*.resx *.resw *.xlf *.xliff *.xml *.xsl *.xslt *.svg *.snippet"),
        new(Language.Xml, "*.props *.targets *.csproj *.vbproj *.fsproj *.sqlproj *.shproj *.proj *.projitems", Safe),
        new(Language.Python, "*.py *.pyi *.pyw *.bzl", Safe),
        new(Language.Sql, "*.sql *.psql *.pgsql"),
        new(Language.Shell, "*.sh *.bash *.zsh *.ksh *.bashrc *.zshrc *.profile *.bash_profile", Safe),
        new(Language.PowerShell, "*.ps1 *.psm1 *.psd1", Safe),
        new(Language.Batch, "*.bat *.cmd", Safe),
        new(Language.Docker, "*.dockerfile *.containerfile *.tf *.tfvars *.hcl", Safe),
        new(Language.C, "*.c *.h *.cc *.cpp *.cxx *.hpp *.hh *.m *.mm", Safe),
        new(Language.Go, "*.go", Safe),
        new(Language.Rust, "*.rs", Safe),
        new(Language.TripleQuoted, "jenkinsfile *.java *.kt *.kts *.scala *.groovy *.gradle *.swift", Safe),
        new(Language.TripleQuoted, "*.dart *.toml *.bicep *.feature", Safe),
        new(Language.TripleQuoted, "*.graphql *.gql"),
        new(Language.FreelyQuoted, "gemfile rakefile vagrantfile cmakelists.txt *.rb *.pl *.pm *.php *.lua"),
        new(Language.FreelyQuoted, "*.r *.cmake *.ex *.exs *.nix *.env"),
        new(Language.GitIgnore, "*.gitignore", Safe),
        new(Language.Solution, "*.sln"),
        new(Language.Plain, "*.json *.jsonc *.css *.scss *.less *.proto *.http", Safe),
        new(Language.Plain, "*.editorconfig *.globalconfig *.gitattributes *.dockerignore", Safe),
        new(Language.Plain, "license license.txt readme readme.txt codeowners", Safe),
    ];

    private static readonly Row[] ByInterpreter =
    [
        new(Language.Python, "python"),
        new(Language.PowerShell, "pwsh"),
        new(Language.JavaScript, "node"),
        new(Language.Make, "make"),
        new(Language.Shell, "sh"),
        new(Language.FreelyQuoted, "#!"),
    ];

    private static readonly Row[] ByStartOfName =
    [
        new(Language.Make, "makefile.*"),
        new(Language.Docker, "dockerfile.*", Safe),
        new(Language.FreelyQuoted, ".env.*"),
    ];

    private static readonly NameIndex<Row> Index = new([.. ByWholeNameOrExtension, .. ByStartOfName], row => row.Signs);

    /// <summary>For a file that has not been read.</summary>
    public static Language ByName(string name) => Of(name, text: null);

    public static Language Of(string name, Text? text) => RowOf(name, text)?.Language ?? Language.Plain;

    public static bool IsSafe(string name) => RowOf(name, text: null)?.IsSafe == true;

    private static Row? RowOf(string name, Text? text)
    {
        // A name without a dot, such as Makefile, is its own extension.
        List<Row> named = [.. Index.Matching(name), .. name.Contains('.') ? [] : Index.Matching("." + name)];
        return Array.Find(ByWholeNameOrExtension, named.Contains)
            ?? Array.Find(ByInterpreter, row => text is not null && Signatures.Runs(text, row.Signs))
            ?? Array.Find(ByStartOfName, named.Contains);
    }

    private sealed class Row(Language language, string signs, bool isSafe = false)
    {
        public Language Language => language;

        public string Signs => signs;

        public bool IsSafe => isSafe;
    }
}
