namespace EolTasks.Tool.Output;

/// <summary>Writes commands for the user to run.</summary>
internal static class Shell
{
    /// <summary>How the user starts us. A local tool runs inside 'dotnet', and is not on the PATH.</summary>
    public static string Program =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet" && !IsOnPath
            ? "dotnet eoltasks"
            : "eoltasks";

    public static bool IsOnPath => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Any(folder => File.Exists(Paths.TryFull(folder, Paths.IsWindows ? "eoltasks.exe" : "eoltasks")));

    public static string Join(IEnumerable<string> arguments) => string.Join(' ', arguments.Select(Quote));

    /// <summary>The paths, after a "--" if one of them could pass for an option.</summary>
    public static string[] Operands(string[] paths) =>
        paths.Any(path => path is ['-', _, ..]) ? ["--", .. paths] : paths;

    /// <summary>For PowerShell on Windows, and for sh elsewhere.</summary>
    private static string Quote(string argument)
    {
        string plain = Paths.IsWindows ? @"-_./=,:\" : "-_./=,:";
        string quote = Paths.IsWindows ? "''" : @"'\''";
        bool isPlain = argument.Length > 0 && argument.All(c => char.IsLetterOrDigit(c) || plain.Contains(c));
        return isPlain ? argument : $"'{argument.Replace("'", quote)}'";
    }
}
