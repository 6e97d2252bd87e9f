using System.Globalization;
using System.Text;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace EolTasks;

/// <summary>
/// Represents a diagnostic in the form in which MSBuild logs it. Its texts hold no control characters.
/// </summary>
internal sealed record LogLine(
    Severity Severity, string Code, string HelpLink, string File, int Line, int Column, string Message)
{
    /// <summary>
    /// Returns lines as the value of a property. The value is Base64, so that MSBuild finds nothing in it to expand or
    /// to split.
    /// </summary>
    public static string Encode(List<LogLine> lines)
    {
        IEnumerable<string> rows = lines.Select(line => string.Join(
            "\t", (int)line.Severity, line.Code, line.HelpLink, line.File, line.Line, line.Column, line.Message));
        byte[] bytes = Encoding.UTF8.GetBytes(string.Join("\n", rows));
        return Convert.ToBase64String(bytes);
    }

    public static IEnumerable<LogLine> Decode(string property)
    {
        string rows = Encoding.UTF8.GetString(Convert.FromBase64String(property));
        foreach (string row in rows.Split('\n'))
        {
            string[] fields = row.Split('\t');
            var severity = (Severity)Number(fields[0]);
            int line = Number(fields[4]);
            int column = Number(fields[5]);
            yield return new LogLine(severity, fields[1], fields[2], fields[3], line, column, fields[6]);
        }

        static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
    }

    public void WriteTo(TaskLoggingHelper log)
    {
        // The message holds users' text, so it is only ever an argument, and never the format.
        const string AsIs = "{0}";
        string? link = HelpLink.Length == 0 ? null : HelpLink;
        switch (Severity)
        {
            case Severity.Error:
                log.LogError(null, Code, null, link, File, Line, Column, 0, 0, AsIs, Message);
                break;
            case Severity.Warning:
                log.LogWarning(null, Code, null, link, File, Line, Column, 0, 0, AsIs, Message);
                break;
            default:
                log.LogMessage(null, Code, null, File, Line, Column, 0, 0, MessageImportance.High, AsIs, Message);
                break;
        }
    }
}
