using CsCheck;
using EolTasks.Core.Model;

namespace EolTasks.Core.Tests.Laws;

internal enum CloneKind
{
    Plain,
    AutoCrLf,
    AutoCrLfInput,

    /// <summary>Checked out with CRLF by a git whose config cannot be found.</summary>
    Foreign,
    WithoutGit,
}

internal enum FileState
{
    Tracked,
    Edited,
    Staged,
    New,
}

internal enum LinkKind
{
    ToFile,
    ToFolder,

    /// <summary>Lies outside the repository, and leads to a folder in it.</summary>
    FromOutside,
    Hard,
}

/// <summary>In the text, # stands for the file's own number, so that no two files are alike.</summary>
internal sealed record PlannedFile(string Folder, string Name, string Text, FileState State)
{
    public string Bytes(string number)
    {
        string text = Text.Replace("#", number);
        return Name switch
        {
            "entrypoint" => "#!/bin/sh " + text,
            "wide.sql" => "\u00FF\u00FE" + string.Concat(text.Select(c => c + "\0")),
            _ => text,
        };
    }
}

internal sealed record PlannedLink(LinkKind Kind, int Target, string Folder);

internal sealed record PlannedConfig(string Path, string Text, bool ComesAfterCheckout);

/// <summary>A small repository, and how it is to be checked.</summary>
internal sealed record RepositoryPlan(
    PlannedFile[] Files, PlannedConfig[] Configs, PlannedLink[] Links, CloneKind Kind, int Crowd, RunPlan Run)
{
    private static readonly Gen<string> Folders = Gen.OneOfConst(
        "", "", "a/", "a/", "a/b/", "my é/", "app/", "app/TestData/", "tests/", "tests/data/", "app/bin/", "[id]/");

    private static readonly Gen<string> Names = Gen.OneOfConst(
        "a.txt", "b.txt", "z.txt", "A.cs", "B.cs", "x.list", "n.md", "run.sh", "c.js", "d.json", "-n \"q\"", "e.bat",
        "entrypoint", "wide.sql", "p.props");

    private static readonly Gen<string> RequiredLiterals = Gen.Select(
        Gen.OneOfConst("a#", "a#", "b# ", "b#\t", "", " ", "n#\u00C2\u00A0",
            "s# = @\"x\n\";", "t# = `y \n`;", "c#\\ ", "<v>x# \n</v>")
            .Array[1, 4],
        Gen.OneOfConst("\n", "\n", "\n", "\r\n", "mixed"),
        Gen.OneOfConst("\n", "\n", "\n", "", "\n\n"),
        (lines, ending, end) => WithEnding(string.Join('\n', lines) + end, ending));

    private static readonly Gen<PlannedFile> AnyFile = Gen.Select(
        Folders,
        Names,
        RequiredLiterals,
        Gen.Frequency((3, Gen.Const(FileState.Tracked)), (2, Gen.Enum<FileState>())),
        (folder, name, text, state) => new PlannedFile(folder, name, text, state));

    private static readonly Gen<PlannedConfig[]> AnyConfigs = Gen.Select(
        Config(Gen.Const(""), ".editorconfig", EditorConfigLines()),
        Config(Folders, ".editorconfig", EditorConfigLines()),
        Config(Gen.Const(""), ".gitattributes", AttributeLines()),
        Config(Folders, ".gitattributes", AttributeLines()),
        Config(Folders, ".gitignore", Gen.OneOfConst("*.list", "b/", "!b.txt", "z.txt ", "bin/")),
        Project(),
        (a, b, c, d, e, f) => new[] { a, b, c, d, e, f }.Where(config => config.Text.Length > 0).ToArray());

    private static readonly Gen<PlannedLink> AnyLink = Gen.Select(
        Gen.Enum<LinkKind>(), Gen.Int[0, 99], Folders, (kind, target, folder) => new PlannedLink(kind, target, folder));

    public static Gen<RepositoryPlan> Any { get; } = Gen.Select(
        AnyFile.Array[1, 10],
        AnyConfigs,
        AnyLink.Array[0, 3],
        Gen.Enum<CloneKind>(),
        Gen.Frequency((49, Gen.Const(0)), (1, Gen.Const(600))),
        RunPlan.Any,
        (files, configs, links, clone, crowd, run) => new RepositoryPlan(files, configs, links, clone, crowd, run));

    private static Gen<string> EditorConfigLines() => Gen.OneOfConst(
        "[*]\nend_of_line = lf",
        "[*]\nend_of_line = lf",
        "[*]\nend_of_line = crlf",
        "[*.txt]\nend_of_line = crlf",
        "[*.cs]\ninsert_final_newline = false ",
        "[*]\neol_trim_blank_lines = false",
        "[*]\neol_trim_invisible = true",
        "[a.txt]\neol_check = false",
        "[*.json]\neol_check = true",
        "[{a/**,app/**}]\ntrim_trailing_whitespace = false",
        "[*.md]\ndotnet_diagnostic.EOL003.severity = suggestion");

    private static Gen<string> AttributeLines() => Gen.OneOfConst(
        "* text=auto", "* text=auto ", "* text", "* -text", "* text=auto eol=lf", "* text=auto eol=crlf",
        "*.txt text eol=crlf", "a/*.list binary", "*.js linguist-vendored", "*.md filter=swap");

    private static Gen<PlannedConfig> Config(Gen<string> folders, string name, Gen<string> lines) => Gen.Select(
        folders,
        lines.Array[0, 2],
        Gen.OneOfConst("\n", "\n", ""),
        Gen.Int[0, 4],
        (folder, chosen, end, late) =>
            new PlannedConfig(folder + name, chosen.Length == 0 ? "" : string.Join('\n', chosen) + end, late == 0));

    private static Gen<PlannedConfig> Project() => Gen.Select(
        Gen.OneOfConst("app/app.csproj", "tests/tests.csproj", "a/a.csproj"),
        Gen.OneOfConst("", "<Compile Remove='TestData/**' />", "<EolExclude Include='b;../z.txt' />", "<unclosed>"),
        (path, item) => new PlannedConfig(path, $"<Project Sdk='x'><ItemGroup>{item}</ItemGroup></Project>\n", false));

    private static string WithEnding(string text, string ending)
    {
        int first = text.IndexOf('\n');
        return ending != "mixed" ? text.Replace("\n", ending) : text.Insert(Math.Max(first, 0), first < 0 ? "" : "\r");
    }
}

/// <summary>The options of the runs on one repository.</summary>
internal sealed record RunPlan(string Rules, bool HasLocks, int Threads, bool OnlyChangedLines, int Seed)
{
    public RepairLevel Level => Seed % 4 == 1 ? RepairLevel.Safe : RepairLevel.Full;

    public static Gen<RunPlan> Any { get; } = Gen.Select(
        Gen.OneOfConst("", "EOL011", "all"),
        Gen.Bool,
        Gen.OneOfConst(1, 4),
        Gen.Int[0, 5],
        Gen.Int,
        (rules, hasLocks, threads, scope, seed) => new RunPlan(rules, hasLocks, threads, scope == 0, seed));
}
