namespace EolTasks.Core.Config;

/// <summary>This class recognises a misspelling of a key that we read, such as insert_final_newlines.</summary>
internal static class KeySpelling
{
    /// <summary>A key of at least this length may have two typing errors. A shorter one may have one.</summary>
    private const int LongKey = 14;

    /// <summary>These are the words that people write for a key when they go by memory or by another tool.</summary>
    private static readonly (string Written, string Meant)[] OtherWords =
    [
        ("trim_trailing_spaces", ConfigKeys.TrimTrailingWhitespace),
        ("trim_whitespace", ConfigKeys.TrimTrailingWhitespace),
        ("remove_trailing_whitespace", ConfigKeys.TrimTrailingWhitespace),
        ("strip_trailing_whitespace", ConfigKeys.TrimTrailingWhitespace),
        ("insert_trailing_newline", ConfigKeys.InsertFinalNewline),
        ("insert_final_line", ConfigKeys.InsertFinalNewline),
        ("ensure_final_newline", ConfigKeys.InsertFinalNewline),
        ("final_newline", ConfigKeys.InsertFinalNewline),
        ("line_ending", ConfigKeys.EndOfLine),
    ];

    private static readonly (string Written, string Meant)[] Spellings =
        [.. ConfigKeys.Names.Select(name => (name, name)), .. OtherWords];

    /// <summary>
    /// Returns the key that a pair's author meant. Returns null if the key is right, if it resembles none of ours, or
    /// if ours would not take its value.
    /// </summary>
    public static string? FindIntendedKey(ConfigPair pair)
    {
        string? meant = SeverityKeyLike(pair.Key) ?? KeyLike(pair.Key);
        if (meant is null || meant.Equals(pair.Key, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        return ConfigKeys.ValidValuesIfInvalid(meant, ConfigKeys.NormalizeValue(pair.Value)) is null ? meant : null;
    }

    /// <summary>
    /// Returns the severity key for a key that contains the code of a rule, such as dotnet_diagnostic.EOL003 without
    /// ".severity", or else null.
    /// </summary>
    private static string? SeverityKeyLike(string key)
    {
        if (!key.Contains("eol", StringComparison.Ordinal))
        {
            return null;
        }

        string? code = Array.Find(key.Split('.'), part => part.StartsWith("eol", StringComparison.Ordinal));
        int number = ConfigKeys.ParseNumber(code?.Substring("eol".Length));
        Rule? rule = number > 0 ? Rule.Find($"EOL{number:000}") : null;
        return rule is null ? null : $"dotnet_diagnostic.{rule.Code}.severity";
    }

    private static string? KeyLike(string key)
    {
        string written = key.Replace('-', '_').Replace(' ', '_');
        foreach ((string spelling, string meant) in Spellings)
        {
            int allowedEdits = spelling.Length >= LongKey ? 2 : 1;
            if (DiffersByAtMost(allowedEdits, written, 0, spelling, 0))
            {
                return meant;
            }
        }

        return null;
    }

    /// <summary>
    /// Returns whether at most the given number of edits turn one text, from index i, into the other, from index j. An
    /// edit adds, removes or replaces a character, or swaps two.
    /// </summary>
    private static bool DiffersByAtMost(int edits, string a, int i, string b, int j)
    {
        if (Math.Abs((a.Length - i) - (b.Length - j)) > edits)
        {
            return false;
        }

        while (i < a.Length && j < b.Length && a[i] == b[j])
        {
            i++;
            j++;
        }

        if (i == a.Length || j == b.Length)
        {
            return true;
        }

        bool isSwap = i + 1 < a.Length && j + 1 < b.Length && a[i] == b[j + 1] && a[i + 1] == b[j];
        return edits > 0
            && (DiffersByAtMost(edits - 1, a, i + 1, b, j)
                || DiffersByAtMost(edits - 1, a, i, b, j + 1)
                || DiffersByAtMost(edits - 1, a, i + 1, b, j + 1)
                || (isSwap && DiffersByAtMost(edits - 1, a, i + 2, b, j + 2)));
    }
}
