using System.Text.RegularExpressions;

namespace EolTasks.Package.Tests.Tool;

internal static class InitSteps
{
    /// <summary>Runs 'init' in a folder, and follows its steps word for word. Returns what it printed.</summary>
    public static string FollowInit(this Scratch scratch, string folder = ".")
    {
        string shown =
            scratch.WithTool().Run(Packages.Tool, ["init"], folder: folder).Expect(0).Output.Replace("\r", "");
        foreach (Match whole in Regex.Matches(shown, @"(?m)^  \d+\. (.*)(?:\n {7}(.*))*"))
        {
            string step = whole.Groups[1].Value;
            if (Regex.Match(step, "^Create (.*?) with: (.*)") is { Success: true } create)
            {
                scratch.Write($"{folder}/{create.Groups[1]}", create.Groups[2] + "\n");
            }
            else if (Regex.Match(step, "^Add to an ItemGroup in (.*?): (.*)") is { Success: true } add)
            {
                string path = $"{folder}/{add.Groups[1]}";
                scratch.Write(
                    path,
                    scratch.Read(path).Replace("</Project>", $"<ItemGroup>{add.Groups[2]}</ItemGroup></Project>"));
            }
            else if (Regex.Match(step, "add to the end of (.*):$") is { Success: true } end)
            {
                File.AppendAllLines(
                    scratch[$"{folder}/{end.Groups[1]}"], whole.Groups[2].Captures.Select(line => line.Value));
            }
            else if (!step.Contains("Install-Package"))
            {
                // A repair exits with 1 while findings are left for a later step.
                string command = Regex.Match(step, ": ((git|eoltasks) .*)$").Groups[1].Value;
                string[] words =
                    [.. Regex.Matches(command, "\"[^\"]*\"|\\S+").Select(word => word.Value.Trim('"', '\''))];
                Exit exit = scratch.Run(words[0] == "git" ? "git" : Packages.Tool, words[1..], folder: folder);
                Assert.IsLessThanOrEqualTo(command[0] == 'g' ? 0 : 1, exit.Code, step + exit.Output + exit.Error);
            }
        }

        return shown;
    }
}
