namespace EolTasks.Core.Config;

/// <summary>This class merges matching sections into a file's properties, as the specification prescribes.</summary>
internal static class EditorConfigProperties
{
    /// <summary>
    /// Returns the properties that the sections give, by key. Each pair is first passed through
    /// <paramref name="read"/>, which may change its value.
    /// </summary>
    public static Dictionary<string, ConfigPair> Merge(List<ConfigSection> sections, Func<ConfigPair, ConfigPair> read)
    {
        var properties = new Dictionary<string, ConfigPair>(StringComparer.Ordinal);
        foreach (ConfigSection section in sections)
        {
            foreach (ConfigPair written in section.Pairs)
            {
                ConfigPair pair = read(written);
                properties[pair.Key] =
                    IgnoresCase(pair.Key) ? pair with { Value = pair.Value.ToLowerInvariant() } : pair;
            }
        }

        properties.TryGetValue(ConfigKeys.IndentStyle, out ConfigPair? style);
        properties.TryGetValue(ConfigKeys.TabWidth, out ConfigPair? width);
        properties.TryGetValue(ConfigKeys.IndentSize, out ConfigPair? size);
        if (size is null && style is { Value: "tab" })
        {
            size = style with { Key = ConfigKeys.IndentSize };
            properties[ConfigKeys.IndentSize] = size;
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
