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

        properties.TryGetValue(Keys.IndentStyle, out Pair? style);
        properties.TryGetValue(Keys.TabWidth, out Pair? width);
        if (!properties.TryGetValue(Keys.IndentSize, out Pair? size) && style is { Value: "tab" })
        {
            properties[Keys.IndentSize] = size = style with { Key = Keys.IndentSize };
        }

        if (size is { Value: "tab" } && width is not null)
        {
            properties[Keys.IndentSize] = width;
        }
        else if (size is { Value: not "tab" } && width is null)
        {
            properties[Keys.TabWidth] = size;
        }

        return properties;
    }

    private static bool IgnoresCase(string key) =>
        key is Keys.EndOfLine or Keys.FinalNewline or Keys.Trim or Keys.Charset or Keys.IndentStyle or Keys.IndentSize
            or Keys.TabWidth;
}
