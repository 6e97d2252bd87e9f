using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// This class contains the table of file types. A file that fits no row is plain text, which only the full repair level
/// repairs.
/// </summary>
internal static class FileTypes
{
    private const int LongestShebang = 256;
    private const bool Safe = true;

    public static readonly FileType Unknown = new(Language.Plain, "");

    /// <summary>
    /// This is the type of the many kinds of MSBuild project that are not listed, all named like *.vcxproj.
    /// </summary>
    private static readonly FileType OtherProject = new(Language.Xml, "") { ProjectKind = ProjectKind.Other };

    /// <summary>A file that starts with an XML declaration has this type if no row lists its name.</summary>
    private static readonly FileType OtherXml = new(Language.Xml, "");

    private static readonly FileType[] ByName =
    [
        new(Language.CSharp, "*.cs", Safe) { IsCompiled = true },
        new(Language.VisualBasic, "*.vb", Safe) { IsCompiled = true },
        new(Language.FSharp, "*.fs", Safe) { IsCompiled = true },
        new(Language.CSharp, "*.csx *.cake", Safe),
        new(Language.FSharp, "*.fsi *.fsx", Safe),

        new(Language.Xml, "*.csproj *.vbproj *.fsproj", Safe) { ProjectKind = ProjectKind.Compiling },
        new(Language.Xml, "*.sqlproj *.shproj *.dcproj *.esproj", Safe) { ProjectKind = ProjectKind.Other },
        new(Language.Xml, "*.proj", Safe) { ProjectKind = ProjectKind.Script },
        new(Language.Xml, "*.props *.targets *.projitems", Safe),

        // NuGet drops the final newline each time it writes these.
        new(Language.Xml, "directory.packages.props packages.config", Safe) { IgnoresFinalNewline = true },
        new(Language.Solution, "*.sln"),

        // Xcode, RStudio and Visual Studio's installer projects are no MSBuild files.
        new(Language.Plain, "*.pbxproj *.rproj *.vdproj"),

        new(Language.Shell, "*.sh *.bash *.zsh *.ksh *.bashrc *.zshrc *.profile *.bash_profile", Safe)
        {
            NeededEnding = Ending.Lf,
        },
        new(Language.Batch, "*.bat *.cmd", Safe) { NeededEnding = Ending.CrLf },

        // VBA and VB6 share their extensions with other languages.
        new(Language.Plain, "*.cls") { NeededEnding = Ending.CrLf, NeedsEndingOnlyWith = "VERSION 1.0 CLASS" },
        new(Language.Plain, "*.bas *.frm *.ctl *.dsr *.pag")
        {
            NeededEnding = Ending.CrLf,
            NeedsEndingOnlyWith = "Attribute VB_Name",
        },
        new(Language.Plain, "*.vbp *.vbg") { NeededEnding = Ending.CrLf },

        new(Language.Docker, "dockerfile dockerfile.* *.dockerfile containerfile *.containerfile", Safe)
        {
            NeededEnding = Ending.Lf,
            NeedsEndingOnlyWith = "<<",
        },
        new(Language.PowerShell, "*.ps1 *.psm1 *.psd1", Safe),
        new(Language.Make, "makefile gnumakefile justfile makefile.* *.makefile *.mk *.mak *.make *.am"),
        new(Language.Hcl, "*.tf *.tfvars *.hcl", Safe),

        new(Language.Markdown, "*.md *.markdown *.mdx *.mdown *.mkd", Safe),
        new(Language.Csv, "*.csv *.tsv *.tab *.psv"),
        new(Language.Data, "*.properties *.ics *.vcf *.eml *.ldif"),
        new(Language.Yaml, "*.yml *.yaml", Safe),
        new(Language.JavaScript, "*.js *.mjs *.cjs *.jsx *.ts *.mts *.cts *.tsx", Safe),
        new(Language.AspNet, "*.cshtml *.vbhtml", Safe) { IsRazorView = true },
        new(Language.AspNet, "*.aspx *.ascx *.master", Safe),
        new(Language.AspNet, "*.asax *.ashx *.asmx *.skin"),
        new(Language.Blazor, "*.razor", Safe),
        new(Language.Html, "*.html *.htm", Safe),
        new(Language.Component, "*.vue *.svelte *.astro", Safe),
        new(Language.T4, "*.tt *.ttinclude *.t4"),
        new(Language.Xml, "*.xaml *.axaml *.config *.nuspec *.ruleset *.runsettings *.testsettings", Safe),
        new(Language.Xml, "*.manifest *.appxmanifest androidmanifest.xml", Safe),
        new(Language.Xml, "*.resx *.resw *.xlf *.xliff *.xml *.xsl *.xslt *.svg *.snippet"),
        new(Language.Python, "*.py *.pyi *.pyw *.bzl", Safe),
        new(Language.Sql, "*.sql *.psql *.pgsql"),
        new(Language.C, "*.c *.h *.cc *.cpp *.cxx *.hpp *.hh *.m *.mm", Safe),
        new(Language.Go, "*.go", Safe),
        new(Language.Rust, "*.rs", Safe),
        new(Language.TripleQuoted, "jenkinsfile *.java *.kt *.kts *.scala *.groovy *.gradle *.swift", Safe),
        new(Language.TripleQuoted, "*.dart *.toml *.bicep", Safe),
        new(Language.Gherkin, "*.feature", Safe),
        new(Language.TripleQuoted, "*.graphql *.gql"),
        new(Language.FreelyQuoted, "gemfile rakefile vagrantfile cmakelists.txt *.rb *.pl *.pm *.php *.lua"),
        new(Language.FreelyQuoted, "*.r *.cmake *.ex *.exs *.nix *.env .env.*"),
        new(Language.GitIgnore, "*.gitignore *.npmignore *.eslintignore *.prettierignore *.stylelintignore", Safe),
        new(Language.GitIgnore, "*.csharpierignore *.markdownlintignore *.gcloudignore *.funcignore .ignore", Safe),
        new(Language.SettingsFile, "*.dockerignore *.tfignore *.hgignore *.vscodeignore *.helmignore", Safe),
        new(Language.SettingsFile, "*.editorconfig *.globalconfig *.gitattributes .gitmodules .mailmap", Safe),
        new(Language.SettingsFile, "codeowners .npmrc .yarnrc .browserslistrc browserslist", Safe),
        new(Language.SettingsFile, "paket.dependencies paket.references", Safe),
        new(Language.SettingsFile, "*.ini *.cfg *.conf"),
        new(Language.Yaml, ".eslintrc .prettierrc .stylelintrc .csharpierrc", Safe),
        new(Language.Plain, "*.json *.jsonc *.webmanifest .babelrc .bowerrc .jshintrc *.proto", Safe),
        new(Language.Css, "*.css *.scss *.less", Safe),
        new(Language.Http, "*.http", Safe),
        new(Language.Plain, "license license.txt readme readme.txt", Safe),

        // A build reads such a file whole, so a newline would become part of the version.
        new(Language.Plain, "version version.txt *.version") { IgnoresFinalNewline = true },
    ];

