using System.Globalization;
using EolTasks.Core.Patterns;

namespace EolTasks.Core.Config;

/// <summary>
/// Represents the severities that the compiler's global analyzer configs set, merged as the compiler merges them: the
/// highest global_level wins, and a key that two files set at that level is not set at all.
/// </summary>
internal sealed class GlobalConfigs
{
    public const string FileName = ".globalconfig";

    public static readonly GlobalConfigs None = new([]);

    private const int LevelOfFileName = 100;

    private readonly List<Source> _sources;

    private GlobalConfigs(List<Source> sources)
    {
        _sources = sources;
        Severities = sources.Count == 0 ? null : new ConfigSection(new SectionPattern("*"), Merge(sources));
    }

    /// <summary>
    /// Gets the merged severities as a section that matches every file, or null if there is no global config.
    /// </summary>
    public ConfigSection? Severities { get; }

    /// <summary>
    /// Returns these configs together with one more file, if that file exists and is a global config.
    /// </summary>
    public GlobalConfigs With(ConfigReader reader, string path) => reader.Read(path) is { } content
        ? With(reader.ParseCache.Get(path, content, () => new EditorConfigFile(path, content)))
        : this;

    public GlobalConfigs With(EditorConfigFile? file)
    {
        bool hasName = Path.GetFileName(file?.Path) == FileName;
        bool isGlobal = hasName || Value("is_global") is not null;
        if (!isGlobal || _sources.Exists(other => other.Path == file!.Path))
        {
            return this;
        }

        if (!int.TryParse(Value("global_level"), NumberStyles.Integer, CultureInfo.InvariantCulture, out int level))
        {
            level = hasName ? LevelOfFileName : 0;
        }

        List<ConfigPair> severities = file!.Preamble.FindAll(pair => ConfigKeys.IsSeverityKey(pair.Key));
        return new GlobalConfigs([.. _sources, new Source(file.Path, level, severities)]);

        string? Value(string key) =>
            file?.Preamble.FindLast(pair => pair.Key == key) is { } pair ? ConfigKeys.NormalizeValue(pair.Value) : null;
    }

    private static List<ConfigPair> Merge(List<Source> sources)
    {
        List<ConfigPair> merged = [];
        foreach (Source source in sources)
        {
            foreach (ConfigPair pair in source.Pairs)
            {
                if (!sources.Exists(other => other.Cancels(source, pair)))
                {
                    merged.Add(pair);
                }
            }
        }

        return merged;
    }

    private sealed record Source(string Path, int Level, List<ConfigPair> Pairs)
    {
        /// <summary>Returns whether this is another file that sets the same key at the same level or above.</summary>
        public bool Cancels(Source other, ConfigPair pair) =>
            Path != other.Path && Level >= other.Level && Pairs.Exists(own => own.Key == pair.Key);
    }
}
