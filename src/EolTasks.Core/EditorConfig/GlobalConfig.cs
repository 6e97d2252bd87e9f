using System.Globalization;
using EolTasks.Core.Configs;

namespace EolTasks.Core.EditorConfig;

/// <summary>
/// The severities in one of the compiler's global analyzer configs. Its other keys are the compiler's alone.
/// </summary>
internal sealed record GlobalConfig(string Path, int Level, Section Severities)
{
    public const string FileName = ".globalconfig";

    /// <summary>
    /// Those that apply with one more file read, weakest first. Of two at one level, the later is stronger.
    /// </summary>
    public static List<GlobalConfig> With(List<GlobalConfig> others, ConfigReader reader, string path)
    {
        if (reader.Read(path) is not { } content || others.Exists(other => other.Path == path))
        {
            return others;
        }

        List<Pair> pairs = reader.Parsed.Get(path, content, () => new ConfigFile(path, content)).Preamble;
        bool isNamed = System.IO.Path.GetFileName(path) == FileName;
        if (!isNamed && Value("is_global") != "true")
        {
            return others;
        }

        int level = int.TryParse(
            Value("global_level"),
            NumberStyles.Integer,
            CultureInfo.InvariantCulture,
            out int given) ? given : isNamed ? 100 : 0;
        List<GlobalConfig> all = [.. others];
        var config = new GlobalConfig(
            path, level, new Section(new SectionPattern("*"), pairs.FindAll(pair => Keys.IsSeverity(pair.Key))));
        all.Insert(all.FindLastIndex(other => other.Level <= level) + 1, config);
        return all;

        string? Value(string key) =>
            pairs.FindLast(pair => pair.Key == key) is { } pair ? Keys.Normalize(pair.Value) : null;
    }
}
