namespace EolTasks.Core.Scanning.Languages;

internal enum Indents
{
    Free,

    /// <summary>Depth is syntax. Tabs can become spaces, but a mixture of tabs and leftover spaces would not parse.</summary>
    Nesting,

    /// <summary>Depth is syntax, and tabs are not allowed in it.</summary>
    SpacesOnly,

    /// <summary>The format decides between tab and space, so indent_style does not apply.</summary>
    Fixed,
}

internal enum Bom
{
    Harmless,

    /// <summary>Readers take it for content.</summary>
    Breaks,

    /// <summary>Without it, readers assume a legacy code page.</summary>
    Decides,
}

/// <summary>The table of languages: where whitespace means something in each. docs/safety.md lists them for users.</summary>
internal sealed class Language(string name, Action<Lines, Zones>? mark = null)
{
    private const string Unlexed = "the code before it could not be followed, because of a syntax error or nesting over 100 deep, so it may be inside a literal";

    public static readonly Language Plain = new("text");
    public static readonly Language Markdown = new("Markdown", MarkdownBlocks.Mark) { Indents = Indents.Fixed, Continuations = "\\", Doubt = "it may reach the rendered page" };
    public static readonly Language Shell = new("shell", Dialects.Shell.Mark) { Continuations = "\\", Bom = Bom.Breaks };
    public static readonly Language GitIgnore = new(".gitignore", Dialects.GitIgnore.Mark) { Indents = Indents.Fixed, Doubt = "git takes a tab for part of the pattern" };

    private static readonly Language CSharp = new("C#", CSharpLexer.Mark) { Doubt = Unlexed, BackslashIsInert = true, RunsWithoutShebang = true };
    private static readonly Language VisualBasic = new("Visual Basic", VisualBasicLexer.Mark) { Doubt = Unlexed, BackslashIsInert = true };
    private static readonly Language FSharp = new("F#", FSharpLexer.Mark) { Doubt = Unlexed, BackslashIsInert = true, RunsWithoutShebang = true, Indents = Indents.SpacesOnly };
    private static readonly Language Table = new("CSV", QuotedCells.Mark) { IsData = true };
    private static readonly Language Data = new("data") { IsData = true };
    private static readonly Language Yaml = new("YAML", YamlScalars.Mark) { Indents = Indents.SpacesOnly, Doubt = "it may be part of a multi-line scalar" };
    private static readonly Language JavaScript = new("JavaScript", Dialects.JavaScript.Mark) { RunsWithoutShebang = true };
    private static readonly Language Markup = new("HTML or Razor", Dialects.Markup.Mark);
    private static readonly Language Xml = new("XML", Dialects.Xml.Mark) { Doubt = "it may be part of a value" };
    private static readonly Language Python = new("Python", Dialects.Python.Mark) { Indents = Indents.Nesting, Continuations = "\\", RunsWithoutShebang = true };
    private static readonly Language Sql = new("SQL", Dialects.Sql.Mark);
    private static readonly Language PowerShell = new("PowerShell", Dialects.PowerShell.Mark) { Continuations = "`", Bom = Bom.Decides, RunsWithoutShebang = true };
    private static readonly Language Batch = new("batch", Dialects.Batch.Mark) { Continuations = "^", Bom = Bom.Breaks, Doubt = "set and echo keep trailing spaces" };
    private static readonly Language Make = new("Makefile", Dialects.Make.Mark) { Indents = Indents.Fixed, Continuations = "\\", Bom = Bom.Breaks, Doubt = "make keeps it as part of a value" };
    private static readonly Language Docker = new("Dockerfile", Dialects.Docker.Mark) { Continuations = "\\`" };
    private static readonly Language C = new("C or C++", Dialects.C.Mark) { Continuations = "\\", Bom = Bom.Decides };
    private static readonly Language Go = new("Go", Dialects.Go.Mark);
    private static readonly Language Rust = new("Rust", Dialects.Rust.Mark) { RunsWithoutShebang = true };
    private static readonly Language TripleQuoted = new("a language with triple-quoted strings", Dialects.TripleQuoted.Mark) { Bom = Bom.Breaks };
    private static readonly Language FreelyQuoted = new("a language with free-form quoting", Dialects.FreelyQuoted.Mark) { Continuations = "\\", Bom = Bom.Breaks };
    private static readonly Language Solution = new("solution") { Indents = Indents.Fixed };

    public string Name => name;

    /// <summary>Whether all whitespace is data, so that only the newline and ending rules apply.</summary>
    public bool IsData { get; private init; }

