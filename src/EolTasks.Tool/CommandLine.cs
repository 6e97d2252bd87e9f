using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using EolTasks.Tool.Init;
using EolTasks.Tool.Merging;
using EolTasks.Tool.Output;

namespace EolTasks.Tool;

/// <summary>
/// This class defines the commands, turns their arguments into a <see cref="CommandRequest"/>, and runs them.
/// </summary>
internal static class CommandLine
{
    /// <summary>Runs the command that the arguments name, and returns the exit code.</summary>
    public static int Run(string[] arguments, Func<Session> open)
    {
        Session? session = null;
        try
        {
            session = open();
            return Dispatch(arguments, session);
        }
        catch (Exception e)
        {
            // A failure to read or write a checked file is handled for that file. So an IOException that gets here
            // comes from a standard stream or from the current folder.
            ProblemException problem = e is IOException
                ? new(Problem.ReportFailed, $"Input or output failed. {Disk.DescribeFailure(e)}")
                : ProblemException.From(e);
            OutputChannel error = session?.Error ?? OutputChannel.OfProcess(isError: true);
            string line = TextFormat.Line(problem.AsError(), baseFolder: "") + Environment.NewLine;
            error.Stream.Write(error.Encoding.GetBytes(line));
            return ExitCode.Error;
        }
    }

    private static Command CreateCommands()
    {
        Option[] common =
        [
            Options.Since, Options.Staged, Options.Scope, Options.FilesFrom, Options.StdinPath, Options.Format,
            Options.Tracked, Options.Output, Options.Verbose, Options.ExitZero, .. Options.Settings,
        ];
        Option[] repairs = [Options.Safe, Options.Risky, Options.Diff, Options.Index, .. common];
        Option[] setUp = [Options.Write, Options.Hook, Options.Refresh];
        return new Command("eoltasks", "Checks and repairs final newlines, trailing whitespace and line endings.")
        {
            Subcommand("check", "Report findings. Exits with 1 if there are any.", Options.Paths, common),
            Subcommand("fix", "Repair findings, and report what is left. Start with --safe.", Options.Paths, repairs),
            Subcommand(
                "explain", "Show what is asked of a file, or why it is skipped.", Options.Files, Options.Settings),
            Subcommand(
                "init", "Propose an .editorconfig and .gitattributes that fit the files.", Options.Folder, setUp),
            Subcommand("merge", "Resolve merge conflicts that a whitespace repair caused.", Options.Versions, []),
        };
    }

    private static int Dispatch(string[] arguments, Session session)
    {
        // Git passes a file's path as it is, and that may look like an option.
        if (arguments is ["merge", not "--", _, _, _])
        {
            return MergeDriver.Run(arguments[1..], session);
        }

        // Without response files, a file name may start with '@'.
        var syntax = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        string[] words = arguments.Length == 0 ? ["--help"] : arguments;
        Command commands = CreateCommands();

        // These two load their library's translations, which costs a short run several milliseconds.
        if (Array.Exists(words, word => word is "--help" or "-h" or "-?" or "/h" or "/?" or "--version"))
        {
            commands.Add(new HelpOption());
            commands.Add(new VersionOption { Action = new VersionAction() });
        }

        ParseResult parsed = commands.Parse(words, syntax);
        if (parsed.Errors.Count > 0)
        {
            throw UsageError(parsed.Errors[^1].Message);
        }

        if (parsed.Action is not null)
        {
            using var terminal = new Terminal(session.Output, session);
            return parsed.Invoke(new InvocationConfiguration { Output = terminal.Writer, Error = terminal.Writer });
        }

        string command = parsed.CommandResult.Command.Name;
        if (command == "init")
        {
            return RunInit(parsed, session);
        }

        if (command == "merge")
        {
            return parsed.GetValue(Options.Versions) switch
            {
                null or [] => MergeCommand.Run(session),
                { Length: 4 } versions => MergeDriver.Run(versions, session),
                _ => throw UsageError("'merge' takes no argument, or four as a merge driver."),
            };
        }

        CommandRequest request = ReadRequest(parsed, command, session);
        Validate(request, parsed);
        if (request.Settings.Errors.Count > 0)
        {
            request.Settings.Errors.ForEach(session.WriteError);
            return ExitCode.Error;
        }

        bool repairsStaged = request is { Mode: RunMode.Fix, IsStaged: true };
        Func<CommandRequest, int> run = repairsStaged ? RepairUnderHookManager.Run : CheckCommand.Run;
        int code;
        if (command == "explain")
        {
            code = ExplainCommand.Run(request);
        }
        else if (parsed.GetValue(Options.Output) is { } outputFile)
        {
            code = OutputFile.Capture(outputFile, request, run);
        }
        else
        {
            code = run(request);
        }

        return code == ExitCode.Findings && Has(parsed, Options.ExitZero) ? ExitCode.Clean : code;
    }

    private static int RunInit(ParseResult parsed, Session session)
    {
        string folder = parsed.GetValue(Options.Folder) ?? ".";
        bool writes = Has(parsed, Options.Write);
        bool hooks = Has(parsed, Options.Hook);
        bool refreshes = Has(parsed, Options.Refresh);
        return InitCommand.Run(session, folder, writes, hooks, refreshes);
    }

