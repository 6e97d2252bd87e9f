using System.Globalization;
using System.Text;

namespace EolTasks.Core.Report;

/// <summary>
/// This class escapes users' text, such as file names, so that it cannot be taken for syntax or a command.
/// </summary>
internal static class Escape
{
    /// <summary>
    /// Escapes text for a log or a terminal. Nothing is left that could start a new line, move the cursor or reorder
    /// text. The marks by which CI servers recognise a command, such as "::" and "##[", are escaped too.
    /// </summary>
    public static string ForLog(string text)
    {
        var safe = new StringBuilder(text.Length);
        int first = text.Length - text.TrimStart().Length;
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            bool isSecond = i > 0 && text[i - 1] == c;
            bool startsHashCommand = isSecond && c == '#' && OpensBracket(text, i + 1);
            bool startsColonCommand = isSecond && c == ':' && i == first + 1;
            if (IsInvisible(c) || startsHashCommand || startsColonCommand)
            {
                AppendCode(safe, c);
            }
            else
            {
                safe.Append(c);
            }
        }

        return safe.ToString();
    }

    /// <summary>Returns the text as a JSON string, with its quotes.</summary>
    public static string ForJson(string text)
    {
        var json = new StringBuilder(text.Length + 2).Append('"');
        foreach (char c in text)
        {
            if (IsInvisible(c) || char.IsSurrogate(c) || c == '#')
            {
                AppendCode(json, c);
            }
            else if (c is '"' or '\\')
            {
                json.Append('\\').Append(c);
            }
            else
            {
                json.Append(c);
            }
        }

        return json.Append('"').ToString();
    }

    /// <summary>Escapes text for the value of an MSBuild property or item.</summary>
    public static string ForMSBuild(string text) =>
        string.Concat(text.Select(c => "%$@';?*".Contains(c) ? $"%{(int)c:X2}" : c.ToString()));

    /// <summary>Returns a path with forward slashes as a relative URI reference.</summary>
    public static string ForUri(string path) => string.Join("/", path.Split('/').Select(Uri.EscapeDataString));

    /// <summary>
    /// Returns a full path as a file URI. <see cref="Uri"/> would take a '%' or '#' in it for syntax.
    /// </summary>
    public static string AsFileUri(string path)
    {
        bool isNetworkPath = path.StartsWith(@"\\", StringComparison.Ordinal);
        string scheme = isNetworkPath ? "file://" : "file:///";
        string escaped = ForUri(Paths.WithForwardSlashes(path).TrimStart('/'));

        // The colon after a drive letter stays as it is.
        return scheme + escaped.Replace("%3A/", ":/");
    }

    private static bool IsInvisible(char c) =>
        char.IsControl(c)
            || c is '\u2028' or '\u2029' or (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    /// <summary>Returns whether letters and a bracket follow, as in "##[", "##vso[" and "##teamcity[".</summary>
    private static bool OpensBracket(string text, int at)
    {
        while (at < text.Length && char.IsLetter(text[at]))
        {
            at++;
        }

        return at < text.Length && text[at] == '[';
    }

    private static void AppendCode(StringBuilder text, char c) =>
        text.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture));
}
