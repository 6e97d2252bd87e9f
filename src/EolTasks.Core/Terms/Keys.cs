using System.Globalization;

namespace EolTasks.Core.Terms;

/// <summary>The .editorconfig keys that we read, and the values that each may take.</summary>
internal static class Keys
{
    public const string EndOfLine = "end_of_line";
    public const string FinalNewline = "insert_final_newline";
    public const string Trim = "trim_trailing_whitespace";
    public const string Charset = "charset";
    public const string IndentStyle = "indent_style";
    public const string IndentSize = "indent_size";
    public const string TabWidth = "tab_width";
    public const string MaxBlankLines = "eol_max_blank_lines";
    public const string Generated = "generated_code";
    public const string Check = "eol_check";

    public const string Unset = "unset";
    public const int WidestTab = 64;
    public const string ValidWidths = "a whole number from 1 to 64";

    private const string SeverityPrefix = "dotnet_diagnostic.eol", SeveritySuffix = ".severity";

    private static readonly List<string> Severities =
        Rule.All.ConvertAll(rule => "dotnet_diagnostic." + rule.Code.ToLowerInvariant() + SeveritySuffix);

    public static string SeverityOf(Rule rule) => Severities[rule.Index];

    public static bool IsOurs(string key) =>
        key is EndOfLine or FinalNewline or Trim or Charset or IndentStyle or IndentSize or TabWidth or MaxBlankLines
            or Generated or Check || IsSeverity(key);

    /// <summary>A value as it is compared. The compiler allows a comment after it, so we do too.</summary>
    public static string Normalize(string value) => value.Split('#', ';')[0].TrimEnd().ToLowerInvariant();

    /// <summary>Null if the normalised value is valid, else the values that would be.</summary>
    public static string? Expected(string key, string value) => key switch
    {
        _ when value == Unset => null,
        EndOfLine => Unless(value, "lf", "crlf", "cr"),
        FinalNewline or Trim or Generated or Check => Unless(value, "true", "false"),
        Charset => Unless(value, "utf-8", "utf-8-bom", "latin1", "utf-16le", "utf-16be"),
        IndentStyle => Unless(value, "space", "tab"),
        IndentSize => value == "tab" || Number(value) is > 0 and <= WidestTab ? null : ValidWidths + ", tab",
        TabWidth => Number(value) is > 0 and <= WidestTab ? null : ValidWidths,
        MaxBlankLines => Number(value) >= 0 ? null : "a whole number from 0",
        _ => Unless(value, "none", "silent", "suggestion", "warning", "error", "default"),
    };

    /// <summary>The value as a whole number, or -1.</summary>
    public static int Number(string? value) =>
        int.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : -1;

    public static bool IsSeverity(string key) =>
        key.StartsWith(SeverityPrefix, StringComparison.Ordinal)
            && key.EndsWith(SeveritySuffix, StringComparison.Ordinal);

    private static string? Unless(string value, params string[] valid) =>
        Array.IndexOf(valid, value) >= 0 ? null : string.Join(", ", valid);
}
