using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using EolTasks.Tool.Init;
using EolTasks.Tool.Output;

namespace EolTasks.Tool;

/// <summary>The commands and options, and their way into a <see cref="Request"/>.</summary>
internal sealed class CommandLine
{
    private readonly Argument<string[]> _paths =
        new("paths") { Description = "Files and folders; the current folder by default. '-' is standard input." };
    private readonly Argument<string[]> _files =
        new("files") { Description = "The files to explain.", Arity = ArgumentArity.OneOrMore };
    private readonly Argument<string?> _folder =
        new("folder")
        {
            Description = "A folder of the repository; the current one by default.",
            Arity = ArgumentArity.ZeroOrOne,
        };
    private readonly Option<bool> _write = Flag("--write", "Make the proposed change.");
    private readonly Option<bool> _diff = Flag("--diff", "Write nothing, and print a patch that 'git apply' accepts.");
    private readonly Option<bool> _staged =
        Flag("--staged", "Only staged files. 'check' reads them as they are staged.");
    private readonly Option<bool> _verbose = Flag("--verbose", "Also name each skipped file, with the reason.");
    private readonly Option<string> _since =
        Value("--since", "revision", "Only files changed since the merge base with this revision.");
    private readonly Option<string> _scope =
        Value(
            "--scope",
            "files|lines",
            "With --since or --staged: changed files whole (the default), or only their changed lines.");
    private readonly Option<string> _stdinPath =
        Value("--stdin-path", "path", "The path whose settings apply to standard input.");
    private readonly Option<string> _format =
        Value("--format", "text|github|gitlab|sarif", "How to report. The default is text.");
    private readonly Option<string[]> _exclude =
        Values("--exclude", "pattern", "Leave out what matches, in .gitignore syntax. Repeatable.");
    private readonly Option<string[]> _rules = Values("--rules", "codes", "Also turn on these rules, or 'all'.");
    private readonly Option<string[]> _only = Values("--only", "codes", "Run these rules and no others.");
    private readonly Option<string> _finalNewline =
        Value("--default-final-newline", "require|forbid|ignore", "Where .editorconfig is silent.");
    private readonly Option<string> _trim =
        Value("--default-trim-trailing-whitespace", "true|false", "Where .editorconfig is silent.");
    private readonly Option<string> _lineEnding =
        Value("--default-line-ending", "consistent|lf|crlf|cr|ignore", "Where .editorconfig and git are silent.");
    private readonly Option<string> _indentStyle =
        Value("--default-indent-style", "ignore|space|tab", "For EOL009, where .editorconfig is silent.");
    private readonly Option<string> _tabWidth =
        Value("--default-tab-width", "columns", "For EOL009, where .editorconfig is silent. The default is 4.");
    private readonly Option<string> _maxFileSize =
        Value("--max-file-size", "bytes", "A larger text file is reported and left alone. The default is 268435456.");

    public int Run(string[] arguments)
    {
        Option[] settings =
            [_rules, _only, _finalNewline, _trim, _lineEnding, _indentStyle, _tabWidth, _maxFileSize, _exclude];
        Option[] runs = [_since, _staged, _scope, _stdinPath, _format, _verbose, .. settings];
        Command check = Subcommand("check", "Report violations. Exits with 1 if there are any.", _paths, runs);
        Command fix = Subcommand(
            "fix", "Repair what can be repaired without harm, and report the rest.", _paths, [_diff, .. runs]);
        Command explain = Subcommand(
            "explain",
            "Show a file's encoding, line endings and settings, and where each setting came from.",
            _files,
            settings);
        Command init = Subcommand(
            "init",
            "Propose the .editorconfig and .gitattributes that say what a repository already does.",
            _folder,
            [_write]);
        const string Purpose = "Checks and repairs final newlines, trailing whitespace and line endings.";
        var root =
            new Command("eoltasks", Purpose) { check, fix, explain, init, new HelpOption(), new VersionOption() };

        // Without response files, a file name may start with '@'.
        var syntax = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        ParseResult parsed = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, syntax);
        if (parsed.Errors.Count > 0)
        {
            throw Usage(parsed.Errors[^1].Message);
        }

        if (parsed.Action is not null)
        {
            return parsed.Invoke();
        }

