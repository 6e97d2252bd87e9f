namespace EolTasks.Core.Config;

/// <summary>
/// This class collects the EolTasks settings that the text of a project and its imports gives. It exists to compare two
/// projects: one may check the other's folder only if both have the same settings.
/// </summary>
internal sealed class ProjectSettings(ProjectProperties properties)
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    /// <summary>These properties are lists of diagnostic codes, of which only our own matter here.</summary>
    private static readonly string[] ListsOfCodes =
    [
        "nowarn", "warningsaserrors", "warningsnotaserrors",
        "msbuildwarningsaserrors", "msbuildwarningsnotaserrors", "msbuildwarningsasmessages",
    ];

    /// <summary>These properties do not change how a file is judged or repaired.</summary>
    private static readonly string[] WithoutEffectOnFiles = ["eolreport", "eolroot", "eoldependson"];

    private readonly Dictionary<string, string> _values = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Returns whether a global analyzer config sets the severity of one of our rules.</summary>
    public static bool ConfiguresOurRules(string globalConfig) =>
        File.Exists(globalConfig) && Disk.ReadTextOrEmpty(globalConfig).Contains("dotnet_diagnostic.EOL", AnyCase);

    /// <summary>Records a property, if it is one of our settings.</summary>
    /// <param name="property">The element that sets it.</param>
    /// <param name="file">The file that the element stands in.</param>
    /// <param name="openConditions">The conditions around it that the text does not decide. Empty if none.</param>
    public void AddProperty(ProjectElement property, string file, string openConditions)
    {
        string name = property.Name.ToLowerInvariant();
        bool isList = Array.IndexOf(ListsOfCodes, name) >= 0;
        if (!isList && !IsSingleSetting(name))
        {
            return;
        }

        string value = properties.Expand(property.Text, file).Trim().ToLowerInvariant();
        value = isList ? OurCodesIn(value) : value;
        string before = ValueOf(name);
        bool keepsEarlierValue = property.Text.Contains($"$({name})", AnyCase);
        if (openConditions.Length == 0 && !(keepsEarlierValue && before.Contains('\n')))
        {
            _values[property.Name] = value;
        }
        else if (value != before.Split('\n')[0])
        {
            // The first line is the value that is certain. Each further line is one that may replace it.
            _values[property.Name] = $"{before}\n{value} if {openConditions}";
        }
    }

    /// <summary>Records a setting that is not a property, such as a file of severities.</summary>
    public void AddItem(string type, string value) => _values[type] = $"{ValueOf(type)}\n{value}";

    /// <summary>Returns a text that is the same for two projects exactly if their settings are.</summary>
    /// <param name="hasEffect">Says whether a property that a project sets has any effect in this build.</param>
    public string Describe(Func<string, bool> hasEffect)
    {
        List<string> settings = [];
        foreach (KeyValuePair<string, string> setting in _values)
        {
            if (setting.Value.Length > 0 && hasEffect(setting.Key))
            {
                settings.Add($"{setting.Key.ToLowerInvariant()} = {setting.Value}");
            }
        }

        settings.Sort(StringComparer.Ordinal);
        return string.Join("\n", settings);
    }

    /// <summary>Returns the name of a setting in which two projects differ, or null if none can be named.</summary>
    public string? FindDifference(ProjectSettings other, Func<string, bool> hasEffect) =>
        _values.Keys.Concat(other._values.Keys)
            .FirstOrDefault(name => hasEffect(name) && ValueOf(name) != other.ValueOf(name));

    private static bool IsSingleSetting(string name) =>
        name is "treatwarningsaserrors" or "msbuildtreatwarningsaserrors"
        || (name.StartsWith("eol", StringComparison.Ordinal) && Array.IndexOf(WithoutEffectOnFiles, name) < 0);

    private static string OurCodesIn(string list)
    {
        string[] codes = Array.FindAll(Settings.SplitCodes(list), code => code.StartsWith("EOL", AnyCase));
        Array.Sort(codes, StringComparer.Ordinal);
        return string.Join(";", codes);
    }

    private string ValueOf(string name) => _values.TryGetValue(name, out string? value) ? value : "";
}
