namespace EolTasks.Tool.Output;

/// <summary>Writes commands for the user to run.</summary>
internal static class Shell
{
    /// <summary>How the user starts us.</summary>
    public static string Program =>
        Join(Launcher.Words(Environment.CurrentDirectory, Environment.GetEnvironmentVariable("PATH")));

    /// <summary>For PowerShell on Windows, and for sh elsewhere.</summary>
    public static string Join(IEnumerable<string> arguments) =>
        string.Join(' ', arguments.Select(argument => Quote(argument, Paths.IsWindows)));

    public static string JoinForSh(IEnumerable<string> arguments) =>
        string.Join(' ', arguments.Select(argument => Quote(argument, isForPowerShell: false)));

    /// <summary>The paths, after a "--" if one of them could pass for an option.</summary>
    public static string[] Operands(string[] paths) =>
        paths.Any(path => path is ['-', _, ..]) ? ["--", .. paths] : paths;

    private static string Quote(string argument, bool isForPowerShell)
    {
        string plain = isForPowerShell ? @"-_./=,:\" : "-_./=,:";
        string quote = isForPowerShell ? "''" : @"'\''";
        bool isPlain = argument.Length > 0 && argument.All(c => char.IsLetterOrDigit(c) || plain.Contains(c));
        return isPlain ? argument : $"'{argument.Replace("'", quote)}'";
    }
}
