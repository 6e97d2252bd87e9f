namespace EolTasks.Tool.Init;

/// <summary>This class translates the end_of_line settings of .editorconfig into lines for .gitattributes.</summary>
internal static class AttributeLines
{
    private const int MaxAlternatives = 64;

    /// <summary>
    /// Returns git's patterns for each section that sets end_of_line in the .editorconfig files of some folders. As in
    /// .gitattributes, a later entry overrules an earlier one.
    /// </summary>
    /// <param name="folders">The folders that hold the checked files.</param>
    /// <param name="root">The root of the repository.</param>
    public static List<(string Pattern, Ending Ending)> FromEditorConfig(
        IEnumerable<FolderConfig> folders, string root)
    {
        List<(string Pattern, Ending Ending)> wanted = [("*", Ending.None)];
        foreach (EditorConfigFile file in ConfigsOf(folders))
        {
            string folder = Paths.Relative(root, Path.GetDirectoryName(file.Path)!);
            if (file.IsRoot && folder.Length > 0 && !IsAbove(folder))
            {
                wanted.Add((Below(folder, "*"), Ending.None));
            }

            foreach (ConfigSection section in file.Sections)
            {
                if (section.Pairs.FindLast(pair => pair.Key == ConfigKeys.EndOfLine) is { } pair)
                {
                    Ending ending = Endings.Parse(ConfigKeys.NormalizeValue(pair.Value));
                    wanted.AddRange(Patterns(section.Pattern, folder).Select(name => (name, ending)));
                }
            }
        }

        return wanted;
    }

    /// <summary>
    /// Returns the lines for .gitattributes. It leaves out each line that a later one replaces, or that changes
    /// nothing.
    /// </summary>
    public static List<string> Format(List<(string Pattern, Ending Ending)> wanted)
    {
        int start = wanted.FindLastIndex(line => line.Pattern == "*");
        var indexesByPattern = Enumerable.Range(0, wanted.Count).ToLookup(i => wanted[i].Pattern);
        List<string> lines = [];
        for (int i = start; i < wanted.Count; i++)
        {
            (string pattern, Ending ending) = wanted[i];
            bool isReplacedLater = indexesByPattern[pattern].Last() != i;
            bool repeatsLineForAllFiles = lines.Count == 1 && lines[0] == AttributePatterns.LineFor("*", ending);
            if (isReplacedLater || repeatsLineForAllFiles)
            {
                continue;
            }

            if (ending is Ending.Lf or Ending.CrLf)
            {
                lines.Add(AttributePatterns.LineFor(pattern, ending));
            }
            else if (lines.Count > 0 || ending == Ending.Cr)
            {
                bool allFilesHaveCr = ending == Ending.Cr && pattern == "*";
                lines.Add(pattern + (allFilesHaveCr ? " -text" : " !eol"));
            }
        }

        return lines;
    }

    private static IEnumerable<EditorConfigFile> ConfigsOf(IEnumerable<FolderConfig> folders) => folders
        .SelectMany(folder => folder.ConfigFiles)
        .Distinct()
        .OrderBy(file => file.Path.Length)
        .ThenBy(file => file.Path, StringComparer.Ordinal);

    private static List<string> Patterns(SectionPattern section, string folder)
    {
        bool isAnchored = section.Name.Contains('/');
        if (isAnchored && IsAbove(folder))
        {
            return [];
        }

        List<string> patterns = [];
        foreach (string alternative in section.Alternatives(MaxAlternatives) ?? [])
        {
            // Git has no braces, and its "**" stands only for whole folders.
            string pattern = string.Join("/", alternative.Split('/').Select(WithWholeFolders));
            if (pattern is "**" or "**/*")
            {
                pattern = "*";
            }

            bool matchesAtAnyDepth = alternative.Contains("**", StringComparison.Ordinal);
            if (isAnchored && !pattern.Contains('/') && !matchesAtAnyDepth)
            {
                pattern = "/" + pattern;
            }

            pattern = pattern.Replace(" ", AttributePatterns.Space);
            bool isAtRoot = folder.Length == 0 || IsAbove(folder);
            patterns.Add(isAtRoot ? AttributePatterns.AsFirstWord(pattern) : Below(folder, pattern));
        }

        return patterns;
    }

    /// <summary>Rewrites a part such as "**.cs" as "**/*.cs", which means the same to git.</summary>
    private static string WithWholeFolders(string part) =>
        part.Length > 2 && part.StartsWith("**", StringComparison.Ordinal) ? "**/" + part[1..] : part;

    private static bool IsAbove(string folder) => folder.StartsWith("../", StringComparison.Ordinal);

    private static string Below(string folder, string pattern) =>
        AttributePatterns.Join(AttributePatterns.Escape(folder), pattern);
}
