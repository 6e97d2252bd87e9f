using System.Globalization;

namespace EolTasks.Core.Model;

/// <summary>This class lists the .editorconfig keys that we read, and the values that each may take.</summary>
internal static class ConfigKeys
{
    public const string EndOfLine = "end_of_line";
    public const string InsertFinalNewline = "insert_final_newline";
    public const string TrimTrailingWhitespace = "trim_trailing_whitespace";
    public const string Charset = "charset";
    public const string IndentStyle = "indent_style";
    public const string IndentSize = "indent_size";
    public const string TabWidth = "tab_width";
    public const string MaxBlankLines = "eol_max_blank_lines";
    public const string TrimBlankLines = "eol_trim_blank_lines";
    public const string TrimInvisible = "eol_trim_invisible";
    public const string GeneratedCode = "generated_code";
    public const string EolCheck = "eol_check";

    public const string Unset = "unset";
    public const int MaxTabWidth = 64;
    public const string ValidWidths = "a whole number from 1 to 64";

    private const string SeverityPrefix = "dotnet_diagnostic.eol";
    private const string SeveritySuffix = ".severity";

    private static readonly Key Severities = OneOf("", "none", "silent", "suggestion", "warning", "error", "default");

    /// <summary>
    /// This table lists the keys in the order in which 'explain' shows them. The keys for severities are supported too,
    /// but have no rows here.
    /// </summary>
    private static readonly Key[] Table =
    [
        OneOf(EndOfLine, "lf", "crlf", "cr"),
        OneOf(InsertFinalNewline, "true", "false"),
        OneOf(TrimTrailingWhitespace, "true", "false"),
        OneOf(TrimBlankLines, "true", "false"),
        OneOf(TrimInvisible, "true", "false"),
        OneOf(Charset, "utf-8", "utf-8-bom", "latin1", "utf-16le", "utf-16be"),
        OneOf(IndentStyle, "space", "tab"),
        new(IndentSize, ValidWidths + ", tab", value => value == "tab" || IsWidth(value)),
        new(TabWidth, ValidWidths, IsWidth),
        new(MaxBlankLines, "a whole number from 0", value => ParseNumber(value) >= 0),
        OneOf(GeneratedCode, "true", "false"),
        OneOf(EolCheck, "true", "false"),
    ];

    public static IEnumerable<string> Names => Table.Select(key => key.Name);

    public static bool IsSupported(string key) => Find(key) is not null || IsSeverityKey(key);

    /// <summary>
    /// Returns a value in the form in which it is compared: in lower case, and without a trailing comment. The compiler
    /// allows such a comment, so we do too.
    /// </summary>
    public static string NormalizeValue(string value) => value.Split('#', ';')[0].TrimEnd().ToLowerInvariant();

    /// <summary>
    /// Returns the valid values of a key as text for a message, or null if the given normalised value is valid.
    /// </summary>
    public static string? ValidValuesIfInvalid(string key, string value)
    {
        Key row = Find(key) ?? Severities;
        return value == Unset || row.Accepts(value) ? null : row.ValidValues;
    }

    /// <summary>Returns the value as a whole number, or -1 if it is not one.</summary>
    public static int ParseNumber(string? value) =>
        int.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : -1;

    public static bool IsSeverityKey(string key) =>
        key.StartsWith(SeverityPrefix, StringComparison.Ordinal)
            && key.EndsWith(SeveritySuffix, StringComparison.Ordinal);

    private static Key? Find(string name) => Array.Find(Table, key => key.Name == name);

    private static bool IsWidth(string value) => ParseNumber(value) is > 0 and <= MaxTabWidth;

    private static Key OneOf(string name, params string[] values) =>
        new(name, string.Join(", ", values), value => Array.IndexOf(values, value) >= 0);

    private sealed record Key(string Name, string ValidValues, Func<string, bool> Accepts);
}
