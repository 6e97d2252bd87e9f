using EolTasks.Core.Languages;

namespace EolTasks.Core.Classify;

/// <summary>
/// This class recognises the names of files and folders that a pattern of the <see cref="SkipTable"/> cannot describe.
/// </summary>
internal static class FileNames
{
    private static readonly string[] WordsThatEndInTests = ["contests", "protests", "attests"];

    public static bool EndsWithAny(string name, params string[] extensions) =>
        Array.Exists(extensions, extension => Paths.EndsWithIgnoreCase(name, extension));

    /// <summary>
    /// Returns whether a folder is named for tests, such as test, Shop.Tests.Unit, unit_tests, e2etests or Shop.Specs.
    /// Names such as latest and TestRunner do not count.
    /// </summary>
    public static bool IsTestFolder(string name) => Paths.EndsWithIgnoreCase(name, ".specs")
        || (name.Contains("test", StringComparison.OrdinalIgnoreCase)
            && Array.Exists(name.Trim('_').Split('.'), EndsWithTheWordTest));

    /// <summary>
    /// Returns whether a test runner such as Pester, Jest, pytest or Go's takes the file for test code.
    /// </summary>
    public static bool IsTestCode(string name)
    {
        string stem = Path.GetFileNameWithoutExtension(name);
        return Path.GetExtension(name).ToLowerInvariant() switch
        {
            ".ps1" => EndsWithAny(stem, ".tests"),
            ".js" or ".mjs" or ".cjs" or ".jsx" or ".ts" or ".mts" or ".cts" or ".tsx" =>
                EndsWithAny(stem, ".test", ".tests", ".spec", ".cy", "-spec"),
            ".py" => stem.StartsWith("test_", StringComparison.Ordinal) || EndsWithAny(stem, "_test", "conftest"),
            ".go" or ".dart" or ".cc" or ".cpp" => EndsWithAny(stem, "_test"),
            ".java" or ".kt" or ".scala" or ".groovy" or ".swift" => EndsWithTheWordTest(stem),
            _ => false,
        };
    }

    /// <summary>Returns whether a file is code or a script, and not a document or data.</summary>
    public static bool IsCodeOrScript(string path)
    {
        Language language = FileTypes.Of(path).Language;
        if (language == Language.Plain || language == Language.SettingsFile)
        {
            return EndsWithAny(path, ".proto");
        }

        bool isDocument = language == Language.Markdown || language == Language.Yaml || language == Language.Http;
        return !language.IsData && !isDocument && !EndsWithAny(path, ".xml", ".html", ".htm");
    }

    /// <summary>
    /// Returns whether a folder is named like a source generator. The compiler emits what a source generator writes to
    /// a folder named after its type.
    /// </summary>
    public static bool IsSourceGeneratorFolder(string name) =>
        name.Contains('.') && Paths.EndsWithIgnoreCase(name, "Generator");

    /// <summary>
    /// Returns whether a name contains a version, as in slider-2.1.js, slider.v2.1.js or Newtonsoft.Json.13.0.1.
    /// </summary>
    public static bool HasVersion(string name)
    {
        for (int dot = name.IndexOf('.'); dot >= 0 && dot + 1 < name.Length; dot = name.IndexOf('.', dot + 1))
        {
            int start = dot;
            while (start > 0 && char.IsDigit(name[start - 1]))
            {
                start--;
            }

            bool hasV = start > 0 && name[start - 1] == 'v';
            int before = hasV ? start - 2 : start - 1;
            bool hasDigitsAroundDot = start < dot && char.IsDigit(name[dot + 1]);
            bool followsSeparator = before > 0 && name[before] is '-' or '.' or '_' or '@';
            if (hasDigitsAroundDot && followsSeparator)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Returns whether a name is that of a database migration, such as V1_2__users.sql, R__views.sql, 0001_users.sql,
    /// users.up.sql or migration.sql.
    /// </summary>
    public static bool IsMigration(string name)
    {
        bool hasVersion = name.Length > 1 && "VvUuBb".Contains(name[0]) && char.IsDigit(name[1]);
        bool isNumbered = name.Length > 3 && name.Substring(0, 3).All(char.IsDigit);
        return isNumbered
            || (hasVersion && name.Contains("__", StringComparison.Ordinal))
            || name.StartsWith("R__", StringComparison.Ordinal)
            || EndsWithAny(name, ".up.sql", ".down.sql", "migration.sql");
    }

    /// <summary>
    /// Returns whether a name is that of the verification file that Google, Bing or Yandex hands out, to be put on a
    /// site as it is.
    /// </summary>
    public static bool IsSiteVerification(string name)
    {
        string stem = Path.GetFileNameWithoutExtension(name);
        string token = stem.Replace("google", "").Replace("yandex_", "");
        return stem == "BingSiteAuth" || (token != stem && token.Length == 16 && token.All(Uri.IsHexDigit));
    }

    private static bool EndsWithTheWordTest(string part)
    {
        if (!EndsWithAny(part, "test", "tests"))
        {
            return false;
        }

        // Few words end in "tests", but many end in "test", such as "latest".
        if (EndsWithAny(part, "tests", "unittest", "integrationtest") && !EndsWithAny(part, WordsThatEndInTests))
        {
            return true;
        }

        int start = part.Length - (Paths.EndsWithIgnoreCase(part, "tests") ? "tests" : "test").Length;
        bool startsCamelCaseWord = part[start] == 'T' && part[start + 1] == 'e';
        return start == 0 || !char.IsLetter(part[start - 1]) || startsCamelCaseWord;
    }
}
