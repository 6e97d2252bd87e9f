namespace EolTasks.Package.Tests.Tool;

/// <summary>The installed command.</summary>
internal static class Commands
{
    public static ProcessResult Tool(this Scratch scratch, params string[] arguments) => scratch.ToolWith(arguments);

    /// <summary>
    /// Runs it in this process, as if it were the installed one. It gets a process of its own if EOLTASKS_COMMAND names
    /// one, or if the test sets a variable that only the runtime reads.
    /// </summary>
    public static ProcessResult ToolWith(
        this Scratch scratch, string[] arguments, string input = "", string folder = ".")
    {
        if (Environment.GetEnvironmentVariable("EOLTASKS_COMMAND") is not null
            || scratch.Variables.Keys.Any(name => name.StartsWith("DOTNET_SYSTEM_", StringComparison.Ordinal)))
        {
            return scratch.Run(Packages.Tool, arguments, input, folder);
        }

        string installed = Path.GetDirectoryName(Packages.ToolAssembly) + Path.DirectorySeparatorChar;
        return (scratch.Session(folder, input) with { ProcessPath = Packages.Tool, ProgramFolder = installed })
            .Run(arguments);
    }

    /// <summary>Puts the command on the PATH of the scratch folder's shells and hooks.</summary>
    public static Scratch WithTool(this Scratch scratch)
    {
        scratch.Variables["PATH"] =
            Path.GetDirectoryName(Packages.Tool) + Path.PathSeparator + scratch.Variables["PATH"];
        return scratch;
    }

    /// <summary>Runs 'init' in a folder, and follows its steps. Returns what it printed.</summary>
    public static string FollowInit(this Scratch scratch, string folder = ".")
    {
        string shown = scratch.WithTool().ToolWith(["init"], folder: folder).Expect(0).Output;
        scratch.FollowAdvice(shown, folder);
        return shown.Replace("\r", "");
    }

    /// <summary>Each diagnostic up to its code.</summary>
    public static IEnumerable<string> Found(this ProcessResult exit) =>
        (exit.Output + exit.Error).Split('\n')
            .Select(
                line => System.Text.RegularExpressions.Regex.Match(line, @"^.*?: (warning|error|message) EOL\d+").Value)
            .Where(line => line.Length > 0);
}
