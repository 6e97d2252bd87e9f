namespace EolTasks.Tool.Output;

/// <summary>This class writes diagnostics as workflow commands, which GitHub Actions shows as annotations.</summary>
internal static class GitHubFormat
{
    public static void Write(TextWriter writer, RunResult result, string root)
    {
        foreach (Diagnostic diagnostic in result.Diagnostics)
        {
            string level = diagnostic.Severity switch
            {
                Severity.Error => "error",
                Severity.Warning => "warning",
                _ => "notice",
            };
            string? path = diagnostic.Path is null ? null : Paths.Relative(root, diagnostic.Path);
            string file = diagnostic.IsAboutRun ? "" : $"file={EscapeProperty(path!)},";
            string position = diagnostic.Line > 0 ? $"line={diagnostic.Line},col={diagnostic.Column}," : "";

            // The message repeats the place, because the runner keeps only ten annotations of a step, and its log shows
            // only their messages.
            string place = diagnostic.Line > 0 ? $"{path}({diagnostic.Line},{diagnostic.Column})" : path ?? "eoltasks";
            string message = Escape.ForLog(EscapeData($"{place}: {diagnostic.Code}: {diagnostic.Message}"));
            writer.WriteLine($"::{level} {file}{position}title={diagnostic.Code}::{message}");
        }
    }

    private static string EscapeData(string text) => text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");

    private static string EscapeProperty(string text)
    {
        string escaped = EscapeData(text).Replace(":", "%3A").Replace(",", "%2C");
        return Escape.ForLog(escaped);
    }
}
