using System.Text;

namespace EolTasks.Core.Config;

/// <summary>
/// This class holds the properties that a project's text sets, and evaluates paths and conditions with them.
/// </summary>
internal sealed class ProjectProperties
{
    /// <summary>This text stands for a value that only a build can know.</summary>
    public const string Unknown = "\0";

    private const int LongestValue = 64 * 1024;
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private readonly Dictionary<string, string> _values = new(StringComparer.OrdinalIgnoreCase);

    public string this[string name]
    {
        get => _values.TryGetValue(name, out string? value) ? value : Unknown;
        set => _values[name] = value.Length > LongestValue ? Unknown : value.Trim();
    }

    /// <summary>Replaces each <c>$(Name)</c> in a text that stands in the given file.</summary>
    public string Expand(string text, string file)
    {
        var expanded = new StringBuilder();
        int at = 0;
        int start = text.IndexOf("$(", StringComparison.Ordinal);
        while (start >= 0)
        {
            int end = ClosingBracket(text, start + 1);
            expanded.Append(text, at, start - at);
            expanded.Append(Evaluate(text.Substring(start + 2, end - start - 2), file));
            at = Math.Min(end + 1, text.Length);
            start = text.IndexOf("$(", at, StringComparison.Ordinal);
        }

        return expanded.Append(text, at, text.Length - at).ToString();
    }

    /// <summary>
    /// Returns whether a condition is true, or null if the text does not decide it. A condition with parentheses is not
    /// evaluated.
    /// </summary>
    public bool? EvaluateCondition(string condition, string file)
    {
        string expanded = Expand(condition, file).ToLowerInvariant();
        if (expanded.Contains('('))
        {
            return null;
        }

        // On bool?, & and | treat null as unknown: false & null is false, and true | null is true.
        bool? any = false;
        foreach (string alternative in expanded.Split([" or "], StringSplitOptions.None))
        {
            bool? all = true;
            foreach (string term in alternative.Split([" and "], StringSplitOptions.None))
            {
                all &= TermHolds(term);
            }

            any |= all;
        }

        return any;
    }

    private static bool? TermHolds(string term)
    {
        string[] sides = Array.ConvertAll(term.Split(["==", "!="], StringSplitOptions.None), Unquoted);
        if (sides.Length == 1)
        {
            return sides[0] switch
            {
                "" or "true" or "!false" => true,
                "false" or "!true" => false,
                _ => null,
            };
        }

        // '$(Name)' == '' is how a default is given, so there an unknown property counts as not set.
        bool asksIfSet = sides[0] == Unknown && sides[1].Length == 0;
        if (!asksIfSet && term.Contains(Unknown[0]))
        {
            return null;
        }

        bool areEqual = asksIfSet || sides[0] == sides[1];
        bool testsEquality = term.Contains("==", StringComparison.Ordinal);
        return testsEquality ? areEqual : !areEqual;
    }

    private static string Unquoted(string text) => text.Trim().Trim('\'', '`', '"');

    private static int ClosingBracket(string text, int open)
    {
        int at = open + 1;
        for (int depth = 1; at < text.Length; at++)
        {
            depth += text[at] switch { '(' => 1, ')' => -1, _ => 0 };
            if (depth == 0)
            {
                break;
            }
        }

        return at;
    }

    /// <summary>
    /// Returns the value of a property name, or of a test such as <c>MSBuildProjectName.EndsWith('.Tests')</c>.
    /// Anything else gives <see cref="Unknown"/>.
    /// </summary>
    private string Evaluate(string expression, string file)
    {
        if (expression.Equals("MSBuildThisFileDirectory", AnyCase))
        {
            return Path.GetDirectoryName(file) + "/";
        }

        string[] call = expression.Split('(');
        string[] names = call[0].Trim().Split('.');
        string value = this[names[0]];
        if (names.Length == 1 || value == Unknown)
        {
            return value;
        }

        string argument = call.Length == 2 ? Unquoted(call[1].TrimEnd(')')) : Unknown;
        return names[1].ToLowerInvariant() switch
        {
            _ when argument == Unknown => Unknown,
            "startswith" => value.StartsWith(argument, StringComparison.Ordinal).ToString(),
            "endswith" => value.EndsWith(argument, StringComparison.Ordinal).ToString(),
            "contains" => value.Contains(argument, StringComparison.Ordinal).ToString(),
            _ => Unknown,
        };
    }
}
