using EolTasks.Core.Files;
using EolTasks.Core.Reporting;
using EolTasks.Core.Terms;

namespace EolTasks.Tool.Output;

/// <summary>A GitLab Code Quality report.</summary>
internal static class GitLabFormat
{
    public static void Write(TextWriter writer, Outcome outcome, string root)
    {
        string separator = "\n";
        writer.Write('[');
        foreach (Diagnostic diagnostic in outcome.Diagnostics(isCapped: false))
        {
            string path = diagnostic.Path is null ? ".gitattributes" : Paths.Relative(root, diagnostic.Path);
            string severity = diagnostic.Severity switch { Severity.Error => "major", Severity.Warning => "minor", _ => "info" };
            ulong fingerprint = Hash.Add(Hash.Add(Hash.Add(Hash.Add(0, path), diagnostic.Code), diagnostic.Line), diagnostic.Column);
            writer.Write($"{separator}{{\"check_name\":\"{diagnostic.Code}\",\"description\":{Escape.ForJson(diagnostic.Message)},");
            writer.Write($"\"severity\":\"{severity}\",\"fingerprint\":\"{fingerprint:x16}\",");
            writer.Write($"\"location\":{{\"path\":{Escape.ForJson(path)},\"lines\":{{\"begin\":{Math.Max(diagnostic.Line, 1)}}}}}}}");
            separator = ",\n";
        }

        writer.Write("\n]\n");
    }
}