    /// <summary>
    /// These are the types of scripts. The first row whose word occurs in a script's "#!" line gives its type.
    /// </summary>
    private static readonly FileType[] ByInterpreter =
    [
        new(Language.Python, "python"),
        new(Language.PowerShell, "pwsh"),
        new(Language.JavaScript, "node"),
        new(Language.Make, "make"),
        new(Language.Make, "just"),
        new(Language.TripleQuoted, "groovy"),
        new(Language.FreelyQuoted, "tclsh"),
        new(Language.FreelyQuoted, "wish"),
        new(Language.Shell, "sh") { NeededEnding = Ending.Lf },
        new(Language.FreelyQuoted, "#!"),
    ];

    private static readonly Dictionary<string, FileType> ByPattern = IndexPatterns();

    /// <summary>Returns the type of a file, given its name or path, and its text if it has been read.</summary>
    public static FileType Of(string path, Text? text = null)
    {
        string name = Path.GetFileName(path);
        int lastDot = name.LastIndexOf('.');
        FileType? listed = Find(name) ?? (lastDot < 0 ? null : Find(name.Substring(lastDot)));

        // A script may have any name, so only an extension counts for more than its "#!" line.
        if (text?.HasAt(0, "#!") == true && (listed is null || lastDot <= 0))
        {
            return ByShebang(text.Slice(0, Math.Min(text.SkipToLineBreak(0), LongestShebang)));
        }

        if (listed is not null)
        {
            return listed;
        }

        if (lastDot >= 0 && Paths.EndsWithIgnoreCase(name, "proj"))
        {
            return OtherProject;
        }

        if (text?.HasAt(0, "<?xml") == true)
        {
            return OtherXml;
        }

        if (lastDot <= 0)
        {
            return Unknown;
        }

        // A name such as "Dockerfile.dev" is known by its first part.
        string firstPart = name.Substring(0, name.IndexOf('.', 1) + 1);
        return Find(firstPart) ?? Unknown;
    }

    public static bool IsProject(string path) => Of(path).ProjectKind != ProjectKind.None;

    /// <summary>Returns the type for a line such as "#!/usr/bin/env python3". The folders in it say nothing.</summary>
    private static FileType ByShebang(string line)
    {
        string[] programs = Array.ConvertAll(line.Split(' ', '\t'), word => word.Substring(word.LastIndexOf('/') + 1));
        string withoutFolders = "#! " + string.Join(" ", programs);
        return Array.Find(ByInterpreter, row => withoutFolders.Contains(row.Patterns, StringComparison.Ordinal))!;
    }

    private static FileType? Find(string key) => ByPattern.TryGetValue(key, out FileType? type) ? type : null;

    /// <summary>
    /// Builds the dictionary of patterns, in which "*.cs" has the key ".cs", and "makefile.*" has the key "makefile.".
    /// No two rows may list the same pattern.
    /// </summary>
    private static Dictionary<string, FileType> IndexPatterns()
    {
        var index = new Dictionary<string, FileType>(StringComparer.OrdinalIgnoreCase);
        foreach (FileType type in ByName)
        {
            Array.ForEach(type.Patterns.Split(' '), pattern => index.Add(pattern.Trim('*'), type));
        }

        return index;
    }
}
