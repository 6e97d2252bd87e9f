namespace EolTasks.Core.Config;

/// <summary>Merges matching sections into a file's properties, as the specification prescribes.</summary>
internal static class Properties
{
    /// <summary>Each pair counts as <paramref name="read"/> gives it.</summary>
    public static Dictionary<string, Pair> Merge(List<Section> sections, Func<Pair, Pair> read)
    {
        var properties = new Dictionary<string, Pair>(StringComparer.Ordinal);
        foreach (Section section in sections)
        {
            foreach (Pair written in section.Pairs)
            {
                Pair pair = read(written);
                properties[pair.Key] =
                    IgnoresCase(pair.Key) ? pair with { Value = pair.Value.ToLowerInvariant() } : pair;
            }
        }

        properties.TryGetValue(ConfigKeys.IndentStyle, out Pair? style);
        properties.TryGetValue(ConfigKeys.TabWidth, out Pair? width);
        if (!properties.TryGetValue(ConfigKeys.IndentSize, out Pair? size) && style is { Value: "tab" })
        {
            properties[ConfigKeys.IndentSize] = size = style with { Key = ConfigKeys.IndentSize };
        }

        if (size is { Value: "tab" } && width is not null)
        {
            properties[ConfigKeys.IndentSize] = width;
        }
        else if (size is { Value: not "tab" } && width is null)
        {
            properties[ConfigKeys.TabWidth] = size;
        }

        return properties;
    }

    private static bool IgnoresCase(string key) =>
        key is ConfigKeys.EndOfLine or ConfigKeys.InsertFinalNewline or ConfigKeys.TrimTrailingWhitespace
            or ConfigKeys.Charset or ConfigKeys.IndentStyle or ConfigKeys.IndentSize or ConfigKeys.TabWidth;
}
