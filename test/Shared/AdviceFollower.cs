using System.Globalization;
using System.Text.RegularExpressions;

namespace EolTasks.Tests;

/// <summary>A person who does what was printed, word for word, and knows nothing else.</summary>
internal static class AdviceFollower
{
    private const string Program = @"(?:git|dotnet|\S*eoltasks(?:\.exe|\.cmd)?) ";
    private const string Indented = @"(?: +(?<line>[^ \d\n].*)(?:\n|$))+";
    private const string Quoted = @"(?:'(?<line>[^']*)'(?:, )?)+";

    private static readonly Regex Steps = new(
        string.Join(
            '|',
            $@"[Aa]dd this to the (?<place>end|Project) (?:element )?of (?<file>.*):\n{Indented}",
            $@"add the lines? {Quoted} to the (?<place>end) of (?<file>\S*\.(?:gitattributes|editorconfig))",
            @"change (?<place>line) (?<number>\d+) of (?<file>.*?) to(?:: (?<line>.*)| '(?<line>[^']*)')",
            @"Add to an (?<place>ItemGroup) in (?<file>.*?): (?<line>.*)",
            @"add '(?<line><[^']*>)' to an (?<place>ItemGroup) in (?<file>\S*proj)",
            $@"(?<place>Create) (?<file>.*?) with:\n{Indented}",
            $@"run '(?<command>{Program}[^']*)'",
            $@"run ""(?<command>{Program}[^""]*)""",
            $@"(?<=^ *(?:\d+\. )?[A-Z][^:\n]*): (?<command>{Program}.*)"),
        RegexOptions.Multiline);

    /// <summary>Returns how many steps there were. A repair exits with 1 while findings are left.</summary>
    public static int FollowAdvice(this Scratch scratch, string printed, string folder = ".")
    {
        // A build's log repeats its warnings at the end.
        // This reader takes our word that a suspect setting is wrong.
        string advice = Regex.Replace(printed.Replace("\r", ""), "If the setting is meant.*", "");
        Match[] steps = [.. Steps.Matches(advice).DistinctBy(step => step.Value)];
        foreach (Match step in steps)
        {
            if (step.Groups["command"] is { Success: true, Value: var command })
            {
                ProcessResult exit = OperatingSystem.IsWindows() && WineBridge.Drives is null
                    ? scratch.Run("pwsh", ["-NoProfile", "-Command", command], folder: folder)
                    : scratch.Run("sh", ["-c", command], folder: folder);
                int worst = command.StartsWith("git ", StringComparison.Ordinal) ? 0 : 1;
                Assert.IsLessThanOrEqualTo(worst, exit.Code, $"{command}\n{exit.Output}{exit.Error}");
                continue;
            }

            string path = Path.Combine(folder, step.Groups["file"].Value);
            string old = File.Exists(scratch[path]) ? scratch.Read(path) : "";
            string ending = old.Contains("\r\n") ? "\r\n" : "\n";
            string lines = string.Concat(step.Groups["line"].Captures.Select(line => line.Value + ending));
            scratch.Write(path, step.Groups["place"].Value switch
            {
                "end" => old + (old.Length == 0 || old.EndsWith('\n') ? "" : ending) + lines,
                "line" => ReplaceLine(old, step.Groups["number"].Value, lines),
                "Project" => old.Replace("</Project>", lines + "</Project>"),
                "ItemGroup" => old.Replace("</Project>", $"<ItemGroup>{lines}</ItemGroup></Project>"),
                _ => lines,
            });
        }

        return steps.Length;
    }

    private static string ReplaceLine(string text, string number, string lineWithEnding)
    {
        string[] lines = Regex.Split(text, "(?<=\n)");
        lines[int.Parse(number, CultureInfo.InvariantCulture) - 1] = lineWithEnding;
        return string.Concat(lines);
    }
}