    private static ProblemException UsageError(string message) =>
        new(Problem.InvalidSetting, $"{message} See --help.");

    private static bool Has(ParseResult parsed, Option flag) => parsed.GetResult(flag) is { Implicit: false };

    private static Command Subcommand(string name, string description, Argument argument, Option[] options)
    {
        var command = new Command(name, description) { argument };
        Array.ForEach(options, command.Add);
        return command;
    }

    private static void Validate(CommandRequest request, ParseResult parsed)
    {
        foreach (Token token in parsed.Tokens)
        {
            if (token.Type == TokenType.DoubleDash)
            {
                break;
            }

            bool looksLikeOption = token is { Type: TokenType.Argument, Value: ['-', _, ..] };
            if (looksLikeOption && request.Paths.Contains(token.Value) && !request.Session.Exists(token.Value))
            {
                throw UsageError($"'{token.Value}' is not an option of this command.");
            }
        }

        bool namesStandardInput = Array.IndexOf(request.Paths, CommandRequest.StandardInput) >= 0;
        bool hasOtherPaths = !request.ReadsStandardInput || request.FilesFrom is not null;
        bool selectsChanges = request.IsStaged || request.Since is not null;
        string? conflict = request switch
        {
            { Format: not ("text" or "names" or "github" or "gitlab" or "sarif") } =>
                $"'{request.Format}' is not a valid value for --format. "
                    + "Valid values: text, names, github, gitlab, sarif.",
            _ when namesStandardInput && hasOtherPaths => "'-' cannot be combined with other paths.",
            { ReadsStandardInput: false, StdinPath: not null } => "--stdin-path needs '-' as the path.",
            { ReadsStandardInput: true } when selectsChanges =>
                "--staged, --index and --since do not apply to standard input.",
            { IsRiskyOnly: true, Settings.RepairLevel: RepairLevel.Safe } => "--risky cannot be combined with --safe.",
            { IsStaged: true, Since: not null } => "--since cannot be combined with --staged or --index.",
            { Since: "" } or { StdinPath: "" } or { FilesFrom: "" } =>
                "--since, --stdin-path and --files-from need a value that is not empty.",
            _ => null,
        };
        if (conflict is not null)
        {
            throw UsageError(conflict);
        }
    }

    private static CommandRequest ReadRequest(ParseResult parsed, string command, Session session)
    {
        RunMode repair = Has(parsed, Options.Diff) ? RunMode.Preview : RunMode.Fix;
        bool isStaged = Has(parsed, Options.Staged) || Has(parsed, Options.Index);
        string[] paths = parsed.GetValue(command == "explain" ? Options.Files : Options.Paths) ?? [];
        Settings settings = ReadSettings(parsed, isStaged, session);
        return new CommandRequest(session, command == "fix" ? repair : RunMode.Check, settings, paths)
        {
            SettingOptions = AsTyped(parsed, Options.Settings),
            Excludes = parsed.GetValue(Options.Exclude) ?? [],
            Format = parsed.GetValue(Options.Format)?.ToLowerInvariant() ?? "text",
            Since = parsed.GetValue(Options.Since),
            IsStaged = isStaged,
            RepairsIndex = Has(parsed, Options.Index),
            FilesFrom = parsed.GetValue(Options.FilesFrom),
            StdinPath = parsed.GetValue(Options.StdinPath),
            IsRiskyOnly = Has(parsed, Options.Risky),
            IsTrackedOnly = Has(parsed, Options.Tracked),
            IsVerbose = Has(parsed, Options.Verbose),
        };
    }

    /// <summary>Returns the given options as words that can be typed again, such as "--only", "EOL003".</summary>
    private static string[] AsTyped(ParseResult parsed, Option[] options) =>
    [
        .. from option in options
           from value in parsed.GetResult(option)?.Tokens ?? []
           from word in new[] { option.Name, value.Value }
           select word,
    ];

    private static Settings ReadSettings(ParseResult parsed, bool isStaged, Session session) => new(new RawSettings
    {
        Fix = Has(parsed, Options.Safe) ? "safe" : null,
        Rules = string.Join(',', parsed.GetValue(Options.Rules) ?? []),
        Only = string.Join(',', parsed.GetValue(Options.Only) ?? []),
        DefaultFinalNewline = parsed.GetValue(Options.FinalNewline),
        DefaultTrimTrailingWhitespace = parsed.GetValue(Options.Trim),
        DefaultLineEnding = parsed.GetValue(Options.LineEnding),
        DefaultIndentStyle = parsed.GetValue(Options.IndentStyle),
        DefaultTabWidth = parsed.GetValue(Options.TabWidth),
        MaxFileSize = parsed.GetValue(Options.MaxFileSize),
        Scope = parsed.GetValue(Options.Scope),
        HasBaseline = isStaged || parsed.GetValue(Options.Since) is not null,
        BaselineSettingNames = "--since, --staged or --index",
        DisplayNameOf = Options.NameOf,
        LaunchCommand = session.Launcher.CommandForUser,
    });

    /// <summary>
    /// This class prints our version for --version. The library's own action would print the version of the program
    /// that started the process, which need not be ours.
    /// </summary>
    private sealed class VersionAction : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            parseResult.InvocationConfiguration.Output.WriteLine(ProductInfo.FullVersion);
            return ExitCode.Clean;
        }
    }
}
