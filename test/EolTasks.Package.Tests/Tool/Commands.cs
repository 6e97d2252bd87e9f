namespace EolTasks.Package.Tests.Tool;

/// <summary>The installed command.</summary>
internal static class Commands
{
    public static Exit Tool(this Scratch scratch, params string[] arguments) => scratch.Run(Packages.Tool, arguments);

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
        string shown = scratch.WithTool().Run(Packages.Tool, ["init"], folder: folder).Expect(0).Output;
        scratch.Follow(shown, folder);
        return shown.Replace("\r", "");
    }

    /// <summary>Each diagnostic up to its code.</summary>
    public static IEnumerable<string> Found(this Exit exit) =>
        (exit.Output + exit.Error).Split('\n')
            .Select(
                line => System.Text.RegularExpressions.Regex.Match(line, @"^.*?: (warning|error|message) EOL\d+").Value)
            .Where(line => line.Length > 0);
}