    public Indents Indents { get; private init; }

    public Bom Bom { get; private init; }

    /// <summary>The characters that join a line to the next one.</summary>
    public string Continuations { get; private init; } = "";

    /// <summary>Whether a backslash at the end of a line is known to mean nothing outside literals.</summary>
    public bool BackslashIsInert { get; private init; }

    /// <summary>Whether files of this kind are commonly used with CRLF although they start with "#!".</summary>
    public bool RunsWithoutShebang { get; private init; }

    /// <summary>Why whitespace in a doubtful zone is left.</summary>
    public string Doubt { get; private init; } = "it may be inside a multi-line literal";

    public static Language Of(string fileName, Text text)
    {
        string name = fileName.ToLowerInvariant();
        return ByName(name) ?? ByExtension(name.Substring(name.LastIndexOf('.') + 1)) ?? (text.Has(0, "#!") ? ByInterpreter(text) : ByPrefix(name));
    }

    public Zones FindZones(Lines lines)
    {
        var zones = new Zones();
        mark?.Invoke(lines, zones);
        return zones;
    }

    private static Language? ByName(string name) => name switch
    {
        "gnumakefile" or "justfile" => Make,
        "gemfile" or "rakefile" or "vagrantfile" or "cmakelists.txt" => FreelyQuoted,
        "jenkinsfile" => TripleQuoted,
        _ => null,
    };

    private static Language? ByExtension(string extension) => extension switch
    {
        "cs" or "csx" or "cake" => CSharp,
        "vb" => VisualBasic,
        "fs" or "fsi" or "fsx" => FSharp,
        "md" or "markdown" or "mdx" or "mdown" or "mkd" => Markdown,
        "csv" or "tsv" or "tab" or "psv" => Table,
        "properties" or "ics" or "vcf" or "eml" or "ldif" => Data,
        "yml" or "yaml" => Yaml,
        "js" or "mjs" or "cjs" or "jsx" or "ts" or "mts" or "cts" or "tsx" => JavaScript,
        "razor" or "cshtml" or "vbhtml" or "html" or "htm" or "aspx" or "ascx" or "master" or "vue" or "svelte" or "astro" or "tt" or "ttinclude" or "t4" => Markup,
        "resx" or "resw" or "xlf" or "xliff" or "xml" or "xaml" or "axaml" or "xsl" or "xslt" or "svg" or "config" or "props" or "targets" or "csproj" or "vbproj" or "fsproj" or "proj" or "snippet" => Xml,
        "py" or "pyi" or "pyw" or "bzl" => Python,
        "sql" or "psql" or "pgsql" => Sql,
        "sh" or "bash" or "zsh" or "ksh" or "bashrc" or "zshrc" or "profile" or "bash_profile" => Shell,
        "ps1" or "psm1" or "psd1" => PowerShell,
        "bat" or "cmd" => Batch,
        "makefile" or "mk" or "mak" or "make" or "am" => Make,
        "dockerfile" or "containerfile" or "tf" or "tfvars" or "hcl" => Docker,
        "c" or "h" or "cc" or "cpp" or "cxx" or "hpp" or "hh" or "m" or "mm" => C,
        "go" => Go,
        "rs" => Rust,
        "java" or "kt" or "kts" or "scala" or "groovy" or "gradle" or "swift" or "dart" or "toml" or "graphql" or "gql" or "bicep" or "feature" => TripleQuoted,
        "rb" or "pl" or "pm" or "php" or "lua" or "r" or "cmake" or "ex" or "exs" or "nix" or "env" => FreelyQuoted,
        "gitignore" => GitIgnore,
        "sln" => Solution,
        _ => null,
    };

    private static Language ByInterpreter(Text text)
    {
        const int LongestShebang = 256;
        string line = text.Slice(0, Math.Min(text.SkipToBreak(0), LongestShebang));
        return Names("python") ? Python : Names("pwsh") ? PowerShell : Names("node") ? JavaScript : Names("make") ? Make : Names("sh") ? Shell : FreelyQuoted;

        bool Names(string interpreter) => line.Contains(interpreter, StringComparison.Ordinal);
    }

    private static Language ByPrefix(string name) =>
        name.StartsWith("makefile.", StringComparison.Ordinal) ? Make
        : name.StartsWith("dockerfile.", StringComparison.Ordinal) ? Docker
        : name.StartsWith(".env.", StringComparison.Ordinal) ? FreelyQuoted
        : Plain;
}
