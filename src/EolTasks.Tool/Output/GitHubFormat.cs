namespace EolTasks.Tool.Output;

/// <summary>Workflow commands, which GitHub Actions shows as annotations.</summary>
internal static class GitHubFormat
{
    public static void Write(TextWriter writer, Outcome outcome, string root)
    {
        foreach (Diagnostic diagnostic in outcome.Diagnostics)
        {
            string level = diagnostic.Severity switch { Severity.Error => "error", Severity.Warning => "warning", _ => "notice" };
            string file = diagnostic.Path is null
                ? ""
                : $"file={Escape.ForLog(Data(Paths.Relative(root, diagnostic.Path)).Replace(":", "%3A").Replace(",", "%2C"))},";
            string position = diagnostic.Line > 0 ? $"line={diagnostic.Line},col={diagnostic.Column}," : "";
            writer.WriteLine($"::{level} {file}{position}title={diagnostic.Code}::{Escape.ForLog(Data(diagnostic.Message))}");
        }
    }

    private static string Data(string text) => text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");
}
