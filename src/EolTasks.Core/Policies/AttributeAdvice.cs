using EolTasks.Core.EditorConfig;
using EolTasks.Core.Git;

namespace EolTasks.Core.Policies;

/// <summary>Says in git's attributes what .editorconfig says of line endings.</summary>
internal static class AttributeAdvice
{
    private const int MostAlternatives = 64;

    /// <summary>
    /// A line for each section that sets end_of_line and reaches one of the folders, weakest first. They belong at the
    /// top of the root's .gitattributes, where every line that is already there overrules them.
    /// </summary>
    /// <param name="folders">Where the files are.</param>
    /// <param name="root">The root of the repository.</param>
    /// <param name="fallback">The value for files that no section covers.</param>
    public static List<string> Lines(IEnumerable<FolderConfig> folders, string root, string fallback)
    {
        var files = new Dictionary<string, ConfigFile>(Paths.Comparer);
        foreach (FolderConfig folder in folders)
        {
            for (ConfigChain? chain = folder.Configs; chain is not null; chain = chain.Outer)
            {
                files[Path.GetDirectoryName(chain.File.Path)!] = chain.File;
            }
        }

        List<string> lines = [];
        Add(lines, "*", fallback);
        foreach (KeyValuePair<string, ConfigFile> file in files.OrderBy(file => file.Key.Length)
            .ThenBy(file => file.Key, StringComparer.Ordinal))
        {
            foreach (Section section in file.Value.Sections)
            {
                if (section.Pairs.FindLast(pair => pair.Key == Keys.EndOfLine) is { } pair)
                {
                    Patterns(section.Pattern, Paths.Relative(root, file.Key))
                        .ForEach(pattern => Add(lines, pattern, Keys.Normalize(pair.Value)));
                }
            }
        }

        // A checkout with CRLF would stop the scripts from running.
        if (lines.Contains("* text=auto eol=crlf")
            && !lines.Exists(line => line.StartsWith("*.sh ", StringComparison.Ordinal)))
        {
            Add(lines, "*.sh", "lf");
        }

        return lines;
    }

    /// <summary>The name of a section, in the .editorconfig at the root, for the files of an attribute line.</summary>
    public static string SectionFor(AttributeLine line, string root)
    {
        string folder = Path.GetDirectoryName(line.File)!;
        string pattern = GitText.ToName(line.Text).Replace("[[:space:]]", " ").Replace("{", "\\{");
        bool isNested = Path.GetFileName(line.File) == ".gitattributes"
            && folder.Length > root.Length
            && Paths.IsWithin(folder, root);
        return isNested ? Below(Paths.Relative(root, folder), pattern) : pattern;
    }

    private static void Add(List<string> lines, string pattern, string ending)
    {
        lines.RemoveAll(line => pattern == "*" || line.StartsWith(pattern + " ", StringComparison.Ordinal));
        if (lines.Count == 1 && lines[0] == $"* text=auto eol={ending}")
        {
            return;
        }

        if (ending is "lf" or "crlf")
        {
            lines.Add($"{pattern} text=auto eol={ending}");
        }
        else if (lines.Count > 0 || ending == "cr")
        {
            lines.Add(pattern + (ending == "cr" && pattern == "*" ? " -text" : " !eol"));
        }
    }

    /// <summary>Git has no braces, and its "**" stands only for whole folders.</summary>
    private static List<string> Patterns(SectionPattern section, string folder)
    {
        List<string> patterns = [];
        foreach (string alternative in section.Alternatives(MostAlternatives) ?? [])
        {
            string pattern = string.Join("/", alternative.Split('/')
                .Select(part => part == "**"
                    ? part
                    : part.StartsWith("**", StringComparison.Ordinal) ? "**/" + part.Substring(1) : part));
            pattern = pattern is "**" or "**/*"
                ? "*"
                : section.Name.Contains('/') && !pattern.Contains('/') ? "/" + pattern : pattern;
            bool isAbove = folder.StartsWith("..", StringComparison.Ordinal);
            if (!(isAbove && section.Name.Contains('/')))
            {
                pattern =
                    (folder.Length == 0 || isAbove ? pattern : Below(folder, pattern)).Replace(" ", "[[:space:]]");
                patterns.Add(pattern.StartsWith('#') || pattern.StartsWith('!') ? "\\" + pattern : pattern);
            }
        }

        return patterns;
    }

    private static string Below(string folder, string pattern) =>
        folder + (pattern.Contains('/') ? "/" : "/**/") + pattern.TrimStart('/');
}
