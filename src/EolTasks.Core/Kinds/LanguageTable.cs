using EolTasks.Core.Languages;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Kinds;

/// <summary>Tells a file's language. The first row that fits decides, and what fits none is plain text.</summary>
internal static class LanguageTable
{
    private static readonly Row[] ByWholeNameOrExtension =
    [
        new(Language.Make, "gnumakefile justfile *.makefile *.mk *.mak *.make *.am"),
        new(Language.CSharp, "*.cs *.csx *.cake"),
        new(Language.VisualBasic, "*.vb"),
        new(Language.FSharp, "*.fs *.fsi *.fsx"),
        new(Language.Markdown, "*.md *.markdown *.mdx *.mdown *.mkd"),
        new(Language.Table, "*.csv *.tsv *.tab *.psv"),
        new(Language.Data, "*.properties *.ics *.vcf *.eml *.ldif"),
        new(Language.Yaml, "*.yml *.yaml"),
        new(Language.JavaScript, "*.js *.mjs *.cjs *.jsx *.ts *.mts *.cts *.tsx"),
        new(Language.Markup, "*.razor *.cshtml *.vbhtml *.html *.htm *.aspx *.ascx *.master"),
        new(Language.Markup, "*.vue *.svelte *.astro *.tt *.ttinclude *.t4"),
        new(Language.Xml, "*.resx *.resw *.xlf *.xliff *.xml *.xaml *.axaml *.xsl *.xslt *.svg *.config *.snippet"),
        new(Language.Xml, "*.props *.targets *.csproj *.vbproj *.fsproj *.proj"),
        new(Language.Python, "*.py *.pyi *.pyw *.bzl"),
        new(Language.Sql, "*.sql *.psql *.pgsql"),
        new(Language.Shell, "*.sh *.bash *.zsh *.ksh *.bashrc *.zshrc *.profile *.bash_profile"),
        new(Language.PowerShell, "*.ps1 *.psm1 *.psd1"),
        new(Language.Batch, "*.bat *.cmd"),
        new(Language.Docker, "*.dockerfile *.containerfile *.tf *.tfvars *.hcl"),
        new(Language.C, "*.c *.h *.cc *.cpp *.cxx *.hpp *.hh *.m *.mm"),
        new(Language.Go, "*.go"),
        new(Language.Rust, "*.rs"),
        new(Language.TripleQuoted, "jenkinsfile *.java *.kt *.kts *.scala *.groovy *.gradle *.swift"),
        new(Language.TripleQuoted, "*.dart *.toml *.graphql *.gql *.bicep *.feature"),
        new(Language.FreelyQuoted, "gemfile rakefile vagrantfile cmakelists.txt *.rb *.pl *.pm *.php *.lua"),
        new(Language.FreelyQuoted, "*.r *.cmake *.ex *.exs *.nix *.env"),
        new(Language.GitIgnore, "*.gitignore"),
        new(Language.Solution, "*.sln"),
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
        new(Language.Docker, "dockerfile.*"),
        new(Language.FreelyQuoted, ".env.*"),
    ];

    private static readonly NameIndex<Row> Index = new([.. ByWholeNameOrExtension, .. ByStartOfName], row => row.Signs);

    /// <summary>For a file that has not been read.</summary>
    public static Language ByName(string name) => Of(name, text: null);

    public static Language Of(string name, Text? text)
    {
        // A name without a dot, such as Makefile, is its own extension.
        List<Row> named = [.. Index.Matching(name), .. name.Contains('.') ? [] : Index.Matching("." + name)];
        Row? row = Array.Find(ByWholeNameOrExtension, named.Contains)
            ?? Array.Find(ByInterpreter, row => text is not null && Signatures.Runs(text, row.Signs))
            ?? Array.Find(ByStartOfName, named.Contains);
        return row?.Language ?? Language.Plain;
    }

    private sealed class Row(Language language, string signs)
    {
        public Language Language => language;

        public string Signs => signs;
    }
}