        Command command = parsed.CommandResult.Command;
        if (command == init)
        {
            return InitCommand.Run(
                parsed.GetValue(_folder) ?? ".",
                parsed.GetValue(_write),
                new Settings(new RawSettings { Spell = Spell }));
        }

        Mode mode = command != fix ? Mode.Check : parsed.GetValue(_diff) ? Mode.Preview : Mode.Fix;
        Request request = Read(parsed, arguments, command == explain ? _files : _paths, mode);
        Validate(request, parsed);
        if (request.Settings.Errors.Count > 0)
        {
            request.Settings.Errors.ForEach(error => Console.Error.WriteLine(TextFormat.Line(error, "")));
            return ExitCode.Error;
        }

        return command == explain ? ExplainCommand.Run(request) : CheckCommand.Run(request);
    }

    private static ProblemException Usage(string message) =>
        new(Problem.InvalidSetting, $"{message} See 'eoltasks --help'.");

    private static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    private static Option<string> Value(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    private static Option<string[]> Values(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    private static Command Subcommand(string name, string description, Argument argument, Option[] options)
    {
        var command = new Command(name, description) { argument };
        Array.ForEach(options, command.Add);
        return command;
    }

    /// <summary>DefaultLineEnding is --default-line-ending.</summary>
    private static string Spell(string name)
    {
        string option = "-";
        foreach (char c in name)
        {
            option += char.IsUpper(c) ? "-" + char.ToLowerInvariant(c) : c.ToString();
        }

        return option;
    }

    private static void Validate(Request request, ParseResult parsed)
    {
        foreach (Token token in parsed.Tokens)
        {
            if (token.Type == TokenType.DoubleDash)
            {
                break;
            }

            if (token.Value.Length > 1
                && token.Value[0] == '-'
                && Array.IndexOf(request.Paths, token.Value) >= 0
                && !Path.Exists(token.Value))
            {
                throw Usage($"'{token.Value}' is not an option of this command.");
            }
        }

        string? conflict = request switch
        {
            { Format: not ("text" or "github" or "gitlab" or "sarif") } =>
                $"'{request.Format}' is not a valid value for --format. Valid values: text, github, gitlab, sarif.",
            { ReadsStandardInput: false } when Array.IndexOf(request.Paths, Request.StandardInput) >= 0 =>
                "'-' cannot be combined with other paths.",
            { ReadsStandardInput: false, StdinPath: not null } => "--stdin-path needs '-' as the path.",
            { ReadsStandardInput: true } and ({ IsStaged: true } or { Since: not null }) =>
                "--staged and --since do not apply to standard input.",
            { IsStaged: true, Since: not null } => "--staged and --since cannot be combined.",
            { Since: "" } or { StdinPath: "" } => "--since and --stdin-path need a value that is not empty.",
            _ => null,
        };
        if (conflict is not null)
        {
            throw Usage(conflict);
        }
    }

    private Request Read(ParseResult parsed, string[] arguments, Argument<string[]> paths, Mode mode) => new(
        arguments,
        mode,
        ReadSettings(parsed),
        Paths: parsed.GetValue(paths) is { Length: > 0 } given ? given : ["."],
        Excludes: parsed.GetValue(_exclude) ?? [],
        Format: parsed.GetValue(_format)?.ToLowerInvariant() ?? "text",
        Since: parsed.GetValue(_since),
        IsStaged: parsed.GetValue(_staged),
        StdinPath: parsed.GetValue(_stdinPath),
        IsVerbose: parsed.GetValue(_verbose));

    private Settings ReadSettings(ParseResult parsed) => new(new RawSettings
    {
        Rules = string.Join(',', parsed.GetValue(_rules) ?? []),
        Only = string.Join(',', parsed.GetValue(_only) ?? []),
        DefaultFinalNewline = parsed.GetValue(_finalNewline),
        DefaultTrimTrailingWhitespace = parsed.GetValue(_trim),
        DefaultLineEnding = parsed.GetValue(_lineEnding),
        DefaultIndentStyle = parsed.GetValue(_indentStyle),
        DefaultTabWidth = parsed.GetValue(_tabWidth),
        MaxFileSize = parsed.GetValue(_maxFileSize),
        Scope = parsed.GetValue(_scope),
        HasBaseline = parsed.GetValue(_staged) || parsed.GetValue(_since) is not null,
        Spell = Spell,
    });
}
