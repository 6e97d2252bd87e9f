using EolTasks.Core.Git;

namespace EolTasks.Core.Config;

/// <summary>This class writes the patterns and lines that advice on git's attributes needs.</summary>
internal static class AttributePatterns
{
    public const string Space = "[[:space:]]";

    public static string LineFor(string pattern, Ending ending) => $"{pattern} text=auto eol={ending.ConfigValue()}";

    /// <summary>
    /// Returns the pattern that matches exactly one name or path, by escaping its special characters.
    /// </summary>
    public static string Escape(string path)
    {
        string escaped = string.Concat(path.Select(c => @"\*?[]".Contains(c) ? @"\" + c : c.ToString()));
        return AsFirstWord(escaped.Replace(" ", Space));
    }

    /// <summary>
    /// Returns the section name that matches the same files as an attribute line, for the .editorconfig in the given
    /// folder.
    /// </summary>
    public static string SectionFor(AttributeLine line, string configFolder)
    {
        string folder = Path.GetDirectoryName(line.File)!;
        string pattern = GitByteString.ToUnicode(line.Text).Replace(Space, " ").Replace("{", "\\{");
        bool isNested = folder.Length > configFolder.Length && line.IsInGitAttributesBelow(configFolder);
        if (!isNested)
        {
            return pattern;
        }

        string relativeFolder = Paths.Relative(configFolder, folder);
        return Join(SectionPattern.Escape(relativeFolder), pattern);
    }

    /// <summary>
    /// Escapes a leading #, ! or quote, which has a special meaning at the start of an attribute line.
    /// </summary>
    public static string AsFirstWord(string pattern) =>
        "#!\"".Contains(pattern.FirstOrDefault()) ? "\\" + pattern : pattern;

    public static string Join(string folder, string pattern) =>
        folder + (pattern.Contains('/') ? "/" : "/**/") + pattern.TrimStart('/');
}
