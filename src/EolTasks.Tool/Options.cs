using System.CommandLine;

namespace EolTasks.Tool;

/// <summary>This class defines the arguments and options of all commands, with their help texts.</summary>
internal static class Options
{
    public static readonly Argument<string[]> Paths = new("paths")
    {
        Description = "Files, folders and patterns. The default is the current folder, and '-' is standard input.",
    };

    public static readonly Argument<string[]> Files = new("files")
    {
        Description = "The files to explain.",
        Arity = ArgumentArity.OneOrMore,
    };

    public static readonly Argument<string?> Folder = new("folder")
    {
        Description = "A folder of the repository. The default is the current one.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public static readonly Argument<string[]> Versions = new("base ours theirs path")
    {
        Description = "Only for use as a merge driver: git's %O %A %B %P.",
        Arity = new ArgumentArity(0, 4),
    };

    public static readonly Option<bool> Write = Flag("--write", "Make the proposed change.");

    public static readonly Option<bool> Hook =
        Flag("--hook", "Only install a pre-commit hook, which repairs the staged lines at the safe level.");

    public static readonly Option<bool> Refresh =
        Flag("--refresh", "Only give unedited files the line endings that a new clone would have.");

    public static readonly Option<bool> Safe =
        Flag("--safe", "Repair only code and other safe types of file, and no byte inside a literal.");

    public static readonly Option<bool> Risky =
        Flag("--risky", "Take only the files that the safe level leaves.");

    public static readonly Option<bool> Diff = Flag("--diff", "Write nothing, and print a patch for 'git apply'.");

    public static readonly Option<bool> Index =
        Flag("--index", "Repair what is staged, in git's index and in the working files. Unstaged edits are kept.");

    public static readonly Option<bool> Staged =
        Flag("--staged", "Only staged files. 'check' reads them as staged. 'fix' leaves the index alone.");

    public static readonly Option<bool> Tracked = Flag("--tracked", "Only files that git tracks.");

    public static readonly Option<bool> Verbose = Flag("--verbose", "Also name each skipped file, with the reason.");

    public static readonly Option<bool> ExitZero =
        Flag("--exit-zero", "Exit with 0 although findings are left. An error still exits with 2.");

    public static readonly Option<string> Since =
        One("--since", "revision|auto", "Only files changed since this branch left the revision. 'auto' finds it.");

    public static readonly Option<string> Scope =
        One("--scope", "files|lines", "Take changed files whole (the default), or only their changed lines.");

    public static readonly Option<string> FilesFrom =
        One("--files-from", "file|-", "Read the paths from a list, separated by line endings or NULs.");

    public static readonly Option<string> StdinPath =
        One("--stdin-path", "path", "The path whose settings apply to standard input.");

    public static readonly Option<string> Format =
        One("--format", "text|names|github|gitlab|sarif", "How to report. The default is text.");

    public static readonly Option<string> Output =
        One("--output", "file", "Write the report or the patch to a file, in place of standard output.");

    public static readonly Option<string[]> Exclude =
        Many("--exclude", "pattern", "Leave out what matches, in .gitignore syntax. Repeatable.");

    public static readonly Option<string[]> Rules = Many("--rules", "codes", "Also turn on these rules, or 'all'.");

    public static readonly Option<string[]> Only = Many("--only", "codes", "Run these rules and no others.");

    public static readonly Option<string> FinalNewline =
        One("--default-final-newline", "require|forbid|ignore", "Used where .editorconfig does not say.");

    public static readonly Option<string> Trim =
        One("--default-trim-trailing-whitespace", "true|false", "Used where .editorconfig does not say.");

    public static readonly Option<string> LineEnding =
        One("--default-line-ending", "consistent|lf|crlf|cr|ignore", "Used where .editorconfig and git do not say.");

    public static readonly Option<string> IndentStyle =
        One("--default-indent-style", "ignore|space|tab", "For EOL009, where .editorconfig does not say.");

    public static readonly Option<string> TabWidth =
        One("--default-tab-width", "columns", "For EOL009, where .editorconfig does not say. The default is 4.");

    public static readonly Option<string> MaxFileSize =
        One("--max-file-size", "bytes", "A larger text file is reported and left alone. The default is 268435456.");

    /// <summary>These options configure what is required of a file. 'check', 'fix' and 'explain' take them.</summary>
    public static readonly Option[] Settings =
        [Rules, Only, FinalNewline, Trim, LineEnding, IndentStyle, TabWidth, MaxFileSize, Exclude];

    /// <summary>Returns the option for a setting. For example, DefaultLineEnding gives --default-line-ending.</summary>
    public static string NameOf(string name) =>
        "-" + string.Concat(name.Select(c => char.IsUpper(c) ? $"-{char.ToLowerInvariant(c)}" : $"{c}"));

    private static Option<bool> Flag(string name, string help) =>
        new(name) { Description = help, Arity = ArgumentArity.Zero };

    private static Option<string> One(string name, string value, string help) =>
        new(name) { HelpName = value, Description = help };

    private static Option<string[]> Many(string name, string value, string help) =>
        new(name) { HelpName = value, Description = help };
}
